//! Segments.

use core::cmp::Ordering::{self, Equal};

use super::line::crossing;
use super::{Coordinate, Point, orientation};
use crate::fused;

/// The points between two ends, with the ends included. It has no direction, and may be one point.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Point, Segment}};
///
/// let point = |x: i64, y: i64| Point::from([x, y].map(BoxPleat::from));
/// let diagonal = Segment::new(point(4, 4), point(0, 0));
///
/// let crossing = diagonal.meet(&Segment::new(point(0, 2), point(2, 0))).unwrap();
/// assert_eq!(crossing.ends(), &[point(1, 1), point(1, 1)]);
///
/// let overlap = diagonal.meet(&Segment::new(point(3, 3), point(9, 9))).unwrap();
/// assert_eq!(overlap.ends(), &[point(3, 3), point(4, 4)]);
/// assert!(!diagonal.contains(&point(5, 5)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Segment<T> {
    ends: [Point<T>; 2],
}

impl<T: Coordinate> Segment<T> {
    /// Returns the segment between two points.
    #[must_use]
    pub fn new(p: Point<T>, q: Point<T>) -> Self {
        let ends: [Point<T>; 2] = if p <= q { [p, q] } else { [q, p] };
        Self { ends }
    }

    /// Returns the two ends, the lesser first.
    #[must_use]
    pub fn ends(&self) -> &[Point<T>; 2] {
        &self.ends
    }

    /// Returns `true` if the point lies on the segment.
    #[must_use]
    pub fn contains(&self, point: &Point<T>) -> bool {
        let [start, end] = &self.ends;
        start <= point && point <= end && self.side_of(point).is_eq()
    }

    /// Returns the part that two segments have in common, if any. Where they only cross or touch,
    /// it is a segment of one point.
    #[must_use]
    pub fn meet(&self, other: &Self) -> Option<Self> {
        // Along any line, the order of points is their order of position.
        let start: &Point<T> = (&self.ends[0]).max(&other.ends[0]);
        let end: &Point<T> = (&self.ends[1]).min(&other.ends[1]);
        if start > end {
            return None;
        }
        let sides = |line: &Self, ends: &Self| -> Option<[Ordering; 2]> {
            let [first, second] = ends.ends.each_ref().map(|end| line.side_of(end));
            (first != second || first == Equal).then_some([first, second])
        };
        let point: Point<T> = match [sides(self, other)?, sides(other, self)?] {
            [[Equal, Equal], [Equal, Equal]] => {
                let ends: [Point<T>; 2] = [start.clone(), end.clone()];
                return Some(Self { ends });
            }
            // An end that is on the other line needs no arithmetic.
            [[Equal, _], _] => other.ends[0].clone(),
            [[_, Equal], _] => other.ends[1].clone(),
            [_, [Equal, _]] => self.ends[0].clone(),
            [_, [_, Equal]] => self.ends[1].clone(),
            _ => crossing(&self.equation(), &other.equation()).map(T::__narrow),
        };
        let ends: [Point<T>; 2] = [point.clone(), point];
        Some(Self { ends })
    }

    /// `Greater` if the point is to the left of the way from the lesser end to the greater.
    #[inline]
    pub(super) fn side_of(&self, point: &Point<T>) -> Ordering {
        orientation(&self.ends[0], &self.ends[1], point)
    }

    /// The a, b and c of a·x + b·y + c = 0, with no division.
    pub(super) fn equation(&self) -> [T::__Wide; 3] {
        let [p, q]: [Point<T::__Wide>; 2] = self.ends.each_ref().map(Point::widened);
        let mut equation = fused!([p.y - q.y, q.x - p.x, p.x * q.y - p.y * q.x]);
        Coordinate::__clear_denominators(&mut equation);
        equation
    }
}
