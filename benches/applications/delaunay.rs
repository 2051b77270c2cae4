//! The Delaunay triangulation of a patch of the Ammann–Beenker tiling, in which many points share a
//! line or a circle. `cpp/delaunay.hpp` is the same algorithm on CGAL's predicates.

use std::collections::HashSet;

use based_numbers::Based;
use based_numbers::fields::Deg22_5 as K;

use crate::contest::predicates::{in_circle, orientation};
use crate::contest::{Contest, Rival, Side, coefficients, whole};
use crate::turns::directions;

const RADIUS: i64 = 30;
/// Anticlockwise, and far around the patch.
const FRAME: [[i64; 2]; 3] = [[-7000, -5003], [7001, -4999], [17, 8009]];

type Point = [K; 2];

pub fn all() -> Vec<Contest> {
    let frame = FRAME.map(|corner| corner.map(K::from));
    let points: Vec<Point> = frame.into_iter().chain(patch()).collect();
    let steps: usize = points.len() - FRAME.len();
    let contest = Contest::new(
        "Delaunay triangulation of a tiling",
        Rival::Cpp("CGAL"),
        move |_| {
            let theirs = Side::cpp("delaunay", points.len(), &coefficients(points.concat()));
            let starts =
                |edges: Vec<Edge>| edges.iter().map(|edge| whole(edge.start as i64)).collect();
            [
                Side::rust(points.clone(), |points| triangulate(points), starts),
                theirs,
            ]
        },
    );
    vec![contest.steps(steps).target(8.0)]
}

/// Walks out along the tiles' edges. A step ends on a vertex if its conjugate lies in an octagon.
fn patch() -> Vec<Point> {
    let edges: Vec<Point> = directions(&[K::COS_45; 2], 8);
    let apothem = K::from_fraction([1, 1], 2);
    let is_vertex = |[x, y]: &Point| {
        let inside = |[u, v]: &Point| x.conjugate() * u + y.conjugate() * v < apothem;
        x * x + y * y <= K::from(RADIUS * RADIUS) && edges.iter().all(inside)
    };
    let mut points: Vec<Point> = vec![[K::ZERO; 2]];
    let mut known: HashSet<Point> = points.iter().cloned().collect();
    let mut visited: usize = 0;
    while let Some([x, y]) = points.get(visited).cloned() {
        let neighbours = edges.iter().map(|[u, v]| [&x + u, &y + v]);
        points.extend(neighbours.filter(|own| is_vertex(own) && known.insert(own.clone())));
        visited += 1;
    }
    // To and fro in strips, so that each point is near the one before.
    points.sort_by_cached_key(|[x, y]| {
        let strip: K = (y / 3_i64).floor();
        let along: K = if (&strip / 2_i64).is_integer() {
            x.clone()
        } else {
            -x
        };
        (strip, along)
    });
    points
}

/// A side of a triangle, directed anticlockwise. Edges and points are known by their indices.
#[derive(Clone, Copy)]
struct Edge {
    start: usize,
    next: usize,
    /// The same side in the neighbouring triangle.
    twin: Option<usize>,
}

/// Bowyer and Watson's algorithm. Returns every edge that was made, with those later removed.
fn triangulate(points: &[Point]) -> Vec<Edge> {
    let side = |start: usize| Edge {
        start,
        next: (start + 1) % 3,
        twin: None,
    };
    let mut edges: Vec<Edge> = (0..3).map(side).collect();
    let (mut pending, mut rim): (Vec<usize>, Vec<usize>) = (Vec::new(), Vec::new());
    for (new, [x, y]) in points.iter().enumerate().skip(FRAME.len()) {
        let triangle = |edge: usize| [edge, edges[edge].next, edges[edges[edge].next].next];
        let corner = |edge: usize| &points[edges[edge].start];
        let faces_away = |&edge: &usize| {
            let [[ax, ay], [bx, by]] = [edge, edges[edge].next].map(corner);
            orientation(&[ax, ay, bx, by, x, y]).is_lt()
        };
        let conflicts = |&edge: &usize| {
            let [[ax, ay], [bx, by], [cx, cy]] = triangle(edge).map(corner);
            in_circle(&[ax, ay, bx, by, cx, cy, x, y]).is_gt()
        };

        let mut here: usize = edges.len() - 1;
        while let Some(exit) = triangle(here).into_iter().find(faces_away) {
            here = edges[exit].twin.expect("the point is inside the frame");
        }
        // Searching depth first meets the rim of the cavity in anticlockwise order.
        pending.extend(triangle(here).into_iter().rev());
        rim.clear();
        while let Some(edge) = pending.pop() {
            match edges[edge].twin.filter(conflicts).map(triangle) {
                Some([_, second, third]) => pending.extend([third, second]),
                None => rim.push(edge),
            }
        }
        fill(&mut edges, &rim, new);
    }
    edges
}

/// Joins each edge of the rim to the centre, with a spoke inwards and then one outwards.
fn fill(edges: &mut Vec<Edge>, rim: &[usize], centre: usize) {
    let first: usize = edges.len();
    let inward = |place: usize| first + 2 * (place % rim.len());
    for (place, &edge) in rim.iter().enumerate() {
        edges[edge].next = inward(place);
        edges.push(Edge {
            start: edges[rim[(place + 1) % rim.len()]].start,
            next: inward(place) + 1,
            twin: Some(inward(place + 1) + 1),
        });
        edges.push(Edge {
            start: centre,
            next: edge,
            twin: Some(inward(place + rim.len() - 1)),
        });
    }
}
