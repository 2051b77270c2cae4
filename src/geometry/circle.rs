//! Circles.

use core::cmp::Ordering::{self, Equal, Greater, Less};

use super::{Coordinate, Line, Point, Solutions};
use crate::{fused, sign};

/// A circle. One of radius 0 is its centre.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Circle, Line, Point}};
///
/// let point = |x: i64, y: i64| Point::from([x, y].map(BoxPleat::from));
/// let circle = Circle::through(point(0, 0), &point(3, 4));
/// assert_eq!(circle.radius_squared(), &BoxPleat::from(25));
///
/// let tangent = Line::through(&point(5, 1), &point(5, 2)).unwrap();
/// assert_eq!(circle.meet_line(&tangent).found, [point(5, 0)]);
/// assert!(circle.meet(&circle).infinite);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Circle<T> {
    centre: Point<T>,
    radius_squared: T,
}

impl<T: Coordinate> Circle<T> {
    /// Returns the circle around `centre` that passes through `point`.
    #[must_use]
    pub fn through(centre: Point<T>, point: &Point<T>) -> Self {
        Self {
            radius_squared: centre.distance_squared(point),
            centre,
        }
    }

    /// Returns the centre.
    #[must_use]
    pub fn centre(&self) -> &Point<T> {
        &self.centre
    }

    /// Returns the square of the radius.
    #[must_use]
    pub fn radius_squared(&self) -> &T {
        &self.radius_squared
    }

    /// Returns the points where the circle meets a line. A tangent gives one.
    pub fn meet_line(&self, line: &Line<T>) -> Solutions<Point<T>> {
        let (circle, line) = (self.widened(), line.widened());
        let normal: Point<T::__Wide> = line.normal();
        let found = circle.meet_chord(
            &normal,
            &normal.dot(&normal),
            &-line.height_of(&circle.centre),
        );
        found.map(|point| point.map(T::__narrow))
    }

    /// Returns the points where two circles meet. Circles that touch give one.
    pub fn meet(&self, other: &Self) -> Solutions<Point<T>> {
        if self.centre == other.centre {
            return match [&other.radius_squared, &T::__ZERO].map(|own| *own == self.radius_squared)
            {
                [false, _] => Solutions::NONE,
                [true, false] => Solutions::INFINITE,
                [true, true] => Solutions::of([self.centre.clone()]),
            };
        }
        let (first, second) = (self.widened(), other.widened());
        let between: Point<T::__Wide> = second.centre - &first.centre;
        let norm: T::__Wide = between.dot(&between);
        let reach: T::__Wide = fused!((norm + first.radius_squared - second.radius_squared) / 2);
        (first.meet_chord(&between, &norm, &reach)).map(|point| point.map(T::__narrow))
    }

    fn widened(&self) -> Circle<T::__Wide> {
        Circle {
            centre: self.centre.widened(),
            radius_squared: self.radius_squared.clone().__widen(),
        }
    }

    /// The points p of the circle with `normal`·(p − centre) = `reach`. `norm` is `normal`·`normal`,
    /// and is not zero.
    fn meet_chord(&self, normal: &Point<T>, norm: &T, reach: &T) -> Solutions<Point<T>> {
        let Self {
            centre,
            radius_squared,
        } = self;
        let middle = || -> Point<T> { centre + normal * (reach.clone() / norm) };
        let square: T = fused!(norm * radius_squared - reach * reach);
        match square.cmp(&T::__ZERO) {
            Less => Solutions::NONE,
            Equal => Solutions::of([middle()]),
            Greater => square.__sqrt().map_or(Solutions::outside(2), |root| {
                let middle: Point<T> = middle();
                let half: Point<T> = normal.clone().turned_left() * (root / norm);
                Solutions::of([&middle - &half, middle + half])
            }),
        }
    }
}

/// Returns `Greater` if `d` is inside the circle through `a`, `b` and `c`, `Less` if it is outside,
/// and `Equal` if it is on the circle.
///
/// That holds when `a`, `b` and `c` turn left. If they turn right, `Greater` and `Less` swap.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Point, in_circle}};
///
/// let point = |x: i64, y: i64| Point::from([x, y].map(BoxPleat::from));
/// let [a, b, c] = [point(5, 0), point(0, 5), point(-5, 0)];
/// assert!(in_circle(&a, &b, &c, &point(1, 1)).is_gt());
/// assert!(in_circle(&a, &b, &c, &point(3, -4)).is_eq());
/// ```
#[inline]
#[must_use]
pub fn in_circle<T: Coordinate>(
    a: &Point<T>,
    b: &Point<T>,
    c: &Point<T>,
    d: &Point<T>,
) -> Ordering {
    sign! {
        let ax = a.x - d.x;
        let ay = a.y - d.y;
        let bx = b.x - d.x;
        let by = b.y - d.y;
        let cx = c.x - d.x;
        let cy = c.y - d.y;
        (ax * ax + ay * ay) * (bx * cy - by * cx)
            + (bx * bx + by * by) * (cx * ay - cy * ax)
            + (cx * cx + cy * cy) * (ax * by - ay * bx)
    }
}
