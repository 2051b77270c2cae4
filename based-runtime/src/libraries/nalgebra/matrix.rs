//! Determinants, inverses and solutions, by way of [`linalg::Matrix`].

use alloc::vec::Vec;

use nalgebra::allocator::Allocator;
use nalgebra::constraint::{DimEq, SameNumberOfRows, ShapeConstraint};
use nalgebra::{DefaultAllocator, Dim, Matrix, OMatrix, Storage};

use crate::linalg::{self, Scalar, Solution};

/// Exact linear algebra on `nalgebra`'s matrices and vectors.
///
/// ```
/// use based_numbers::{fields::Deg22_5 as Q2, nalgebra_ext::MatrixExt};
/// use nalgebra::{Matrix2, Vector2};
///
/// const ROOT: Q2 = Q2::from_ints([0, 1]);
/// let m = Matrix2::new(ROOT, Q2::ONE, Q2::ONE, ROOT);
/// assert_eq!(m.determinant(), Q2::ONE);
/// assert_eq!(m.try_inverse(), Some(Matrix2::new(ROOT, -Q2::ONE, -Q2::ONE, ROOT)));
/// assert_eq!(m.solve(&Vector2::x()), Some(Vector2::new(ROOT, -Q2::ONE)));
/// assert_eq!(m.column(0).squared_norm(), Q2::from(3));
/// ```
pub trait MatrixExt<T: Scalar + 'static, R: Dim, C: Dim> {
    /// Returns the determinant of a square matrix, computed by [`linalg::Matrix::det`].
    ///
    /// # Panics
    /// Panics if a dynamically sized matrix is not square, or if `T` is a `#[basis(fixed)]` type
    /// that cannot hold the determinant.
    #[must_use]
    #[track_caller]
    fn determinant(&self) -> T
    where
        ShapeConstraint: DimEq<R, C>;

    /// Returns the inverse of a square matrix, or `None` if its determinant is zero.
    ///
    /// The inverse is computed by [`linalg::Matrix::inverse`].
    ///
    /// # Panics
    /// Panics if a dynamically sized matrix is not square, or if `T` is a `#[basis(fixed)]` type
    /// that cannot hold an entry of the inverse.
    #[must_use]
    #[track_caller]
    fn try_inverse(&self) -> Option<OMatrix<T, R, C>>
    where
        ShapeConstraint: DimEq<R, C>,
        DefaultAllocator: Allocator<R, C>;

    /// Returns the solution x of `self * x == b`, or `None` unless there is exactly one solution.
    ///
    /// The matrix may have any shape. Each column of `b` costs one call to
    /// [`linalg::Matrix::solve`]. Call that method directly to tell a system with no solution from
    /// a system with many.
    ///
    /// # Panics
    /// Panics if dynamically sized `self` and `b` have different numbers of rows, or if `T` is a
    /// `#[basis(fixed)]` type that cannot hold an entry of a solution or of the null space.
    #[must_use]
    #[track_caller]
    fn solve<R2: Dim, C2: Dim, S2: Storage<T, R2, C2>>(
        &self,
        b: &Matrix<T, R2, C2, S2>,
    ) -> Option<OMatrix<T, C, C2>>
    where
        ShapeConstraint: SameNumberOfRows<R, R2>,
        DefaultAllocator: Allocator<C, C2>;

    /// Returns the sum of the squares of the entries.
    ///
    /// This replaces `nalgebra`'s `norm_squared`. It needs a different name because Rust would
    /// choose `nalgebra`'s own method, and then reject it for an exact number type.
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold one of the squares or partial
    /// sums.
    #[must_use]
    #[doc(alias = "norm_squared", alias = "magnitude_squared")]
    fn squared_norm(&self) -> T;
}

impl<T: Scalar + 'static, R: Dim, C: Dim, S: Storage<T, R, C>> MatrixExt<T, R, C>
    for Matrix<T, R, C, S>
{
    fn determinant(&self) -> T {
        linalg::Matrix::from(self).det()
    }

    fn try_inverse(&self) -> Option<OMatrix<T, R, C>>
    where
        DefaultAllocator: Allocator<R, C>,
    {
        let inverse = linalg::Matrix::from(self).inverse()?;
        Some(self.map_with_location(|row, column, _| inverse[(row, column)].clone()))
    }

    fn solve<R2: Dim, C2: Dim, S2: Storage<T, R2, C2>>(
        &self,
        b: &Matrix<T, R2, C2, S2>,
    ) -> Option<OMatrix<T, C, C2>>
    where
        DefaultAllocator: Allocator<C, C2>,
    {
        let system = linalg::Matrix::from(self);
        let mut columns = Vec::new();
        for right_side in linalg::Matrix::from(b).transpose().rows() {
            let Solution::Unique(column) = system.solve(right_side) else {
                return None;
            };
            columns.extend(column);
        }
        let (nrows, ncols) = (self.shape_generic().1, b.shape_generic().1);
        Some(OMatrix::from_iterator_generic(nrows, ncols, columns))
    }

    fn squared_norm(&self) -> T {
        self.fold(T::zero(), |sum, entry| sum + entry.clone() * entry)
    }
}
