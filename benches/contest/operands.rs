//! Seeded random operands.

use based_numbers::{Based, BigInt, Rat};
use rand::rngs::StdRng;

use crate::comparison::natural;

/// Numbers whose coefficients have numerators of `bits` bits and a sign, over one denominator that
/// is at most 2^`denominator_bits`.
pub fn numbers<K: Based>(
    rng: &mut StdRng,
    count: usize,
    bits: u64,
    denominator_bits: u64,
) -> Vec<K> {
    let number = |_| {
        let denominator: BigInt = natural(rng, denominator_bits) + 1;
        let coefficient = |_| {
            let numerator = natural(rng, bits + 1) - (BigInt::from(1) << bits);
            Rat::new(numerator, denominator.clone())
        };
        let coefficients: Vec<Rat> = (0..K::DEGREE).map(coefficient).collect();
        K::new(coefficients.try_into().expect("one for each basis element"))
    };
    (0..count).map(number).collect()
}
