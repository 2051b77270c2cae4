//! Signs, order, equality and hashing, none of which shows whether a value is stored reduced.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use dashu_int::IBig;

use super::cofactors::Cofactors;
use super::enclosure::Enclosure;
use super::estimate::Estimate;
use super::wide::Wide;
use super::{Kernels, View};

/// Whether the values are equal.
#[inline]
pub fn equal<const N: usize>(left: View<N>, right: View<N>) -> bool {
    match (left, right) {
        (View::Inline(left), View::Inline(right)) if left.denominator == right.denominator => {
            left.numerators == right.numerators
        }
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
            // One write costs a hasher little more than half of two.
            let words = words.reduced();
            let both = [words.numerators, [words.denominator.get().cast_signed(); N]];
            i64::hash_slice(&both.as_flattened()[..=N], state);
        }
        View::Spilled(big) => big.hash(state),
    }
}

/// How the value compares with zero.
#[inline]
pub fn sign<K: Kernels<N>, const N: usize>(value: View<N>) -> Ordering {
    Estimate::of::<K>(value)
        .sign()
        .unwrap_or_else(|| match value {
            View::Inline(words) => exact_word_sign::<K, N>(&words.numerators),
            View::Spilled(big) => K::FIELD.numerator_sign(&big.numerators),
        })
}

/// How the values compare.
#[inline(always)]
pub fn compare<K: Kernels<N>, const N: usize>(left: View<N>, right: View<N>) -> Ordering {
    (Estimate::of::<K>(left).compare(Estimate::of::<K>(right)))
        .unwrap_or_else(|| compare_closely::<K, N>(left, right))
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

/// The sign of the cross-multiplied difference, which needs no gcd.
#[cold]
#[inline(never)]
fn compare_closely<K: Kernels<N>, const N: usize>(left: View<N>, right: View<N>) -> Ordering {
    if let (View::Inline(left), View::Inline(right)) = (left, right)
        && let cofactors = Cofactors::crosswise(left.denominator.get(), right.denominator.get())
        && let Some(difference) = cofactors.combine::<true, N>(left, right)
    {
        return wide_sign::<K, N>(&difference.numerators);
    }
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
