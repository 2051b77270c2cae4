//! The middle tier: results of 128 bits, on their way back to words.

use based_algebra::integer::limbs::{ShortDivisor, word_gcd_pair};

use super::big::{Big, Spill};
use super::{Growing, Words};

/// `N` numerators over a positive denominator, not necessarily in lowest terms.
pub(super) struct Wide<const N: usize> {
    pub numerators: [i128; N],
    pub denominator: u128,
}

impl<const N: usize> Wide<N> {
    /// Stores the value, paying for a gcd only if it does not fit without.
    #[inline]
    pub fn settle(self) -> Growing<N> {
        let denominator: u128 = self.denominator;
        match self.to_words() {
            Some(words) => Growing::Inline(words),
            None => self.reduce_and_settle(denominator),
        }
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
        let fits = self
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
        // The first numerator comes last, as `settle_factored` has tried it already.
        let magnitudes = self
            .numerators
            .iter()
            .rev()
            .map(|numerator| numerator.unsigned_abs());
        let divisor = ShortDivisor::new(divisor, magnitudes);
        self.denominator = divisor.unsigned_quotient(self.denominator);
        for numerator in &mut self.numerators {
            *numerator = divisor.quotient(*numerator);
        }
        match self.to_words() {
            Some(words) => Growing::Inline(words),
            None => Growing::Spilled(Spill::new(self.to_big())),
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
