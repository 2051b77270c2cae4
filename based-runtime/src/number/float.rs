//! To and from floating point.

use core::cmp::Ordering;

use based_algebra::integer::power_of_two;
use dashu_int::IBig;
use num_traits::float::FloatCore;

use super::enclosure::Enclosure;
use super::{Growing, Kernels, Storage, View, Words, compare};

/// The exact value of a finite float.
pub fn from_f64<const N: usize>(value: f64) -> Option<Growing<N>> {
    if !value.is_finite() {
        return None;
    }
    let (significand, exponent, sign): (u64, i16, i8) = value.integer_decode();
    if significand == 0 {
        return Some(Growing::integer(0));
    }
    let numerator = IBig::from(significand) * sign;
    let shift: usize = exponent.unsigned_abs().into();
    Some(if exponent < 0 {
        Growing::fraction(numerator, IBig::ONE << shift)
    } else {
        Growing::whole(numerator << shift)
    })
}

/// The nearest `f64`, ties to even.
pub fn to_f64<K: Kernels<N>, const N: usize>(value: View<N>) -> f64 {
    match value {
        View::Inline(words) if words.is_rational() => Some(rational_to_f64(words)),
        View::Inline(words) => irrational_to_f64::<K, N>(words),
        View::Spilled(_) => None,
    }
    .unwrap_or_else(|| K::FIELD.to_f64(&value.to_element()))
}

/// The nearest `f32`, ties to even.
pub fn to_f32<K: Kernels<N>, const N: usize>(value: View<N>) -> f32 {
    let nearest = to_f64::<K, N>(value);
    // Rounding twice is harmless if an inexact first result is made odd, since no tie is odd.
    let odd = match from_f64::<N>(nearest).filter(|_| nearest.to_bits().is_multiple_of(2)) {
        Some(even) => match compare::<K, N>(value, even.view()) {
            Ordering::Less => nearest.next_down(),
            Ordering::Equal => nearest,
            Ordering::Greater => nearest.next_up(),
        },
        None => nearest,
    };
    odd as f32
}

/// The quotient has over 63 bits, so one odd bit can stand for the remainder, and `as` rounds
/// correctly. Scaling by a power of two is exact at these sizes.
fn rational_to_f64<const N: usize>(words: &Words<N>) -> f64 {
    let magnitude: u128 = words.numerators[0].unsigned_abs().into();
    let shift = magnitude.leading_zeros() % u128::BITS;
    let denominator: u128 = words.denominator.get().into();
    let quotient: u128 = (magnitude << shift) / denominator;
    let is_inexact = quotient * denominator != magnitude << shift;
    let scale = power_of_two(-shift.cast_signed()) * words.numerators[0].signum() as f64;
    (quotient | u128::from(is_inexact)) as f64 * scale
}

/// Rounding is monotonic, so where both ends of an enclosure agree, all between them do.
fn irrational_to_f64<K: Kernels<N>, const N: usize>(words: &Words<N>) -> Option<f64> {
    let enclosure = Enclosure::new::<K, N>(&words.numerators)?;
    let (sign, inner, outer): (f64, u128, u128) = match enclosure.sign()? {
        Ordering::Less => (
            -1.0,
            enclosure.high.unsigned_abs(),
            enclosure.low.unsigned_abs(),
        ),
        _ => (
            1.0,
            enclosure.low.unsigned_abs(),
            enclosure.high.unsigned_abs(),
        ),
    };
    let shift = outer.leading_zeros();
    let denominator: u128 = words.denominator.get().into();
    let smallest = ((inner << shift) / denominator) as f64;
    let largest = (outer << shift).div_ceil(denominator) as f64;
    (smallest == largest)
        .then(|| sign * smallest * power_of_two(-(shift + enclosure.bits).cast_signed()))
}
