//! A matrix as its rows, with the width that a matrix of no rows could not otherwise show.

use alloc::vec::Vec;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::coefficients::Unbounded;
use crate::linalg::Matrix;
use crate::rational_fn::{Coefficient, RationalFn};

#[derive(Serialize, Deserialize)]
#[serde(rename = "Matrix", deny_unknown_fields)]
struct Form<Entry> {
    ncols: usize,
    rows: Vec<Vec<Entry>>,
}

impl<Entry> Form<Entry> {
    fn of<'a, T>(matrix: &'a Matrix<T>, entry: impl Fn(&'a T) -> Entry) -> Self {
        let rows = matrix.rows().map(|row| row.iter().map(&entry).collect());
        Self {
            ncols: matrix.ncols(),
            rows: rows.collect(),
        }
    }

    fn into_matrix<T, E: Error>(
        self,
        entry: impl Fn(Entry) -> Result<T, E>,
    ) -> Result<Matrix<T>, E> {
        let Self { ncols, rows } = self;
        if let Some(index) = rows.iter().position(|row| row.len() != ncols) {
            return Err(E::custom(format_args!(
                "row {index} has length {}, but `ncols` is {ncols}",
                rows[index].len()
            )));
        }
        let nrows = rows.len();
        let entries: Result<Vec<T>, E> = rows.into_iter().flatten().map(entry).collect();
        let mut entries = entries?.into_iter();
        Ok(Matrix::from_fn(nrows, ncols, |_, _| {
            entries.next().expect("the rows are full")
        }))
    }
}

/// Writes `{"ncols": n, "rows": [...]}`, with each entry as a list of its coefficients. A
/// [`Rat`](crate::number::Rat) is written as a list of one coefficient.
impl<T: Coefficient> Serialize for Matrix<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Form::of(self, |entry| Unbounded::<T>::new(entry.__lower())).serialize(serializer)
    }
}

/// # Errors
/// Returns an error if the input is malformed, if the length of a row is not `ncols`, or if `T` is
/// a `#[basis(fixed)]` type that cannot hold an entry.
impl<'de, T: Coefficient> Deserialize<'de> for Matrix<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Form::deserialize(deserializer)?.into_matrix(Unbounded::into_number)
    }
}

/// Writes `{"ncols": n, "rows": [...]}`, with each entry as a serialised [`RationalFn`].
impl<T: Coefficient> Serialize for Matrix<RationalFn<T>> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Form::of(self, |entry| entry).serialize(serializer)
    }
}

/// # Errors
/// Returns an error if the input is malformed, if the length of a row is not `ncols`, or if an
/// entry's denominator is zero.
impl<'de, T: Coefficient> Deserialize<'de> for Matrix<RationalFn<T>> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Form::deserialize(deserializer)?.into_matrix(Ok)
    }
}
