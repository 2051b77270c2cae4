//! The choice of a method, once machine words will not do.
//!
//! Lifting serves for numbers. Elimination serves for everything, and takes what lifting leaves:
//! functions, few rows of long or high-degree entries, most determinants, and an unlucky prime.

use alloc::vec::Vec;

use based_algebra::field::Element;
use based_algebra::linear::cramer::Question;
use based_algebra::linear::{Echelon, Solved, System};

use super::scalar::{Value, to_row};
use super::{Matrix, Scalar};
use crate::number::fitted;
use crate::number::rows::Declined;

/// `[A | B]`.
pub(super) struct Augmented<'a, T> {
    matrix: &'a Matrix<T>,
    /// B, row after row, and the number of its columns.
    beside: &'a [T],
    sides: usize,
}

impl<'a, T: Scalar> Augmented<'a, T> {
    pub fn new(matrix: &'a Matrix<T>, beside: &'a [T], sides: usize) -> Self {
        Self {
            matrix,
            beside,
            sides,
        }
    }

    #[track_caller]
    pub fn cramer(&self, question: Question) -> Result<Vec<T>, Declined> {
        let table = T::__COEFFICIENTS;
        let pays = question.pays_in_big_integers(self.matrix.nrows(), table.degree);
        let rows: Option<Vec<_>> = pays.then(|| self.numbers().collect()).flatten();
        let answer = question.answer(table, &rows.ok_or(Declined::OutOfReach)?);
        let values = answer.ok_or(Declined::Singular)?.into_iter();
        Ok(fitted(
            values.map(Value::Number).map(T::__from_value).collect(),
        ))
    }

    pub fn determinant(&self) -> Value {
        let system = (T::__COEFFICIENTS.degree == 1).then(|| self.system());
        match system.and_then(|system| system?.rational_determinant()) {
            Some(determinant) => Value::Number(determinant),
            None => Value::Function(self.echelon().determinant()),
        }
    }

    pub fn rank(&self) -> usize {
        let lifted = self.system().and_then(|system| system.rank());
        lifted.unwrap_or_else(|| self.echelon().rank())
    }

    pub fn solve(&self) -> Solved<Value> {
        match self.system().and_then(|system| system.solve()) {
            Some(solved) => solved.map(Value::Number),
            None => self.echelon().solve(self.sides).map(Value::Function),
        }
    }

    fn system(&self) -> Option<System> {
        let table = T::__COEFFICIENTS;
        let size = self.matrix.nrows().min(self.matrix.ncols());
        // Written out over ℤ, the work grows faster with the degree than elimination's does.
        (size >= table.degree)
            .then(|| System::new(table, self.numbers(), self.matrix.ncols(), self.sides))?
    }

    fn echelon(&self) -> Echelon<'static> {
        let rows = self.rows().map(to_row).collect();
        Echelon::new(T::__COEFFICIENTS, rows, self.matrix.ncols())
    }

    /// Each row over one denominator, unless one of its entries depends on the symbol.
    fn numbers(&self) -> impl Iterator<Item = Option<Element>> {
        self.rows().map(|row| T::__join(&row.collect::<Vec<_>>()))
    }

    fn rows(&self) -> impl Iterator<Item = impl Iterator<Item = &T>> {
        let beside = |index: usize| &self.beside[index * self.sides..][..self.sides];
        let rows = self.matrix.rows().enumerate();
        rows.map(move |(index, row)| row.iter().chain(beside(index)))
    }
}

/// Panics if a fixed type cannot hold one of the values.
#[track_caller]
pub(super) fn to_vectors<T: Scalar>(vectors: Vec<Vec<Value>>) -> Vec<Vec<T>> {
    let scalars = |vector: Vec<Value>| vector.into_iter().map(T::__from_value).collect();
    fitted(vectors.into_iter().map(scalars).collect())
}
