//! Remainders by a prime below 2⁶⁰, from weights that are computed once and with no division.

use core::array::from_fn;
use core::hint::select_unpredictable;
use core::iter::zip;

use dashu_int::{IBig, Sign, Word};
use num_modular::Normalized2by1Divisor;

use crate::integer::Prime;

/// So many products of residues, and one residue more, stay below 2¹²⁸.
const UNREDUCED_TERMS: usize = 255;
/// So do this many products of a residue and a word, and one product of residues more.
const UNREDUCED_WORDS: usize = 15;

#[derive(Clone, Copy)]
pub struct Modulus {
    pub prime: Prime,
    /// The prime, moved up by `shift` bits to fill a word.
    divisor: Normalized2by1Divisor<u64>,
    shift: u32,
    /// The residue of 2⁶⁴, moved up likewise.
    high_weight: u64,
    /// The residue of each word's place value.
    places: [u64; UNREDUCED_WORDS + 1],
}

impl Modulus {
    pub fn new(prime: Prime) -> Self {
        let shift: u32 = prime.get().leading_zeros();
        let power = |bits: u32| ((1_u128 << bits) % u128::from(prime.get())) as u64;
        let (base, mut place): (u64, u64) = (power(Word::BITS), 1);
        Self {
            prime,
            divisor: Normalized2by1Divisor::<u64>::new(prime.get() << shift),
            shift,
            high_weight: power(u64::BITS) << shift,
            places: from_fn(|_| {
                let next: u64 = prime.multiply(place, base);
                core::mem::replace(&mut place, next)
            }),
        }
    }

    /// The residue of an integer.
    #[inline]
    pub fn reduce(&self, value: &IBig) -> u64 {
        let (sign, words) = value.as_sign_words();
        let magnitude: u64 = match *words {
            [] => return 0,
            [word] if u128::from(word) < self.prime.get().into() => u128::from(word) as u64,
            _ => words.chunks(UNREDUCED_WORDS).rfold(0, |higher, block| {
                let higher: u128 = u128::from(higher) * u128::from(self.places[UNREDUCED_WORDS]);
                self.remainder(higher + dot(block, &self.places))
            }),
        };
        select_unpredictable(
            sign == Sign::Negative,
            self.prime.negate(magnitude),
            magnitude,
        )
    }

    /// `start` plus the dot product of residues, as far as `left` goes.
    #[inline(always)]
    pub fn add_dot(&self, start: u64, left: &[u64], right: &[u64]) -> u64 {
        if left.len() <= UNREDUCED_TERMS {
            return self.remainder(u128::from(start) + dot(left, right));
        }
        let chunks = zip(left.chunks(UNREDUCED_TERMS), right.chunks(UNREDUCED_TERMS));
        chunks.fold(start, |sum, (left, right)| {
            self.remainder(u128::from(sum) + dot(left, right))
        })
    }

    /// With its high word weighed, the value is at most (2⁶⁴ − 1)·ℓ, so its quotient fits a word.
    #[inline(always)]
    fn remainder(&self, value: u128) -> u64 {
        let high: u128 = (value >> 64) * u128::from(self.high_weight);
        let low: u128 = u128::from(value as u64) * u128::from(1_u64 << self.shift);
        self.divisor.div_rem_2by1(high + low).1 >> self.shift
    }
}

#[inline(always)]
fn dot<T: Copy + Into<u128>>(left: &[T], right: &[u64]) -> u128 {
    zip(left, right)
        .map(|(&x, &y)| x.into() * u128::from(y))
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::unlucky::small_primes;

    #[test]
    fn residues_are_dashus_at_every_length() {
        for prime in small_primes().chain(Prime::large().take(3)) {
            let modulus = Modulus::new(prime);
            for bits in 0..2100 {
                let ones = (IBig::ONE << bits) - IBig::ONE;
                for value in [-&ones, &ones * -i128::from(prime.get()), ones] {
                    assert_eq!(modulus.reduce(&value), prime.reduce(&value));
                }
            }
        }
    }
}
