//! The last tier: big integers.
//!
//! Its arithmetic works on slices, so that it is compiled once, here, and not for each field in each
//! user's crate. A method named `set_…` is called on a zero, which it replaces by its result.

mod add;
mod divide;
mod multiply;

use core::iter::zip;
use core::ops::{Deref, DerefMut};

use based_algebra::integer::{self, bit_length, greatest_bit_length};
use dashu_int::IBig;

use super::Words;

/// Numerators over a positive denominator. Up to 128 bits each, they need no heap of their own.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Fractions<Numerators: ?Sized = [IBig]> {
    pub(super) denominator: IBig,
    pub(super) numerators: Numerators,
}

/// `N` of them.
pub type Big<const N: usize> = Fractions<[IBig; N]>;

impl<const N: usize> Big<N> {
    /// What `set` makes of a zero.
    #[inline(always)]
    pub(super) fn by(set: impl FnOnce(&mut Fractions)) -> Self {
        let mut big = Self {
            denominator: IBig::ONE,
            numerators: [IBig::ZERO; N],
        };
        set(&mut big);
        big
    }

    #[inline]
    pub(super) fn to_words(&self) -> Option<Words<N>> {
        let denominator = u64::try_from(&self.denominator).ok()?;
        let mut numerators: [i64; N] = [0; N];
        for (word, numerator) in numerators.iter_mut().zip(&self.numerators) {
            *word = i64::try_from(numerator).ok()?;
        }
        Some(Words::new(numerators, denominator))
    }
}

impl<const N: usize> Deref for Big<N> {
    type Target = Fractions;

    #[inline(always)]
    fn deref(&self) -> &Fractions {
        self
    }
}

impl<const N: usize> DerefMut for Big<N> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Fractions {
        self
    }
}

impl<const N: usize> From<&Words<N>> for Big<N> {
    fn from(words: &Words<N>) -> Self {
        Self::by(|big| big.set_words(&words.numerators, words.denominator.get()))
    }
}

impl Fractions {
    pub(super) fn set_words<W: Copy + Into<IBig>>(
        &mut self,
        numerators: &[W],
        denominator: impl Into<IBig>,
    ) {
        self.denominator = denominator.into();
        for (own, &word) in zip(&mut self.numerators, numerators) {
            *own = word.into();
        }
    }

    #[inline]
    pub(super) fn is_rational(&self) -> bool {
        self.numerators[1..].iter().all(IBig::is_zero)
    }

    /// The numerator and denominator, if the number is a rational in words other than zero.
    fn as_short_rational(&self) -> Option<(i64, u64)> {
        let above = i64::try_from(&self.numerators[0]).ok()?;
        let below = u64::try_from(&self.denominator).ok()?;
        (above != 0 && self.is_rational()).then_some((above, below))
    }

    pub(super) fn set_copy(&mut self, other: &Self) {
        self.denominator.clone_from(&other.denominator);
        self.numerators.clone_from_slice(&other.numerators);
    }

    /// The bits in the longest integer.
    pub(super) fn height(&self) -> usize {
        greatest_bit_length(&self.numerators).max(bit_length(&self.denominator))
    }

    pub(super) fn negate(&mut self) {
        for numerator in &mut self.numerators {
            *numerator = -core::mem::take(numerator);
        }
    }

    /// Brings fractions over any denominator but zero to lowest terms.
    #[inline]
    pub(super) fn reduce(&mut self) {
        integer::reduce(&mut self.numerators, &mut self.denominator);
    }
}
