//! Points, which are vectors too.

use core::cmp::Ordering;
use core::fmt::{self, Display, Formatter};
use core::ops::Neg;

use super::Coordinate;
use super::operators::operator;
use crate::{fused, sign};

/// A point of the plane, or the vector from the origin to it.
///
/// Points are ordered by `x`, and then by `y`. They can be added, subtracted and negated, and
/// multiplied or divided by a number.
///
/// ```
/// use based_numbers::{fields::Deg22_5, geometry::Point};
///
/// let p = Point::from([1, 2]).map(Deg22_5::from);
/// let q = &p * &Deg22_5::BASIS[1] - &p;
/// assert_eq!(q.to_string(), "(-1 + √2, -2 + 2√2)");
/// assert_eq!(format!("{q:.2}"), "(0.41, 0.83)");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point<T> {
    /// The first coordinate, which grows to the right.
    pub x: T,
    /// The second coordinate, which grows upwards.
    pub y: T,
}

impl<T> Point<T> {
    /// Returns the point with these coordinates.
    pub const fn new(x: T, y: T) -> Self {
        Self { x, y }
    }

    /// Applies a function to both coordinates, for example to change their type.
    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Point<U> {
        Point::new(convert(self.x), convert(self.y))
    }
}

impl<T: Coordinate> Point<T> {
    pub(super) const ORIGIN: Self = Self::new(T::__ZERO, T::__ZERO);

    /// Returns the dot product of two vectors.
    ///
    /// ```
    /// # use based_numbers::{fields::BoxPleat, geometry::Point};
    /// let [p, q] = [[1, 2], [3, 4]].map(|pair| Point::from(pair.map(BoxPleat::from)));
    /// assert_eq!(p.dot(&q), 11.into());
    /// ```
    #[must_use]
    pub fn dot(&self, other: &Self) -> T {
        fused!(self.x * other.x + self.y * other.y)
    }

    /// Returns the cross product of two vectors, which is positive if `other` points to the left of
    /// `self`.
    ///
    /// ```
    /// # use based_numbers::{fields::BoxPleat, geometry::Point};
    /// let [p, q] = [[1, 2], [3, 4]].map(|pair| Point::from(pair.map(BoxPleat::from)));
    /// assert_eq!(p.cross(&q), (-2).into());
    /// ```
    #[must_use]
    pub fn cross(&self, other: &Self) -> T {
        fused!(self.x * other.y - self.y * other.x)
    }

    /// Returns the square of the distance to another point.
    ///
    /// ```
    /// # use based_numbers::{fields::BoxPleat, geometry::Point};
    /// let [p, q] = [[1, 2], [4, 6]].map(|pair| Point::from(pair.map(BoxPleat::from)));
    /// assert_eq!(p.distance_squared(&q), 25.into());
    /// ```
    #[must_use]
    pub fn distance_squared(&self, other: &Self) -> T {
        fused! { let x = other.x - self.x; let y = other.y - self.y; x * x + y * y }
    }

    /// Orders two vectors as [`Angle::of`](super::Angle::of) does, with the zero vector first.
    ///
    /// This needs only signs, while making an `Angle` divides. So it is the faster way to sort
    /// directions, by far if the numbers are long.
    ///
    /// ```
    /// # use based_numbers::{fields::BoxPleat, geometry::{Angle, Point}};
    /// let vectors = (0..25).map(|i| Point::from([i / 5 - 2, i % 5 - 2].map(BoxPleat::from)));
    /// for u in vectors.clone() {
    ///     for v in vectors.clone() {
    ///         assert_eq!(u.cmp_angle(&v), Angle::of(&u).cmp(&Angle::of(&v)));
    ///     }
    /// }
    /// ```
    #[must_use]
    pub fn cmp_angle(&self, other: &Self) -> Ordering {
        let half = |vector: &Self| match (&vector.y, &vector.x).cmp(&(&T::__ZERO, &T::__ZERO)) {
            Ordering::Equal => 0,
            Ordering::Greater => 1,
            Ordering::Less => 2,
        };
        (half(self).cmp(&half(other))).then_with(|| sign!(self.y * other.x - self.x * other.y))
    }

    pub(super) fn widened(&self) -> Point<T::__Wide> {
        self.clone().map(T::__widen)
    }

    /// The vector after a quarter turn anticlockwise.
    pub(super) fn turned_left(self) -> Self {
        Self::new(-self.y, self.x)
    }
}

/// Returns `Greater` if the path from `a` through `b` to `c` turns left, `Less` if it turns right,
/// and `Equal` if the three points lie on one line.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Point, orientation}};
///
/// let [a, b, c] = [[0, 0], [1, 0], [1, 1]].map(|pair| Point::from(pair.map(BoxPleat::from)));
/// assert!(orientation(&a, &b, &c).is_gt());
/// assert!(orientation(&a, &b, &a).is_eq());
/// ```
#[inline]
#[must_use]
pub fn orientation<T: Coordinate>(a: &Point<T>, b: &Point<T>, c: &Point<T>) -> Ordering {
    sign!((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x))
}

impl<T> From<[T; 2]> for Point<T> {
    fn from([x, y]: [T; 2]) -> Self {
        Self { x, y }
    }
}

/// Writes `(x, y)`, and formats each coordinate as the format string asks.
impl<T: Display> Display for Point<T> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str("(")?;
        self.x.fmt(formatter)?;
        formatter.write_str(", ")?;
        self.y.fmt(formatter)?;
        formatter.write_str(")")
    }
}

operator!(Add add, |p: Point, q: Point<T>| Point::new(p.x.clone() + &q.x, p.y.clone() + &q.y));
operator!(Sub sub, |p: Point, q: Point<T>| Point::new(p.x.clone() - &q.x, p.y.clone() - &q.y));
operator!(Mul mul, |p: Point, factor: T| p.clone().map(|own| own * factor));
operator! {
    /// # Panics
    /// Panics if the divisor is zero.
    Div div, |p: Point, divisor: T| p.clone().map(|own| own / divisor)
}

impl<T: Coordinate> Neg for Point<T> {
    type Output = Self;

    fn neg(self) -> Self {
        self.map(T::neg)
    }
}

impl<T: Coordinate> Neg for &Point<T> {
    type Output = Point<T>;

    fn neg(self) -> Point<T> {
        -self.clone()
    }
}
