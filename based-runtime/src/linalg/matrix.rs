//! The matrix as a container.

use alloc::vec::Vec;
use core::ops::{Index, IndexMut};

use based_algebra::linear::cramer::Short;

use super::Scalar;
use super::shape::{Shape, ShapeError, ShapeErrorKind, matched};

/// A dense matrix of exact numbers, of any shape.
///
/// ```
/// use based_numbers::{fields::Deg22_5, linalg::Matrix};
///
/// let [one, root_two] = Deg22_5::BASIS;
/// let m = Matrix::from_rows([[root_two.clone(), one.clone()], [one.clone(), root_two]]);
/// assert_eq!(m[(0, 1)], one);
/// assert_eq!(m.det(), one);
/// assert_eq!(&m * m.inverse().unwrap(), Matrix::identity(2));
/// ```
///
/// Matrices support `+`, `-`, `*` and negation, by value or by reference. The right operand of `*`
/// can also be a scalar, or a column vector given as a slice, an array or a `Vec`.
///
/// # Panics
/// An operation panics if the shapes of its operands do not match.
/// [`try_from_rows`](Self::try_from_rows), [`try_mul`](Self::try_mul) and
/// [`try_solve`](Self::try_solve) return a [`ShapeError`] instead.
///
/// If `T` is a `#[basis(fixed)]` type, an operation also panics if `T` cannot hold an entry of the
/// result. Intermediate values may be of any size.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Matrix<T> {
    pub(super) shape: Shape,
    /// Row after row.
    pub(super) entries: Vec<T>,
}

impl<T> Matrix<T> {
    /// Returns the matrix that has these rows, which may be arrays, `Vec`s or iterators.
    ///
    /// ```
    /// use based_numbers::{fields::Sqrt5, linalg::Matrix};
    ///
    /// let m = Matrix::from_rows([[1, 2, 3], [4, 5, 6]].map(|row| row.map(Sqrt5::from)));
    /// assert_eq!((m.nrows(), m.ncols()), (2, 3));
    /// ```
    ///
    /// # Panics
    /// Panics if the rows differ in length.
    #[track_caller]
    pub fn from_rows(rows: impl IntoIterator<Item = impl IntoIterator<Item = T>>) -> Self {
        matched(Self::try_from_rows(rows))
    }

    /// Returns the matrix that has these rows, or an error instead of a panic if their lengths
    /// differ.
    ///
    /// ```
    /// use based_numbers::{fields::Sqrt5, linalg::Matrix};
    ///
    /// let error = Matrix::try_from_rows([vec![Sqrt5::ONE; 2], vec![Sqrt5::ONE]]).unwrap_err();
    /// assert_eq!(error.to_string(), "row 1 has length 1, but row 0 has length 2");
    /// ```
    ///
    /// # Errors
    /// Returns a [`ShapeError`] that names the first row whose length differs from that of row 0.
    pub fn try_from_rows(
        rows: impl IntoIterator<Item = impl IntoIterator<Item = T>>,
    ) -> Result<Self, ShapeError> {
        let mut entries: Vec<T> = Vec::new();
        let mut shape = Shape {
            rows: 0,
            columns: 0,
        };
        for row in rows {
            entries.extend(row);
            let length = entries.len() - shape.rows * shape.columns;
            if shape.rows > 0 && length != shape.columns {
                return Err(ShapeError(ShapeErrorKind::Ragged {
                    row: shape.rows,
                    length,
                    first_length: shape.columns,
                }));
            }
            shape = Shape {
                rows: shape.rows + 1,
                columns: length,
            };
        }
        Ok(Self { shape, entries })
    }

    /// Returns the matrix whose entries are `entry(row, column)`.
    ///
    /// The closure is called row by row, with indices that count from 0.
    ///
    /// ```
    /// use based_numbers::{Rat, linalg::Matrix};
    ///
    /// let hilbert = Matrix::from_fn(3, 3, |i, j| Rat::new(1.into(), (i + j + 1).into()));
    /// assert_eq!(hilbert.det().to_string(), "1/2160");
    /// ```
    ///
    /// # Panics
    /// Panics if `nrows * ncols` entries would exceed the largest capacity of a `Vec`.
    pub fn from_fn(nrows: usize, ncols: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let count = nrows.checked_mul(ncols).expect("capacity overflow");
        Self {
            shape: Shape {
                rows: nrows,
                columns: ncols,
            },
            entries: (0..count)
                .map(|place| entry(place / ncols, place % ncols))
                .collect(),
        }
    }

