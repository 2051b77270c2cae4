//! Reciprocals, quotients and remainders. Each panics at a divisor of zero.

use based_algebra::field::Adjugate;

use super::big::Big;
use super::erased::Erased;
use super::wide::Wide;
use super::words::tabulate;
use super::{
    Growing, Kernels, Rounding, Storage, View, Words, multiply, multiply_assign,
    multiply_by_rational, round, subtract,
};

/// The reciprocal.
#[inline(always)]
#[track_caller]
pub fn reciprocal<K: Kernels<N>, const N: usize>(value: View<N>) -> Growing<N> {
    check_divisor(value);
    if let View::Inline(words) = value
        && let Some(reciprocal) = narrow_reciprocal::<K, N>(words)
    {
        return Growing::Inline(reciprocal.trimmed_quotient(words.denominator.get()));
    }
    Growing::outlined([value], large_reciprocal::<K, N>)
}

/// The quotient.
#[inline]
#[track_caller]
pub fn divide<K: Kernels<N>, const N: usize>(dividend: View<N>, divisor: View<N>) -> Growing<N> {
    check_divisor(divisor);
    if let (View::Inline(above), View::Inline(below)) = (dividend, divisor)
        && let Some(quotient) = narrow_quotient::<K, N>(above, below)
    {
        let denominators: u64 = above.denominator.get() | below.denominator.get();
        return Growing::Inline(quotient.trimmed_quotient(denominators));
    }
    Growing::outlined([dividend, divisor], divide_large::<K, N>)
}

/// The quotient by a number known to be rational.
#[inline]
#[track_caller]
pub fn divide_by_rational<K: Kernels<N>, const N: usize>(
    dividend: View<N>,
    rational: View<N>,
) -> Growing<N> {
    check_divisor(rational);
    match rational.words().and_then(rational_reciprocal) {
        Some(words) => multiply_by_rational::<K, N>(dividend, View::Inline(&words)),
        None => Growing::outlined([dividend, rational], divide_large::<K, N>),
    }
}

/// Divides by `divisor`, which may be known to be rational.
#[inline]
#[track_caller]
pub fn divide_assign<K: Kernels<N>, const N: usize>(
    dividend: &mut impl Storage<N>,
    divisor: View<N>,
    is_rational: bool,
) {
    check_divisor(divisor);
    let may_scale = is_rational || dividend.view().words().is_none();
    match divisor
        .words()
        .filter(|_| may_scale)
        .and_then(rational_reciprocal)
    {
        Some(words) => multiply_assign::<K, N>(dividend, View::Inline(&words), true),
        None => *dividend = Storage::store(divide::<K, N>(dividend.view(), divisor)),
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

/// The quotient by anything but zero, if no step can overflow a word.
#[inline(always)]
pub(super) fn narrow_quotient<K: Kernels<N>, const N: usize>(
    dividend: &Words<N>,
    divisor: &Words<N>,
) -> Option<Words<N>> {
    dividend.checked_product::<K>(&narrow_reciprocal::<K, N>(divisor)?)
}

/// The reciprocal of anything but zero, if no step can overflow a word.
#[inline(always)]
pub(super) fn narrow_reciprocal<K: Kernels<N>, const N: usize>(
    words: &Words<N>,
) -> Option<Words<N>> {
    // The adjugate of a rational is its power N − 1, all of which could cancel.
    if N > 2 && words.is_rational() {
        return rational_reciprocal(words);
    }
    if !words.is_within(K::ADJUGATE_BITS.narrow?) {
        return None;
    }
    let Adjugate { cofactors, norm } = K::adjugate(&words.numerators)?;
    let scale: i64 = words.denominator.get().cast_signed() * K::DENOMINATOR as i64;
    let scale: i64 = core::hint::select_unpredictable(norm < 0, -scale, scale);
    Some(Words::new(
        tabulate(|index| cofactors[index] * scale),
        norm.unsigned_abs(),
    ))
}

/// Swaps the numerator and denominator of a rational, if they still fit.
#[inline(always)]
fn rational_reciprocal<const N: usize>(words: &Words<N>) -> Option<Words<N>> {
    let numerator: i64 =
        i64::try_from(words.denominator.get()).ok()? * words.numerators[0].signum();
    words
        .is_rational()
        .then(|| Words::rational(numerator, words.numerators[0].unsigned_abs()))
}

/// The reciprocal of anything but zero, if no step can overflow 128 bits.
#[inline]
pub(super) fn wide_reciprocal<K: Kernels<N>, const N: usize>(words: &Words<N>) -> Option<Wide<N>> {
    if let Some(words) = rational_reciprocal(words) {
        return Some(Wide::from(&words));
    }
    let bits = K::ADJUGATE_BITS.wide?;
    // A factor that could have cancelled would stand in the norm N times.
    let words = match N > 2 || !words.is_within(bits) {
        true => words.reduced(),
        false => *words,
    };
    if !words.is_within(bits) {
        return None;
    }
    let Adjugate { cofactors, norm } = K::adjugate(&words.widened())?;
    let scale: i128 = i128::from(words.denominator.get()) * K::DENOMINATOR * norm.signum();
    Some(Wide {
        numerators: tabulate(|index| cofactors[index] * scale),
        denominator: norm.unsigned_abs(),
    })
}

/// The same, trimmed if it fits words.
#[inline(never)]
pub(super) fn trimmed_reciprocal<K: Kernels<N>, const N: usize>(
    words: &Words<N>,
) -> Option<Result<Words<N>, Wide<N>>> {
    let mut wide = wide_reciprocal::<K, N>(words)?;
    // Above degree 2, a norm often has much in common with its cofactors.
    if N > 2 && wide.to_words().is_none() {
        wide = wide.reduced(wide.denominator);
    }
    Some(wide.to_words().map(Words::trimmed).ok_or(wide))
}

#[inline(never)]
fn large_reciprocal<K: Kernels<N>, const N: usize>([value]: [View<N>; 1]) -> Growing<N> {
    match value.words().and_then(wide_reciprocal::<K, N>) {
        Some(wide) => wide.settle(),
        None => divide_big::<K, N>(View::Inline(&Words::unit(0)), value),
    }
}

/// A long reciprocal is left unreduced, so that the quotient costs one gcd and at most one spill.
#[inline(never)]
fn divide_large<K: Kernels<N>, const N: usize>([dividend, divisor]: [View<N>; 2]) -> Growing<N> {
    match divisor.words().and_then(trimmed_reciprocal::<K, N>) {
        Some(Ok(words)) => multiply::<K, N>(dividend, View::Inline(&words)),
        Some(Err(wide)) => {
            let (dividend, reciprocal) = (dividend.to_big(), wide.to_big());
            Big::by(|big| big.set_product_with_any(&dividend, &reciprocal, &K::FIELD.table))
                .settle()
        }
        None => divide_big::<K, N>(dividend, divisor),
    }
}

#[inline(never)]
fn divide_big<K: Kernels<N>, const N: usize>(dividend: View<N>, divisor: View<N>) -> Growing<N> {
    let field: &Erased = const { &Erased::of::<K, N>() };
    let (dividend, divisor) = (dividend.to_big(), divisor.to_big());
    let mut room: Big<N> = Big::by(|_| ());
    Big::by(|big| big.set_quotient([&dividend, &divisor], field, &mut room)).settle()
}
