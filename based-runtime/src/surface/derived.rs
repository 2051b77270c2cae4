//! The methods that take more than one step. A fixed type need only hold the last step's result.

use alloc::vec::Vec;
use core::fmt;

use dashu_int::IBig;
use num_bigint::BigInt;

use crate::field::Element;
use crate::number::{self, Basis, ConversionError, Growing, Rounding, Storage};
use crate::text::{self, ParseError};
use crate::{Rat, integer, recognize, roots};

/// The array of a list that has one item for each basis element.
pub fn array<Item: fmt::Debug, const N: usize>(items: Vec<Item>) -> [Item; N] {
    items.try_into().expect("one item for each basis element")
}

/// The number with these coefficients.
#[track_caller]
pub fn from_coeffs<B: Basis<N>, const N: usize>(coeffs: &[Rat; N]) -> B {
    B::store(Growing::from_element(Element::from_coeffs(coeffs)))
}

/// Stores the result of a conversion, which may have failed for the reason given.
#[inline]
pub fn converted<B: Basis<N>, const N: usize>(
    value: Option<Growing<N>>,
    failure: ConversionError,
) -> Result<B, ConversionError> {
    try_store(value.ok_or(failure)?)
}

/// Stores a value, or says that a fixed type cannot hold it.
#[inline]
pub fn try_store<B: Basis<N>, const N: usize>(value: Growing<N>) -> Result<B, ConversionError> {
    B::try_store(value).ok_or(ConversionError::DoesNotFit)
}

/// The absolute value.
#[inline]
#[track_caller]
pub fn abs<B: Basis<N> + Clone, const N: usize>(value: &B) -> B {
    if number::sign::<B, N>(value.view()).is_lt() {
        B::store(number::negate(value.view()))
    } else {
        value.clone()
    }
}

/// A neighbouring integer.
#[inline]
#[track_caller]
pub fn round<B: Basis<N>, const N: usize>(value: &B, rounding: Rounding) -> B {
    B::store(Growing::whole(number::round::<B, N>(
        value.view(),
        rounding,
    )))
}

/// The integer part, if `Integer` holds it.
pub fn truncate<Integer: TryFrom<IBig>, B: Basis<N>, const N: usize>(value: &B) -> Option<Integer> {
    number::round::<B, N>(value.view(), Rounding::Trunc)
        .try_into()
        .ok()
}

/// The number less its integer part.
#[track_caller]
pub fn fract<B: Basis<N>, const N: usize>(value: &B) -> B {
    let whole: Growing<N> = Growing::whole(number::round::<B, N>(value.view(), Rounding::Trunc));
    B::store(number::subtract(value.view(), whole.view()))
}

/// The root, if the field holds one.
#[track_caller]
pub fn nth_root<B: Basis<N>, const N: usize>(value: &B, index: u32) -> Option<B> {
    let root: Element = roots::nth_root(B::FIELD, &value.to_element(), index)?;
    Some(B::store(Growing::from_element(root)))
}

/// The minimal polynomial.
pub fn min_poly<B: Basis<N>, const N: usize>(value: &B) -> Vec<BigInt> {
    B::FIELD
        .table
        .min_poly(&value.to_element())
        .iter()
        .map(integer::to_bigint)
        .collect()
}

/// Reads text.
pub fn parse<B: Basis<N>, const N: usize>(source: &str, radix: u32) -> Result<B, ParseError> {
    if radix != 10 {
        return Err(ParseError::unsupported_radix(radix));
    }
    B::from_element(text::parse(B::FIELD, B::NAMES, source)?).ok_or_else(ParseError::overflow)
}

/// Guesses the number that a float stands for.
pub fn recognize<B: Basis<N>, const N: usize>(x: f64, tolerance: f64) -> Option<B> {
    B::from_element(recognize::in_field(B::FIELD, x, tolerance)?)
}
