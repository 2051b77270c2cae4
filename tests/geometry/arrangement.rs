//! Arrangements, against Euler's formula, their areas and a plain quadratic method.

use std::collections::{BTreeMap, BTreeSet};

use based_numbers::Constructible;
use based_numbers::fields::{BoxPleat as Q, Deg22_5, fixed};
use based_numbers::geometry::*;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::point;

fn segments<T: Coordinate>(all: &[[[i64; 2]; 2]]) -> Vec<Segment<T>> {
    all.iter()
        .map(|&[p, q]| Segment::new(point(p), point(q)))
        .collect()
}

fn square([x, y]: [i64; 2], side: i64) -> [[[i64; 2]; 2]; 4] {
    let corners = [[x, y], [x + side, y], [x + side, y + side], [x, y + side]];
    [0, 1, 2, 3].map(|at| [corners[at], corners[(at + 1) % 4]])
}

/// Compares every pair of segments.
fn check_edges<T: Coordinate>(segments: &[Segment<T>], arrangement: &Arrangement<T>) {
    let common = segments
        .iter()
        .flat_map(|a| segments.iter().filter_map(|b| a.meet(b)));
    let vertices = Vec::from_iter(BTreeSet::from_iter(
        common.flat_map(|own| own.ends().clone()),
    ));
    assert_eq!(arrangement.vertices(), vertices);

    let mut edges: BTreeMap<[usize; 2], Vec<usize>> = BTreeMap::new();
    for (index, segment) in segments.iter().enumerate() {
        let on: Vec<usize> = (0..vertices.len())
            .filter(|&own| segment.contains(&vertices[own]))
            .collect();
        on.windows(2)
            .for_each(|pair| edges.entry([pair[0], pair[1]]).or_default().push(index));
    }
    let mut found: Vec<_> = arrangement
        .edges()
        .iter()
        .map(|edge| (edge.vertices, edge.segments.clone()))
        .collect();
    assert!(found.is_sorted_by_key(|(ends, _)| ends[0]));
    found.sort();
    assert_eq!(found, Vec::from_iter(edges));
}

fn check_faces<T: Coordinate>(arrangement: &Arrangement<T>) {
    let (vertices, edges, faces) = (
        arrangement.vertices(),
        arrangement.edges(),
        arrangement.faces(),
    );
    let mut parts: Vec<usize> = (0..vertices.len()).collect();
    for edge in edges {
        let [from, to] = edge.vertices.map(|end| parts[end]);
        parts
            .iter_mut()
            .filter(|part| **part == from)
            .for_each(|part| *part = to);
    }
    assert_eq!(
        vertices.len() + faces.len(),
        edges.len() + BTreeSet::from_iter(&parts).len()
    );

    // The rings of a face are made of the edges that have it on their left, each once.
    let mut sides = BTreeMap::new();
    for &Edge {
        vertices: [a, b],
        left,
        right,
        ..
    } in edges
    {
        sides.extend([([a, b], left), ([b, a], right)]);
    }
    let corners = |ring: &[usize]| -> Vec<Point<T>> {
        ring.iter().map(|&own| vertices[own].clone()).collect()
    };
    let mut total = T::from(0);
    for (index, face) in faces.iter().enumerate() {
        assert!(area(&corners(&face.outer)) > T::from(0));
        assert!(
            face.holes
                .iter()
                .all(|hole| area(&corners(hole)) <= T::from(0))
        );
        for ring in face
            .holes
            .iter()
            .chain([&face.outer])
            .filter(|ring| ring.len() > 1)
        {
            assert_eq!(ring.iter().min(), ring.first());
            total = total + area(&corners(ring));
            for at in 0..ring.len() {
                assert_eq!(
                    sides.remove(&[ring[at], ring[(at + 1) % ring.len()]]),
                    Some(Some(index))
                );
            }
        }
    }
    // What is left borders the unbounded face, and so encloses all the others.
    assert!(sides.values().all(Option::is_none));
    let outline = sides.keys().fold(T::from(0), |sum, &[a, b]| {
        sum + vertices[b].cross(&vertices[a])
    });
    assert_eq!(total, outline / 2);

    // Each connected part is a hole of the smallest face around it, and of no other.
    for part in BTreeSet::from_iter(&parts) {
        let around = faces.iter().filter(|face| {
            parts[face.outer[0]] != *part
                && locate(&corners(&face.outer), &vertices[*part]) == Location::Inside
        });
        let holding = faces.iter().flat_map(|face| {
            face.holes
                .iter()
                .filter(|hole| parts[hole[0]] == *part)
                .map(move |_| face)
        });
        assert!(holding.eq(around.min_by_key(|face| area(&corners(&face.outer)))));
    }
}

