//! Steps of any size that are never reduced, for polynomials in long fractions.

use super::Arithmetic;
use crate::number::big::Big;
use crate::number::{Basis, View, Words};

impl<K: Basis<N>, const N: usize> Arithmetic<K> for Big<N> {
    const MOST_UNROLLED: usize = 0;

    #[inline(never)]
    fn lift(number: &K) -> Option<Self> {
        Some(match number.view() {
            View::Inline(words) => words.into(),
            View::Spilled(spill) => Self::clone(spill),
        })
    }

    fn integer(value: i64) -> Self {
        Self::from(&Words::rational(value, 1))
    }

    /// Over the least common denominator, or a long sum's would be the product of them all.
    #[inline(never)]
    fn combine<const MINUS: bool>(&self, other: &Self) -> Option<Self> {
        Some(Self::by(|sum| {
            sum.set_unreduced_sum(self, MINUS.into(), other)
        }))
    }

    #[inline(never)]
    fn multiply(&self, other: &Self) -> Option<Self> {
        Some(Self::by(|big| {
            big.set_unreduced_product(self, other, &K::FIELD.table)
        }))
    }

    /// Only of a rational: any other is N times as long as its argument, with all that could cancel.
    #[inline(never)]
    fn recip(&self) -> Option<Self> {
        (self.is_rational() && !self.numerators[0].is_zero())
            .then(|| Self::by(|big| big.set_unreduced_reciprocal(self, &K::FIELD.table)))
    }
}
