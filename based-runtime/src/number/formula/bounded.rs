//! Steps in 128 bits, each of which is first shown to fit.

use core::array::from_fn;

use based_algebra::integer::power_of_two;

use super::Arithmetic;
use crate::number::checked::magnitude_bits;
use crate::number::divide::wide_reciprocal;
use crate::number::wide::Wide;
use crate::number::{Basis, Product, View, Words};

/// Half of what an `i128` holds. Each rounding leaves a bound short by a factor of at most
/// 1 + 2⁻⁵³, and no calculation has the 2⁵⁰ steps that would use up the other half. Sharing a step
/// at most doubles its count: bounds are whole, so only one of 2⁵³ or more is short, and a product
/// of three such is past the limit.
const LIMIT: f64 = power_of_two(126);

/// A value, and floats that bound it. They cost less than checking 128-bit products would.
#[derive(Clone, Copy)]
pub(crate) struct Bounded<const N: usize> {
    pub(in crate::number) wide: Wide<N>,
    /// For the magnitude of each numerator, and at least 1.
    above: f64,
    /// For the denominator.
    below: f64,
}

impl<const N: usize> Bounded<N> {
    /// The same value in lowest terms, with the bounds that it then has.
    pub(crate) fn reduced(&self) -> Self {
        let wide = self.wide.reduced(self.wide.denominator);
        Self::measure(wide).unwrap_or(*self)
    }

    #[inline(always)]
    fn measure(wide: Wide<N>) -> Option<Self> {
        // Converting 128 bits at once is a call.
        let bound =
            |value: u128| (value >> 64) as u64 as f64 * power_of_two(64) + value as u64 as f64;
        let union =
            (wide.numerators.iter()).fold(1, |union, numerator| union | numerator.unsigned_abs());
        Self::if_within(bound(union), bound(wide.denominator), || wide)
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
    #[inline(always)]
    fn lift(number: &K) -> Option<Self> {
        match number.view() {
            View::Inline(words) => Some(words.into()),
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
                numerators: from_fn(|index| {
                    combine(left.numerators[index], right.numerators[index])
                }),
                ..*left
            });
        }
        let above = self.above * other.below + other.above * self.below;
        Self::if_within(above, self.below * other.below, || Wide {
            numerators: from_fn(|index| {
                combine(
                    left.numerators[index] * right.denominator.cast_signed(),
                    right.numerators[index] * left.denominator.cast_signed(),
                )
            }),
            denominator: left.denominator * right.denominator,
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
