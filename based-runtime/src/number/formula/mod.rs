//! Whole expressions: `sign!`, `fused!` and `dot`.
//!
//! The macros write an expression once, over any [`Arithmetic`]. It is then run in one after
//! another, cheapest first, until one can vouch for its result:
//!
//! | arithmetic | gives up | used by |
//! | --- | --- | --- |
//! | `Filter` | when rounding could have changed the sign | `sign!` |
//! | `Words` | when a step overflows 64 bits | `fused!`, `dot` |
//! | `Bounded` | when a step could overflow 128 bits | all |
//! | `Big` | at a division by an irrational number | polynomials in long fractions |
//! | `Growing` | only at a division by zero | all |
//!
//! The last is the operators themselves. The others reduce no step, and are tried only where that
//! is unlikely to cost more than it saves.

mod arithmetic;
mod big;
mod bounded;
mod dot;
mod filter;
mod operators;
mod steps;
mod words;

use core::array::from_fn;
use core::cmp::Ordering;

use super::big::Big;
use super::trim::spares_division;
use super::words::tabulate;
use super::{Basis, Growing, Storage, Words, fitted, order};
use crate::tuning::{
    HIGHEST_UNREDUCED_DEGREE, MOST_DETACHED_OPERANDS, SHORT_DENOMINATOR_BITS, one_gcd_pays,
};
pub use arithmetic::Arithmetic;
use bounded::Bounded;
pub use dot::dot;
use filter::Filter;
pub use steps::{Action, Source, Step, follow};

/// `R` expressions in `M` operands.
pub trait Formula<const M: usize, const R: usize> {
    /// How many operands and operators there are.
    const LENGTH: usize;
    /// The degree in the operands, or `None` if it divides by one. Only speed depends on it.
    const DEGREE: Option<usize>;

    /// The values, unless a step gives up.
    fn run<K, A: Arithmetic<K>>(operands: &[&K; M]) -> Option<[A; R]>;
}

/// How the value compares with zero. Panics at a division by zero.
#[inline(always)]
#[track_caller]
pub fn sign<K: Basis<N>, const N: usize, F: Formula<M, 1>, const M: usize>(
    operands: &[&K; M],
) -> Ordering {
    match F::run::<K, Filter<N>>(operands).and_then(|[value]| value.sign()) {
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
    let denominators = || {
        let words = operands.iter().filter_map(|own| own.view().words());
        words.fold(1, |union, own| union | own.denominator.get())
    };
    if const { F::DEGREE.is_some() } || !spares_division(denominators()) {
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
    if let Some([value]) = F::run::<K, Bounded<N>>(operands) {
        return Some(order::wide_sign::<K, N>(&value.wide.numerators));
    }
    // A sign needs no gcd at the end, so any that the operators would take is worth sparing.
    let is_long = |number: &&K| number.view().denominator_bits() > SHORT_DENOMINATOR_BITS as usize;
    if const { has_low_degree(F::DEGREE) }
        && operands.iter().any(is_long)
        && let Some([value]) = F::run::<K, Big<N>>(operands)
    {
        return Some(K::FIELD.numerator_sign(&value.numerators));
    }
    let [value]: [Growing<N>; 1] = F::run(operands)?;
    Some(order::sign::<K, N>(value.view()))
}

/// The inner `None` is for a value that a fixed type cannot hold.
#[inline(never)]
fn exact_values<K: Basis<N>, const N: usize, F: Formula<M, R>, const M: usize, const R: usize>(
    operands: &[&K; M],
) -> Option<Option<[K; R]>> {
    let mut values: [Growing<N>; R] =
        if const { F::LENGTH <= crate::tuning::most_unrolled_in_double_words(N) }
            && let Some(values) = F::run::<K, Bounded<N>>(operands)
        {
            from_fn(|index| values[index].wide.settle())
        } else if const { has_low_degree(F::DEGREE) }
            && one_gcd_pays(operands.iter().map(|own| own.view().denominator_bits()))
            && let Some(values) = F::run::<K, Big<N>>(operands)
        {
            values.map(Big::reduce_and_settle)
        } else {
            F::run(operands)?
        };
    let fits = |value: &Growing<N>| !K::Storage::IS_FIXED || matches!(value, Growing::Inline(_));
    Some((values.iter().all(fits)).then(|| from_fn(|index| K::store(values[index].take()))))
}

const fn has_low_degree(degree: Option<usize>) -> bool {
    matches!(degree, Some(..=HIGHEST_UNREDUCED_DEGREE))
}

/// Runs `slow` on a copy, so that only the path that calls it has to put the operands in memory.
#[inline(always)]
fn detached<K, T, const M: usize>(operands: &[&K; M], slow: fn(&[&K; M]) -> T) -> T {
    if const { M <= MOST_DETACHED_OPERANDS } {
        slow(&tabulate(|index| operands[index]))
    } else {
        slow(operands)
    }
}

#[inline(always)]
#[track_caller]
fn divided<T>(result: Option<T>) -> T {
    result.expect("attempt to divide by zero")
}
