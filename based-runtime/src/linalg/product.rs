//! The entries of a matrix product, for each kind of scalar.

use alloc::vec::Vec;

use based_algebra::field::Element;
use based_algebra::integer;
use based_algebra::linear::cramer::Short;

use super::{Matrix, Scalar};
use crate::based::Based;
use crate::number::Rat;
use crate::rational_fn::Coefficient;
use crate::tuning::FEWEST_SHARED_USES;

/// `left` times the matrix that has `width` columns and the entries `right`.
#[inline]
#[track_caller]
pub(super) fn of_based<T: Based>(left: &Matrix<T>, right: &[T], width: usize) -> Vec<T> {
    let (height, depth) = (left.nrows(), left.ncols());
    let (rows, mut columns) = (&left.entries, right);
    let mut transposed: Short<T> = Short::new();
    if width > 1 {
        for index in 0..width {
            transposed.extend(column(right, width, index).cloned());
        }
        columns = &transposed;
    }
    if height.min(width).min(depth) >= FEWEST_SHARED_USES
        && let Some(entries) = T::__dots(rows, columns, depth)
    {
        return entries;
    }
    // This loops without closures, which would hide the caller's line from an overflow.
    let mut entries = Vec::with_capacity(height * width);
    for row in 0..height {
        for column in 0..width {
            entries.push(T::dot(
                &rows[row * depth..][..depth],
                &columns[column * depth..][..depth],
            ));
        }
    }
    entries
}

/// The same, with one gcd for each entry where `Rat`'s operators take several for each term.
pub(super) fn of_rationals(left: &Matrix<Rat>, right: &[Rat], width: usize) -> Vec<Rat> {
    let join = |line: Vec<&Rat>| Rat::__join(&line).expect("a `Rat` is a number");
    of_joined(left, right, width, join, |row, column| {
        let sum = integer::dot(row.numerators(), column.numerators());
        let product = Element::rational(1, sum, row.denominator() * column.denominator());
        Rat::__raise(product).expect("a `Rat` holds any fraction")
    })
}

/// The same, from the `dot` of rows and columns that `join` has brought over one denominator.
pub(super) fn of_joined<'a, T: Scalar, Line>(
    left: &'a Matrix<T>,
    right: &'a [T],
    width: usize,
    join: impl Fn(Vec<&'a T>) -> Line,
    dot: impl Fn(&Line, &Line) -> T,
) -> Vec<T> {
    let columns: Vec<Line> = (0..width)
        .map(|index| join(column(right, width, index).collect()))
        .collect();
    let mut entries = Vec::with_capacity(left.nrows() * width);
    for row in left.rows() {
        let row = join(row.iter().collect());
        entries.extend(columns.iter().map(|column| dot(&row, column)));
    }
    entries
}

#[inline]
fn column<T>(entries: &[T], width: usize, index: usize) -> impl Iterator<Item = &T> {
    entries.iter().skip(index).step_by(width)
}
