//! The digits of a real root, for guesses to be made from. Nothing is decided by them.

use dashu_int::IBig;

use crate::field::{Element, Field};
use crate::integer::{bit_length, log2, power, shift_rounding};

const GUARD_BITS: usize = 64;
/// The correct bits of the radicand that an `f64` estimate of its root gives, for any `u32` index.
const ESTIMATE_BITS: usize = 16;
/// The fixed point at which that estimate fits a word.
const ESTIMATE_PRECISION: usize = 60;

/// About the root of a positive radicand times 2^`bits`.
///
/// The work does not grow with the index: the radicand is scaled to have a root between ½ and 2,
/// whose powers then stay between 1 and the scaled radicand.
pub fn approximate_root(field: &Field, radicand: &Element, index: u32, bits: usize) -> IBig {
    let magnitude = magnitude_bits(field, radicand);
    let root_exponent = magnitude / i64::from(index);
    let exponent = root_exponent * i64::from(index);
    let rest = magnitude - exponent;
    let precision =
        bits + root_exponent.max(0) as usize + rest.min(0).unsigned_abs() as usize + GUARD_BITS;

    let scaled = match usize::try_from(precision as i64 - exponent) {
        Ok(bits) => field.approximate(radicand, bits),
        Err(_) => field.approximate(radicand, 0) >> (exponent as usize - precision),
    };
    let root = newton(&scaled, index, precision);
    shift_rounding(root, ((precision - bits) as i64 - root_exponent) as usize)
}

/// About the binary logarithm of a positive element.
fn magnitude_bits(field: &Field, element: &Element) -> i64 {
    let mut bits = GUARD_BITS;
    loop {
        let length = bit_length(&field.approximate(element, bits));
        if length > 8 {
            return length as i64 - 1 - bits as i64;
        }
        bits *= 2;
    }
}

/// Newton's method in fixed point, for a root near 1. Each step doubles the correct bits.
fn newton(radicand: &IBig, index: u32, precision: usize) -> IBig {
    let logarithm = log2(radicand) - precision as f64;
    let estimate = libm::exp2(logarithm / f64::from(index));
    let mut working = ESTIMATE_PRECISION;
    let mut root = IBig::from(libm::scalbn(estimate, working as i32) as u64);
    let leading_zeros = precision.saturating_sub(bit_length(radicand));
    for steps_left in (0..=(precision / ESTIMATE_BITS).ilog2()).rev() {
        let next = precision.min((precision >> steps_left) + leading_zeros + GUARD_BITS);
        root <<= next - working;
        working = next;
        let power = power(&root, &index, |left, right| (left * right) >> working);
        let shortfall = (radicand >> (precision - working)) - &power;
        root += &root * shortfall / (power * index);
    }
    root
}
