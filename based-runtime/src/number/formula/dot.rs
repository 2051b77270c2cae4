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
    let trim = |sum: &Words<N>, next: Words<N>| match next.denominator == sum.denominator {
        true => next,
        false => next.trimmed(),
    };
    let (sum, done): (Words<N>, usize) = add_products(Words::rational(0, 1), left, right, trim);
    K::store(match done == left.len() {
        true => Growing::Inline(sum.trimmed()),
        false => large_dot(&sum, &left[done..], &right[done..]),
    })
}

/// Sums runs of products without reducing, and lets the operators add up the runs.
#[inline(never)]
fn large_dot<K: Basis<N>, const N: usize>(start: &Words<N>, left: &[K], right: &[K]) -> Growing<N> {
    let (mut sum, mut done): (Growing<N>, usize) =
        match one_gcd_pays(left.iter().chain(right).map(denominator_bits)) {
            true => long_run(start, left, right),
            false => {
                let (run, count) = short_run(start, left, right);
                (run.wide.settle(), count)
            }
        };
    while done < left.len() {
        let (run, count) = match short_run(&Words::rational(0, 1), &left[done..], &right[done..]) {
            (_, 0 | 1) => (multiply::<K, N>(left[done].view(), right[done].view()), 1),
            (run, count) => (run.wide.settle(), count),
        };
        combine_assign::<false, N>(&mut sum, run.view());
        done += count;
    }
    sum
}

/// `start` plus as many products as fit 128 bits, and their count.
fn short_run<K: Basis<N>, const N: usize>(
    start: &Words<N>,
    left: &[K],
    right: &[K],
) -> (Bounded<N>, usize) {
    add_products(start.into(), left, right, |_, next| next)
}

/// `start` plus as many long products as nearly share a denominator, and their count.
fn long_run<K: Basis<N>, const N: usize>(
    start: &Words<N>,
    left: &[K],
    right: &[K],
) -> (Growing<N>, usize) {
    let longest = |side: &[K]| side.iter().map(denominator_bits).max().unwrap_or(0);
    let limit: usize = longest(left) + longest(right) + u64::BITS as usize;
    let (mut sum, mut count): (Big<N>, usize) = (start.into(), 0);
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

fn denominator_bits<K: Basis<N>, const N: usize>(number: &K) -> usize {
    Operand::from(number.view()).denominator_bits()
}

/// `sum` plus the products before the first that gives up, and how many those are. `keep` sees the
/// sum before and after each, and gives the form to go on with.
#[inline(always)]
fn add_products<K, A: Arithmetic<K>>(
    mut sum: A,
    left: &[K],
    right: &[K],
    keep: impl Fn(&A, A) -> A,
) -> (A, usize) {
    for (done, (left, right)) in zip(left, right).enumerate() {
        let next = || sum.combine::<false>(&A::lift(left)?.multiply(&A::lift(right)?)?);
        match next() {
            Some(next) => sum = keep(&sum, next),
            None => return (sum, done),
        }
    }
    (sum, left.len())
}
