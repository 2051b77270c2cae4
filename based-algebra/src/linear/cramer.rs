//! Cramer's rule, with each minor computed once.
//!
//! That takes about n·2ⁿ products. For a small n it still beats elimination, which must divide.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::repeat_n;

use dashu_int::IBig;
use smallvec::SmallVec;

use crate::field::{Adjugate, Element, Table};
use crate::tuning::SHORT_LIST;

/// A list that stays on the stack while it is short.
pub type Short<T> = SmallVec<[T; SHORT_LIST]>;

/// Whole elements of a field, under the scaled product.
pub trait Ring {
    /// The coefficients.
    type Whole: Clone;
    /// Whether a product costs less than a turn of a loop around it.
    const IS_CHEAP: bool = false;

    /// Zero.
    fn zero(&self) -> Self::Whole;
    /// The negative.
    fn negate(&self, value: Self::Whole) -> Self::Whole;
    /// `sum` plus the scaled product of the others.
    fn add_product(&self, sum: Self::Whole, left: &Self::Whole, right: &Self::Whole)
    -> Self::Whole;
}

/// What is asked of a square matrix with one more entry at the end of each row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Question {
    /// The determinant, once each row is divided by its last entry.
    Determinant,
    /// The inverse of that same matrix, row after row.
    Inverse,
    /// The solution for the last entries as the right-hand side.
    Solution,
}

impl Question {
    /// Pushes the answer's numerators and returns their denominator, for two rows or more.
    ///
    /// Every step is a sum of distinct products that take at most one entry from each row. In the
    /// results they take exactly one, so the scale of the product cancels.
    #[inline(always)]
    pub fn expand<R: Ring>(
        self,
        ring: &R,
        entries: &[R::Whole],
        size: usize,
        numerators: &mut Short<R::Whole>,
    ) -> R::Whole {
        let row = |index: usize| &entries[index * (size + 1)..][..=size];
        let width = size + usize::from(self == Self::Solution);
        let all: usize = (1 << width) - 1;
        let mut minors: Short<R::Whole> = Short::new();
        minors.extend(repeat_n(ring.zero(), all + 1));
        let signed = |value: &R::Whole, exchanges: usize| match exchanges % 2 {
            0 => value.clone(),
            _ => ring.negate(value.clone()),
        };
        match self {
            Self::Determinant => {
                fill_minors(ring, &mut minors[..1 << size], size, row);
                numerators.push(minors[all].clone());
                (1..size).fold(row(0)[size].clone(), |product, index| {
                    ring.add_product(ring.zero(), &product, &row(index)[size])
                })
            }
            Self::Solution => {
                fill_minors(ring, &mut minors[..2 << size], size, row);
                for column in 0..size {
                    numerators.push(signed(&minors[all ^ 1 << column], size - 1 - column));
                }
                minors[all >> 1].clone()
            }
            Self::Inverse => {
                let mut determinant = ring.zero();
                numerators.resize(size * size, ring.zero());
                for omitted in 0..size {
                    let others = |index: usize| row(index + usize::from(index >= omitted));
                    fill_minors(ring, &mut minors[..1 << size], size - 1, others);
                    for column in 0..size {
                        let cofactor = signed(&minors[all ^ 1 << column], omitted + column);
                        if omitted == 0 {
                            determinant = ring.add_product(determinant, &cofactor, &row(0)[column]);
                        }
                        numerators[column * size + omitted] =
                            ring.add_product(ring.zero(), &cofactor, &row(omitted)[size]);
                    }
                }
                determinant
            }
        }
    }

    /// The answer in big integers, from rows that are each over one denominator. `None` if it would
    /// divide by a determinant of zero.
    pub fn answer(self, table: &Table, rows: &[Element]) -> Option<Vec<Element>> {
        let entries = rows
            .iter()
            .flat_map(|row| row.numerators().chunks(table.degree));
        let entries: Vec<Vec<IBig>> = entries.map(Vec::from).collect();
        let mut numerators = Short::new();
        let denominator = self.expand(table, &entries, rows.len(), &mut numerators);
        if denominator.iter().all(IBig::is_zero) {
            return None;
        }
        let Adjugate { cofactors, norm } = table.adjugate(&denominator);
        let quotient =
            |own: &Vec<IBig>| Element::new(table.scaled_product(own, &cofactors), norm.clone());
        Some(numerators.iter().map(quotient).collect())
    }
}

/// For each set of k ≤ `rows` columns, one bit each, stores their minor in the first k rows.
#[inline(always)]
fn fill_minors<'a, R: Ring<Whole: 'a>>(
    ring: &R,
    minors: &mut [R::Whole],
    rows: usize,
    row: impl Fn(usize) -> &'a [R::Whole],
) {
    macro_rules! unrolled {
        ($($columns:literal)*) => {{
            $(if $columns < minors.len() {
                fill_minor(ring, minors, rows, &row, $columns);
            })*
        }};
    }
    if R::IS_CHEAP && minors.len() <= 16 {
        unrolled!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    } else {
        for columns in 1..minors.len() {
            fill_minor(ring, minors, rows, &row, columns);
        }
    }
}

/// Expands along the last row, where the signs alternate and end in a plus.
#[inline(always)]
fn fill_minor<'a, R: Ring<Whole: 'a>>(
    ring: &R,
    minors: &mut [R::Whole],
    rows: usize,
    row: &impl Fn(usize) -> &'a [R::Whole],
    columns: usize,
) {
    let count = columns.count_ones() as usize;
    if count == 1 {
        minors[columns] = row(0)[columns.ilog2() as usize].clone();
    } else if count <= rows {
        let (last, mut sum, mut rest) = (row(count - 1), ring.zero(), columns);
        for _ in 0..count {
            let column = rest.trailing_zeros() as usize;
            sum = ring.add_product(
                ring.negate(sum),
                &last[column],
                &minors[columns ^ 1 << column],
            );
            rest &= rest - 1;
        }
        minors[columns] = sum;
    }
}

impl Ring for Table {
    type Whole = Vec<IBig>;

    fn zero(&self) -> Vec<IBig> {
        vec![IBig::ZERO; self.degree]
    }

    fn negate(&self, value: Vec<IBig>) -> Vec<IBig> {
        value.into_iter().map(|own| -own).collect()
    }

    fn add_product(&self, mut sum: Vec<IBig>, left: &Vec<IBig>, right: &Vec<IBig>) -> Vec<IBig> {
        self.add_scaled_product(left, right, &mut sum);
        sum
    }
}
