//! Vectors of integers.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use dashu_int::ops::{DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{bit_length, gcd};

/// The 64-bit words in all the magnitudes together.
pub(crate) fn word_count(values: &[IBig]) -> u64 {
    (values.iter().map(|own| bit_length(own).div_ceil(64) as u64)).sum()
}

/// The most bits in any of the magnitudes.
pub fn greatest_bit_length(values: &[IBig]) -> usize {
    values.iter().map(bit_length).max().unwrap_or(0)
}

/// The sum of the magnitudes.
pub fn magnitude_sum(values: &[IBig]) -> IBig {
    values
        .iter()
        .map(UnsignedAbs::unsigned_abs)
        .sum::<UBig>()
        .into()
}

/// The sum of the products of corresponding integers.
pub fn dot(left: &[IBig], right: &[IBig]) -> IBig {
    left.iter()
        .zip(right)
        .map(|(left, right)| left * right)
        .sum()
}

/// Each integer times `factor`.
pub fn times(vector: &[IBig], factor: &IBig) -> Vec<IBig> {
    vector.iter().map(|own| own * factor).collect()
}

/// Adds `factor`·`addend` to the first places of `sum`.
pub(crate) fn add_multiple(sum: &mut [IBig], factor: &IBig, addend: &[IBig]) {
    if !factor.is_zero() {
        for (own, other) in sum.iter_mut().zip(addend) {
            *own += factor * other;
        }
    }
}

/// The weighted sum of `vectors`, of which there must be some.
pub(crate) fn combine(weights: &[IBig], vectors: &[Vec<IBig>]) -> Vec<IBig> {
    let mut sums = vec![IBig::ZERO; vectors[0].len()];
    for (weight, vector) in weights.iter().zip(vectors) {
        add_multiple(&mut sums, weight, vector);
    }
    sums
}

/// Divides integers by their greatest common divisor and returns it, or 1 if all are zero.
///
/// What the first shares with the sum is nearly always it, so they are divided on trust and
/// corrected if need be: one division each, where making sure first would cost two.
pub(crate) fn divide_by_gcd<'a>(values: impl Iterator<Item = &'a mut IBig>) -> IBig {
    let mut values: Vec<&mut IBig> = values.filter(|value| !value.is_zero()).collect();
    let Some(first) = values.first() else {
        return IBig::ONE;
    };
    let sum: IBig = values.iter().map(|value| &**value).sum();
    let mut divisor = gcd(first, &sum);
    for index in 0..values.len() {
        if divisor.is_one() {
            break;
        }
        let (mut quotient, remainder) = mem::take(values[index]).div_rem(&divisor);
        if !remainder.is_zero() {
            let smaller = gcd(&divisor, &remainder);
            let excess = divisor / &smaller;
            values[..index]
                .iter_mut()
                .for_each(|earlier| **earlier *= &excess);
            quotient = quotient * excess + remainder / &smaller;
            divisor = smaller;
        }
        *values[index] = quotient;
    }
    divisor
}
