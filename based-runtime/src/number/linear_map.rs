//! Rational linear maps between bases: embeddings, the way back, and conjugation.

use based_algebra::field::Literal;
use dashu_int::IBig;

use super::big::Big;
use super::wide::Wide;
use super::{Growing, Storage, View, Words, equal};

/// A matrix of integers over one positive denominator.
pub struct LinearMap<const FROM: usize, const TO: usize> {
    /// One row for each coefficient of the result.
    pub rows: [[Literal; FROM]; TO],
    /// The denominator of every entry.
    pub denominator: Literal,
}

impl<const FROM: usize, const TO: usize> LinearMap<FROM, TO> {
    /// The image of `value`.
    #[inline]
    pub fn apply(&self, value: View<FROM>) -> Growing<TO> {
        if let View::Inline(words) = value
            && let Some(wide) = self.apply_wide(words)
        {
            return wide.settle();
        }
        self.apply_big(&value.to_big())
    }

    /// The value whose image is `image`, given a map that undoes this one on its range.
    pub fn preimage(
        &self,
        left_inverse: &LinearMap<TO, FROM>,
        image: View<TO>,
    ) -> Option<Growing<FROM>> {
        let candidate = left_inverse.apply(image);
        equal(self.apply(candidate.view()).view(), image).then_some(candidate)
    }

    #[inline]
    fn apply_wide(&self, words: &Words<FROM>) -> Option<Wide<TO>> {
        let mut numerators: [i128; TO] = [0; TO];
        for (sum, row) in numerators.iter_mut().zip(&self.rows) {
            for (entry, &numerator) in row.iter().zip(&words.numerators) {
                *sum = sum.checked_add(i128::from(entry.word::<i64>()?) * i128::from(numerator))?;
            }
        }
        let denominator: u128 = u128::from(self.denominator.word::<i64>()?.unsigned_abs())
            * u128::from(words.denominator.get());
        Some(Wide {
            numerators,
            denominator,
        })
    }

    #[cold]
    fn apply_big(&self, big: &Big<FROM>) -> Growing<TO> {
        let numerators: [IBig; TO] = self.rows.each_ref().map(|row| {
            row.iter()
                .zip(&big.numerators)
                .map(|(entry, numerator)| entry.value() * numerator)
                .sum()
        });
        Big {
            numerators,
            denominator: self.denominator.value() * &big.denominator,
        }
        .reduce_and_settle()
    }
}
