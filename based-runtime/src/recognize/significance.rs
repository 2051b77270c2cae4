//! Whether a fit is better than chance. Every recogniser uses this one rule.
//!
//! A guess is a sum of whole multiples of some numbers. Its *cost* is the logarithm of how many
//! guesses are at least as simple, and its *evidence* is the number of leading bits that cancel.
//! An unrelated input fits one of those guesses with a probability near 2^(cost − evidence).

use alloc::vec::Vec;
use core::f64::consts::{LN_2, PI};

use based_algebra::integer::log2;
use dashu_int::IBig;

/// The least by which the evidence must exceed the cost.
const MARGIN_BITS: f64 = 7.0;
/// The share of the evidence that is added to the margin, since long inputs can spare it.
const MARGIN_SHARE: f64 = 1.0 / 16.0;
/// What the second way of counting pays for giving chance a second try.
const SECOND_COUNT_BITS: f64 = 1.5;
/// The bits of closeness that earn nothing, for each doubling of the numbers to choose from.
const UNCOUNTED_CLOSENESS: f64 = 1.5;
/// The most that closeness adds to the evidence.
const MAX_CREDIT_BITS: f64 = 6.0;
/// Closeness adds no more than the evidence has beyond this.
const CREDITED_FROM_BITS: f64 = 15.0;

/// The two sides of the rule, in bits.
#[derive(Clone, Copy, Debug)]
pub(super) struct Score {
    pub cost: f64,
    pub evidence: f64,
}

impl Score {
    /// By how many bits the guess passes the rule.
    pub(super) fn surplus(self) -> f64 {
        self.evidence * (1.0 - MARGIN_SHARE) - MARGIN_BITS - self.cost
    }

    pub(super) fn is_significant(self) -> bool {
        self.surplus() >= 0.0
    }

    /// Adds evidence for a fit that is well inside a tolerance.
    ///
    /// That gives chance further tries, so the first bits do not count. The cap keeps a decimal,
    /// which fits itself perfectly at twice the cost of its digits, from passing for a fraction.
    pub(super) fn credit_closeness(&mut self, error: &IBig, radius: &IBig, choices: usize) {
        let uncounted = UNCOUNTED_CLOSENESS * libm::log2(choices.max(2) as f64);
        let credit = log2(radius) - log2(error) - uncounted;
        let cap = MAX_CREDIT_BITS.min(self.evidence - CREDITED_FROM_BITS);
        self.evidence += credit.min(cap).max(0.0);
    }
}

/// The cost of `integers`, one of which is a denominator, when the others could have gone with any
/// of `choices` numbers. Guesses are counted in two ways, and the lower count is taken.
pub(super) fn cost<'a>(integers: impl Iterator<Item = &'a IBig>, choices: usize) -> f64 {
    let sizes: Vec<f64> = integers.filter(|own| !own.is_zero()).map(log2).collect();
    let dimension = sizes.len().max(choices + 1);
    let by_length = count_by_length(&sizes, dimension) + SECOND_COUNT_BITS;
    // Each number of terms is a further try, though few inputs have digits for more than four.
    let tries = choices.clamp(2, 4) as f64 / 2.0;
    count_by_product(&sizes, choices).min(by_length) + libm::log2(tries)
}

/// Counts the guesses whose non-zero integers have no greater a product, which suits sparse and
/// uneven ones.
///
/// About X·Σ (ln X)ʲ/j! tuples have a product below X, where j stays under their length. Long
/// tuples of small integers are more than that, so each further term adds 1 to the logarithm. The
/// size of the input fixes one ratio among the integers, and its sign one of their signs.
fn count_by_product(sizes: &[f64], choices: usize) -> f64 {
    let product_bits: f64 = sizes.iter().sum();
    let terms = sizes.len().saturating_sub(1);
    let logarithm = product_bits * LN_2 + terms.saturating_sub(2) as f64;
    let mut shapes: f64 = 1.0;
    let mut tuples: f64 = 0.0;
    let mut power: f64 = 1.0;
    for term in 1..=terms {
        // Which numbers are used, and with which signs.
        shapes *= 2.0 * (choices + 1).saturating_sub(term).max(1) as f64 / term as f64;
        tuples += power;
        power *= logarithm / term as f64;
    }
    product_bits + libm::log2((shapes * tuples / 2.0).max(1.0))
}

/// Counts the integer vectors that are no longer, up to sign, by the volume of a ball. This suits
/// many integers of about one size.
fn count_by_length(sizes: &[f64], dimension: usize) -> f64 {
    let largest = sizes.iter().copied().fold(0.0, f64::max);
    let squares: f64 = sizes
        .iter()
        .map(|size| libm::exp2(2.0 * (size - largest)))
        .sum();
    let half = dimension as f64 / 2.0;
    half * (2.0 * largest + libm::log2(PI * squares)) - libm::lgamma(half + 1.0) / LN_2 - 1.0
}

/// The evidence that terms as large as `largest_term` cancel to within `radius`.
pub(super) fn evidence(largest_term: &IBig, radius: &IBig) -> f64 {
    log2(largest_term) - log2(radius) - 1.0
}
