//! Plane vectors, of floats as drawn or of exact numbers.

use std::ops::{Add, Div, Mul, Neg, Sub};

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

/// A coordinate. An exact one forms each of the two products in a single step.
pub(crate) trait Scalar:
    Clone
    + Neg<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
    + for<'a> Div<&'a Self, Output = Self>
{
    fn dot(u: &Vector<Self>, v: &Vector<Self>) -> Self;
    fn cross(u: &Vector<Self>, v: &Vector<Self>) -> Self;
}

impl Scalar for f64 {
    fn dot(u: &Point, v: &Point) -> f64 {
        u.x * v.x + u.y * v.y
    }

    fn cross(u: &Point, v: &Point) -> f64 {
        u.x * v.y - u.y * v.x
    }
}

/// A point or a displacement. Multiplication is that of the complex number `x + iy`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Vector<T> {
    pub x: T,
    pub y: T,
}

/// A position as a file gives it.
pub(crate) type Point = Vector<f64>;

impl<T> Vector<T> {
    pub const fn new(x: T, y: T) -> Self {
        Self { x, y }
    }

    pub fn map<U>(&self, convert: impl Fn(&T) -> U) -> Vector<U> {
        Vector::new(convert(&self.x), convert(&self.y))
    }
}

impl<T: Scalar> Vector<T> {
    pub fn plus(&self, other: &Self) -> Self {
        Self::new(self.x.clone() + &other.x, self.y.clone() + &other.y)
    }

    pub fn minus(&self, other: &Self) -> Self {
        Self::new(self.x.clone() - &other.x, self.y.clone() - &other.y)
    }

    pub fn scaled(&self, factor: &T) -> Self {
        self.map(|value| value.clone() * factor)
    }

    pub fn dot(&self, other: &Self) -> T {
        T::dot(self, other)
    }

    /// Positive when `other` points to the left of `self`.
    pub fn cross(&self, other: &Self) -> T {
        T::cross(self, other)
    }

    /// The complex product, whose angle is the sum of the two angles.
    pub fn turned_by(&self, other: &Self) -> Self {
        self.turned_back_by(&Self::new(other.x.clone(), -other.y.clone()))
    }

    /// The product with the conjugate, whose angle is the difference of the two angles.
    pub fn turned_back_by(&self, other: &Self) -> Self {
        Self::new(other.dot(self), other.cross(self))
    }

    /// Where two lines meet, each through two points. They must not be parallel.
    pub fn crossing([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Self {
        let (first, second) = (b.minus(a), d.minus(c));
        a.plus(&first.scaled(&(c.minus(a).cross(&second) / &first.cross(&second))))
    }

    /// The nearest point of the line through two distinct points.
    pub fn foot_on(&self, [start, end]: [&Self; 2]) -> Self {
        let along = end.minus(start);
        let normal = Self::new(-along.y.clone(), along.x.clone());
        self.minus(&normal.scaled(&(along.cross(&self.minus(start)) / &along.dot(&along))))
    }
}

impl Point {
    pub fn length(&self) -> f64 {
        self.x.hypot(self.y)
    }

    pub fn distance(&self, other: &Self) -> f64 {
        self.minus(other).length()
    }

    pub fn angle(&self) -> f64 {
        self.y.atan2(self.x)
    }

    /// The distance to the nearest point of the segment from `start` to `end`.
    pub fn distance_to_segment(&self, start: &Self, end: &Self) -> f64 {
        let along: Point = end.minus(start);
        let share: f64 = self.minus(start).dot(&along) / along.dot(&along);
        let share: f64 = if share > 0.0 { share.min(1.0) } else { 0.0 };
        self.distance(&start.plus(&along.scaled(&share)))
    }
}

/// The smallest upright rectangle around some points.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub min: Point,
    pub max: Point,
}

impl Bounds {
    pub fn around(points: &[Point]) -> Self {
        let mut min: Point = Point::new(f64::INFINITY, f64::INFINITY);
        let mut max: Point = min.scaled(&-1.0);
        for point in points {
            min = Point::new(min.x.min(point.x), min.y.min(point.y));
            max = Point::new(max.x.max(point.x), max.y.max(point.y));
        }
        Self { min, max }
    }

    pub fn centre(&self) -> Point {
        self.min.plus(&self.max).scaled(&0.5)
    }

    /// The longer side, which is the unit of every tolerance.
    pub fn width(&self) -> f64 {
        (self.max.x - self.min.x).max(self.max.y - self.min.y)
    }

    /// The largest absolute value of any coordinate.
    pub fn reach(&self) -> f64 {
        (-self.min.x)
            .max(-self.min.y)
            .max(self.max.x)
            .max(self.max.y)
    }
}

/// Numbered rectangles, indexed by where they are.
pub(crate) type BoxTree = RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>;

pub(crate) fn box_tree(boxes: Vec<(usize, Bounds)>) -> BoxTree {
    let entry = |(index, Bounds { min, max })| {
        GeomWithData::new(
            Rectangle::from_corners([min.x, min.y], [max.x, max.y]),
            index,
        )
    };
    RTree::bulk_load(boxes.into_iter().map(entry).collect())
}
