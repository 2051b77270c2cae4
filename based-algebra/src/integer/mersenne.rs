//! Residues modulo the prime ℓ = 2⁶¹ − 1, which are reduced without dividing.

use core::iter::zip;

use dashu_int::{IBig, Sign};

use super::Prime;
use super::limbs::limbs_of;

/// The bits in ℓ.
const BITS: usize = 61;
/// ℓ.
pub const PRIME: u64 = (1 << BITS) - 1;

/// The residue of any 128 bits. 2⁶¹ is 1 modulo ℓ, so it is the sum of the digits in that base.
#[inline(always)]
fn reduce(value: u128) -> u64 {
    let digit = |place: usize| (value >> (place * BITS)) as u64 & PRIME;
    (digit(0) + digit(1) + digit(2)) % PRIME
}

/// The residue of an integer.
#[inline]
pub fn residue(value: &IBig) -> u64 {
    let shift_in = |high: u64, limb: u64| reduce(u128::from(high) << 64 | u128::from(limb));
    let magnitude: u64 = limbs_of(value).rev().reduce(shift_in).unwrap_or(0) % PRIME;
    let is_negated: bool = value.sign() == Sign::Negative && magnitude != 0;
    core::hint::select_unpredictable(is_negated, PRIME - magnitude, magnitude)
}

/// The product.
#[inline(always)]
pub fn multiply(left: u64, right: u64) -> u64 {
    reduce(u128::from(left) * u128::from(right))
}

/// `start` plus at most 63 products of numbers up to ℓ, a sum that stays below 2¹²⁸.
#[inline(always)]
pub fn add_dot(start: u64, left: &[u64], right: &[u64]) -> u64 {
    let products = zip(left, right).map(|(&x, &y)| u128::from(x) * u128::from(y));
    reduce(u128::from(start) + products.sum::<u128>())
}

/// The reciprocal, or `None` for zero.
pub fn recip(value: u64) -> Option<u64> {
    Prime::MERSENNE.recip(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_agrees_with_division_at_the_edges() {
        let prime = Prime::new(PRIME).unwrap();
        let edges = [0, 1, 2, 1 << 31, 1 << 60, PRIME / 3, PRIME - 2, PRIME - 1];
        for left in edges {
            for right in edges {
                let product = prime.multiply(left, right);
                assert_eq!(multiply(left, right), product);
                assert_eq!(
                    add_dot(product, &[left; 63], &[right; 63]),
                    prime.multiply(product, 64)
                );
                let long = (IBig::from(left) - right).pow(5) * PRIME - right;
                assert_eq!(residue(&long), prime.negate(right));
            }
        }
    }
}
