//! Integers and fractions: what `dashu` lacks.

pub mod limbs;
pub(crate) mod mersenne;
mod power;
mod prime;
mod rational;
mod reconstruct;
mod rounding;
mod vector;
pub mod word;

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::iter::once;
use core::slice;

use dashu_int::ops::{BitTest, ExtendedGcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};

use limbs::{CommonDivisor, Leading};
pub use power::{power, try_power};
pub use prime::Prime;
pub(crate) use prime::{PROVABLE_BOUND, WITNESSES, is_proved_prime};
pub use rational::{
    Rational, from_fixed_point, height, magnitude_bits, nearest_f64, to_fixed_point,
};
pub(crate) use reconstruct::propose_fractions;
pub use reconstruct::reconstruct;
pub use rounding::fraction_to_f64;
pub(crate) use vector::{add_multiple, combine, divide_by_gcd, word_count};
pub use vector::{dot, greatest_bit_length, magnitude_sum, times};

/// The number of bits in the magnitude.
pub fn bit_length(value: &IBig) -> usize {
    let (_, words) = value.as_sign_words();
    words.last().map_or(0, |top| {
        (words.len() - 1) * dashu_int::Word::BITS as usize + top.bit_len()
    })
}

/// Whether it takes more than `limit` decimal digits to write.
pub(crate) fn has_more_digits(value: &IBig, limit: usize) -> bool {
    // 2³ < 10, so the first test spares most values the power.
    bit_length(value) > 3 * limit && value.unsigned_abs() >= UBig::from(10_u8).pow(limit)
}

/// The integer nearest to `value` / 2^`shift`.
pub fn shift_rounding(value: IBig, shift: usize) -> IBig {
    match shift.checked_sub(1) {
        Some(all_but_one) => ((value >> all_but_one) + IBig::ONE) >> 1,
        None => value,
    }
}

/// The residue that is nearest to zero.
pub fn centred_residue(value: &IBig, modulus: &IBig) -> IBig {
    let half = modulus >> 1;
    IBig::from((value + &half).rem_euclid(modulus)) - half
}

/// The reciprocal modulo a positive `modulus`, if there is one. It may be negative.
pub fn recip_modulo(value: &IBig, modulus: &IBig) -> Option<IBig> {
    let (common, recip, _) = (value % modulus).gcd_ext(modulus);
    debug_assert!(((&recip * value - &common) % modulus).is_zero());
    common.is_one().then_some(recip)
}

/// The non-negative greatest common divisor, which is 0 for two zeros.
pub fn gcd(left: &IBig, right: &IBig) -> IBig {
    common_divisor(left, slice::from_ref(right))
}

/// The non-negative greatest common divisor of `first` and all of `others`.
pub fn common_divisor(first: &IBig, others: &[IBig]) -> IBig {
    match once(first).chain(others).find(|value| !value.is_zero()) {
        Some(seed) => CommonDivisor::new(seed, others).into_value(),
        None => IBig::ZERO,
    }
}

/// Two integers as multiples of their greatest common divisor.
pub struct Split<'a> {
    /// That divisor.
    pub shared: IBig,
    /// Each integer over it.
    pub rests: [Cow<'a, IBig>; 2],
}

/// Splits two positive integers.
pub fn split<'a>(left: &'a IBig, right: &'a IBig) -> Split<'a> {
    let divisor = CommonDivisor::new(left, slice::from_ref(right));
    let rest = |value: &'a IBig| {
        if divisor.is_one() {
            Cow::Borrowed(value)
        } else {
            Cow::Owned(divisor.quotient(value))
        }
    };
    Split {
        rests: [rest(left), rest(right)],
        shared: divisor.into_value(),
    }
}

/// The least common multiple of positive integers.
pub fn lcm<'a>(values: impl IntoIterator<Item = &'a IBig>) -> IBig {
    values.into_iter().fold(IBig::ONE, |multiple, value| {
        if (&multiple % value).is_zero() {
            return multiple;
        }
        value / gcd(&multiple, value) * multiple
    })
}

/// Divides out what the integers have in common, and makes the last one positive.
pub(crate) fn primitive_part(mut values: Vec<IBig>) -> Vec<IBig> {
    if let Some((last, others)) = values.split_last_mut() {
        reduce(others, last);
    }
    values
}

/// Brings fractions over one denominator to lowest terms, with that denominator positive.
///
/// # Panics
/// If the denominator is zero.
pub fn reduce(numerators: &mut [IBig], denominator: &mut IBig) {
    assert!(!denominator.is_zero(), "attempt to divide by zero");
    if *denominator < IBig::ZERO {
        for value in numerators.iter_mut().chain([&mut *denominator]) {
            *value = -core::mem::take(value);
        }
    }
    if denominator.is_one() {
        return;
    }
    let divisor = CommonDivisor::new(denominator, numerators);
    if !divisor.is_one() {
        for value in numerators.iter_mut().chain([denominator]) {
            *value = divisor.quotient(value);
        }
    }
}

/// Roughly `value`·2^`exponent`, from its leading bits. For estimates: it is not correctly rounded.
pub fn scaled_to_f64(value: &IBig, exponent: isize) -> f64 {
    let Leading {
        float,
        limbs_dropped,
    } = Leading::new(value);
    times_power_of_two(float, exponent + 64 * limbs_dropped as isize)
}

/// 2^`exponent`, for the exponent of a normal `f64`.
#[inline]
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + f64::MAX_EXP - 1) as u64) << (f64::MANTISSA_DIGITS - 1))
}

/// `value`·2^`exponent`, for any exponent.
pub(crate) fn times_power_of_two(value: f64, exponent: isize) -> f64 {
    libm::scalbn(value, exponent.clamp(-4096, 4096) as i32)
}

/// About the binary logarithm of the magnitude.
pub fn log2(value: &IBig) -> f64 {
    let length = bit_length(value) as isize;
    libm::log2(scaled_to_f64(value, -length).abs()) + length as f64
}
