//! The LU factors of a matrix of any shape, modulo a prime below 2⁶⁰.
//!
//! They are built a column at a time, so that each entry is one dot product and one reduction.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::zip;

use crate::integer::Prime;

/// So many products of residues, and one residue more, stay below 2¹²⁸.
const UNREDUCED_TERMS: usize = 255;

pub struct Factors {
    pub prime: Prime,
    /// The rows of the matrix, with those that hold the pivots first.
    order: Vec<usize>,
    /// For each of those, the negated multiples of the earlier pivot rows that were taken from it.
    lower: Vec<Vec<u64>>,
    pub pivots: Vec<Pivot>,
    /// The product of the pivots, negated for each exchange of rows.
    product: u64,
}

pub struct Pivot {
    pub column: usize,
    recip: u64,
    /// The negated entries of its row in the later pivot columns.
    upper: Vec<u64>,
}

impl Factors {
    /// Factors the matrix that has the residue `entry(row, column)` at each place.
    pub fn new(
        prime: Prime,
        rows: usize,
        columns: usize,
        entry: impl Fn(usize, usize) -> u64,
    ) -> Self {
        let most_pivots = rows.min(columns);
        let mut factors = Self {
            prime,
            order: (0..rows).collect(),
            lower: (0..rows).map(|_| Vec::with_capacity(most_pivots)).collect(),
            pivots: Vec::with_capacity(most_pivots),
            product: 1,
        };
        for column in 0..columns {
            if factors.pivots.len() < rows {
                let eliminated = factors.eliminate(|row| entry(row, column));
                factors.take_pivot(column, eliminated, most_pivots);
            }
        }
        factors
    }

    /// The determinant of a square matrix.
    pub fn determinant(&self) -> u64 {
        let is_regular = self.pivots.len() == self.order.len();
        if is_regular { self.product } else { 0 }
    }

    /// The weights of the `columns` that sum to the vector with these entries, if there are any.
    /// Only those of the pivot columns are other than zero.
    pub fn solve(&self, columns: usize, entry: impl Fn(usize) -> u64) -> Option<Vec<u64>> {
        let mut vector = self.eliminate(entry);
        if vector.drain(self.pivots.len()..).any(|rest| rest != 0) {
            return None;
        }
        let mut weights = vec![0; columns];
        for (index, pivot) in self.pivots.iter().enumerate().rev() {
            let rest = self.add_dot(vector[index], &pivot.upper, &vector[index + 1..]);
            vector[index] = self.prime.multiply(rest, pivot.recip);
            weights[pivot.column] = vector[index];
        }
        Some(weights)
    }

    /// A column, after the row operations so far.
    fn eliminate(&self, entry: impl Fn(usize) -> u64) -> Vec<u64> {
        let mut vector: Vec<u64> = self.order.iter().map(|&row| entry(row)).collect();
        for (index, lower) in self.lower.iter().enumerate() {
            vector[index] = self.add_dot(vector[index], lower, &vector);
        }
        vector
    }

    fn take_pivot(&mut self, column: usize, mut vector: Vec<u64>, most_pivots: usize) {
        let (prime, rank) = (self.prime, self.pivots.len());
        let Some(found) = (rank..vector.len()).find(|&row| vector[row] != 0) else {
            return;
        };
        if found != rank {
            vector.swap(rank, found);
            self.order.swap(rank, found);
            self.lower.swap(rank, found);
            self.product = prime.negate(self.product);
        }
        self.product = prime.multiply(self.product, vector[rank]);
        let recip = prime.recip(vector[rank]).expect("a pivot is not zero");
        for (pivot, &entry) in zip(&mut self.pivots, &vector) {
            pivot.upper.push(prime.negate(entry));
        }
        for (lower, &entry) in zip(&mut self.lower, &vector).skip(rank + 1) {
            lower.push(prime.multiply(prime.negate(entry), recip));
        }
        self.pivots.push(Pivot {
            column,
            recip,
            upper: Vec::with_capacity(most_pivots - rank - 1),
        });
    }

    /// `start` plus the dot product, as far as `left` goes.
    #[inline]
    fn add_dot(&self, start: u64, left: &[u64], right: &[u64]) -> u64 {
        let chunks = zip(left.chunks(UNREDUCED_TERMS), right.chunks(UNREDUCED_TERMS));
        chunks.fold(start, |sum, (left, right)| {
            let products = zip(left, right).map(|(&x, &y)| u128::from(x) * u128::from(y));
            ((u128::from(sum) + products.sum::<u128>()) % u128::from(self.prime.get())) as u64
        })
    }
}
