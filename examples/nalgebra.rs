//! A turn of 45° in `nalgebra`, with no drift.

use based_numbers::fields::Deg22_5 as Q2;
use based_numbers::nalgebra_ext::MatrixExt;
use nalgebra::{Matrix2, Vector2};

fn main() {
    let turn = Q2::COS_45 * Matrix2::new(1, -1, 1, 1).map(Q2::from);
    println!("the determinant is {}", turn.determinant());

    let start = Vector2::new(Q2::from(3), Q2::from(4));
    let mut point = start.clone();
    for _ in 0..8 {
        point = &turn * point;
        let squared = point.squared_norm();
        println!("({}, {}) has squared length {squared}", point.x, point.y);
    }
    assert_eq!(point, start);
}
