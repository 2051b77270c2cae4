//! Ranks, and the choice of a method for them.

use super::augmented::Augmented;
use super::{Matrix, Scalar};
use crate::tuning::FEWEST_ROWS_FOR_PRIMES;

impl<T: Scalar> Matrix<T> {
    /// Returns the rank, which is the largest number of linearly independent rows or columns.
    ///
    /// For an m×n matrix of rank r, this takes on the order of m·n·r operations on numbers whose
    /// length can grow with r.
    ///
    /// ```
    /// use based_numbers::{fields::Deg22_5, linalg::Matrix};
    ///
    /// let [one, root_two] = Deg22_5::BASIS;
    /// assert_eq!(Matrix::from_rows([[one, root_two.clone()], [root_two, 2.into()]]).rank(), 1);
    /// ```
    pub fn rank(&self) -> usize {
        let matrix = Augmented::new(self, &[], 0);

        // Many rows of numbers: the rank modulo primes (`linear::Minors`).
        if self.nrows().min(self.ncols()) >= FEWEST_ROWS_FOR_PRIMES
            && let Some(minors) = matrix.minors()
        {
            return minors.rank();
        }

        // Anything else: elimination.
        matrix.echelon().rank()
    }
}
