//! The middle tier: results of 128 bits, on their way back to words.

use based_algebra::integer::limbs::{ShortDivisor, word_gcd_pair};

use super::big::Big;
use super::spill::Spill;
use super::words::tabulate;
use super::{Growing, Words};

/// `N` numerators over a positive denominator, not necessarily in lowest terms.
#[derive(Clone, Copy, PartialEq)]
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
            Some(words) => Growing::Inline(words.trimmed()),
            None => self.reduce_and_settle(denominator),
        }
    }

    /// The same, for a denominator known to be the product of `factors` and `rest`.
    ///
    /// What a numerator shares with a product divides the product of what it shares with each
    /// factor, and two short gcds cost less than a long one.
    #[inline]
    pub fn settle_factored(self, factors: [u64; 2], rest: u128) -> Growing<N> {
        if let Some(words) = self.to_words() {
            return Growing::Inline(words.trimmed());
        }
        if factors.iter().all(|factor| factor.is_power_of_two()) {
            return self.reduce_and_settle(self.denominator);
        }
        let [first, second]: [u64; 2] = word_gcd_pair(factors, self.numerators[0].unsigned_abs());
        self.reduce_and_settle(u128::from(first) * u128::from(second) * rest)
    }

    #[inline]
    pub fn to_words(self) -> Option<Words<N>> {
        let fits = self
            .numerators
            .iter()
            .fold(self.denominator >> u64::BITS == 0, |fits, &numerator| {
                fits & (numerator == i128::from(numerator as i64))
            });
        fits.then(|| {
            Words::new(
                tabulate(|index| self.numerators[index] as i64),
                self.denominator as u64,
            )
        })
    }

    /// The value in lowest terms, as by [`reduce`].
    #[inline]
    pub fn reduced(mut self, divisor: u128) -> Self {
        self.denominator = reduce(&mut self.numerators, self.denominator, divisor);
        self
    }

    #[inline(never)]
    fn reduce_and_settle(self, divisor: u128) -> Growing<N> {
        let reduced = self.reduced(divisor);
        match reduced.to_words() {
            Some(words) => Growing::Inline(words),
            None => Growing::Spilled(Spill::new(reduced.to_big())),
        }
    }

    #[inline(always)]
    pub fn to_big(self) -> Big<N> {
        Big {
            numerators: core::array::from_fn(|index| self.numerators[index].into()),
            denominator: self.denominator.into(),
        }
    }
}

impl<const N: usize> From<&Words<N>> for Wide<N> {
    #[inline(always)]
    fn from(words: &Words<N>) -> Self {
        Self {
            numerators: words.widened(),
            denominator: words.denominator.get().into(),
        }
    }
}

/// Brings fractions to lowest terms, and returns their denominator. `divisor` divides the given
/// one, and is a multiple of all that cancels.
#[inline]
pub(super) fn reduce(numerators: &mut [i128], denominator: u128, divisor: u128) -> u128 {
    if divisor == 1 {
        return denominator;
    }
    // The first numerator comes last, as `settle_factored` has tried it already.
    let magnitudes = numerators.iter().rev().map(|own| own.unsigned_abs());
    let divisor = ShortDivisor::new(divisor, magnitudes);
    for numerator in numerators {
        *numerator = divisor.quotient(*numerator);
    }
    divisor.unsigned_quotient(denominator)
}
