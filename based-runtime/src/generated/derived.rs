//! The methods that take more than one step. A fixed type need only hold the last step's result.

use based_algebra::roots::transfer;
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

/// The same number in any other type.
pub fn convert<Source: Based, Target: Based>(value: &Source) -> Option<Target> {
    // Elements that are spelt out alike are equal.
    let shared = (Source::NAMES.iter().enumerate().skip(1))
        .filter_map(|(from, name)| Some([from, Target::NAMES.iter().position(|own| own == name)?]));
    let fields = [Source::FIELD, Target::FIELD];
    Target::from_element(transfer(fields, shared, &value.to_element())?)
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

/// The sum, unless a fixed type cannot hold it.
#[inline]
pub fn checked_add<B: Basis<N>, const N: usize>(left: &B, right: &B) -> Option<B> {
    B::try_store(number::add(left.view(), right.view()))
}

/// The difference, unless a fixed type cannot hold it.
#[inline]
pub fn checked_sub<B: Basis<N>, const N: usize>(left: &B, right: &B) -> Option<B> {
    B::try_store(number::subtract(left.view(), right.view()))
}

/// The product, unless a fixed type cannot hold it.
#[inline]
pub fn checked_mul<B: Basis<N>, const N: usize>(left: &B, right: &B) -> Option<B> {
    B::try_store(number::multiply::<B, N>(left.view(), right.view()))
}

/// The remainder, unless the divisor is zero or a fixed type cannot hold it.
pub fn checked_rem<B: Basis<N>, const N: usize>(dividend: &B, divisor: &B) -> Option<B> {
    let divisor = divisor.view().non_zero()?;
    B::try_store(number::remainder::<B, N>(dividend.view(), divisor))
}

/// What `divide` gives, unless the divisor is zero or a fixed type cannot hold it.
pub fn checked_division<B: Basis<N>, const N: usize>(
    dividend: &B,
    divisor: &B,
    divide: fn(&B, &B) -> Growing<N>,
) -> Option<B> {
    divisor.view().non_zero()?;
    B::try_store(divide(dividend, divisor))
}

/// The whole quotient that leaves the least remainder which is not negative.
#[track_caller]
pub fn div_euclid<B: Basis<N>, const N: usize>(dividend: &B, divisor: &B) -> Growing<N> {
    let quotient = number::divide::<B, N>(dividend.view(), divisor.view());
    let rounding = match divisor.sign().is_lt() {
        true => Rounding::Ceil,
        false => Rounding::Floor,
    };
    Growing::whole(number::round::<B, N>(quotient.view(), rounding))
}

/// That remainder.
#[track_caller]
pub fn rem_euclid<B: Basis<N>, const N: usize>(dividend: &B, divisor: &B) -> Growing<N> {
    let times = div_euclid(dividend, divisor);
    let multiple = number::multiply::<B, N>(divisor.view(), times.view());
    number::subtract(dividend.view(), multiple.view())
}

/// The exact value of a primitive integer or a finite float, and of anything else to within half a
/// unit in the last place of an `f64`.
///
/// `ToPrimitive` shows only the integer part and the nearest `f64`. If the first rounds to the
/// second, it lies within that distance too, and is exact for an integer. If not, the source is no
/// integer, and the float is the nearer.
#[cfg(feature = "num-traits")]
pub fn cast<B: Based>(source: &impl num_traits::ToPrimitive) -> Option<B> {
    let nearest: Option<f64> = source.to_f64();
    let is_nearest = |rounded: f64| nearest.is_none_or(|nearest| nearest == rounded);
    match (source.to_i128(), source.to_u128()) {
        (Some(integer), _) if is_nearest(integer as f64) => B::from_i128(integer),
        (_, Some(integer)) if is_nearest(integer as f64) => B::from_u128(integer),
        _ => B::from_f64(nearest?),
    }
}

/// Reads text.
pub fn parse<B: Based>(source: &str, radix: u32) -> Result<B, ParseError> {
    if radix != 10 {
        return Err(ParseError::unsupported_radix(radix));
    }
    let element = text::parse(B::FIELD, B::NAMES, &B::__OWN_NAMES.glossary(), source)?;
    B::from_element(element).ok_or_else(ParseError::overflow)
}
