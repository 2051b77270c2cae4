//! Between `nalgebra`'s matrices and [`Matrix`].

use nalgebra::{DMatrix, Dim, RawStorage, SMatrix, Scalar};

use crate::linalg::Matrix;

impl<T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> From<&nalgebra::Matrix<T, R, C, S>>
    for Matrix<T>
{
    fn from(matrix: &nalgebra::Matrix<T, R, C, S>) -> Self {
        Self::from_fn(matrix.nrows(), matrix.ncols(), |row, column| {
            matrix[(row, column)].clone()
        })
    }
}

impl<T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> From<nalgebra::Matrix<T, R, C, S>>
    for Matrix<T>
{
    fn from(matrix: nalgebra::Matrix<T, R, C, S>) -> Self {
        Self::from(&matrix)
    }
}

impl<T: Scalar> From<&Matrix<T>> for DMatrix<T> {
    fn from(matrix: &Matrix<T>) -> Self {
        Self::from_fn(matrix.nrows(), matrix.ncols(), |row, column| {
            matrix[(row, column)].clone()
        })
    }
}

impl<T: Scalar> From<Matrix<T>> for DMatrix<T> {
    fn from(matrix: Matrix<T>) -> Self {
        Self::from(&matrix)
    }
}

/// # Errors
/// Returns the original matrix as the error if it does not have `R` rows and `C` columns.
impl<T: Scalar, const R: usize, const C: usize> TryFrom<Matrix<T>> for SMatrix<T, R, C> {
    type Error = Matrix<T>;

    fn try_from(matrix: Matrix<T>) -> Result<Self, Matrix<T>> {
        if (matrix.nrows(), matrix.ncols()) != (R, C) {
            return Err(matrix);
        }
        Ok(Self::from_fn(|row, column| matrix[(row, column)].clone()))
    }
}
