//! Sums of products.

use core::iter::zip;

use based_algebra::integer::bit_length;
use dashu_int::Sign;

use super::machine::Operand;
use super::{Arithmetic, Bounded};
use crate::number::big::Big;
use crate::number::{Basis, Growing, Storage, Words, combine_assign, multiply};
use crate::tuning::one_gcd_pays;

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
    // Only a denominator that has just grown is worth trimming.
    let (sum, done): (Words<N>, usize) = first_products(left, right, |sum: &Words<N>, next| {
        Some(if next.denominator == sum.denominator {
            next
        } else {
            next.trimmed()
        })
    });
    let sum = Growing::Inline(sum.trimmed());
    K::store(match done == left.len() {
        true => sum,
        false => large_dot(sum, &left[done..], &right[done..]),
    })
}

/// Sums runs of products without reducing, and lets the operators add up the runs.
#[inline(never)]
fn large_dot<K: Basis<N>, const N: usize>(
    mut sum: Growing<N>,
    mut left: &[K],
    mut right: &[K],
) -> Growing<N> {
    let mut run: (Growing<N>, usize) = long_run(left, right);
    loop {
        combine_assign::<false, N>(&mut sum, run.0.view());
        (left, right) = (&left[run.1..], &right[run.1..]);
        if left.is_empty() {
            return sum;
        }
        run = short_run(left, right);
    }
}

/// The sum of as many products as fit 128 bits together, but at least one, and their count.
fn short_run<K: Basis<N>, const N: usize>(left: &[K], right: &[K]) -> (Growing<N>, usize) {
    match first_products::<K, Bounded<N>>(left, right, |_, next| Some(next)) {
        (_, 0 | 1) => (multiply::<K, N>(left[0].view(), right[0].view()), 1),
        (sum, count) => (sum.wide.settle(), count),
    }
}

/// The sum of as many long products as nearly share a denominator, and their count.
fn long_run<K: Basis<N>, const N: usize>(left: &[K], right: &[K]) -> (Growing<N>, usize) {
    let bits = |number: &K| Operand::from(number.view()).denominator_bits();
    if !one_gcd_pays(left.iter().chain(right).map(bits)) {
        return short_run(left, right);
    }
    let longest = |side: &[K]| side.iter().map(bits).max().unwrap_or(0);
    let limit: usize = longest(left) + longest(right) + u64::BITS as usize;
    let (mut sum, mut count): (Big<N>, usize) = (Big::by(|_| ()), 0);
    for (left, right) in zip(left, right) {
        let (left, right) = (left.view().to_big(), right.view().to_big());
        let term = Big::<N>::by(|term| term.set_unreduced_product(&left, &right, &K::FIELD.table));
        let next = Big::by(|next| next.set_unreduced_sum(&sum, Sign::Positive, &term));
        if bit_length(&next.denominator) > limit {
            break;
        }
        (sum, count) = (next, count + 1);
    }
    (sum.reduce_and_settle(), count)
}

/// The sum of the products before the first that gives up, and how many those are. `accept` sees
/// the sum before and after each, and may change it or give up.
#[inline(always)]
fn first_products<K, A: Arithmetic<K>>(
    left: &[K],
    right: &[K],
    accept: impl Fn(&A, A) -> Option<A>,
) -> (A, usize) {
    let mut sum = A::integer(0);
    for (done, (left, right)) in zip(left, right).enumerate() {
        let next = || sum.combine::<false>(&A::lift(left)?.multiply(&A::lift(right)?)?);
        match next().and_then(|next| accept(&sum, next)) {
            Some(next) => sum = next,
            None => return (sum, done),
        }
    }
    (sum, left.len())
}
