//! The middle tier: results of 128 bits, on their way back to words.

use super::big::{Big, Spill};
use super::{Growing, Words};
use crate::limbs::{double_word_gcd, inverse_modulo_word, word_gcd_pair};

/// `N` numerators over a positive denominator, not necessarily in lowest terms.
#[derive(Clone, Copy)]
pub(super) struct Wide<const N: usize> {
    pub numerators: [i128; N],
    pub denominator: u128,
}

impl<const N: usize> Wide<N> {
    /// Stores the value, paying for a gcd only if it does not fit without.
    #[inline]
    pub fn settle(self) -> Growing<N> {
        self.to_words()
            .map_or_else(|| self.reduce_and_settle(self.denominator), Growing::Inline)
    }

    /// The same, for a denominator known to be the product of `factors` and `rest`.
    ///
    /// What a numerator shares with a product divides the product of what it shares with each
    /// factor, and two short gcds cost less than a long one.
    #[inline]
    pub fn settle_factored(self, factors: [u64; 2], rest: u64) -> Growing<N> {
        if let Some(words) = self.to_words() {
            return Growing::Inline(words);
        }
        let [first, second]: [u64; 2] = word_gcd_pair(factors, self.numerators[0].unsigned_abs());
        self.reduce_and_settle(u128::from(first) * u128::from(second) * u128::from(rest))
    }

    #[inline]
    pub fn to_words(&self) -> Option<Words<N>> {
        let fits: bool = self
            .numerators
            .iter()
            .fold(self.denominator >> u64::BITS == 0, |fits, &numerator| {
                fits & (numerator == i128::from(numerator as i64))
            });
        fits.then(|| {
            Words::new(
                core::array::from_fn(|index| self.numerators[index] as i64),
                self.denominator as u64,
            )
        })
    }

    /// `divisor` divides the denominator, and is a multiple of all that cancels.
    #[inline(never)]
    fn reduce_and_settle(mut self, divisor: u128) -> Growing<N> {
        let mut odd_divisor: u128 = divisor >> divisor.trailing_zeros();
        for numerator in self.numerators.iter().rev() {
            if odd_divisor == 1 {
                break;
            }
            odd_divisor = double_word_gcd(odd_divisor, numerator.unsigned_abs());
        }
        let union: u128 = self.numerators.iter().fold(divisor, |union, numerator| {
            union | numerator.cast_unsigned()
        });
        self.divide_exactly(odd_divisor, union.trailing_zeros());
        match self.to_words() {
            Some(words) => Growing::Inline(words),
            None => Growing::Spilled(Spill::new(self.to_big())),
        }
    }

    /// Divides by `odd`·2^`twos`. Multiplying by an inverse modulo 2¹²⁸ is cheaper than dividing,
    /// and each quotient is an integer that fits, so its residue determines it.
    #[inline(always)]
    fn divide_exactly(&mut self, odd: u128, twos: u32) {
        self.denominator >>= twos;
        self.numerators
            .iter_mut()
            .for_each(|numerator| *numerator >>= twos);
        if odd == 1 {
            return;
        }
        let half: u128 = inverse_modulo_word(odd as u64).into();
        let inverse: u128 = half.wrapping_mul(2_u128.wrapping_sub(odd.wrapping_mul(half)));
        self.denominator = self.denominator.wrapping_mul(inverse);
        for numerator in &mut self.numerators {
            *numerator = numerator.wrapping_mul(inverse.cast_signed());
        }
    }

    #[inline(always)]
    pub fn to_big(&self) -> Big<N> {
        Big {
            numerators: core::array::from_fn(|index| self.numerators[index].into()),
            denominator: self.denominator.into(),
        }
    }
}
