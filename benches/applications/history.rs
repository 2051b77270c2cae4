//! Values that were reached by a long way round, against equal values that were written down.

use std::cmp::Ordering;

use based_numbers::fields::Deg22_5 as K;
use based_numbers::{Rat, fused};
use rand::rngs::StdRng;

use crate::contest::predicates::orientation;
use crate::contest::{Contest, Rival, Side, coefficients, whole};
use crate::turns::{directions, turned};

const STEPS: usize = 256;
const CORNERS: usize = 8;

type Point = [K; 2];
/// A calculation that ends at the point where it began.
type Detour = fn(&Point) -> Point;

pub fn all() -> Vec<Contest> {
    let detours: [(&str, Detour); 3] = [
        ("turns by 45°", full_turn),
        ("3-4-5 rotations and back", there_and_back),
        ("scaling and back", scaled_and_back),
    ];
    let signs = |signs: Vec<Ordering>| signs.iter().map(|&sign| whole(sign as i64)).collect();
    let rows = |(history, detour): (&str, Detour)| {
        [
            row(
                format!("`fused!` area after {history}"),
                detour,
                area,
                coefficients,
            ),
            row(format!("tie after {history}"), detour, tie, signs),
            row(
                format!("product after {history}"),
                detour,
                cross_product,
                coefficients,
            ),
        ]
    };
    detours.into_iter().flat_map(rows).collect()
}

/// Times `task` on each run of points that goes once round an octagon and back to its start.
fn row<Output: 'static>(
    name: String,
    detour: Detour,
    task: impl Fn(&[Point]) -> Output + Copy + 'static,
    results: fn(Vec<Output>) -> Vec<Rat>,
) -> Contest {
    let start = move |_: &mut StdRng| {
        let pass = move |points: &Vec<Point>| points.windows(CORNERS + 1).map(task).collect();
        [laps(detour), laps(Point::clone)].map(|points| Side::rust(points, pass, results))
    };
    Contest::new(name, Rival::Rust("fresh values"), start)
        .steps(STEPS)
        .target(0.33)
}

/// The corners of an octagon again and again, with one more detour in each lap.
fn laps(detour: Detour) -> Vec<Point> {
    let fresh = |point: &Point| point.each_ref().map(|own| K::new(own.coeffs()));
    let mut points: Vec<Point> = directions(&[K::COS_45; 2], CORNERS)
        .iter()
        .map(fresh)
        .collect();
    for earlier in 0..STEPS {
        points.push(detour(&points[earlier]));
    }
    points
}

fn full_turn(point: &Point) -> Point {
    (0..8).fold(point.clone(), |point, _| turned(&point, &[K::COS_45; 2]))
}

fn there_and_back(point: &Point) -> Point {
    let [there, back] = [4, -4].map(|sine| [K::from(3) / 5, K::from(sine) / 5]);
    turned(&turned(point, &there), &back)
}

fn scaled_and_back(point: &Point) -> Point {
    let factor = K::from_ints([3, 1]);
    point.each_ref().map(|own| own * &factor / &factor)
}

fn area(points: &[Point]) -> K {
    let [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2].map(|own| &points[own]);
    fused!((bx - ax) * (cy - ay) - (by - ay) * (cx - ax))
}

fn tie(points: &[Point]) -> Ordering {
    let [[ax, ay], [bx, by], [cx, cy]] = [0, 1, CORNERS].map(|own| &points[own]);
    orientation(&[ax, ay, bx, by, cx, cy])
}

fn cross_product(points: &[Point]) -> K {
    let [[ax, ay], [bx, by]] = [0, 1].map(|own| &points[own]);
    ax * by - ay * bx
}
