//! Shapes that do not go together.

use core::fmt;

/// Rows, then columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Shape {
    pub rows: usize,
    pub columns: usize,
}

impl Shape {
    pub fn column(length: usize) -> Self {
        Self {
            rows: length,
            columns: 1,
        }
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}×{}", self.rows, self.columns)
    }
}

/// The error returned when the shapes in a matrix operation do not match.
///
/// Its message gives both shapes, or both lengths if two rows differ in length.
///
/// ```
/// use based_numbers::{Rat, linalg::Matrix};
///
/// let wide = Matrix::<Rat>::zeros(2, 3);
/// let error = wide.try_mul(&wide).unwrap_err();
/// assert_eq!(error.to_string(), "cannot multiply a 2×3 matrix by a 2×3 matrix");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShapeError(pub(super) ShapeErrorKind);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ShapeErrorKind {
    Ragged {
        row: usize,
        length: usize,
        first_length: usize,
    },
    Sum(Shape, Shape),
    Difference(Shape, Shape),
    Product(Shape, Shape),
    System {
        matrix: Shape,
        right_side: Shape,
    },
}

impl fmt::Display for ShapeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            ShapeErrorKind::Ragged {
                row,
                length,
                first_length,
            } => {
                write!(
                    f,
                    "row {row} has length {length}, but row 0 has length {first_length}"
                )
            }
            ShapeErrorKind::Sum(left, right) => {
                write!(f, "cannot add a {left} matrix and a {right} matrix")
            }
            ShapeErrorKind::Difference(left, right) => {
                write!(f, "cannot subtract a {right} matrix from a {left} matrix")
            }
            ShapeErrorKind::Product(left, right) => {
                write!(f, "cannot multiply a {left} matrix by a {right} matrix")
            }
            ShapeErrorKind::System { matrix, right_side } => {
                write!(
                    f,
                    "cannot solve a {matrix} system for a {right_side} right-hand side"
                )
            }
        }
    }
}

impl core::error::Error for ShapeError {}

/// Unwraps at the caller's line, with the error's own words.
#[track_caller]
pub(super) fn matched<T>(result: Result<T, ShapeError>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
