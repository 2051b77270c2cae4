//! Sums and products of matrices.

use alloc::vec::Vec;
use core::ops::{Add, Mul, Neg, Sub};

use super::shape::{Shape, ShapeError, ShapeErrorKind, matched};
use super::{Matrix, Scalar};

impl<T: Scalar> Matrix<T> {
    /// Returns the matrix product `self * right`, or an error if the shapes do not match.
    ///
    /// The product of an m×n and an n×p matrix takes m·n·p multiplications of entries.
    ///
    /// ```
    /// use based_numbers::{Rat, linalg::Matrix};
    ///
    /// let wide = Matrix::<Rat>::zeros(2, 3);
    /// assert_eq!(wide.try_mul(&wide.transpose()), Ok(Matrix::zeros(2, 2)));
    /// assert!(wide.try_mul(&wide).is_err());
    /// ```
    ///
    /// # Errors
    /// Returns a [`ShapeError`] if the number of rows of `right` differs from the number of columns
    /// of `self`.
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold an entry of the product.
    #[track_caller]
    pub fn try_mul(&self, right: &Self) -> Result<Self, ShapeError> {
        Ok(Self {
            entries: self.times_entries(right.shape, &right.entries)?,
            shape: Shape {
                rows: self.nrows(),
                columns: right.ncols(),
            },
        })
    }

    /// The entries of the product with the matrix that has this shape and these entries.
    #[inline]
    #[track_caller]
    fn times_entries(&self, shape: Shape, entries: &[T]) -> Result<Vec<T>, ShapeError> {
        if self.ncols() != shape.rows {
            return Err(ShapeError(ShapeErrorKind::Product(self.shape, shape)));
        }
        Ok(T::__matrix_product(self, entries, shape.columns))
    }

    /// The sum, or with `MINUS` the difference. It loops without a closure, which would hide the
    /// caller's line from an overflow.
    #[track_caller]
    fn combine<const MINUS: bool>(&self, right: &Self) -> Self {
        let mismatch = if MINUS {
            ShapeErrorKind::Difference
        } else {
            ShapeErrorKind::Sum
        };
        assert!(
            self.shape == right.shape,
            "{}",
            ShapeError(mismatch(self.shape, right.shape))
        );
        let mut result = self.clone();
        for (entry, other) in result.entries.iter_mut().zip(&right.entries) {
            if MINUS {
                *entry -= other
            } else {
                *entry += other
            }
        }
        result
    }

    #[track_caller]
    fn times_scalar(&self, factor: &T) -> Self {
        let mut product = self.clone();
        for entry in &mut product.entries {
            *entry *= factor;
        }
        product
    }

    #[track_caller]
    fn times(&self, right: &Self) -> Self {
        matched(self.try_mul(right))
    }

    #[track_caller]
    fn times_vector(&self, vector: &impl AsRef<[T]>) -> Vec<T> {
        let vector: &[T] = vector.as_ref();
        matched(self.times_entries(Shape::column(vector.len()), vector))
    }
}

/// An operator on a matrix and a `$Right`, each by value and by reference.
macro_rules! operator {
    ($Trait:ident $method:ident $(<const $N:ident>)?: $Right:ty => $Output:ty, $work:expr) => {
        operator!(@one $Trait $method [$($N)?] Matrix<T>, $Right, $Output, $work);
        operator!(@one $Trait $method [$($N)?] Matrix<T>, &$Right, $Output, $work);
        operator!(@one $Trait $method [$($N)?] &Matrix<T>, $Right, $Output, $work);
        operator!(@one $Trait $method [$($N)?] &Matrix<T>, &$Right, $Output, $work);
    };
    (@one $Trait:ident $method:ident [$($N:ident)?] $Left:ty, $Right:ty, $Output:ty, $work:expr) => {
        /// # Panics
        /// Panics if two matrices, or a matrix and a vector, have shapes that do not match. Also
        /// panics if `T` is a `#[basis(fixed)]` type that cannot hold an entry of the result.
        impl<T: Scalar $(, const $N: usize)?> $Trait<$Right> for $Left {
            type Output = $Output;

            #[track_caller]
            fn $method(self, right: $Right) -> $Output {
                $work(&self, &right)
            }
        }
    };
}

operator!(Add add: Matrix<T> => Matrix<T>, Matrix::combine::<false>);
operator!(Sub sub: Matrix<T> => Matrix<T>, Matrix::combine::<true>);
operator!(Mul mul: Matrix<T> => Matrix<T>, Matrix::times);
operator!(Mul mul: T => Matrix<T>, Matrix::times_scalar);
operator!(Mul mul: Vec<T> => Vec<T>, Matrix::times_vector);
operator!(Mul mul<const N>: [T; N] => Vec<T>, Matrix::times_vector);
operator!(@one Mul mul [] Matrix<T>, &[T], Vec<T>, Matrix::times_vector);
operator!(@one Mul mul [] &Matrix<T>, &[T], Vec<T>, Matrix::times_vector);

/// # Panics
/// Panics if `T` is a `#[basis(fixed)]` type that cannot hold an entry of the result.
impl<T: Scalar> Neg for &Matrix<T> {
    type Output = Matrix<T>;

    #[track_caller]
    fn neg(self) -> Matrix<T> {
        self.times_scalar(&-T::one())
    }
}

/// # Panics
/// Panics if `T` is a `#[basis(fixed)]` type that cannot hold an entry of the result.
impl<T: Scalar> Neg for Matrix<T> {
    type Output = Self;

    #[track_caller]
    fn neg(self) -> Self {
        -&self
    }
}
