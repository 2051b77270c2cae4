//! The last tier: big integers.

use alloc::boxed::Box;

use dashu_int::IBig;

use super::{Growing, Words};
use crate::integer;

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
            None => Growing::Spilled(Box::new(self)),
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
