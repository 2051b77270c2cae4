//! Whole expressions: `sign!`, `fused!` and `dot`.
//!
//! The macros write an expression once, over any [`Arithmetic`]. It is then run in one after
//! another, cheapest first, until one can vouch for its result:
//!
//! | arithmetic | gives up | used by |
//! | --- | --- | --- |
//! | `Filter` | when rounding could have changed the sign | `sign!` |
//! | `Words` | when a step overflows 64 bits | `fused!`, `dot` |
//! | `Bounded` | when a step could overflow 128 bits | a short formula, `dot` |
//!
//! They hardly reduce. What they give up on goes to the `machine`, which reduces when it must.

mod arithmetic;
mod bounded;
mod dot;
mod filter;
mod machine;
mod steps;
mod words;

use core::array::from_fn;
use core::cmp::Ordering;

use super::words::tabulate;
use super::{Basis, Growing, Storage, Words, fitted, order};
use crate::tuning::{
    MOST_DETACHED_OPERANDS, most_unrolled_for_a_value, most_unrolled_in_double_words,
};
pub use arithmetic::Arithmetic;
use bounded::Bounded;
pub use dot::dot;
pub(crate) use filter::{Estimated, filtered_sign};
pub use steps::{Action, Source, Step, follow};

/// `R` expressions in `M` operands.
pub trait Formula<const M: usize, const R: usize> {
    /// The steps, which take the operands in order.
    const STEPS: &'static [Step];
    /// The degree in the operands, or `None` if it divides by one. Only speed depends on it.
    const DEGREE: Option<usize>;
    /// Whether the last step of every result is a division, which sees to its own trimming.
    const ENDS_IN_QUOTIENTS: bool = false;

    /// The values, unless a step gives up.
    fn run<K, A: Arithmetic<K>>(operands: &[&K; M]) -> Option<[A; R]>;
}

/// How the value compares with zero. Panics at a division by zero.
#[inline(always)]
#[track_caller]
pub fn sign<K: Basis<N>, const N: usize, F: Formula<M, 1>, const M: usize>(
    operands: &[&K; M],
) -> Ordering {
    match filtered_sign::<K, N, F, M>(operands) {
        Some(sign) => sign,
        None => divided(detached(operands, exact_sign::<K, N, F, M>)),
    }
}

/// The values. Panics at a division by zero.
#[inline(always)]
#[track_caller]
pub fn fused<K: Basis<N>, const N: usize, F: Formula<M, R>, const M: usize, const R: usize>(
    operands: &[&K; M],
) -> [K; R] {
    let Some(mut values) = F::run::<K, Words<N>>(operands) else {
        return fitted(divided(detached(operands, exact_values::<K, N, F, M, R>)));
    };
    if const { !F::ENDS_IN_QUOTIENTS } {
        for value in &mut values {
            *value = value.trimmed();
        }
    }
    from_fn(|index| K::store(Growing::Inline(values[index])))
}

#[inline(never)]
fn exact_sign<K: Basis<N>, const N: usize, F: Formula<M, 1>, const M: usize>(
    operands: &[&K; M],
) -> Option<Ordering> {
    if const { F::STEPS.len() <= most_unrolled_in_double_words(N) }
        && let Some([value]) = F::run::<K, Bounded<N>>(operands)
    {
        return Some(order::wide_sign::<K, N>(&value.wide.numerators));
    }
    machine::sign::<K, N, F, M>(operands)
}

/// The inner `None` is for a value that a fixed type cannot hold.
#[inline(never)]
fn exact_values<K: Basis<N>, const N: usize, F: Formula<M, R>, const M: usize, const R: usize>(
    operands: &[&K; M],
) -> Option<Option<[K; R]>> {
    if const { F::STEPS.len() <= most_unrolled_for_a_value(N, F::DEGREE.is_none()) }
        && let Some(values) = F::run::<K, Bounded<N>>(operands)
    {
        return Some(settled(&values));
    }
    machine::values::<K, N, F, M, R>(operands)
}

#[inline(never)]
fn settled<K: Basis<N>, const N: usize, const R: usize>(
    values: &[Bounded<N>; R],
) -> Option<[K; R]> {
    let mut settled: [Growing<N>; R] = [const { Growing::Inline(Words::rational(0, 1)) }; R];
    for (own, value) in settled.iter_mut().zip(values) {
        *own = value.wide.settle();
    }
    stored(settled)
}

/// The values, unless a fixed type cannot hold one.
#[inline(always)]
fn stored<K: Basis<N>, const N: usize, const R: usize>(
    mut values: [Growing<N>; R],
) -> Option<[K; R]> {
    let is_spilled = |value: &Growing<N>| matches!(value, Growing::Spilled(_));
    if K::Storage::IS_FIXED && values.iter().any(is_spilled) {
        return None;
    }
    Some(from_fn(|index| K::store(values[index].take())))
}

/// Runs `slow` on a copy, so that only the path that calls it has to put the operands in memory.
#[inline(always)]
fn detached<K, T, const M: usize>(operands: &[&K; M], slow: fn(&[&K; M]) -> T) -> T {
    if const { 0 < M && M <= MOST_DETACHED_OPERANDS } {
        slow(&tabulate(|index| operands[index]))
    } else {
        slow(operands)
    }
}

/// Unwraps a result that is missing only at a division by zero.
#[inline(always)]
#[track_caller]
pub(crate) fn divided<T>(result: Option<T>) -> T {
    result.expect("attempt to divide by zero")
}