    /// Returns the number of rows.
    ///
    /// ```
    /// # use based_numbers::{Rat, linalg::Matrix};
    /// assert_eq!(Matrix::<Rat>::zeros(2, 3).nrows(), 2);
    /// ```
    pub fn nrows(&self) -> usize {
        self.shape.rows
    }

    /// Returns the number of columns.
    ///
    /// ```
    /// # use based_numbers::{Rat, linalg::Matrix};
    /// assert_eq!(Matrix::<Rat>::zeros(2, 3).ncols(), 3);
    /// ```
    pub fn ncols(&self) -> usize {
        self.shape.columns
    }

    /// Returns an iterator over the rows, from top to bottom.
    ///
    /// ```
    /// use based_numbers::{fields::Sqrt5, linalg::Matrix};
    ///
    /// let identity = Matrix::<Sqrt5>::identity(2);
    /// assert_eq!(identity.rows().last().unwrap(), [Sqrt5::ZERO, Sqrt5::ONE]);
    /// ```
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[T]> + DoubleEndedIterator {
        (0..self.nrows()).map(|row| &self.entries[row * self.ncols()..][..self.ncols()])
    }

    #[track_caller]
    fn place(&self, (row, column): (usize, usize)) -> usize {
        assert!(
            row < self.nrows() && column < self.ncols(),
            "entry ({row}, {column}) is outside a {} matrix",
            self.shape
        );
        row * self.ncols() + column
    }

    #[track_caller]
    pub(super) fn assert_square(&self, wanted: &str) {
        let shape = self.shape;
        assert!(
            shape.rows == shape.columns,
            "a {shape} matrix is not square, so it has no {wanted}"
        );
    }
}

impl<T: Scalar> Matrix<T> {
    /// Returns a matrix of the given shape in which every entry is zero.
    ///
    /// ```
    /// # use based_numbers::{Rat, linalg::Matrix};
    /// assert_eq!(Matrix::<Rat>::zeros(2, 3).rank(), 0);
    /// ```
    ///
    /// # Panics
    /// Panics if `nrows * ncols` entries would exceed the largest capacity of a `Vec`.
    pub fn zeros(nrows: usize, ncols: usize) -> Self {
        Self::from_fn(nrows, ncols, |_, _| T::zero())
    }

    /// Returns the identity matrix with `size` rows and columns.
    ///
    /// ```
    /// # use based_numbers::{Rat, linalg::Matrix};
    /// assert_eq!(Matrix::<Rat>::identity(2).to_string(), "[1  0]\n[0  1]");
    /// ```
    ///
    /// # Panics
    /// Panics if `size * size` entries would exceed the largest capacity of a `Vec`.
    pub fn identity(size: usize) -> Self {
        Self::from_fn(
            size,
            size,
            |row, column| if row == column { T::one() } else { T::zero() },
        )
    }

    /// Returns the transpose, whose rows are the columns of this matrix.
    ///
    /// ```
    /// # use based_numbers::{Rat, linalg::Matrix};
    /// assert_eq!(Matrix::<Rat>::zeros(2, 3).transpose(), Matrix::zeros(3, 2));
    /// ```
    pub fn transpose(&self) -> Self {
        Self::from_fn(self.ncols(), self.nrows(), |row, column| {
            self[(column, row)].clone()
        })
    }

    /// A one for each row: what Cramer's rule divides the rows by, for a determinant or an inverse.
    pub(super) fn ones(&self) -> Short<T> {
        self.rows().map(|_| T::one()).collect()
    }
}

/// Borrows the entry at `(row, column)`, counting from 0.
///
/// # Panics
/// Panics if the row or the column is out of range.
impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    #[track_caller]
    fn index(&self, index: (usize, usize)) -> &T {
        &self.entries[self.place(index)]
    }
}

/// Mutably borrows the entry at `(row, column)`, counting from 0.
///
/// # Panics
/// Panics if the row or the column is out of range.
impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    #[track_caller]
    fn index_mut(&mut self, index: (usize, usize)) -> &mut T {
        let place = self.place(index);
        &mut self.entries[place]
    }
}
