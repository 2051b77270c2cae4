//! Polygons, each given as the ring of its corners.

use core::cmp::Ordering::{Equal, Greater, Less};

use super::{Coordinate, Point, orientation};
use crate::fused;

/// Where a point lies in relation to a polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// The polygon winds around the point.
    Inside,
    /// The point is on a side of the polygon.
    Boundary,
    /// The polygon's winding number around the point is 0.
    Outside,
}

/// Returns the signed area of the polygon with these corners, which is positive if they run
/// anticlockwise.
///
/// The last corner is joined to the first. If the ring crosses itself, each region counts as many
/// times as the ring winds around it.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Point, area}};
///
/// let ring = [[0, 0], [0, 3], [3, 0]].map(|pair| Point::from(pair.map(BoxPleat::from)));
/// assert_eq!(area(&ring).to_string(), "-9/2");
/// ```
#[must_use]
pub fn area<T: Coordinate>(ring: &[Point<T>]) -> T {
    let mut corners = ring.iter().map(Point::widened);
    let (Some(a), Some(mut b)) = (corners.next(), corners.next()) else {
        return T::__ZERO;
    };
    let mut twice: T::__Wide = Coordinate::__ZERO;
    for c in corners {
        twice = fused!(twice + ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)));
        b = c;
    }
    T::__narrow(twice / 2)
}

/// Returns where a point lies in relation to the polygon with these corners.
///
/// The last corner is joined to the first. The ring may run either way, and may cross itself.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Location, Point, locate}};
///
/// let point = |x: i64, y: i64| Point::from([x, y].map(BoxPleat::from));
/// let ring = [point(0, 0), point(4, 0), point(0, 4)];
/// assert_eq!(locate(&ring, &point(1, 1)), Location::Inside);
/// assert_eq!(locate(&ring, &point(2, 2)), Location::Boundary);
/// assert_eq!(locate(&ring, &point(5, 0)), Location::Outside);
/// ```
#[must_use]
pub fn locate<T: Coordinate>(ring: &[Point<T>], point: &Point<T>) -> Location {
    let Some(last) = ring.last() else {
        return Location::Outside;
    };
    // The order of points cuts the plane along a line through the point that leans ever so
    // slightly, and so meets no other corner. This counts the sides that cross it below the point.
    let mut winding: isize = 0;
    let (mut start, mut before) = (last, last.cmp(point));
    for end in ring {
        let after = end.cmp(point);
        winding += match (before, after) {
            (Equal, _) | (_, Equal) => return Location::Boundary,
            (Less, Less) | (Greater, Greater) => 0,
            _ => match orientation(start, end, point) {
                Equal => return Location::Boundary,
                side if side == after => side as isize,
                _ => 0,
            },
        };
        (start, before) = (end, after);
    }
    match winding {
        0 => Location::Outside,
        _ => Location::Inside,
    }
}
