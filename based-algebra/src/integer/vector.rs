//! Vectors of integers.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::bit_length;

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
