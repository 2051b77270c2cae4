//! Sums and products of matrices.

use alloc::vec::Vec;
use core::ops::{Add, Mul, Neg, Sub};

use super::scalar::{to_row, to_scalars};
use super::shape::{Shape, ShapeError, ShapeErrorKind, matched};
use super::{Matrix, Scalar};
use crate::number::fitted;
use crate::rational_fn::fraction::Row;

impl<T: Scalar> Matrix<T> {
    /// The product, as `*` gives it.
    ///
    /// # Errors
    /// Unless `right` has as many rows as this matrix has columns.
    ///
    /// ```
    /// use based_numbers::{Rat, linalg::Matrix};
    ///
    /// let wide = Matrix::<Rat>::zeros(2, 3);
    /// assert_eq!(wide.try_mul(&wide.transpose()), Ok(Matrix::zeros(2, 2)));
    /// assert!(wide.try_mul(&wide).is_err());
    /// ```
    #[track_caller]
    pub fn try_mul(&self, right: &Self) -> Result<Self, ShapeError> {
        let columns = (0..right.ncols()).map(|column| to_row(right.column(column)));
        Ok(Self {
            entries: self.times_columns(right.shape, columns)?,
            shape: Shape {
                rows: self.nrows(),
                columns: right.ncols(),
            },
        })
    }

    /// The entries of the product with the matrix that has this shape and these columns.
    #[track_caller]
    fn times_columns(
        &self,
        shape: Shape,
        columns: impl IntoIterator<Item = Row>,
    ) -> Result<Vec<T>, ShapeError> {
        if self.ncols() != shape.rows {
            return Err(ShapeError(ShapeErrorKind::Product(self.shape, shape)));
        }
        let columns: Vec<Row> = columns.into_iter().collect();
        let products = (self.rows().map(to_row))
            .flat_map(|row| columns.iter().map(move |column| row.dot(column)));
        Ok(fitted(to_scalars(products)))
    }

    // These loop without closures, which would hide the caller's line from an overflow.
    #[track_caller]
    fn plus(&self, right: &Self) -> Self {
        self.assert_same_shape(right, ShapeErrorKind::Sum);
        let mut sum = self.clone();
        for (entry, addend) in sum.entries.iter_mut().zip(&right.entries) {
            *entry += addend;
        }
        sum
    }

    #[track_caller]
    fn minus(&self, right: &Self) -> Self {
        self.assert_same_shape(right, ShapeErrorKind::Difference);
        let mut difference = self.clone();
        for (entry, subtrahend) in difference.entries.iter_mut().zip(&right.entries) {
            *entry -= subtrahend;
        }
        difference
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
        matched(self.times_columns(Shape::column(vector.len()), [to_row(vector)]))
    }

    #[track_caller]
    fn assert_same_shape(&self, right: &Self, kind: fn(Shape, Shape) -> ShapeErrorKind) {
        assert!(
            self.shape == right.shape,
            "{}",
            ShapeError(kind(self.shape, right.shape))
        );
    }
}

/// An operator on a matrix and a `$Right`, each by value and by reference.
macro_rules! operator {
    ($Trait:ident $method:ident $(<const $N:ident>)?: $Right:ty => $Output:ty, $work:ident) => {
        operator!(@one $Trait $method [$($N)?] Matrix<T>, $Right, $Output, $work);
        operator!(@one $Trait $method [$($N)?] Matrix<T>, &$Right, $Output, $work);
        operator!(@one $Trait $method [$($N)?] &Matrix<T>, $Right, $Output, $work);
        operator!(@one $Trait $method [$($N)?] &Matrix<T>, &$Right, $Output, $work);
    };
    (@one $Trait:ident $method:ident [$($N:ident)?] $Left:ty, $Right:ty, $Output:ty, $work:ident) => {
        impl<T: Scalar $(, const $N: usize)?> $Trait<$Right> for $Left {
            type Output = $Output;

            #[track_caller]
            fn $method(self, right: $Right) -> $Output {
                self.$work(&right)
            }
        }
    };
}

operator!(Add add: Matrix<T> => Matrix<T>, plus);
operator!(Sub sub: Matrix<T> => Matrix<T>, minus);
operator!(Mul mul: Matrix<T> => Matrix<T>, times);
operator!(Mul mul: T => Matrix<T>, times_scalar);
operator!(Mul mul: Vec<T> => Vec<T>, times_vector);
operator!(Mul mul<const N>: [T; N] => Vec<T>, times_vector);
operator!(@one Mul mul [] Matrix<T>, &[T], Vec<T>, times_vector);
operator!(@one Mul mul [] &Matrix<T>, &[T], Vec<T>, times_vector);

impl<T: Scalar> Neg for &Matrix<T> {
    type Output = Matrix<T>;

    #[track_caller]
    fn neg(self) -> Matrix<T> {
        self.times_scalar(&-T::one())
    }
}

impl<T: Scalar> Neg for Matrix<T> {
    type Output = Self;

    #[track_caller]
    fn neg(self) -> Self {
        -&self
    }
}
