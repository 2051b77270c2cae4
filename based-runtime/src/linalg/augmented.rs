//! A matrix and its right-hand sides, in the form that each method of `based_algebra::linear` takes.

use alloc::vec::Vec;

use based_algebra::field::Element;
use based_algebra::linear::cramer::Question;
use based_algebra::linear::{Echelon, Minors, System};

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

    /// Cramer's rule in big integers, for a square A and one column of B.
    #[track_caller]
    pub fn cramer(&self, question: Question) -> Result<Vec<T>, Declined> {
        let rows: Option<Vec<Element>> = self.numbers().collect();
        let answer = question.answer(T::__COEFFICIENTS, &rows.ok_or(Declined::OutOfReach)?);
        let values = answer.ok_or(Declined::Singular)?.into_iter();
        Ok(fitted(
            values.map(Value::Number).map(T::__from_value).collect(),
        ))
    }

    /// The system written out over ℤ and factored modulo a prime, unless it holds a function. It must
    /// not be empty.
    pub fn over_integers(&self) -> Option<System> {
        let whole = |row: Option<Element>| Some(row?.into_parts().0);
        let rows: Vec<_> = self.numbers().map(whole).collect::<Option<_>>()?;
        Some(System::new(T::__COEFFICIENTS, &rows, self.matrix.ncols()))
    }

    /// A without its denominators, unless it holds a function. It must not be empty.
    pub fn minors(&self) -> Option<Minors<'static>> {
        Some(Minors::new(
            T::__COEFFICIENTS,
            self.numbers().collect::<Option<_>>()?,
        ))
    }

    pub fn echelon(&self) -> Echelon<'static> {
        self.echelon_within(u64::MAX)
            .expect("no matrix takes so much work")
    }

    /// The same, unless it takes more than about `work` products of words.
    pub fn echelon_within(&self, work: u64) -> Option<Echelon<'static>> {
        let rows = self.rows().map(to_row).collect();
        Echelon::within(work, T::__COEFFICIENTS, rows, self.matrix.ncols())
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
