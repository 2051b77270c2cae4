//! `Constructible` and `Arrangement`, against CGAL. `cpp/figures.hpp` follows them.

use std::collections::BTreeSet;

use based_numbers::fields::{BoxPleat, Deg22_5};
use based_numbers::geometry::{Arrangement, Circle, Line, Point, Segment};
use based_numbers::{Based, Constructible, Rat};
use rand::RngExt;
use rand::rngs::StdRng;

use crate::contest::{Contest, Rival, Side, coefficients, whole};

type Number = Constructible<BoxPleat>;

const CGAL: Rival = Rival::Cpp("CGAL");
const CGAL_WITH_ROOTS: Rival = Rival::Cpp("CGAL with roots");
const PATHS: usize = 3000;
/// In each path.
const LEGS: usize = 3;

pub fn all() -> Vec<Contest> {
    vec![
        Contest::new("two rounds of ruler and compass", CGAL_WITH_ROOTS, compass).target(100.0),
        Contest::new("sort paths by length", CGAL_WITH_ROOTS, lengths)
            .steps(PATHS)
            .target(4.0),
        Contest::new("overlay of 3000 segments at 22.5°", CGAL, creases).target(8.0),
        Contest::new("overlay of 1000 random segments", CGAL, scattered).target(1.0),
    ]
}

fn counts(counts: impl IntoIterator<Item = usize>) -> Vec<Rat> {
    counts
        .into_iter()
        .map(|count| whole(count as i64))
        .collect()
}

/// The result says which of the sorted points lie higher than the one before.
fn compass(rng: &mut StdRng) -> [Side; 2] {
    let start: [i64; 4] = [0, 0, 64, 64].map(|least| least + rng.random_range(0..64));
    let pass = |&[x, y, u, v]: &[i64; 4]| {
        let points = [[x, y], [u, v]].map(|pair| Point::from(pair.map(Number::from)));
        round(round(points.into()))
    };
    let rises = |points: Vec<Point<Number>>| {
        counts(
            points
                .windows(2)
                .map(|pair| usize::from(pair[0].y < pair[1].y)),
        )
    };
    [
        Side::rust(start, pass, rises),
        Side::cpp("compass", 2, &start.map(whole)),
    ]
}

fn round(points: Vec<Point<Number>>) -> Vec<Point<Number>> {
    let mut reached: BTreeSet<Point<Number>> = points.iter().cloned().collect();
    let (mut lines, mut circles): (Vec<Line<Number>>, Vec<Circle<Number>>) = Default::default();
    let pairs = || {
        points
            .iter()
            .flat_map(|p| points.iter().map(move |q| (p, q)))
    };
    for line in pairs()
        .filter(|(p, q)| p < q)
        .filter_map(|(p, q)| Line::through(p, q))
    {
        if !lines.contains(&line) {
            reached.extend(lines.iter().filter_map(|other| line.meet(other)));
            lines.push(line);
        }
    }
    for circle in pairs()
        .filter(|(p, q)| p != q)
        .map(|(p, q)| Circle::through(p.clone(), q))
    {
        if !circles.contains(&circle) {
            reached.extend(lines.iter().flat_map(|line| circle.meet_line(line).found));
            reached.extend(circles.iter().flat_map(|other| circle.meet(other).found));
            circles.push(circle);
        }
    }
    reached.into_iter().collect()
}

/// Paths on a small grid, so that many are equally long. The result is their order.
fn lengths(rng: &mut StdRng) -> [Side; 2] {
    let square = |_| {
        [(); 2]
            .map(|()| rng.random_range(0..8_i64).pow(2))
            .iter()
            .sum()
    };
    let squares: Vec<i64> = (0..PATHS * LEGS).map(square).collect();
    let theirs = Side::cpp(
        "lengths",
        LEGS,
        &Vec::from_iter(squares.iter().copied().map(whole)),
    );
    let pass = |squares: &Vec<i64>| {
        let length = |legs: &[i64]| legs.iter().flat_map(|&own| Number::from(own).sqrt()).sum();
        let lengths: Vec<Number> = squares.chunks(LEGS).map(length).collect();
        let mut order: Vec<usize> = (0..PATHS).collect();
        order.sort_by_key(|&path| &lengths[path]);
        order
    };
    [Side::rust(squares, pass, counts), theirs]
}

/// Short segments at multiples of 22.5°, which often overlap or share a crossing.
fn creases(rng: &mut StdRng) -> [Side; 2] {
    let mut segment = || {
        let mut coordinate = || Deg22_5::from_ints([16, 2].map(|end| rng.random_range(0..end)));
        let (x, y): (Deg22_5, Deg22_5) = (coordinate(), coordinate());
        let long: Deg22_5 = rng.random_range(1..=4).into();
        let short: Deg22_5 =
            &long * Deg22_5::tan_pi(rng.random_range(-1..=2), 8).expect("in ℚ(√2)");
        let (u, v) = if rng.random() {
            (long, short)
        } else {
            (-short, long)
        };
        [u + &x, v + &y, x, y]
    };
    overlay("overlay", (0..3000).map(|_| segment()).collect())
}

/// Long segments, whose ends have 20-bit numerators over a 20-bit denominator.
fn scattered(rng: &mut StdRng) -> [Side; 2] {
    let mut point = || {
        let denominator: u64 = rng.random_range(1 << 19..1 << 20);
        [(); 2].map(|()| BoxPleat::from_fraction([rng.random_range(0..1 << 20)], denominator))
    };
    let segment = |_| {
        let [[x, y], [u, v]] = [point(), point()];
        [x, y, u, v]
    };
    overlay("rational-overlay", (0..1000).map(segment).collect())
}

/// The result is the number of vertices, edges and bounded faces.
fn overlay<K: Based>(task: &str, ends: Vec<[K; 4]>) -> [Side; 2] {
    let theirs = Side::cpp(task, ends.len(), &coefficients(ends.as_flattened()));
    let pass = |ends: &Vec<[K; 4]>| {
        let segment = |[x, y, u, v]: [K; 4]| Segment::new(Point::new(x, y), Point::new(u, v));
        Arrangement::new(ends.iter().cloned().map(segment))
    };
    let sizes =
        |all: Arrangement<K>| counts([all.vertices().len(), all.edges().len(), all.faces().len()]);
    [Side::rust(ends, pass, sizes), theirs]
}
