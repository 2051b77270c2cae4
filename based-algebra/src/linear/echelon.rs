//! A matrix in echelon form, and everything that can be read from it.

use alloc::vec::Vec;

use super::{Row, Solved};
use crate::elimination::{Pivots, for_each_pivot};
use crate::field::Table;
use crate::function::{Fraction, Polynomial};

/// The result of Gaussian elimination on `[A | B]`, with pivots taken from A alone.
pub struct Echelon<'a> {
    table: &'a Table,
    rows: Vec<Row<'a>>,
    /// The number of columns of A.
    unknowns: usize,
    /// One for each of the first rows, in increasing order.
    pivot_columns: Vec<usize>,
    odd_exchanges: bool,
}

impl<'a> Echelon<'a> {
    /// Eliminates in the first `unknowns` columns, which are those of A, unless that takes more
    /// than about `work` products of words.
    pub fn within(
        work: u64,
        table: &'a Table,
        mut rows: Vec<Row<'a>>,
        unknowns: usize,
    ) -> Option<Self> {
        let mut pivot_columns: Vec<usize> = Vec::new();
        let mut left: Option<u64> = Some(work);
        let clear = |column: usize, pivot_row: &[Polynomial<'a>], below: &mut [Row<'a>]| {
            pivot_columns.push(column);
            for row in below {
                left = left.and_then(|left| left.checked_sub(row.work(column, pivot_row)));
                if left.is_some() {
                    row.clear(column, pivot_row);
                }
            }
        };
        let Pivots { odd_exchanges, .. } = for_each_pivot(&mut rows, unknowns, clear);
        left.map(|_| Self {
            table,
            rows,
            unknowns,
            pivot_columns,
            odd_exchanges,
        })
    }

    /// The rank of A.
    pub fn rank(&self) -> usize {
        self.pivot_columns.len()
    }

    /// The determinant of a square A.
    pub fn determinant(&self) -> Fraction<'a> {
        if self.rank() < self.unknowns {
            return Fraction::zero(self.table);
        }
        let diagonal = self
            .rows
            .iter()
            .enumerate()
            .map(|(index, row)| row.entry(index));
        let product = diagonal.fold(Fraction::one(self.table), |product, pivot| {
            &product * &pivot
        });
        if self.odd_exchanges {
            -product
        } else {
            product
        }
    }

    /// Every solution, where B has `sides` columns.
    pub fn solve(&self, sides: usize) -> Solved<Fraction<'a>> {
        let one = || Polynomial::one(self.table);
        let free = (0..self.unknowns).filter(|own| self.pivot_columns.binary_search(own).is_err());
        let solution = |side: usize| self.back_substitute(self.unknowns + side, -one());
        let is_consistent = self.rows[self.rank()..].iter().all(Row::is_zero);
        Solved {
            nullspace: free
                .map(|column| self.back_substitute(column, one()))
                .collect(),
            solutions: is_consistent.then(|| (0..sides).map(solution).collect()),
        }
    }

    /// Weighs the pivot columns so that they cancel `weight` times `column`.
    fn back_substitute(&self, column: usize, weight: Polynomial<'a>) -> Vec<Fraction<'a>> {
        let mut weights = Row::single(self.unknowns.max(column + 1), column, weight);
        for (equation, &pivot) in self.rows.iter().zip(&self.pivot_columns).rev() {
            weights.satisfy(pivot, equation);
        }
        (0..self.unknowns)
            .map(|index| weights.entry(index))
            .collect()
    }
}
