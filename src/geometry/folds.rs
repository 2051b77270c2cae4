//! The seven axioms of origami, each of which finds the creases that meet its conditions.
//!
//! In axioms 5 to 7, a point that is on its line already gives no solutions, since those folds
//! belong to other axioms.
//!
//! The examples use these two functions:
//!
//! ```
//! use based_numbers::{fields::BoxPleat, geometry::{Line, Point}};
//!
//! let point = |x: i64, y: i64| Point::from([x, y].map(BoxPleat::from));
//! let line = |x, y, to_x, to_y| Line::through(&point(x, y), &point(to_x, to_y)).unwrap();
//! # assert!(line(0, 0, 1, 1).contains(&point(2, 2)));
//! ```

use core::cmp::Ordering::{Equal, Greater, Less};

use based_runtime::coordinate::Wide;

use super::{Circle, Coordinate, Line, Point, Solutions};
use crate::{Based, fused, sign};

/// A documentation example of one assertion, which may use `point` and `line`.
macro_rules! example {
    ($assertion:literal) => {
        concat!(
            "```\n",
            "# use based_numbers::{fields::BoxPleat, geometry::{Line, Point, folds}};\n",
            "# let point = |x: i64, y: i64| Point::from([x, y].map(BoxPleat::from));\n",
            "# let line = |x, y, u, v| Line::through(&point(x, y), &point(u, v)).unwrap();\n",
            $assertion,
            "\n```"
        )
    };
}

/// Axiom 1: the crease through two points.
///
#[doc = example!("assert_eq!(folds::through(&point(0, 0), &point(2, 2)).found, [line(0, 0, 1, 1)]);")]
pub fn through<T: Coordinate>(p: &Point<T>, q: &Point<T>) -> Solutions<Line<T>> {
    one_or_any(Line::through(p, q))
}

/// Axiom 2: the crease that puts `p` on `q`.
///
#[doc = example!("assert_eq!(folds::point_to_point(&point(0, 0), &point(2, 0)).found, [line(1, 0, 1, 1)]);")]
pub fn point_to_point<T: Coordinate>(p: &Point<T>, q: &Point<T>) -> Solutions<Line<T>> {
    one_or_any(bisector(&p.widened(), &q.widened()).map(Line::narrowed))
}

/// Axiom 3: the creases that put the line `l` on the line `m`.
///
/// Lines that cross have two, and parallel lines have one.
///
#[doc = example!("// The slopes are −1 ± √2, which are not rational.
assert_eq!(folds::line_to_line(&line(0, 0, 1, 0), &line(0, 0, 1, 1)).outside, 2);")]
pub fn line_to_line<T: Coordinate>(l: &Line<T>, m: &Line<T>) -> Solutions<Line<T>> {
    if l == m {
        return Solutions::INFINITE;
    }
    let (l, m): (Line<T::__Wide>, Line<T::__Wide>) = (l.widened(), m.widened());
    let ([a, b, c], [d, e, f]) = (l.coefficients(), m.coefficients());
    let Some(scale) = fused!((a * a + b * b) / (d * d + e * e)).__sqrt() else {
        return Solutions::outside(2);
    };
    // A crease is equally far from both lines. For parallel lines, one of these is no line.
    let crease =
        |scale: T::__Wide| Line::new(fused!([a + scale * d, b + scale * e, c + scale * f]));
    Solutions::of(
        [scale.clone(), -scale]
            .into_iter()
            .filter_map(crease)
            .map(Line::narrowed),
    )
}

/// Axiom 4: the crease through `p` at a right angle to `l`.
///
#[doc = example!("assert_eq!(folds::perpendicular(&line(0, 0, 1, 1), &point(2, 0)).found, [line(2, 0, 0, 2)]);")]
pub fn perpendicular<T: Coordinate>(l: &Line<T>, p: &Point<T>) -> Solutions<Line<T>> {
    let normal: Point<T::__Wide> = l.widened().normal().turned_left();
    Solutions::of(Line::across(&normal, &p.widened()).map(Line::narrowed))
}

/// Axiom 5: the creases through `q` that put `p` on `l`. There are at most two.
///
#[doc = example!("let creases = folds::point_to_line_through(&point(1, 0), &line(0, 1, 1, 1), &point(0, 0));
assert_eq!(creases.found, [line(0, 0, 1, 1)]);")]
pub fn point_to_line_through<T: Coordinate>(
    p: &Point<T>,
    l: &Line<T>,
    q: &Point<T>,
) -> Solutions<Line<T>> {
    if l.contains(p) {
        return Solutions::NONE;
    }
    let p: Point<T::__Wide> = p.widened();
    let images = Circle::through(q.widened(), &p).meet_line(&l.widened());
    images.map(|image| Line::narrowed(bisector(&p, &image).expect("only the image is on l")))
}

