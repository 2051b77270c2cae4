//! Plane geometry, on small grids, where degenerate input is the usual kind.

mod arrangement;
mod folds;
mod shapes;

use based_numbers::geometry::{Coordinate, Line, Point};
use proptest::prelude::*;

fn point<T: Coordinate>(pair: [i64; 2]) -> Point<T> {
    Point::from(pair.map(T::from))
}

fn line<T: Coordinate>([p, q]: [[i64; 2]; 2]) -> Line<T> {
    Line::through(&point(p), &point(q)).unwrap()
}

fn spots() -> impl Strategy<Value = [i64; 2]> + Clone {
    [-2..=2_i64, -2..=2]
}

fn distinct_spots() -> impl Strategy<Value = [[i64; 2]; 2]> + Clone {
    [spots(), spots()].prop_filter("two points", |[p, q]| p != q)
}
