//! Fraction-free Gaussian elimination, in place and without allocating.
//!
//! Every elimination over an infinite ring finds its pivots with [`for_each_pivot`], and clears a
//! column with [`cross_multiply`]. That doubles the length of the entries, so a common factor must
//! then be divided out. [`eliminate`] divides by the previous pivot, as Bareiss does, so that every
//! entry is a minor and is bounded in advance. A [`Row`](crate::linear::Row) of a user's matrix
//! cancels its whole gcd instead.

use dashu_int::IBig;

/// The arithmetic of a matrix's entries, as far as cross-multiplying needs it.
pub trait Entry {
    /// Whether this is zero.
    fn is_zero(&self) -> bool;
    /// The product.
    fn times(&self, other: &Self) -> Self;
    /// The difference.
    fn minus(self, other: Self) -> Self;
}

/// Integers of any width.
pub trait Domain: Entry + Clone + From<u8> {
    /// The quotient by a known divisor.
    fn over(self, divisor: &Self) -> Self;
}

macro_rules! integer_domains {
    ($($integer:ty),*) => {$(
        impl Entry for $integer {
            #[inline]
            fn is_zero(&self) -> bool {
                *self == Self::from(0_u8)
            }
            #[inline]
            fn times(&self, other: &Self) -> Self {
                self * other
            }
            #[inline]
            fn minus(self, other: Self) -> Self {
                self - other
            }
        }

        impl Domain for $integer {
            #[inline]
            fn over(self, divisor: &Self) -> Self {
                self / divisor
            }
        }
    )*};
}
integer_domains!(i64, i128, IBig);

/// What [`for_each_pivot`] found.
pub struct Pivots {
    /// How many there are. They stand in the first rows.
    pub rank: usize,
    /// Whether rows were exchanged an odd number of times.
    pub odd_exchanges: bool,
}

/// Moves each pivot of the first `pivot_columns` columns into place, and has
/// `clear(column, pivot_row, rows_below)` make the entries under it zero.
#[inline]
pub fn for_each_pivot<T: Entry, Row: AsMut<[T]>>(
    rows: &mut [Row],
    pivot_columns: usize,
    mut clear: impl FnMut(usize, &[T], &mut [Row]),
) -> Pivots {
    let mut pivots = Pivots {
        rank: 0,
        odd_exchanges: false,
    };
    for column in 0..pivot_columns {
        let unfinished = &mut rows[pivots.rank..];
        let Some(found) = unfinished
            .iter_mut()
            .position(|row| !row.as_mut()[column].is_zero())
        else {
            continue;
        };
        unfinished.swap(0, found);
        pivots.odd_exchanges ^= found != 0;
        pivots.rank += 1;

        let (top, below) = unfinished.split_at_mut(1);
        clear(column, top[0].as_mut(), below);
    }
    pivots
}

/// Replaces `row` by `pivot`·`row` − `leading`·`pivot_row`, and passes each entry through `shorten`.
#[inline]
pub fn cross_multiply<T: Entry>(
    (row, leading): (&mut [T], &T),
    (pivot_row, pivot): (&[T], &T),
    shorten: impl Fn(T) -> T,
) {
    for (entry, above) in row.iter_mut().zip(pivot_row) {
        if !entry.is_zero() || !above.is_zero() {
            *entry = shorten(entry.times(pivot).minus(leading.times(above)));
        }
    }
}

/// Brings `rows` to echelon form, taking pivots from the first `pivot_columns` columns only.
///
/// It also returns the last pivot, or 1 at rank 0. For a regular square matrix that is ± the
/// determinant.
pub fn eliminate<T: Domain, Row: AsMut<[T]>>(
    rows: &mut [Row],
    pivot_columns: usize,
) -> (Pivots, T) {
    let mut last_pivot = T::from(1);
    let pivots = for_each_pivot(rows, pivot_columns, |column, pivot_row: &[T], below| {
        let pivot: &T = &pivot_row[column];
        for row in below.iter_mut().map(Row::as_mut) {
            let leading = core::mem::replace(&mut row[column], T::from(0));
            cross_multiply(
                (&mut row[column + 1..], &leading),
                (&pivot_row[column + 1..], pivot),
                |entry| entry.over(&last_pivot),
            );
        }
        last_pivot = pivot.clone();
    });
    (pivots, last_pivot)
}

/// Writes column `target` as a combination of the pivot columns, given the rows that hold pivots.
///
/// `weights` has one place for each column that could hold a pivot, and must arrive zeroed. It
/// leaves as the solution times the last of these rows' pivots, which Cramer's rule makes integral.
pub fn back_substitute<T: Domain, Row: AsRef<[T]>>(
    pivot_rows: &[Row],
    target: usize,
    weights: &mut [T],
) {
    let mut last_pivot: Option<&T> = None;
    for row in pivot_rows.iter().rev().map(Row::as_ref) {
        let column = row.iter().take_while(|entry| entry.is_zero()).count();
        let scaled = row[target].times(last_pivot.get_or_insert(&row[column]));
        let remainder = (column + 1..weights.len()).fold(scaled, |rest, later| {
            rest.minus(row[later].times(&weights[later]))
        });
        weights[column] = remainder.over(&row[column]);
    }
}

/// Solves a regular square system whose right-hand side is the last column of `rows`.
///
/// Leaves the numerators in `solution`, which must arrive zeroed, and returns their denominator.
pub fn solve_regular<T: Domain, Row: AsRef<[T]> + AsMut<[T]>>(
    rows: &mut [Row],
    solution: &mut [T],
) -> T {
    let size = solution.len();
    let (pivots, last_pivot) = eliminate(rows, size);
    assert_eq!(pivots.rank, size, "the system must be regular");
    back_substitute(rows, size, solution);
    last_pivot
}
