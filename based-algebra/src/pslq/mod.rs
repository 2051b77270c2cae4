//! Integer relations among real numbers, by two-level PSLQ. It proposes and never proves.
//!
//! The exact level keeps PSLQ's unimodular matrix B and the residuals y = B·x in big integers.
//! The `f64` level derives the matrix H from them, iterates on it, and hands back one small
//! transformation for the whole batch, so H is never needed in high precision.
//!
//! Each batch weighs the residuals `PSLQ_BATCH_BITS` more heavily than the last. Plain PSLQ weighs
//! them infinitely from the start, and then a near relation or a tiny input spreads H's diagonal
//! wider than an `f64` can follow. The weight also bounds the work: the number of batches is fixed
//! by the precision, and so is the length of each.

mod iteration;
mod orthogonal;
mod row;
mod transform;

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use crate::integer::{dot, greatest_bit_length};
use crate::tuning::{PSLQ_BATCH_BITS, PSLQ_LAST_BATCH_BITS};
use iteration::Batch;
use orthogonal::Triangle;
pub use row::Row;

/// How often a batch is resumed after its transformation has outgrown an `f64`.
const MAX_ATTEMPTS: usize = 8;

/// A search in progress, on fixed-point numbers of one scale.
#[derive(Clone, Debug)]
pub struct Search {
    rows: Vec<Row>,
    /// A residual of 2 to this power counts as much as a coefficient of 1.
    unread_bits: usize,
}

impl Search {
    /// Starts a search for relations among `values`.
    pub fn new(values: &[IBig]) -> Self {
        Self::weighted(values, &vec![0; values.len()])
    }

    /// Starts a search in which each coefficient is held, and so counts, shifted left by its weight.
    pub fn weighted(values: &[IBig], weights: &[usize]) -> Self {
        let start = |(index, &weight): (usize, &usize)| Row::unit(values, index, weight);
        Self {
            rows: weights.iter().enumerate().map(start).collect(),
            unread_bits: greatest_bit_length(values),
        }
    }

    /// The candidates: a basis of all integer vectors, with the best tending to come first.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Runs one batch, or returns `false` once all but the lowest `noise_bits` have been read.
    pub fn advance(&mut self, noise_bits: usize) -> bool {
        if self.unread_bits <= noise_bits {
            return false;
        }
        self.unread_bits = match self.unread_bits - noise_bits {
            ..=PSLQ_LAST_BATCH_BITS => noise_bits,
            _ => self.unread_bits - PSLQ_BATCH_BITS,
        };
        for _ in 0..MAX_ATTEMPTS {
            if self.run_batch() {
                break;
            }
        }
        true
    }

    /// Carries an unweighted search over to the same numbers, known to `extra_bits` more bits.
    pub(crate) fn sharpen(&mut self, values: &[IBig], extra_bits: usize) {
        for row in &mut self.rows {
            row.residual = dot(&row.coefficients, values);
        }
        self.unread_bits += extra_bits;
    }

    /// Returns whether the iteration ran to its end.
    fn run_batch(&mut self) -> bool {
        let triangle = Triangle::new(&self.rows, self.unread_bits);
        let blocks = triangle.blocks();
        let mut is_finished = true;
        for block in blocks.iter().filter(|block| block.len() > 1) {
            let mut batch = Batch::new(triangle.dual(block.clone()));
            is_finished &= batch.run();
            transform::apply(&mut self.rows[block.clone()], &batch.into_transformation());
        }
        if blocks.len() > 1 || !is_finished {
            orthogonal::shorten(&mut self.rows, self.unread_bits);
        }
        is_finished
    }
}

#[cfg(test)]
mod tests;
