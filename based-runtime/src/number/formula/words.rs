//! Steps in 64 bits: the operators' own fast paths.

use super::Arithmetic;
use crate::number::divide::narrow_reciprocal;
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

    #[inline(always)]
    fn combine<const MINUS: bool>(&self, other: &Self) -> Option<Self> {
        self.checked_combine::<MINUS>(other)
    }

    #[inline(always)]
    fn multiply(&self, other: &Self) -> Option<Self> {
        self.checked_product::<K>(other)
    }

    #[inline(always)]
    fn recip(&self) -> Option<Self> {
        if self.is_zero() {
            None
        } else {
            narrow_reciprocal::<K, N>(self)
        }
    }
}
