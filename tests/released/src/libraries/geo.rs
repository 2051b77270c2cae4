//! The feature `geo`.

use based_numbers::fields::fixed::Deg18;
use based_numbers::reexports::geo::{Coord, LineString};
use geo::kernels::{Kernel, Orientation};
use geo::{Contains, ConvexHull, GeoNum, Intersects, Polygon, Winding};

use crate::Word;

implements!(Word, Deg18: GeoNum);

#[test]
fn predicates_are_exact_on_an_irrational_edge() {
    let ([one, root], zero) = (Word::BASIS, Word::ZERO);
    let corners = LineString::from(vec![(zero, zero), (root, zero), (zero, root), (zero, zero)]);
    assert!(corners.is_ccw());
    let triangle: Polygon<Word> = corners.convex_hull();
    assert_eq!(triangle.exterior().0.len(), 4);
    let on_edge = Coord::from((one, root - 1));
    assert!(triangle.intersects(&on_edge) && !triangle.contains(&on_edge));
    assert!(triangle.contains(&Coord::from((one / 2, one / 2))));
    assert!(GeoNum::total_cmp(&one, &root).is_lt());
}

#[test]
fn the_kernel_never_overflows() {
    let point = |x: i64, y: i64| Coord::from((Word::from(x), Word::from(y)));
    let n = i64::MAX;
    // The cross product is n(n − 2) − (n − 1)² = −1.
    let turn = <Word as GeoNum>::Ker::orient2d(point(0, 0), point(n, n - 1), point(n - 1, n - 2));
    assert_eq!(turn, Orientation::Clockwise);
}
