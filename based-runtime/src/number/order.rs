//! Signs, order, equality and hashing, none of which shows whether a value is stored reduced.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use dashu_int::IBig;

use super::add::Cofactors;
use super::enclosure::Enclosure;
use super::estimate::Estimate;
use super::wide::Wide;
use super::{Kernels, Spill, View, Words};

/// Whether the values are equal.
#[inline]
pub fn equal<const N: usize>(left: View<N>, right: View<N>) -> bool {
    match (left, right) {
        (View::Inline(left), View::Inline(right)) => (0..N).all(|index| {
            i128::from(left.numerators[index]) * i128::from(right.denominator.get())
                == i128::from(right.numerators[index]) * i128::from(left.denominator.get())
        }),
        (View::Spilled(left), View::Spilled(right)) => **left == **right,
        // A spilled value has no inline form.
        _ => false,
    }
}

/// Hashes the value's lowest terms.
pub fn hash<const N: usize>(value: View<N>, state: &mut impl Hasher) {
    match value {
        View::Inline(words) => {
            let Words {
                numerators,
                denominator,
            } = words.reduced();
            (numerators, denominator).hash(state);
        }
        View::Spilled(big) => big.hash(state),
    }
}

/// How the value compares with zero.
#[inline]
pub fn sign<K: Kernels<N>, const N: usize>(value: View<N>) -> Ordering {
    match value {
        View::Inline(words) => Estimate::of_words::<K>(words)
            .sign()
            .unwrap_or_else(|| exact_word_sign::<K, N>(&words.numerators)),
        View::Spilled(big) => big_sign::<K, N>(big),
    }
}

/// How the values compare.
#[inline(always)]
pub fn compare<K: Kernels<N>, const N: usize>(left: View<N>, right: View<N>) -> Ordering {
    match (left, right) {
        (View::Inline(left), View::Inline(right)) => Estimate::of_words::<K>(left)
            .compare(Estimate::of_words::<K>(right))
            .unwrap_or_else(|| compare_close_words::<K, N>(left, right)),
        _ => compare_large::<K, N>(left, right),
    }
}

#[cold]
#[inline(never)]
fn exact_word_sign<K: Kernels<N>, const N: usize>(numerators: &[i64; N]) -> Ordering {
    if numerators[1..].iter().all(|&numerator| numerator == 0) {
        return numerators[0].cmp(&0);
    }
    Enclosure::new::<K, N>(numerators)
        .and_then(|enclosure| enclosure.sign())
        .unwrap_or_else(|| K::FIELD.numerator_sign(&numerators.map(IBig::from)))
}

#[inline(never)]
fn big_sign<K: Kernels<N>, const N: usize>(big: &Spill<N>) -> Ordering {
    Estimate::of_spill::<K>(big)
        .sign()
        .unwrap_or_else(|| K::FIELD.numerator_sign(&big.numerators))
}

/// The sign of the number with these whole coefficients, which floats could not decide.
#[inline]
pub(super) fn wide_sign<K: Kernels<N>, const N: usize>(numerators: &[i128; N]) -> Ordering {
    match (Wide {
        numerators: *numerators,
        denominator: 1,
    })
    .to_words()
    {
        Some(words) if words.is_zero() => Ordering::Equal,
        Some(words) => exact_word_sign::<K, N>(&words.numerators),
        None => K::FIELD.numerator_sign(&numerators.map(IBig::from)),
    }
}

#[cold]
#[inline(never)]
fn compare_close_words<K: Kernels<N>, const N: usize>(
    left: &Words<N>,
    right: &Words<N>,
) -> Ordering {
    match Cofactors::quick(left, right).combine::<true, N>(left, right) {
        Some(difference) => wide_sign::<K, N>(&difference.numerators),
        None => compare_exactly::<K, N>(View::Inline(left), View::Inline(right)),
    }
}

#[inline(never)]
fn compare_large<K: Kernels<N>, const N: usize>(left: View<N>, right: View<N>) -> Ordering {
    let estimate = |value: View<N>| match value {
        View::Inline(words) => Estimate::of_words::<K>(words),
        View::Spilled(big) => Estimate::of_spill::<K>(big),
    };
    estimate(left)
        .compare(estimate(right))
        .unwrap_or_else(|| compare_exactly::<K, N>(left, right))
}

/// The sign of the cross-multiplied difference, which needs no gcd.
#[cold]
fn compare_exactly<K: Kernels<N>, const N: usize>(left: View<N>, right: View<N>) -> Ordering {
    if equal(left, right) {
        return Ordering::Equal;
    }
    let (left, right) = (&left.to_big(), &right.to_big());
    let difference: [IBig; N] = core::array::from_fn(|index| {
        if left.denominator == right.denominator {
            &left.numerators[index] - &right.numerators[index]
        } else {
            &left.numerators[index] * &right.denominator
                - &right.numerators[index] * &left.denominator
        }
    });
    K::FIELD.numerator_sign(&difference)
}
