//! Fraction-free (Bareiss) elimination, in place and without allocating.
//!
//! Every entry it stores is a minor of the input, so entries grow no more than they must.

use dashu_int::IBig;

/// The arithmetic of an integral domain, as far as elimination needs it.
pub trait Domain: Clone {
    /// The additive identity.
    fn zero() -> Self;
    /// The multiplicative identity.
    fn one() -> Self;
    /// Whether this is zero.
    fn is_zero(&self) -> bool;
    /// The product.
    fn times(&self, other: &Self) -> Self;
    /// The difference.
    fn minus(self, other: Self) -> Self;
    /// The quotient by a known divisor.
    fn over(self, divisor: &Self) -> Self;
}

macro_rules! integer_domains {
    ($($integer:ty),*) => {$(
        impl Domain for $integer {
            #[inline]
            fn zero() -> Self {
                Self::from(0_u8)
            }
            #[inline]
            fn one() -> Self {
                Self::from(1_u8)
            }
            #[inline]
            fn is_zero(&self) -> bool {
                *self == Self::zero()
            }
            #[inline]
            fn times(&self, other: &Self) -> Self {
                self * other
            }
            #[inline]
            fn minus(self, other: Self) -> Self {
                self - other
            }
            #[inline]
            fn over(self, divisor: &Self) -> Self {
                self / divisor
            }
        }
    )*};
}
integer_domains!(i64, i128, IBig);

/// What [`eliminate`] found.
pub struct Echelon<T> {
    /// The number of pivots, which stand in the first rows.
    pub rank: usize,
    /// The last pivot, or 1 at rank 0. For a regular square matrix it is ± the determinant.
    pub last_pivot: T,
    /// Whether rows were exchanged an odd number of times.
    pub odd_exchanges: bool,
}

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
pub fn for_each_pivot<T, Row: AsMut<[T]>>(
    rows: &mut [Row],
    pivot_columns: usize,
    is_zero: impl Fn(&T) -> bool,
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
            .position(|row| !is_zero(&row.as_mut()[column]))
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

/// Brings `rows` to echelon form, taking pivots from the first `pivot_columns` columns only.
pub fn eliminate<T: Domain, Row: AsMut<[T]>>(rows: &mut [Row], pivot_columns: usize) -> Echelon<T> {
    let mut last_pivot = T::one();
    let clear = |column: usize, pivot_row: &[T], below: &mut [Row]| {
        let pivot_row = &pivot_row[column..];
        for row in below {
            let row = &mut row.as_mut()[column..];
            let leading = core::mem::replace(&mut row[0], T::zero());
            for (entry, above) in row.iter_mut().zip(pivot_row).skip(1) {
                let minor = entry.times(&pivot_row[0]).minus(leading.times(above));
                *entry = minor.over(&last_pivot);
            }
        }
        last_pivot = pivot_row[0].clone();
    };
    let pivots = for_each_pivot(rows, pivot_columns, T::is_zero, clear);
    Echelon {
        rank: pivots.rank,
        last_pivot,
        odd_exchanges: pivots.odd_exchanges,
    }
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
    let echelon = eliminate(rows, size);
    assert_eq!(echelon.rank, size, "the system must be regular");
    back_substitute(rows, size, solution);
    echelon.last_pivot
}
