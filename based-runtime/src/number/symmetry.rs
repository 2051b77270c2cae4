//! The matrix of an automorphism, in the three tiers of a product.
//!
//! A [`LinearMap`](super::LinearMap) is quick only as a constant, which the compiler folds away.

use alloc::vec::Vec;
use core::iter::zip;

use based_algebra::field::Element;
use based_algebra::integer::greatest_bit_length;
use dashu_int::IBig;

use super::big::{Big, Fractions};
use super::wide::Wide;
use super::{Growing, View, Word, Words};

/// The images of the basis elements under a linear map of finite order, over one denominator.
#[derive(Clone, PartialEq, Eq)]
pub struct Symmetry {
    images: Element,
    /// Their numerators, if `growth` is below 127. Otherwise none.
    words: Vec<i64>,
    /// Their denominator, on the same condition.
    denominator: u64,
    /// With numerators of magnitude below 2ᵃ, no sum in an image reaches 2^(a + `growth`).
    growth: u32,
}

impl Symmetry {
    /// The map that takes the basis to `images`.
    pub fn new(images: &[Element]) -> Self {
        let sum_bits: usize = images.len().next_power_of_two().ilog2() as usize;
        let images = Element::concatenate(images);
        let word = |own: &IBig| i64::try_from(own).ok();
        let words: Option<Vec<i64>> = images.numerators().iter().map(word).collect();
        let (words, denominator, growth) = match (words, images.denominator().try_into()) {
            (Some(words), Ok(denominator)) => {
                let growth = greatest_bit_length(images.numerators()) + sum_bits;
                (words, denominator, growth as u32)
            }
            _ => (Vec::new(), 1, i128::BITS),
        };
        Self {
            images,
            words,
            denominator,
            growth,
        }
    }

    /// The images of the `degree` basis elements.
    pub fn images(&self, degree: usize) -> impl Iterator<Item = Element> {
        (self.images.numerators().chunks(degree))
            .map(|own| Element::new(own.to_vec(), self.images.denominator().clone()))
    }

    /// The image of `value`.
    #[inline]
    pub fn apply<const N: usize>(&self, value: View<N>) -> Growing<N> {
        if let View::Inline(words) = value
            && words.numerator_bits() + self.growth < i64::BITS
            && let Some(denominator) = words.denominator.get().checked_mul(self.denominator)
        {
            let numerators: [i64; N] = self.sums(&words.numerators);
            return Growing::Inline(Words::new(numerators, denominator).trimmed());
        }
        Growing::outlined([value], |[value]| self.apply_large(value))
    }

    #[inline(never)]
    fn apply_large<const N: usize>(&self, value: View<N>) -> Growing<N> {
        match value {
            View::Inline(words) if words.numerator_bits() + self.growth < i128::BITS => Wide {
                numerators: self.sums(&words.widened()),
                denominator: u128::from(words.denominator.get()) * u128::from(self.denominator),
            }
            .settle(),
            _ => Big::by(|big| self.set_image(big, &value.to_big())).settle(),
        }
    }

    #[inline(always)]
    fn sums<W: Word, const N: usize>(&self, numerators: &[W; N]) -> [W; N] {
        let mut sums: [W; N] = [W::constant(0); N];
        for (&numerator, image) in zip(numerators, &self.words.as_chunks::<N>().0[..N]) {
            for (sum, &entry) in zip(&mut sums, image) {
                *sum = *sum + numerator * W::constant(entry.into());
            }
        }
        sums
    }

    /// A whole matrix of finite order has a whole inverse, and so keeps `value` in lowest terms.
    fn set_image(&self, image: &mut Fractions, value: &Fractions) {
        let images = self.images.numerators().chunks(value.numerators.len());
        for (numerator, own) in zip(&value.numerators, images) {
            for (sum, entry) in zip(&mut image.numerators, own) {
                if !entry.is_zero() {
                    *sum += numerator * entry;
                }
            }
        }
        image.denominator = &value.denominator * self.images.denominator();
        if !self.images.denominator().is_one() {
            image.reduce();
        }
    }
}