fn check<T: Coordinate>(segments: Vec<Segment<T>>) {
    let arrangement = Arrangement::new(segments.clone());
    check_edges(&segments, &arrangement);
    check_faces(&arrangement);
}

fn crowded(most: usize) -> impl Strategy<Value = Vec<[[i64; 2]; 2]>> {
    (1..6_i64).prop_flat_map(move |size| vec([[0..=size, 0..=size], [0..=size, 0..=size]], 0..most))
}

proptest! {
    #[test]
    fn crowded_segments(all in crowded(16)) {
        check(segments::<fixed::BoxPleat>(&all));
    }

    #[test]
    fn squares_and_specks_within_each_other(
        squares in vec(([0..12_i64, 0..12], 0..6_i64), 0..6),
        specks in vec(([0..24_i64, 0..24], [0..2_i64, -1..2]), 0..8),
    ) {
        let mut all: Vec<_> = squares.iter().flat_map(|&([x, y], size)| square([x - size, y - size], 4 * size)).collect();
        all.extend(specks.iter().map(|&([x, y], [dx, dy])| [[x, y], [x + dx, y + dy]]));
        check(segments::<Q>(&all));
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(24))]

    #[test]
    fn segments_that_floats_cannot_tell_apart(all in crowded(8)) {
        let (turn, far) = (Isometry::<Deg22_5>::rotation(1, 4).unwrap(), Deg22_5::TAN.pow(-60));
        let moved = |spot| turn.apply(&point(spot)) + Point::new(far.clone(), far.clone());
        check(all.iter().map(|&[p, q]| Segment::new(moved(p), moved(q))).collect());
    }

    #[test]
    fn segments_between_roots(all in crowded(8)) {
        let rooted = |spot| point::<Constructible<Q>>(spot).map(|own| own.sqrt().unwrap());
        check(all.iter().map(|&[p, q]| Segment::new(rooted(p), rooted(q))).collect());
    }
}

#[test]
fn a_hole_holds_a_hole_that_holds_a_point() {
    let all = [
        square([0, 0], 6),
        square([1, 1], 4),
        square([2, 2], 2),
        square([3, 3], 0),
    ]
    .concat();
    let arrangement = Arrangement::new(segments::<Q>(&all));
    let rings: Vec<_> = arrangement
        .faces()
        .iter()
        .map(|face| (&face.outer[..], &face.holes[..]))
        .collect();
    assert_eq!(
        rings,
        [
            (&[0, 11, 12, 1][..], &[vec![2, 3, 10, 9]][..]),
            (&[2, 9, 10, 3], &[vec![4, 5, 8, 7]]),
            (&[4, 7, 8, 5], &[vec![6]]),
        ]
    );
}

/// Each of these puts far more edges on the sweep line than one block of it holds.
#[test]
fn thousands_of_segments_side_by_side() {
    let counts = |all: Vec<[[i64; 2]; 2]>| {
        let own = Arrangement::new(segments::<Q>(&all));
        [own.vertices().len(), own.edges().len(), own.faces().len()]
    };
    let n = 3000;
    let scattered = || (0..n as i64).map(|i| (i, i * 1237 % 3001));
    let star = scattered().map(|(i, x)| [[-1 - x, -i * (1 + x)], [1, i]]);
    assert_eq!(counts(star.collect()), [2 * n + 1, 2 * n, 0]);
    let rungs = scattered().map(|(y, x)| [[-1 - x, y], [2 + x, y]]);
    let rails = [0, 1].map(|x| [[x, 0], [x, n as i64 - 1]]);
    assert_eq!(
        counts(rungs.chain(rails).collect()),
        [4 * n, 5 * n - 2, n - 1]
    );
    let nest = (0..n as i64).flat_map(|i| square([-i, -i], 2 * i + 1));
    assert_eq!(counts(nest.collect()), [4 * n, 4 * n, n]);
}
