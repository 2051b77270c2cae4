//! `geo` finds that the midpoints of an octagon's sides lie exactly on its boundary.

use geo::{Contains, ConvexHull, Intersects, MultiPoint, Point};

based_numbers::basis! {
    #[basis(fixed)]
    struct Q2 = [1, sqrt(2)];
    impl Q2 {
        const COS_45 = cos(45 deg);
    }
}

fn main() {
    let turn = |p: &Point<Q2>| Some(Point::new(p.x() - p.y(), p.x() + p.y()) * Q2::COS_45);
    let corners = std::iter::successors(Some(Point::new(Q2::ONE, Q2::ZERO)), turn);
    let octagon = corners.take(8).collect::<MultiPoint<Q2>>().convex_hull();

    for side in octagon.exterior().lines() {
        let middle = (side.start + side.end) / Q2::from(2);
        assert!(octagon.intersects(&middle) && !octagon.contains(&middle));
        println!("({}, {}) is on the boundary", middle.x, middle.y);
    }
}
