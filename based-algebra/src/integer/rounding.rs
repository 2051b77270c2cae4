//! Correct rounding of rationals to `f64`.

use dashu_int::IBig;
use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};

use crate::integer::bit_length;

const PRECISION: usize = f64::MANTISSA_DIGITS as usize;
/// The smallest subnormal is 2 to the minus this.
const SUBNORMAL_BITS: usize = 1074;

/// The nearest `f64` to a fraction with a positive denominator, ties to even.
pub fn fraction_to_f64(numerator: &IBig, denominator: &IBig) -> f64 {
    // With more bits than the rounding looks at, one odd bit can stand for the whole remainder.
    let bits = (bit_length(denominator) + PRECISION + 2).saturating_sub(bit_length(numerator));
    let (quotient, remainder) = (numerator << bits).div_rem(denominator);
    dyadic_to_f64((quotient << 1) + remainder.signum(), bits + 1)
}

/// The nearest `f64` to `numerator`/2^`bits`, ties to even.
fn dyadic_to_f64(numerator: IBig, bits: usize) -> f64 {
    let sign = if numerator < IBig::ZERO { -1.0 } else { 1.0 };
    let magnitude = numerator.unsigned_abs();
    let dropped = magnitude
        .bit_len()
        .saturating_sub(PRECISION)
        .max(bits.saturating_sub(SUBNORMAL_BITS));
    let rounds_up = dropped > 0
        && magnitude.bit(dropped - 1)
        && (magnitude.bit(dropped) || magnitude.trailing_zeros() != Some(dropped - 1));
    let significand =
        u64::try_from(magnitude >> dropped).expect("53 bits fit a word") + u64::from(rounds_up);
    let exponent = i32::try_from(dropped as i128 - bits as i128).unwrap_or(i32::MAX);
    // The scaled significand is an `f64` or too large for one, so this does not round again.
    sign * libm::scalbn(significand as f64, exponent)
}
