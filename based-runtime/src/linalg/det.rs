//! Determinants, and the choice of a method for them.

use based_algebra::linear::cramer::Question;

use super::augmented::Augmented;
use super::scalar::Value;
use super::{Matrix, Scalar};
use crate::number::fitted;
use crate::tuning::{FEWEST_ROWS_FOR_PRIMES, cramer_rows_for_determinant};

impl<T: Scalar> Matrix<T> {
    /// Returns the determinant. The determinant of the 0×0 matrix is 1.
    ///
    /// For an n×n matrix this takes on the order of n³ operations on numbers whose length grows
    /// with n.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn, linalg::Matrix};
    ///
    /// let x = RationalFn::<Rat>::symbol();
    /// let m = Matrix::from_rows([[x.clone(), 1.into()], [2.into(), x]]);
    /// assert_eq!(m.det().to_string(), "-2 + x²");
    /// ```
    ///
    /// # Panics
    /// Panics if the matrix is not square, or if `T` is a `#[basis(fixed)]` type that cannot hold
    /// the determinant.
    #[track_caller]
    pub fn det(&self) -> T {
        self.assert_square("determinant");
        let (size, degree) = (self.nrows(), T::__COEFFICIENTS.degree);

        // Two or three rows of a declared type: the formula in `laplace.rs`.
        if let Some(determinant) = T::__by_formula(&self.entries) {
            return determinant;
        }

        // A few rows of numbers: Cramer's rule (`linear::cramer`), in machine words (`number::rows`)
        // or else in big integers.
        let (question, ones) = (Question::Determinant, self.ones());
        let mut answer = T::__in_words(question, &self.entries, &ones);
        if answer.is_err() && (2..=cramer_rows_for_determinant(degree)).contains(&size) {
            answer = Augmented::new(self, &ones, 1).cramer(question);
        }
        if let Ok(mut answer) = answer {
            return answer.remove(0);
        }

        // Many rows of numbers: residues modulo enough primes (`linear::Minors`), unless the entries
        // are long and elimination (`linear::Echelon`) ends soon. Anything else: elimination.
        let matrix = Augmented::new(self, &[], 0);
        let minors = (size >= FEWEST_ROWS_FOR_PRIMES).then(|| matrix.minors());
        fitted(T::__from_value(match minors.flatten() {
            Some(minors) => {
                match (minors.work_for_elimination()).and_then(|work| matrix.echelon_within(work)) {
                    Some(echelon) => Value::Function(echelon.determinant()),
                    None => Value::Number(minors.determinant()),
                }
            }
            None => Value::Function(matrix.echelon().determinant()),
        }))
    }
}
