//! Sums, differences and negatives.

use super::big::Big;
use super::cofactors::Cofactors;
use super::wide::Wide;
use super::words::tabulate;
use super::{Growing, Storage, View, Words};

/// The sum.
#[inline(always)]
pub fn add<const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    combine::<false, N>(left, right)
}

/// The difference.
#[inline(always)]
pub fn subtract<const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    combine::<true, N>(left, right)
}

/// The negative.
#[inline]
pub fn negate<const N: usize>(value: View<N>) -> Growing<N> {
    match value {
        View::Inline(words) if !words.numerators.contains(&i64::MIN) => Growing::Inline(Words {
            numerators: tabulate(|index| -words.numerators[index]),
            ..*words
        }),
        _ => negate_big(value),
    }
}

#[inline(never)]
fn negate_big<const N: usize>(value: View<N>) -> Growing<N> {
    let mut big = value.to_big().into_owned();
    big.negate();
    big.settle()
}

#[inline(always)]
fn combine<const MINUS: bool, const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    if let (View::Inline(left), View::Inline(right)) = (left, right)
        && let Some(words) = left.checked_combine::<MINUS>(right)
    {
        return Growing::Inline(words.trimmed());
    }
    Growing::outlined([left, right], |[left, right]| {
        combine_large::<MINUS, N>(left, right)
    })
}

#[inline(never)]
fn combine_large<const MINUS: bool, const N: usize>(left: View<N>, right: View<N>) -> Growing<N> {
    if let (View::Inline(left), View::Inline(right)) = (left, right)
        && let cofactors = Cofactors::sharing(left.denominator.get(), right.denominator.get())
        && let Some(wide) = cofactors.combine::<MINUS, N>(left, right)
    {
        return wide.settle_factored([left.denominator.get(), cofactors.left], 1);
    }
    let (left, right) = (left.to_big(), right.to_big());
    Big::by(|sum| sum.set_sum(&left, MINUS.into(), &right)).settle()
}

/// Adds `right`, or with `MINUS` subtracts it.
#[inline(always)]
#[track_caller]
pub fn combine_assign<const MINUS: bool, const N: usize>(
    left: &mut impl Storage<N>,
    right: View<N>,
) {
    left.assign(
        right,
        Words::checked_combine::<MINUS>,
        combine_into::<MINUS, N>,
    );
}

#[inline(never)]
fn combine_into<const MINUS: bool, const N: usize>(left: Growing<N>, right: View<N>) -> Growing<N> {
    match (left, right) {
        (Growing::Spilled(left), View::Inline(words)) => {
            let words = words.reduced();
            left.update(|big| {
                big.add_words(MINUS.into(), &words.numerators, words.denominator.get())
            })
        }
        (Growing::Spilled(left), View::Spilled(right)) if left.denominator == right.denominator => {
            left.update(|big| big.add_numerators(MINUS.into(), right))
        }
        (left, _) => combine_large::<MINUS, N>(left.view(), right),
    }
}

impl Cofactors {
    /// The sum or difference, unless it overflows. An `i64` times a `u64` never does.
    #[inline(always)]
    pub fn combine<const MINUS: bool, const N: usize>(
        self,
        left: &Words<N>,
        right: &Words<N>,
    ) -> Option<Wide<N>> {
        let mut numerators: [i128; N] = [0; N];
        for (index, numerator) in numerators.iter_mut().enumerate() {
            let first: i128 = i128::from(left.numerators[index]) * i128::from(self.left);
            let second: i128 = i128::from(right.numerators[index]) * i128::from(self.right);
            *numerator = if MINUS {
                first.checked_sub(second)
            } else {
                first.checked_add(second)
            }?;
        }
        Some(Wide {
            numerators,
            denominator: u128::from(left.denominator.get()) * u128::from(self.left),
        })
    }
}