/// Axiom 6: the creases that put `p` on `l` and `q` on `m` at once.
///
/// There are at most three, unless the points are the same and so are the lines. They are the roots
/// of a cubic, which square roots cannot reach, so `T` must be a declared type.
///
#[doc = example!("// This fold finds the cube root of 8.
let creases = folds::two_points_to_lines(&point(-1, 0), &line(1, 0, 1, 1), &point(0, -8), &line(0, 8, 1, 8));
assert_eq!(creases.found, [line(0, 2, 4, 0)]);")]
pub fn two_points_to_lines<T: Based>(
    p: &Point<T>,
    l: &Line<T>,
    q: &Point<T>,
    m: &Line<T>,
) -> Solutions<Line<T>> {
    if l.contains(p) || m.contains(q) {
        return Solutions::NONE;
    }
    let ([p, q], [l, m]) = ([p, q].map(Point::widened), [l, m].map(Line::widened));
    // The fold moves p by e + t·u, where e leads straight to l, and u is e turned left. Each real t
    // gives a different crease.
    let e: Point<Wide<T>> = (l.reflect(&p) - &p) / Wide::from(2);
    let u: Point<Wide<T>> = e.clone().turned_left();

    // The image of q lands on m where the cubic a·t³ + b·t² + c·t + d vanishes.
    let [[eq, uq], [em, um]] = [&q - &p, m.normal()].map(|to| [e.dot(&to), u.dot(&to)]);
    let (s, height): (Wide<T>, Wide<T>) = (e.dot(&e), m.height_of(&q));
    let cubic: [Wide<T>; 4] = fused!([
        (s - 2 * eq) * em + height * s,
        (s - 2 * eq) * um - 2 * uq * em,
        (em + height) * s - 2 * uq * um,
        s * um,
    ]);
    let Some(roots) = Wide::roots(&cubic) else {
        return Solutions::INFINITE;
    };
    let [d, c, b, a] = &cubic;
    let degree: usize = if *a == Wide::from(0) { 2 } else { 3 };
    // Three times the discriminant, which for a = 0 is b² times that of the quadratic.
    let real: usize = match sign! {
        let middle = b * c - 9 * a * d;
        4 * (b * b - 3 * a * c) * (c * c - 3 * b * d) - middle * middle
    } {
        Greater => degree,
        Less => degree - 2,
        // A root is repeated, or there is at most one. Either way, the field holds them all.
        Equal => roots.len(),
    };
    let crease = |t: &Wide<T>| bisector(&p, &(&u * t + &e + &p)).map(Line::narrowed);
    Solutions {
        outside: real - roots.len(),
        ..Solutions::of(roots.iter().filter_map(crease))
    }
}

/// Axiom 7: the crease at a right angle to `m` that puts `p` on `l`. Parallel lines have none.
///
#[doc = example!("let creases = folds::point_to_line_perpendicular(&point(0, 4), &line(0, 0, 1, 1), &line(0, 0, 1, 0));
assert_eq!(creases.found, [line(2, 0, 2, 1)]);")]
pub fn point_to_line_perpendicular<T: Coordinate>(
    p: &Point<T>,
    l: &Line<T>,
    m: &Line<T>,
) -> Solutions<Line<T>> {
    let p: Point<T::__Wide> = p.widened();
    let image = Line::across(&m.widened().normal(), &p).and_then(|path| path.meet(&l.widened()));
    Solutions::of(
        image
            .and_then(|image| bisector(&p, &image))
            .map(Line::narrowed),
    )
}

/// The line that reflects each point to the other, unless they are the same.
fn bisector<T: Coordinate>(p: &Point<T>, q: &Point<T>) -> Option<Line<T>> {
    let middle: Point<T> = Point::from(fused!([(p.x + q.x) / 2, (p.y + q.y) / 2]));
    Line::across(&(q - p), &middle)
}

/// The crease that two points determine, unless they are the same.
fn one_or_any<T>(crease: Option<Line<T>>) -> Solutions<Line<T>> {
    crease.map_or(Solutions::INFINITE, |crease| Solutions::of([crease]))
}
