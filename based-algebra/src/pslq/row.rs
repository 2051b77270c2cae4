//! The exact level: candidate relations in big integers.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use crate::integer::{bit_length, greatest_bit_length};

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
        let mut coefficients = vec![IBig::ZERO; values.len()];
        coefficients[index] = IBig::ONE << weight;
        Self {
            coefficients,
            residual: values[index].clone(),
        }
    }

    /// The bit length of the largest coefficient.
    pub fn height(&self) -> usize {
        greatest_bit_length(&self.coefficients)
    }

    /// Whether the residual is about as small as errors of a unit or two in the inputs allow.
    pub(crate) fn is_plausible(&self) -> bool {
        bit_length(&self.residual) <= self.height() + self.coefficients.len().ilog2() as usize + 2
    }

    /// The coefficients and then the residual, by position.
    pub(super) fn entry(&mut self, column: usize) -> &mut IBig {
        self.coefficients
            .get_mut(column)
            .unwrap_or(&mut self.residual)
    }

    pub(super) fn add_multiple(&mut self, multiplier: &IBig, other: &Self) {
        for (own, other) in self.coefficients.iter_mut().zip(&other.coefficients) {
            *own += other * multiplier;
        }
        self.residual += &other.residual * multiplier;
    }
}
