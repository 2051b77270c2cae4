//! Reciprocals, quotients and remainders. Each panics at a divisor of zero.

use core::array::from_fn;

use based_algebra::field::{Adjugate, Table};

use super::big::Big;
use super::multiply::multiply_big;
use super::wide::Wide;
use super::{
    Growing, Kernels, Rounding, Storage, View, Words, multiply, multiply_by_rational, round,
    subtract,
};

/// The reciprocal.
#[inline(always)]
#[track_caller]
pub fn reciprocal<K: Kernels<N>, const N: usize>(value: View<N>) -> Growing<N> {
    check_divisor(value);
    match narrow_reciprocal::<K, N>(value) {
        Some(words) => Growing::Inline(words),
        None => Growing::outlined(move || large_reciprocal::<K, N>(value)),
    }
}

/// The quotient.
#[inline]
#[track_caller]
pub fn divide<K: Kernels<N>, const N: usize>(dividend: View<N>, divisor: View<N>) -> Growing<N> {
    check_divisor(divisor);
    match narrow_reciprocal::<K, N>(divisor) {
        Some(words) => multiply::<K, N>(dividend, View::Inline(&words)),
        None => Growing::outlined(move || divide_large::<K, N>(dividend, divisor)),
    }
}

/// The quotient by a number known to be rational.
#[inline]
#[track_caller]
pub fn divide_by_rational<K: Kernels<N>, const N: usize>(
    dividend: View<N>,
    rational: View<N>,
) -> Growing<N> {
    check_divisor(rational);
    match rational_reciprocal(rational) {
        Some(words) => multiply_by_rational::<K, N>(dividend, View::Inline(&words)),
        None => Growing::outlined(move || divide_large::<K, N>(dividend, rational)),
    }
}

/// What is left after the quotient is rounded towards zero.
#[track_caller]
pub fn remainder<K: Kernels<N>, const N: usize>(dividend: View<N>, divisor: View<N>) -> Growing<N> {
    assert!(
        !divisor.is_zero(),
        "attempt to calculate the remainder with a divisor of zero"
    );
    let times = Growing::whole(round::<K, N>(
        divide::<K, N>(dividend, divisor).view(),
        Rounding::Trunc,
    ));
    subtract(
        dividend,
        multiply_by_rational::<K, N>(divisor, times.view()).view(),
    )
}

#[inline(always)]
#[track_caller]
fn check_divisor<const N: usize>(divisor: View<N>) {
    assert!(!divisor.is_zero(), "attempt to divide by zero");
}

#[inline(always)]
fn narrow_reciprocal<K: Kernels<N>, const N: usize>(value: View<N>) -> Option<Words<N>> {
    let View::Inline(words) = value else {
        return None;
    };
    if !words.is_within(K::ADJUGATE_BITS.narrow?) {
        return None;
    }
    let Adjugate { cofactors, norm } = K::adjugate(&words.numerators)?;
    let scale: i64 = words.denominator.get().cast_signed() * K::DENOMINATOR;
    let scale: i64 = core::hint::select_unpredictable(norm < 0, -scale, scale);
    Some(Words::new(
        from_fn(|index| cofactors[index] * scale),
        norm.unsigned_abs(),
    ))
}

/// Swaps the numerator and denominator of a rational, if they still fit.
#[inline(always)]
fn rational_reciprocal<const N: usize>(value: View<N>) -> Option<Words<N>> {
    let View::Inline(words) = value else {
        return None;
    };
    let numerator: i64 =
        i64::try_from(words.denominator.get()).ok()? * words.numerators[0].signum();
    words
        .is_rational()
        .then(|| Words::rational(numerator, words.numerators[0].unsigned_abs()))
}

fn wide_reciprocal<K: Kernels<N>, const N: usize>(value: View<N>) -> Option<Wide<N>> {
    if let Some(words) = rational_reciprocal(value) {
        return Some(Wide {
            numerators: words.widened(),
            denominator: words.denominator.get().into(),
        });
    }
    let View::Inline(words) = value else {
        return None;
    };
    let bits = K::ADJUGATE_BITS.wide?;
    let words = if words.is_within(bits) {
        *words
    } else {
        words.reduced()
    };
    if !words.is_within(bits) {
        return None;
    }
    let Adjugate { cofactors, norm } = K::adjugate(&words.widened())?;
    let scale: i128 =
        i128::from(words.denominator.get()) * i128::from(K::DENOMINATOR) * norm.signum();
    Some(Wide {
        numerators: from_fn(|index| cofactors[index] * scale),
        denominator: norm.unsigned_abs(),
    })
}

/// Not in lowest terms, and the denominator may be negative.
fn big_reciprocal<const N: usize>(table: &Table, value: &Big<N>) -> Big<N> {
    let Adjugate { cofactors, norm } = table.adjugate(&value.numerators);
    let scale = &value.denominator * table.denominator.value();
    Big {
        numerators: from_fn(|index| &cofactors[index] * &scale),
        denominator: norm,
    }
}

#[inline(never)]
fn large_reciprocal<K: Kernels<N>, const N: usize>(value: View<N>) -> Growing<N> {
    match wide_reciprocal::<K, N>(value) {
        Some(wide) => wide.settle(),
        None => big_reciprocal(&K::FIELD.table, &value.to_big()).reduce_and_settle(),
    }
}

/// The reciprocal is left unreduced, so that the quotient costs one gcd and at most one spill.
#[inline(never)]
fn divide_large<K: Kernels<N>, const N: usize>(dividend: View<N>, divisor: View<N>) -> Growing<N> {
    let table = &K::FIELD.table;
    let inverse = match wide_reciprocal::<K, N>(divisor) {
        Some(wide) => match wide.to_words() {
            Some(words) => return multiply::<K, N>(dividend, View::Inline(&words)),
            None => wide.to_big(),
        },
        None => big_reciprocal(table, &divisor.to_big()),
    };
    multiply_big(table, &dividend.to_big(), &inverse)
}
