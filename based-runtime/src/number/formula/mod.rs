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
//! | `Big` | only at a division by zero | all |
//!
//! None of them reduces a step to lowest terms.

mod big;
mod bounded;
mod filter;
mod steps;
mod words;

use core::cmp::Ordering;

use super::big::Big;
use super::{Basis, Growing, Words, order};
use crate::tuning::MOST_DETACHED_OPERANDS;
pub(crate) use bounded::Bounded;
use filter::Filter;
pub use steps::{Step, follow, is_unrolled};

/// The bits of a long literal that one step takes in.
const DIGIT_BITS: u32 = 62;

/// One way to hold the steps of a calculation on numbers of type `K`. Any step may give up.
pub trait Arithmetic<K>: Clone {
    /// An operand.
    fn lift(number: &K) -> Option<Self>;
    /// A literal.
    fn integer(value: i64) -> Self;
    /// The sum, or with `MINUS` the difference.
    fn combine<const MINUS: bool>(&self, other: &Self) -> Option<Self>;
    /// The product.
    fn multiply(&self, other: &Self) -> Option<Self>;
    /// The reciprocal, which zero never has.
    fn recip(&self) -> Option<Self>;

    /// A literal of any length.
    fn natural(value: u128) -> Option<Self> {
        if let Ok(word) = i64::try_from(value) {
            return Some(Self::integer(word));
        }
        let low = Self::integer((value % (1 << DIGIT_BITS)) as i64);
        let high = Self::natural(value >> DIGIT_BITS)?;
        (high.multiply(&Self::integer(1 << DIGIT_BITS))?).combine::<false>(&low)
    }

    /// The negative.
    #[inline(always)]
    fn negate(&self) -> Option<Self> {
        Self::integer(0).combine::<true>(self)
    }

    /// The quotient.
    #[inline(always)]
    fn divide(&self, divisor: &Self) -> Option<Self> {
        self.multiply(&divisor.recip()?)
    }
}

/// An expression in `M` operands.
pub trait Formula<const M: usize> {
    /// The value, unless a step gives up.
    fn run<K, A: Arithmetic<K>>(operands: &[&K; M]) -> Option<A>;
}

/// How the value compares with zero. Panics at a division by zero.
#[inline(always)]
#[track_caller]
pub fn sign<K: Basis<N>, const N: usize, F: Formula<M>, const M: usize>(
    operands: &[&K; M],
) -> Ordering {
    match F::run::<K, Filter<N>>(operands).and_then(Filter::sign) {
        Some(sign) => sign,
        None => divided(detached(operands, exact_sign::<K, N, F, M>)),
    }
}

/// The value. Panics at a division by zero.
#[inline(always)]
#[track_caller]
pub fn fused<K: Basis<N>, const N: usize, F: Formula<M>, const M: usize>(operands: &[&K; M]) -> K {
    match F::run::<K, Words<N>>(operands) {
        Some(words) => K::store(Growing::Inline(words)),
        None => K::store(divided(detached(operands, large_value::<K, N, F, M>))),
    }
}

/// The sum of the products of corresponding numbers.
#[inline]
#[track_caller]
pub fn dot<K: Basis<N>, const N: usize>(left: &[K], right: &[K]) -> K {
    let lengths = (left.len(), right.len());
    assert!(
        lengths.0 == lengths.1,
        "cannot take the dot product of {} numbers with {}",
        lengths.0,
        lengths.1
    );
    let mut sum = Words::rational(0, 1);
    let done = add_products(&mut sum, left, right, |sum| Some(sum.reduced()));
    K::store(match done == left.len() {
        true => Growing::Inline(sum),
        false => large_dot(&sum, &left[done..], &right[done..]),
    })
}

#[inline(never)]
fn exact_sign<K: Basis<N>, const N: usize, F: Formula<M>, const M: usize>(
    operands: &[&K; M],
) -> Option<Ordering> {
    match F::run::<K, Bounded<N>>(operands) {
        Some(value) => Some(order::wide_sign::<K, N>(&value.wide.numerators)),
        None => Some(K::FIELD.numerator_sign(&big_value::<K, N, F, M>(operands)?.numerators)),
    }
}

#[inline(never)]
fn large_value<K: Basis<N>, const N: usize, F: Formula<M>, const M: usize>(
    operands: &[&K; M],
) -> Option<Growing<N>> {
    match F::run::<K, Bounded<N>>(operands) {
        Some(value) => Some(value.wide.settle()),
        None => Some(big_value::<K, N, F, M>(operands)?.reduce_and_settle()),
    }
}

#[cold]
#[inline(never)]
fn big_value<K: Basis<N>, const N: usize, F: Formula<M>, const M: usize>(
    operands: &[&K; M],
) -> Option<Big<N>> {
    F::run(operands)
}

#[inline(never)]
fn large_dot<K: Basis<N>, const N: usize>(start: &Words<N>, left: &[K], right: &[K]) -> Growing<N> {
    let mut sum = Bounded::from(start);
    let done = add_products(&mut sum, left, right, |sum| Some(sum.reduced()));
    if done == left.len() {
        return sum.wide.settle();
    }
    let mut sum = sum.wide.to_big();
    add_products(&mut sum, &left[done..], &right[done..], |_| None);
    sum.reduce_and_settle()
}

/// Adds products to `sum` until one gives up even after `reduce`, and returns how many it added.
#[inline(always)]
fn add_products<K, A: Arithmetic<K>>(
    sum: &mut A,
    left: &[K],
    right: &[K],
    reduce: impl Fn(&A) -> Option<A>,
) -> usize {
    for (done, (left, right)) in left.iter().zip(right).enumerate() {
        let next = || {
            let term = A::lift(left)?.multiply(&A::lift(right)?)?;
            sum.combine::<false>(&term)
                .or_else(|| reduce(sum)?.combine::<false>(&term))
        };
        match next() {
            Some(next) => *sum = next,
            None => return done,
        }
    }
    left.len()
}

/// Runs `slow` on a copy, so that only the path that calls it has to put the operands in memory.
#[inline(always)]
fn detached<K, T, const M: usize>(operands: &[&K; M], slow: fn(&[&K; M]) -> T) -> T {
    if const { M <= MOST_DETACHED_OPERANDS } {
        slow(&core::array::from_fn(|index| operands[index]))
    } else {
        slow(operands)
    }
}

#[inline(always)]
#[track_caller]
fn divided<T>(result: Option<T>) -> T {
    result.expect("attempt to divide by zero")
}
