//! A hot loop: counts the points of a 22.5° grid that lie exactly on a line.

use std::hint::black_box;

use based_numbers::{fields::Deg22_5, sign};

type Point = [Deg22_5; 2];

/// Kept out of line so that a profiler can watch it alone.
#[inline(never)]
fn count_on_line(points: &[Point], slope: &Deg22_5, intercept: &Deg22_5) -> usize {
    points
        .iter()
        .filter(|[x, y]| sign!(slope * x + intercept - y).is_eq())
        .count()
}

fn main() {
    let coordinates: Vec<Deg22_5> = (-8..=8)
        .flat_map(|a| (-8..=8).map(move |b| Deg22_5::from_fraction([a, b], 4)))
        .collect();
    let points: Vec<Point> = coordinates
        .iter()
        .flat_map(|x| coordinates.iter().map(|y| [x.clone(), y.clone()]))
        .collect();

    let [slope, intercept] = black_box([Deg22_5::TAN, Deg22_5::from_fraction([1, 0], 2)]);
    let count = count_on_line(&points, &slope, &intercept);
    println!(
        "{count} of {} points lie on y = ({slope})x + {intercept}",
        points.len()
    );
}
