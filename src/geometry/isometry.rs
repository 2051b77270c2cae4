//! Maps of the plane that keep distances.

use super::operators::operator;
use super::{Coordinate, Line, Point};
use crate::{Based, fused};

/// A map of the plane that keeps distances: a translation, a rotation, a reflection or a glide.
///
/// The product `a * b` applies `b` first, and then `a`.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Isometry, Line, Point}};
///
/// let point = |x: i64, y: i64| Point::from([x, y].map(BoxPleat::from));
/// let axis = Line::through(&point(0, 0), &point(1, 0)).unwrap();
/// let glide = Isometry::translation(point(3, 0)) * Isometry::reflection(&axis);
///
/// assert!(glide.is_reflection());
/// assert_eq!(glide.apply(&point(1, 1)), point(4, -1));
/// assert_eq!(&glide * &glide, Isometry::translation(point(6, 0)));
/// assert_eq!(glide.inverse() * glide, Isometry::IDENTITY);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Isometry<T> {
    /// The image of the vector (1, 0).
    axis: Point<T>,
    /// The image of the origin.
    shift: Point<T>,
    is_reflection: bool,
}

impl<T: Coordinate> Isometry<T> {
    /// The map that moves nothing.
    pub const IDENTITY: Self = Self::translation(Point::ORIGIN);

    /// Returns the map that adds a vector to every point.
    #[must_use]
    pub const fn translation(vector: Point<T>) -> Self {
        Self {
            axis: Point::new(T::__ONE, T::__ZERO),
            shift: vector,
            is_reflection: false,
        }
    }

    /// Returns the reflection in a line.
    #[must_use]
    pub fn reflection(line: &Line<T>) -> Self {
        let [a, b, c] = line.coefficients();
        let [cosine, sine, x, y]: [T; 4] = fused! {
            let scale = -2 / (a * a + b * b);
            let u = scale * a;
            [1 + u * a, u * b, u * c, scale * b * c]
        };
        Self {
            axis: Point::new(cosine, sine),
            shift: Point::new(x, y),
            is_reflection: true,
        }
    }

    /// Returns the map that undoes this one.
    #[must_use]
    pub fn inverse(&self) -> Self {
        let mut inverse: Self = Self {
            axis: self.axis.clone(),
            shift: Point::ORIGIN,
            is_reflection: self.is_reflection,
        };
        // A reflection about the origin undoes itself.
        if !self.is_reflection {
            inverse.axis.y = -inverse.axis.y;
        }
        inverse.shift = -inverse.apply(&self.shift);
        inverse
    }

    /// Returns the image of a point.
    #[must_use]
    pub fn apply(&self, point: &Point<T>) -> Point<T> {
        self.turn_and_add(point, &self.shift)
    }

    /// Returns `true` if the map turns the plane over, as a reflection and a glide do.
    #[must_use]
    pub fn is_reflection(&self) -> bool {
        self.is_reflection
    }

    fn turn_and_add(&self, vector: &Point<T>, shift: &Point<T>) -> Point<T> {
        let Point { x: cos, y: sin } = &self.axis;
        let flip: i64 = if self.is_reflection { -1 } else { 1 };
        Point::from(fused! {
            let up = flip * vector.y;
            [cos * vector.x - sin * up + shift.x, sin * vector.x + cos * up + shift.y]
        })
    }
}

impl<T: Based> Isometry<T> {
    /// Returns the rotation about the origin by kπ/n, anticlockwise.
    ///
    /// It is `None` if `T` lacks the sine or the cosine of that angle, or if `n` is 0.
    ///
    /// ```
    /// use based_numbers::{fields::Deg22_5, geometry::{Isometry, Point}};
    ///
    /// let eighth = Isometry::<Deg22_5>::rotation(1, 4).unwrap();
    /// assert_eq!(eighth.apply(&Point::from([1, 1].map(Deg22_5::from))).to_string(), "(0, √2)");
    /// assert_eq!(Isometry::<Deg22_5>::rotation(1, 3), None);
    /// ```
    #[must_use]
    pub fn rotation(k: i64, n: u64) -> Option<Self> {
        if n == 0 {
            return None;
        }
        Some(Self {
            axis: Point::new(T::cos_pi(k, n)?, T::sin_pi(k, n)?),
            ..Self::IDENTITY
        })
    }
}

operator!(Mul mul, |second: Isometry, first: Isometry<T>| Isometry {
    axis: second.turn_and_add(&first.axis, &Point::ORIGIN),
    shift: second.apply(&first.shift),
    is_reflection: second.is_reflection != first.is_reflection,
});
