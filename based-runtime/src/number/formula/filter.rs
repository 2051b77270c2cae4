//! Steps in floats, which give up when rounding could have changed the sign.

use core::cmp::Ordering;

use super::{Arithmetic, Formula};
use crate::number::{Basis, Tracked};
use crate::tuning::most_unrolled_in_floats;

/// A number of degree `N`, or one that costs as little to estimate.
pub trait Estimated<const N: usize> {
    /// The number in floats.
    fn estimate(&self) -> Tracked;
}

impl<K: Basis<N>, const N: usize> Estimated<N> for K {
    #[inline(always)]
    fn estimate(&self) -> Tracked {
        Tracked::of::<K, N>(self.view())
    }
}

/// The sign of a formula, if floats can decide it.
#[inline(always)]
pub(crate) fn filtered_sign<K: Estimated<N>, const N: usize, F: Formula<M, 1>, const M: usize>(
    operands: &[&K; M],
) -> Option<Ordering> {
    let [Filter(value)] = F::run::<K, Filter<N>>(operands)?;
    value.sign()
}

#[derive(Clone, Copy, PartialEq)]
struct Filter<const N: usize>(Tracked);

impl<K: Estimated<N>, const N: usize> Arithmetic<K> for Filter<N> {
    const MOST_UNROLLED: usize = most_unrolled_in_floats(N);

    #[inline(always)]
    fn lift(number: &K) -> Option<Self> {
        Some(Self(number.estimate()))
    }

    #[inline(always)]
    fn integer(value: i64) -> Self {
        Self(Tracked::integer(value))
    }

    #[inline(always)]
    fn combine<const MINUS: bool>(&self, other: &Self) -> Option<Self> {
        Some(Self(self.0.combine::<MINUS>(other.0)))
    }

    #[inline(always)]
    fn multiply(&self, other: &Self) -> Option<Self> {
        Some(Self(self.0.times(other.0)))
    }

    #[inline(always)]
    fn recip(&self) -> Option<Self> {
        Some(Self(self.0.checked_recip()?))
    }
}
