//! Steps in 64 bits: the operators' own fast paths, of which only a quotient is trimmed.

use super::Arithmetic;
use crate::number::cofactors::Cofactors;
use crate::number::divide::{narrow_quotient, narrow_reciprocal, trimmed_reciprocal};
use crate::number::trim::{is_short, spares_division};
use crate::number::{Basis, Words};
use crate::tuning::most_unrolled_in_words;

impl<K: Basis<N>, const N: usize> Arithmetic<K> for Words<N> {
    const MOST_UNROLLED: usize = most_unrolled_in_words(N);

    #[inline(always)]
    fn lift(number: &K) -> Option<Self> {
        number.view().words().copied()
    }

    #[inline(always)]
    fn integer(value: i64) -> Self {
        Self::rational(value, 1)
    }

    /// No sum is trimmed, so a long one would otherwise multiply all its denominators.
    #[inline(always)]
    fn combine<const MINUS: bool>(&self, other: &Self) -> Option<Self> {
        self.checked_combine_by::<MINUS>(other, |left, right| match is_short(left | right) {
            true => Cofactors::crosswise(left, right),
            false => Cofactors::sharing(left, right),
        })
    }

    #[inline(always)]
    fn multiply(&self, other: &Self) -> Option<Self> {
        self.checked_product::<K>(other)
    }

    /// It is used several times, so it is worth trimming.
    #[inline(always)]
    fn recip(&self) -> Option<Self> {
        let is_spared: bool = !self.is_zero() && spares_division(self.denominator.get());
        (is_spared.then(|| narrow_reciprocal::<K, N>(self)).flatten())
            .or_else(|| careful_quotient::<K, N>(Self::unit(0), *self))
    }

    #[inline(always)]
    fn divide(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_zero() {
            return None;
        }
        let quotient: Self = match narrow_quotient::<K, N>(self, divisor) {
            Some(quotient) => quotient,
            // A second try would find nothing to cancel.
            None if N <= 2
                && spares_division(self.denominator.get() | divisor.denominator.get()) =>
            {
                return None;
            }
            None => careful_quotient::<K, N>(*self, *divisor)?,
        };
        Some(Arithmetic::<K>::tidied(quotient, [self, divisor]))
    }

    /// Most of a norm often cancels, and later steps would overflow on it.
    #[inline(always)]
    fn tidied(self, [dividend, divisor]: [&Self; 2]) -> Self {
        self.trimmed_quotient(dividend.denominator.get() | divisor.denominator.get())
    }
}

/// The quotient, if it fits words once both sides are trimmed. A norm is N times as long as its
/// number, so this is where a formula most often overflows only through what could have cancelled.
#[cold]
#[inline(never)]
fn careful_quotient<K: Basis<N>, const N: usize>(
    dividend: Words<N>,
    divisor: Words<N>,
) -> Option<Words<N>> {
    if divisor.is_zero() {
        return None;
    }
    let reciprocal = trimmed_reciprocal::<K, N>(&divisor.trimmed())?.ok()?;
    dividend.trimmed().checked_product::<K>(&reciprocal)
}
