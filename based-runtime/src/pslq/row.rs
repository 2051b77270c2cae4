//! The exact level: candidate relations in big integers.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use crate::integer::bit_length;

/// A candidate relation.
#[derive(Clone, Debug)]
pub struct Row {
    /// One for each input.
    pub coefficients: Vec<IBig>,
    /// The sum of the inputs weighted by the coefficients, exactly.
    pub residual: IBig,
}

impl Row {
    pub(super) fn unit(values: &[IBig], index: usize, weight: usize) -> Self {
        let mut unit: Self = Self::zero(values.len());
        unit.coefficients[index] = IBig::ONE << weight;
        unit.residual = values[index].clone();
        unit
    }

    fn zero(length: usize) -> Self {
        Self {
            coefficients: vec![IBig::ZERO; length],
            residual: IBig::ZERO,
        }
    }

    /// The bit length of the largest coefficient.
    pub fn height(&self) -> usize {
        self.coefficients.iter().map(bit_length).max().unwrap_or(0)
    }

    /// Whether the residual is about as small as errors of a unit or two in the inputs allow.
    pub fn is_plausible(&self) -> bool {
        bit_length(&self.residual) <= self.height() + self.coefficients.len().ilog2() as usize + 2
    }

    pub(super) fn add_multiple(&mut self, multiplier: &IBig, other: &Self) {
        for (own, other) in self.coefficients.iter_mut().zip(&other.coefficients) {
            *own += other * multiplier;
        }
        self.residual += &other.residual * multiplier;
    }
}

/// Replaces `rows` with their combinations by the rows of `matrix`.
pub(super) fn transform(rows: &mut [Row], matrix: &[Vec<i64>]) {
    let combine = |multipliers: &Vec<i64>| {
        let mut sum: Row = Row::zero(rows[0].coefficients.len());
        for (&multiplier, row) in multipliers.iter().zip(rows.iter()) {
            if multiplier != 0 {
                sum.add_multiple(&IBig::from(multiplier), row);
            }
        }
        sum
    };
    let mut combinations: Vec<Row> = matrix.iter().map(combine).collect();
    rows.swap_with_slice(&mut combinations);
}
