//! Angles, which are held by their tangents and so need no roots.

use core::cmp::Ordering::{Equal, Greater, Less};

use super::operators::operator;
use super::{Coordinate, Point};
use crate::{fused, sign};

/// An anticlockwise angle whose tangent is a `T`, or is infinite.
///
/// Angles can be added, subtracted and compared. They count whole turns, so [`Angle::TURN`] is
/// greater than [`Angle::ZERO`], and a difference may be negative.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Angle, Point}};
///
/// let angle = |x: i64, y: i64| Angle::of(&Point::from([x, y].map(BoxPleat::from))).unwrap();
/// assert_eq!(angle(1, 1) + angle(1, 2) + angle(1, 3), Angle::HALF_TURN);
/// assert!(angle(1, 1) - angle(0, 1) < Angle::ZERO);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Angle<T> {
    /// An integer, which as a `T` can be of any size.
    turns: T,
    /// The further quarter turns, from 0 to 3.
    quarters: i8,
    /// The tangent of what is left, which is less than a quarter turn.
    tangent: T,
}

impl<T: Coordinate> Angle<T> {
    /// No angle.
    pub const ZERO: Self = Self::right_angles(T::__ZERO, 0);
    /// The angle π.
    pub const HALF_TURN: Self = Self::right_angles(T::__ZERO, 2);
    /// The angle 2π.
    pub const TURN: Self = Self::right_angles(T::__ONE, 0);

    /// Returns the angle from the positive x-axis to a vector, which is at least 0 and less than
    /// 2π. The zero vector has none.
    #[must_use]
    pub fn of(vector: &Point<T>) -> Option<Self> {
        let Point { x, y } = vector;
        let quarters: i8 = match (x.cmp(&T::__ZERO), y.cmp(&T::__ZERO)) {
            (Equal, Equal) => return None,
            (Greater, Equal | Greater) => 0,
            (_, Greater) => 1,
            (Less, _) => 2,
            (_, Less) => 3,
        };
        let tangent: T = match quarters % 2 {
            0 => y.clone() / x,
            _ => -(x.clone() / y),
        };
        Some(Self::new(T::__ZERO, quarters, tangent))
    }

    /// Returns a vector at this angle from the positive x-axis. One of its coordinates is 1 or −1.
    ///
    /// ```
    /// # use based_numbers::{fields::BoxPleat, geometry::{Angle, Point}};
    /// let angle = Angle::of(&Point::from([4, 2].map(BoxPleat::from))).unwrap();
    /// assert_eq!((&angle + &angle).direction().to_string(), "(1, 4/3)");
    /// ```
    #[must_use]
    pub fn direction(&self) -> Point<T> {
        let first: Point<T> = Point::new(T::__ONE, self.tangent.clone());
        (0..self.quarters).fold(first, |vector, _| vector.turned_left())
    }

    const fn right_angles(turns: T, quarters: i8) -> Self {
        Self {
            turns,
            quarters,
            tangent: T::__ZERO,
        }
    }

    /// Carries any whole turn among the quarters.
    fn new(turns: T, quarters: i8, tangent: T) -> Self {
        Self {
            turns: turns + i64::from(quarters.div_euclid(4)),
            quarters: quarters.rem_euclid(4),
            tangent,
        }
    }
}

// The parts below a quarter turn are those of the vectors (1, s) and (1, t). Their sum is that of
// (1 − st, s + t), and their difference that of (1 + st, s − t).
operator!(Add add, |a: Angle, b: Angle<T>| {
    let (s, t) = (&a.tangent, &b.tangent);
    let (carry, tangent): (i8, T) = match sign!(1 - s * t) {
        Greater => (0, fused!((s + t) / (1 - s * t))),
        _ => (1, fused!((s * t - 1) / (s + t))),
    };
    Angle::new(a.turns.clone() + &b.turns, a.quarters + b.quarters + carry, tangent)
});

operator!(Sub sub, |a: Angle, b: Angle<T>| {
    let (s, t) = (&a.tangent, &b.tangent);
    let (borrow, tangent): (i8, T) = match s.cmp(t) {
        Less => (1, fused!((1 + s * t) / (t - s))),
        _ => (0, fused!((s - t) / (1 + s * t))),
    };
    Angle::new(a.turns.clone() - &b.turns, a.quarters - b.quarters - borrow, tangent)
});
