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
/// Matrices add, subtract, negate and multiply, by value or by reference. On the right of `*`
/// may also stand a scalar, or a column vector as a slice, an array or a `Vec`.
///
/// # Panics
/// An operation on shapes that do not go together panics and names both; the `try_` methods return
/// a [`ShapeError`] instead. Over a fixed type, one panics if an entry of its result does not fit.
/// The steps on the way there may be of any size.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Matrix<T> {
    pub(super) shape: Shape,
    /// Row after row.
    pub(super) entries: Vec<T>,
}

impl<T> Matrix<T> {
    /// The matrix with these rows, which may be arrays, `Vec`s or iterators.
    ///
    /// # Panics
    /// If the rows differ in length.
    ///
    /// ```
    /// use based_numbers::{fields::Sqrt5, linalg::Matrix};
    ///
    /// let m = Matrix::from_rows([[1, 2, 3], [4, 5, 6]].map(|row| row.map(Sqrt5::from)));
    /// assert_eq!((m.nrows(), m.ncols()), (2, 3));
    /// ```
    #[track_caller]
    pub fn from_rows(rows: impl IntoIterator<Item = impl IntoIterator<Item = T>>) -> Self {
        matched(Self::try_from_rows(rows))
    }

    /// The matrix with these rows.
    ///
    /// # Errors
    /// If the rows differ in length.
    ///
    /// ```
    /// use based_numbers::{fields::Sqrt5, linalg::Matrix};
    ///
    /// let error = Matrix::try_from_rows([vec![Sqrt5::ONE; 2], vec![Sqrt5::ONE]]).unwrap_err();
    /// assert_eq!(error.to_string(), "row 1 has length 1, but row 0 has length 2");
    /// ```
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

    /// The matrix that has `entry(row, column)` at each place, called row by row.
    ///
    /// ```
    /// use based_numbers::{Rat, linalg::Matrix};
    ///
    /// let hilbert = Matrix::from_fn(3, 3, |i, j| Rat::new(1.into(), (i + j + 1).into()));
    /// assert_eq!(hilbert.det().to_string(), "1/2160");
    /// ```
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

    /// The number of rows.
    ///
    /// ```
    /// # use based_numbers::{Rat, linalg::Matrix};
    /// assert_eq!(Matrix::<Rat>::zeros(2, 3).nrows(), 2);
    /// ```
    pub fn nrows(&self) -> usize {
        self.shape.rows
    }

    /// The number of columns.
    ///
    /// ```
    /// # use based_numbers::{Rat, linalg::Matrix};
    /// assert_eq!(Matrix::<Rat>::zeros(2, 3).ncols(), 3);
    /// ```
    pub fn ncols(&self) -> usize {
        self.shape.columns
    }

    /// The rows, from the top.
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
    /// The matrix of zeros.
    ///
    /// ```
    /// # use based_numbers::{Rat, linalg::Matrix};
    /// assert_eq!(Matrix::<Rat>::zeros(2, 3).rank(), 0);
    /// ```
    pub fn zeros(nrows: usize, ncols: usize) -> Self {
        Self::from_fn(nrows, ncols, |_, _| T::zero())
    }

    /// The square matrix with ones on its diagonal and zeros elsewhere.
    ///
    /// ```
    /// # use based_numbers::{Rat, linalg::Matrix};
    /// assert_eq!(Matrix::<Rat>::identity(2).to_string(), "[1  0]\n[0  1]");
    /// ```
    pub fn identity(size: usize) -> Self {
        Self::from_fn(
            size,
            size,
            |row, column| if row == column { T::one() } else { T::zero() },
        )
    }

    /// The matrix whose rows are this one's columns.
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

/// By `(row, column)`, counting from 0.
impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    #[track_caller]
    fn index(&self, index: (usize, usize)) -> &T {
        &self.entries[self.place(index)]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    #[track_caller]
    fn index_mut(&mut self, index: (usize, usize)) -> &mut T {
        let place = self.place(index);
        &mut self.entries[place]
    }
}
