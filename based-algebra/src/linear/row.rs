//! Vectors of fractions over one denominator, so that work on them needs no gcd for each entry.

use alloc::vec;
use alloc::vec::Vec;
use core::convert::identity;
use core::{iter, mem};

use crate::elimination::{Entry, cross_multiply};
use crate::field::Table;
use crate::function::{Fraction, Polynomial, make_primitive};
use crate::integer::word_count;
use crate::tuning::WORDS_OF_OVERHEAD;

/// Fractions over one denominator.
pub struct Row<'a> {
    numerators: Vec<Polynomial<'a>>,
    denominator: Polynomial<'a>,
}

impl<'a> Row<'a> {
    /// Brings the entries over their least common denominator.
    pub fn new(table: &'a Table, entries: &[Fraction<'a>]) -> Self {
        let mut denominator = Polynomial::one(table);
        for entry in entries {
            if !entry.denominator.is_one() && entry.denominator != denominator {
                let missing = Fraction::new(&denominator, &entry.denominator).denominator;
                denominator = &denominator * &missing;
            }
        }
        let numerators: Vec<Polynomial> = entries
            .iter()
            .map(|entry| &entry.numerator * &denominator.over(&entry.denominator))
            .collect();
        Self {
            numerators,
            denominator,
        }
    }

    /// Zeros, but for `value` at `index`.
    pub(super) fn single(length: usize, index: usize, value: Polynomial<'a>) -> Self {
        let mut numerators = vec![Polynomial::zero(value.table); length];
        let denominator = Polynomial::one(value.table);
        numerators[index] = value;
        Self {
            numerators,
            denominator,
        }
    }

    pub(super) fn entry(&self, index: usize) -> Fraction<'a> {
        Fraction::new(&self.numerators[index], &self.denominator)
    }

    pub(super) fn is_zero(&self) -> bool {
        self.numerators.iter().all(Polynomial::is_zero)
    }

    /// The sum of the products of the entries.
    pub fn dot(&self, other: &Self) -> Fraction<'a> {
        Fraction::new(
            &self.numerator_dot(other),
            &(&self.denominator * &other.denominator),
        )
    }

    /// Subtracts the multiple of `pivot_row` that makes entry `column` zero. The entries before it
    /// must be zero in both.
    ///
    /// Rows with structure, such as a Hilbert matrix's or an inverse's, share far more than the
    /// previous pivot, so this cancels all that there is. A number field has no gcd: there the
    /// rationaliser turns the old denominator into an integer, which the integers' gcd finds.
    pub(super) fn clear(&mut self, column: usize, pivot_row: &[Polynomial<'a>]) {
        if self.numerators[column].is_zero() {
            return;
        }
        let zero = Polynomial::zero(self.denominator.table);
        let rationaliser = self.denominator.rationaliser();
        let leading = &mem::replace(&mut self.numerators[column], zero) * &rationaliser;
        let pivot = &pivot_row[column] * &rationaliser;
        cross_multiply(
            (&mut self.numerators[column + 1..], &leading),
            (&pivot_row[column + 1..], &pivot),
            identity,
        );
        // The factors are cancelled one at a time, because a gcd is quick when it is the divisor.
        let old = cancel(&self.denominator, &mut self.numerators);
        self.denominator = &old * &cancel(&pivot, &mut self.numerators);
        make_primitive(
            iter::once(&mut self.denominator)
                .chain(&mut self.numerators)
                .collect(),
        );
    }

    /// About how many products of words [`Self::clear`] takes.
    pub(super) fn work(&self, column: usize, pivot_row: &[Polynomial<'a>]) -> u64 {
        if self.numerators[column].is_zero() {
            return 0;
        }
        let words = |entries: &[Polynomial]| -> u64 {
            let own = |entry: &Polynomial| entry.terms().map(word_count).sum::<u64>();
            entries
                .iter()
                .map(|entry| own(entry) + WORDS_OF_OVERHEAD)
                .sum()
        };
        words(&self.numerators[column..]) * words(&pivot_row[column..=column])
            + words(&pivot_row[column..]) * words(&self.numerators[column..=column])
    }

    /// Fills in entry `index`, so far zero, to make the dot product with `equation` zero.
    pub(super) fn satisfy(&mut self, index: usize, equation: &Self) {
        let excess = self.numerator_dot(equation);
        if excess.is_zero() {
            return;
        }
        let scaled = Fraction::new(&-excess, &equation.numerators[index]);
        if !scaled.denominator.is_one() {
            for polynomial in iter::once(&mut self.denominator).chain(&mut self.numerators) {
                *polynomial = &*polynomial * &scaled.denominator;
            }
        }
        self.numerators[index] = scaled.numerator;
    }

    fn numerator_dot(&self, other: &Self) -> Polynomial<'a> {
        let zero = Polynomial::zero(self.denominator.table);
        iter::zip(&self.numerators, &other.numerators)
            .filter(|(x, y)| !x.is_zero() && !y.is_zero())
            .fold(zero, |sum, (x, y)| sum + x * y)
    }
}

impl Entry for Polynomial<'_> {
    fn is_zero(&self) -> bool {
        self.is_zero()
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn minus(self, other: Self) -> Self {
        self - other
    }
}

impl<'a> AsMut<[Polynomial<'a>]> for Row<'a> {
    fn as_mut(&mut self) -> &mut [Polynomial<'a>] {
        &mut self.numerators
    }
}

/// Divides out the polynomial that `factor` shares with all the numerators, and returns its rest.
fn cancel<'a>(factor: &Polynomial<'a>, numerators: &mut [Polynomial<'a>]) -> Polynomial<'a> {
    if factor.is_constant() {
        return factor.clone();
    }
    let mut common = Polynomial::zero(factor.table).gcd(factor);
    for numerator in numerators.iter().filter(|numerator| !numerator.is_zero()) {
        if common.is_constant() {
            break;
        }
        common = numerator.gcd(&common);
    }
    if !common.is_constant() {
        numerators
            .iter_mut()
            .for_each(|numerator| *numerator = numerator.over(&common));
    }
    factor.over(&common)
}
