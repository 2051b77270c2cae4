//! Steps in 128 bits, each of which is first shown to fit.

use based_algebra::integer::power_of_two;

use super::Arithmetic;
use crate::number::checked::magnitude_bits;
use crate::number::cofactors::Cofactors;
use crate::number::divide::wide_reciprocal;
use crate::number::wide::Wide;
use crate::number::words::tabulate;
use crate::number::{Basis, Product, View, Words};
use crate::tuning::{LEAST_PRODUCT_FOR_SHARING, most_unrolled_in_double_words};

/// Half of what an `i128` holds. Each rounding leaves a bound short by a factor of at most
/// 1 + 2⁻⁵³, and no calculation has the 2⁵⁰ steps that would use up the other half. Sharing a step
/// at most doubles its count: bounds are whole, so only one of 2⁵³ or more is short, and a product
/// of three such is past the limit.
const LIMIT: f64 = power_of_two(126);

/// A value, and floats that bound it. They cost less than checking 128-bit products would.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Bounded<const N: usize> {
    pub wide: Wide<N>,
    /// For the magnitude of each numerator, and at least 1.
    above: f64,
    /// For the denominator.
    below: f64,
}

impl<const N: usize> Bounded<N> {
    #[inline(always)]
    fn measure(wide: Wide<N>) -> Option<Self> {
        // Converting 128 bits at once is a call.
        let bound =
            |value: u128| (value >> 64) as u64 as f64 * power_of_two(64) + value as u64 as f64;
        let union =
            (wide.numerators.iter()).fold(1, |union, numerator| union | numerator.unsigned_abs());
        Self::if_within(bound(union), bound(wide.denominator), || wide)
    }

    /// What to multiply this and `other` by to give them one denominator, each with its bound.
    #[inline(always)]
    fn cofactors(&self, other: &Self) -> [(u128, f64); 2] {
        let (own, others): (u128, u128) = (self.wide.denominator, other.wide.denominator);
        if self.below * other.below < LEAST_PRODUCT_FOR_SHARING || (own | others) >> u64::BITS != 0
        {
            return [(others, other.below), (own, self.below)];
        }
        let Cofactors { left, right } = Cofactors::sharing(own as u64, others as u64);
        [(left.into(), left as f64), (right.into(), right as f64)]
    }

    #[inline(always)]
    fn if_within(above: f64, below: f64, step: impl FnOnce() -> Wide<N>) -> Option<Self> {
        (above < LIMIT && below < LIMIT).then(|| Self {
            wide: step(),
            above,
            below,
        })
    }
}

impl<const N: usize> From<&Words<N>> for Bounded<N> {
    #[inline(always)]
    fn from(words: &Words<N>) -> Self {
        Self {
            wide: Wide::from(words),
            above: magnitude_bits(&words.numerators) as f64 + 1.0,
            below: words.denominator.get() as f64,
        }
    }
}

impl<K: Basis<N>, const N: usize> Arithmetic<K> for Bounded<N> {
    const MOST_UNROLLED: usize = most_unrolled_in_double_words(N);

    #[inline(always)]
    fn lift(number: &K) -> Option<Self> {
        match number.view() {
            // The twos that trimming leaves would take up to half the room of a quartic.
            View::Inline(words) => Some((&words.without_twos()).into()),
            View::Spilled(_) => None,
        }
    }

    #[inline(always)]
    fn integer(value: i64) -> Self {
        Self::from(&Words::rational(value, 1))
    }

    #[inline(always)]
    fn combine<const MINUS: bool>(&self, other: &Self) -> Option<Self> {
        let (left, right) = (&self.wide, &other.wide);
        let combine = |first: i128, second: i128| {
            if MINUS {
                first - second
            } else {
                first + second
            }
        };
        if left.denominator == right.denominator {
            return Self::if_within(self.above + other.above, self.below, || Wide {
                numerators: tabulate(|index| {
                    combine(left.numerators[index], right.numerators[index])
                }),
                ..*left
            });
        }
        let [(own, own_bound), (others, others_bound)] = self.cofactors(other);
        let above = self.above * own_bound + other.above * others_bound;
        Self::if_within(above, self.below * own_bound, || Wide {
            numerators: tabulate(|index| {
                combine(
                    left.numerators[index] * own.cast_signed(),
                    right.numerators[index] * others.cast_signed(),
                )
            }),
            denominator: left.denominator * own,
        })
    }

    #[inline(always)]
    fn multiply(&self, other: &Self) -> Option<Self> {
        let above = self.above * other.above * power_of_two(K::GROWTH.cast_signed());
        Self::if_within(
            above,
            self.below * other.below * K::DENOMINATOR as f64,
            || Wide {
                numerators: <K as Product<N>>::product(
                    &self.wide.numerators,
                    &other.wide.numerators,
                ),
                denominator: self.wide.denominator
                    * other.wide.denominator
                    * K::DENOMINATOR.cast_unsigned(),
            },
        )
    }

    #[inline(always)]
    fn recip(&self) -> Option<Self> {
        let words = self.wide.to_words().filter(|words| !words.is_zero())?;
        Self::measure(wide_reciprocal::<K, N>(&words)?)
    }
}
