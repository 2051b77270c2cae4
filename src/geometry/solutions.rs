//! The answers of a construction.

use alloc::vec::Vec;

/// The answers of a construction that can have several, or none.
///
/// ```
/// use based_numbers::fields::{BoxPleat, Deg15};
/// use based_numbers::geometry::{Circle, Coordinate, Point, Solutions};
///
/// fn equilateral<T: Coordinate>() -> Solutions<Point<T>> {
///     let [p, q] = [[0, 0], [2, 0]].map(|pair| Point::from(pair.map(T::from)));
///     Circle::through(p.clone(), &q).meet(&Circle::through(q, &p))
/// }
///
/// // The apexes are (1, ±√3).
/// assert_eq!(equilateral::<Deg15>().found.len(), 2);
/// assert_eq!(equilateral::<BoxPleat>().outside, 2);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Solutions<S> {
    /// The distinct solutions that the coordinate type holds, in no set order.
    pub found: Vec<S>,
    /// The number of distinct real solutions that the coordinate type lacks.
    pub outside: usize,
    /// Whether there are infinitely many solutions. Then `found` is empty and `outside` is 0.
    pub infinite: bool,
}

impl<S> Solutions<S> {
    pub(super) const NONE: Self = Self::outside(0);
    pub(super) const INFINITE: Self = Self {
        found: Vec::new(),
        outside: 0,
        infinite: true,
    };

    pub(super) fn of(found: impl IntoIterator<Item = S>) -> Self {
        Self {
            found: found.into_iter().collect(),
            ..Self::NONE
        }
    }

    /// Turns each solution into one of another kind.
    pub(super) fn map<Other>(self, convert: impl FnMut(S) -> Other) -> Solutions<Other> {
        Solutions {
            found: self.found.into_iter().map(convert).collect(),
            outside: self.outside,
            infinite: self.infinite,
        }
    }

    pub(super) const fn outside(outside: usize) -> Self {
        Self {
            found: Vec::new(),
            outside,
            infinite: false,
        }
    }
}
