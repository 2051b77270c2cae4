//! When a result in words is reduced.
//!
//! A gcd costs ten times as much as a sum or a product, but a factor that is never cancelled slows
//! everything that follows. So a result is *trimmed*: its denominator is below
//! 2^[`SHORT_DENOMINATOR_BITS`] apart from twos that cannot cancel, or at most twice as long as in
//! lowest terms. The first takes one test, and the second half a gcd.
//!
//! A division brings a norm into the denominator, so it would nearly always have to search. It is
//! spared if its operands' denominators are too short to hold much that could pile up. The next sum
//! or product then trims what the division left.

use based_algebra::integer::limbs::{inverse_modulo_word, large_odd_gcd};

use super::Words;
use super::words::tabulate;
use crate::tuning::SHORT_DENOMINATOR_BITS;

/// Whether a denominator may be left as it is.
#[inline(always)]
pub(super) fn is_short(denominator: u64) -> bool {
    denominator >> SHORT_DENOMINATOR_BITS == 0
}

/// Whether a division is spared, given the bitwise union of its operands' denominators.
#[inline(always)]
pub(super) fn spares_division(denominators: u64) -> bool {
    denominators >> (SHORT_DENOMINATOR_BITS / 2) == 0
}

impl<const N: usize> Words<N> {
    /// The same value, trimmed.
    #[inline(always)]
    pub(super) fn trimmed(self) -> Self {
        match is_short(self.denominator.get()) {
            true => self,
            false => self.trimmed_if_long(),
        }
    }

    /// Inlined in a debug build, it would add to the caller's stack for each operator.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn trimmed_if_long(self) -> Self {
        /// A factor that is left is below the square root of the denominator.
        ///
        /// It returns one word so that the caller's result can stay in registers.
        #[cold]
        #[inline(never)]
        fn search<const N: usize>(words: Words<N>) -> u64 {
            words.inverse_of_odd_factor(1 << (words.denominator.ilog2() / 2))
        }
        let words = self.without_twos();
        if is_short(words.odd_denominator()) {
            return words;
        }
        words.divided(search(words))
    }

    /// The result of a division, trimmed unless its operands' `denominators` spare it.
    #[inline(always)]
    pub(super) fn trimmed_quotient(self, denominators: u64) -> Self {
        match spares_division(denominators) {
            true => self,
            false => self.trimmed(),
        }
    }

    /// The same value in lowest terms.
    #[inline]
    pub(super) fn reduced(&self) -> Self {
        let words = self.without_twos();
        match words.odd_denominator() {
            1 => words,
            _ => words.divided(words.inverse_of_odd_factor(1)),
        }
    }

    #[inline(always)]
    fn odd_denominator(&self) -> u64 {
        self.denominator.get() >> self.denominator.trailing_zeros()
    }

    #[inline(always)]
    pub(super) fn without_twos(&self) -> Self {
        let twos: u32 = (self.numerators.iter())
            .fold(self.denominator, |union, own| union | own.cast_unsigned())
            .trailing_zeros();
        Self::new(
            tabulate(|index| self.numerators[index] >> twos),
            self.denominator.get() >> twos,
        )
    }

    /// The inverse modulo 2⁶⁴ of the odd factor that can cancel, or 1 if that is below `least`.
    #[inline(always)]
    fn inverse_of_odd_factor(&self, least: u64) -> u64 {
        let mut factor: u64 = self.odd_denominator();
        for numerator in self.numerators {
            factor = large_odd_gcd(factor, numerator.unsigned_abs(), least);
            if factor == 1 {
                return 1;
            }
        }
        inverse_modulo_word(factor)
    }

    /// Cancels the factor with this inverse. Each quotient fits its word, so its residue is itself.
    #[inline(always)]
    fn divided(&self, inverse: u64) -> Self {
        Self::new(
            tabulate(|index| self.numerators[index].wrapping_mul(inverse.cast_signed())),
            self.denominator.get().wrapping_mul(inverse),
        )
    }
}
