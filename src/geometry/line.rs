//! Lines, each in the one form that makes equal lines equal.

use super::{Coordinate, Point};
use crate::{fused, sign};

/// A straight line, which has no direction.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Line, Point}};
///
/// let point = |x: i64, y: i64| Point::from([x, y].map(BoxPleat::from));
/// let rising = Line::through(&point(0, 0), &point(3, 3)).unwrap();
/// let falling = Line::through(&point(0, 4), &point(4, 0)).unwrap();
///
/// assert_eq!(Line::through(&point(2, 2), &point(1, 1)), Some(rising.clone()));
/// assert_eq!(rising.meet(&falling), Some(point(2, 2)));
/// assert_eq!(rising.reflect(&point(5, 1)), point(1, 5));
/// assert!(falling.contains(&point(1, 3)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Line<T> {
    coefficients: [T; 3],
}

impl<T: Coordinate> Line<T> {
    /// Returns the line a·x + b·y + c = 0, or `None` if a and b are both zero.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat, geometry::Line};
    /// let line = Line::new([2, 4, 6].map(BoxPleat::from)).unwrap();
    /// let same = Line::new(line.coefficients().clone().map(Constructible::<BoxPleat>::from));
    /// assert_eq!(same, Line::new([1, 2, 3].map(Constructible::from)));
    /// ```
    #[must_use]
    pub fn new([a, b, c]: [T; 3]) -> Option<Self> {
        let coefficients: [T; 3] = match [&a, &b].map(|own| *own == T::__ZERO) {
            [false, _] => fused!([1, b / a, c / a]),
            [true, false] => [a, T::__ONE, c / b],
            [true, true] => return None,
        };
        Some(Self { coefficients })
    }

    /// Returns the line through two points, or `None` if they are the same point.
    #[must_use]
    pub fn through(p: &Point<T>, q: &Point<T>) -> Option<Self> {
        let [p, q]: [Point<T::__Wide>; 2] = [p, q].map(Point::widened);
        Line::across(&(q - &p).turned_left(), &p).map(Self::narrowed)
    }

    /// Returns `[a, b, c]`, for which the line is a·x + b·y + c = 0. The first of them that is not
    /// zero is 1.
    ///
    /// ```
    /// # use based_numbers::{fields::BoxPleat, geometry::{Line, Point}};
    /// let [p, q] = [[0, 1], [4, 3]].map(|pair| Point::from(pair.map(BoxPleat::from)));
    /// let line = Line::through(&p, &q).unwrap();
    /// assert_eq!(line.coefficients(), &[1, -2, 2].map(BoxPleat::from));
    /// ```
    #[must_use]
    pub fn coefficients(&self) -> &[T; 3] {
        &self.coefficients
    }

    /// Returns `true` if the point lies on the line.
    #[must_use]
    pub fn contains(&self, point: &Point<T>) -> bool {
        let [a, b, c] = &self.coefficients;
        sign!(a * point.x + b * point.y + c).is_eq()
    }

    /// Returns the point where two lines cross, or `None` if they are parallel or the same.
    #[must_use]
    pub fn meet(&self, other: &Self) -> Option<Point<T>> {
        let (own, other) = (&self.coefficients, &other.coefficients);
        (own[..2] != other[..2]).then(|| crossing(own, other))
    }

    /// Returns the mirror image of a point in the line.
    #[must_use]
    pub fn reflect(&self, point: &Point<T>) -> Point<T> {
        let [a, b, c] = &self.coefficients;
        Point::from(fused! {
            let steps = 2 * (a * point.x + b * point.y + c) / (a * a + b * b);
            [point.x - steps * a, point.y - steps * b]
        })
    }

    /// The line through a point, at a right angle to a vector, unless that is zero.
    pub(super) fn across(normal: &Point<T>, point: &Point<T>) -> Option<Self> {
        Self::new([normal.x.clone(), normal.y.clone(), -normal.dot(point)])
    }

    pub(super) fn widened(&self) -> Line<T::__Wide> {
        Line {
            coefficients: self.coefficients.clone().map(T::__widen),
        }
    }

    pub(super) fn narrowed(wide: Line<T::__Wide>) -> Self {
        Self {
            coefficients: wide.coefficients.map(T::__narrow),
        }
    }

    /// The vector (a, b).
    pub(super) fn normal(&self) -> Point<T> {
        Point::new(self.coefficients[0].clone(), self.coefficients[1].clone())
    }

    /// a·x + b·y + c, which is the signed distance times the length of the normal.
    pub(super) fn height_of(&self, point: &Point<T>) -> T {
        let [a, b, c] = &self.coefficients;
        fused!(a * point.x + b * point.y + c)
    }
}

/// Where the lines with these coefficients meet, which must not be parallel.
pub(super) fn crossing<T: Coordinate>([a, b, c]: &[T; 3], [d, e, f]: &[T; 3]) -> Point<T> {
    Point::from(fused! {
        let det = a * e - b * d;
        [(b * f - c * e) / det, (c * d - a * f) / det]
    })
}
