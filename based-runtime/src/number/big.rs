//! The last tier: big integers.

use alloc::boxed::Box;
use core::ops::Deref;

use based_algebra::integer;
use dashu_int::IBig;

use super::{Growing, Words};

/// `N` numerators over one denominator. Up to 128 bits each, they need no heap of their own.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Big<const N: usize> {
    pub(super) numerators: [IBig; N],
    pub(super) denominator: IBig,
}

impl<const N: usize> Big<N> {
    /// Stores fractions over any denominator but zero.
    pub(super) fn reduce_and_settle(mut self) -> Growing<N> {
        integer::reduce(&mut self.numerators, &mut self.denominator);
        self.settle()
    }

    /// Stores fractions in lowest terms over a positive denominator, inline if they fit.
    pub(super) fn settle(self) -> Growing<N> {
        match self.to_words() {
            Some(words) => Growing::Inline(words),
            None => Growing::Spilled(Spill::new(self)),
        }
    }

    fn to_words(&self) -> Option<Words<N>> {
        let denominator: u64 = u64::try_from(&self.denominator).ok()?;
        let mut numerators: [i64; N] = [0; N];
        for (word, numerator) in numerators.iter_mut().zip(&self.numerators) {
            *word = i64::try_from(numerator).ok()?;
        }
        Some(Words::new(numerators, denominator))
    }
}

impl<const N: usize> From<&Words<N>> for Big<N> {
    fn from(words: &Words<N>) -> Self {
        Self {
            numerators: words.numerators.map(IBig::from),
            denominator: words.denominator.get().into(),
        }
    }
}

/// A boxed [`Big`] that is cloned and freed out of line, so that doing either to an inline number
/// compiles to one test. It is empty only while it is dropped.
pub struct Spill<const N: usize>(Option<Box<Big<N>>>);

impl<const N: usize> Spill<N> {
    #[inline]
    pub(super) fn new(big: Big<N>) -> Self {
        Self(Some(Box::new(big)))
    }
}

impl<const N: usize> Deref for Spill<N> {
    type Target = Big<N>;

    #[inline(always)]
    fn deref(&self) -> &Big<N> {
        self.0
            .as_deref()
            .expect("a spill holds its value until it is dropped")
    }
}

impl<const N: usize> Clone for Spill<N> {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<const N: usize> Drop for Spill<N> {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn free<const N: usize>(big: Option<Box<Big<N>>>) {
            drop(big);
        }
        free(self.0.take());
    }
}
