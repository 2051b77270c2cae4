//! The feature `geo`.

use geo::kernels::{Kernel, Orientation};
use geo::winding_order::WindingOrder;
use geo::{
    Contains, ConvexHull, Coord, GeoNum, Intersects, Line, LineString, MultiPoint, Polygon, Winding,
};
use proptest::prelude::*;

use crate::{Word, read};

fn at(x: &str, y: &str) -> Coord<Word> {
    (read::<Word>(x), read(y)).into()
}

/// The regular octagon in the unit circle, counter-clockwise.
fn octagon() -> Vec<Coord<Word>> {
    let corner = |k: i32| at(&format!("cos({k}*pi/4)"), &format!("sin({k}*pi/4)"));
    (0..8).map(corner).collect()
}

#[test]
fn the_hull_of_an_octagon_and_points_just_inside_it_is_the_octagon() {
    let corners = octagon();
    let shrink = read::<Word>("1 - 1/10^8");
    let inside = corners.iter().map(|&corner| corner * shrink);
    let hull = inside
        .chain(corners.clone())
        .collect::<MultiPoint<Word>>()
        .convex_hull();
    assert_eq!(hull.exterior().0.len(), 9);
    assert!(
        corners
            .iter()
            .all(|corner| hull.exterior().0.contains(corner))
    );
    assert_eq!(
        hull.exterior().winding_order(),
        Some(WindingOrder::CounterClockwise)
    );
}

#[test]
fn a_boundary_point_intersects_and_is_not_contained() {
    let corners = octagon();
    let polygon = Polygon::new(corners.clone().into(), vec![]);
    let on_edge = (corners[0] + corners[1]) / Word::from(2);
    // Far below the spacing of floats.
    let nudge = at("1/2^60", "0");
    let place = |point| (polygon.intersects(&point), polygon.contains(&point));
    assert_eq!(place(on_edge - nudge), (true, true));
    assert_eq!(place(on_edge), (true, false));
    assert_eq!(place(on_edge + nudge), (false, false));
}

#[test]
fn a_flat_triangle_as_a_polygon_ends_at_its_corners() {
    let flat = geo::Triangle::new(at("0", "0"), at("1", "√2"), at("√2", "2")).to_polygon();
    assert!(flat.intersects(&at("1/√2", "1")));
    assert!(!flat.intersects(&at("2", "√8")));
}

#[test]
fn grahams_hull_has_only_the_corners() {
    let corners = octagon();
    let middles = (0..8).map(|k| (corners[k] + corners[(k + 1) % 8]) / Word::from(2));
    let mut points: Vec<_> = middles.chain(corners.clone()).collect();
    let hull = geo::convex_hull::graham_hull(&mut points, false).0;
    assert_eq!(hull.len(), 9);
    assert!(corners.iter().all(|corner| hull.contains(corner)));
}

#[test]
fn a_near_miss_from_pells_equation_is_a_miss() {
    // 10812186007² = 2·7645370045² − 1, so this point lies just under the line y = √2·x.
    let under = at("7645370045", "10812186007");
    let line = Line::new(at("0", "0"), at("10^10", "10^10 * √2"));
    assert!(!line.intersects(&Line::new(at("7645370045", "0"), under)));
    assert!(line.intersects(&Line::new(at("7645370045", "10812186008"), under)));
    let sliver = LineString::new(vec![line.start, line.end, under, line.start]);
    assert_eq!(sliver.winding_order(), Some(WindingOrder::Clockwise));
}

#[test]
fn the_kernel_does_not_overflow_at_the_ends_of_the_words() {
    let (low, high) = (
        Word::from_ints([i64::MIN; 2]),
        Word::from_ints([i64::MAX; 2]),
    );
    let turn = |r: (Word, Word)| {
        <Word as GeoNum>::Ker::orient2d((low, low).into(), (high, high).into(), r.into())
    };
    assert_eq!(turn((low, high)), Orientation::CounterClockwise);
    assert_eq!(turn((Word::ONE, Word::ONE)), Orientation::Collinear);
    assert_eq!(turn((high, high - 1)), Orientation::Clockwise);
}

proptest! {
    #[test]
    fn the_kernel_agrees_with_geos_plain_one(points: [(Word, Word); 3]) {
        let whole = |x: Word| x.coeffs().map(|coeff| coeff.to_integer().into());
        let [p, q, r] = points.map(|(x, y)| Coord::from([x, y].map(|x| Word::new(whole(x)))));
        assert_eq!(
            <Word as GeoNum>::Ker::orient2d(p, q, r),
            geo::kernels::SimpleKernel::orient2d(p, q, r)
        );
    }
}
