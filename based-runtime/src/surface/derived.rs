//! The methods that take more than one step. A fixed type need only hold the last step's result.

use dashu_int::IBig;

use crate::Based;
use crate::number::{self, Basis, ConversionError, Growing, Rounding, Storage};
use crate::text::{self, ParseError};

/// Stores the result of a conversion, which may have failed for the reason given.
#[inline]
pub fn converted<B: Basis<N>, const N: usize>(
    value: Option<Growing<N>>,
    error: ConversionError,
) -> Result<B, ConversionError> {
    try_store(value.ok_or(error)?)
}

/// Stores a value, or says that a fixed type cannot hold it.
#[inline]
pub fn try_store<B: Basis<N>, const N: usize>(value: Growing<N>) -> Result<B, ConversionError> {
    B::try_store(value).ok_or(ConversionError::DoesNotFit)
}

/// The absolute value.
#[inline]
#[track_caller]
pub fn abs<B: Basis<N>, const N: usize>(value: &B) -> B {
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
    let whole = Growing::whole(number::round::<B, N>(value.view(), Rounding::Trunc));
    B::store(number::subtract(value.view(), whole.view()))
}

/// Reads text.
pub fn parse<B: Based>(source: &str, radix: u32) -> Result<B, ParseError> {
    if radix != 10 {
        return Err(ParseError::unsupported_radix(radix));
    }
    let element = text::parse(B::FIELD, B::NAMES, &B::__OWN_NAMES.glossary(), source)?;
    B::from_element(element).ok_or_else(ParseError::overflow)
}
