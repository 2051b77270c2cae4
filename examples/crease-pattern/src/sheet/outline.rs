//! Works out the edge of the paper where a file does not draw it.

use std::collections::{HashMap, HashSet};

use crate::graph::{Assignment, Graph, Spoke, VertexId, steps_around, unordered};
use crate::vector::Point;

/// The steps around the paper that are not already boundary edges, or `None` if it has no area.
///
/// A closed boundary is taken as drawn. With none at all, an outermost ring of edges that are
/// neither mountains nor valleys is the boundary, unless it is a mere frame that no crease reaches.
/// In every other case the paper is the convex hull, with the vertices within `reach` of it.
/// Auxiliary lines count for that only if nothing else spans an area.
pub(super) fn missing_boundary(graph: &Graph, reach: f64) -> Option<Vec<[VertexId; 2]>> {
    let boundary = graph
        .edges
        .iter()
        .filter(|edge| edge.assignment.is_boundary());
    let drawn: HashSet<[VertexId; 2]> = boundary.map(|edge| unordered(edge.ends)).collect();
    if has_cycle(&drawn) {
        return Some(Vec::new());
    }
    let used = graph.left_to_right(graph.vertices_in_use());
    let folded = graph.left_to_right(graph.without_auxiliary().vertices_in_use());
    let hull = wide_hull(&graph.vertices, &used, reach)?;
    let is_outline = |ring: &Vec<VertexId>| {
        let members: HashSet<&VertexId> = ring.iter().collect();
        let is_reached = folded.is_empty() || folded.iter().any(|vertex| members.contains(vertex));
        drawn.is_empty() && is_reached && hull.iter().all(|corner| members.contains(corner))
    };
    let ring = unfolded_ring(graph, hull[0])
        .filter(is_outline)
        .unwrap_or_else(|| match wide_hull(&graph.vertices, &folded, reach) {
            Some(hull) => with_vertices_on_sides(&graph.vertices, &hull, &folded, reach),
            None => with_vertices_on_sides(&graph.vertices, &hull, &used, reach),
        });
    Some(
        steps_around(&ring)
            .filter(|step| !drawn.contains(&unordered(*step)))
            .collect(),
    )
}

/// The convex hull, unless it is no wider than `reach`.
fn wide_hull(points: &[Point], sorted: &[VertexId], reach: f64) -> Option<Vec<VertexId>> {
    let [first, last] = [sorted.first()?, sorted.last()?].map(|vertex| points[*vertex]);
    let hull = convex_hull(points, sorted);
    let stands_off = |corner: &VertexId| points[*corner].distance_to_segment(&first, &last) > reach;
    hull.iter().any(stands_off).then_some(hull)
}

/// Whether some of the edges form a ring. If none do, plucking loose ends removes them all.
fn has_cycle(edges: &HashSet<[VertexId; 2]>) -> bool {
    let mut neighbours: HashMap<VertexId, HashSet<VertexId>> = HashMap::new();
    for &[u, v] in edges {
        neighbours.entry(u).or_default().insert(v);
        neighbours.entry(v).or_default().insert(u);
    }
    let mut pending: Vec<VertexId> = neighbours.keys().copied().collect();
    while let Some(vertex) = pending.pop() {
        if neighbours
            .get(&vertex)
            .is_some_and(|others| others.len() < 2)
        {
            for other in neighbours.remove(&vertex).into_iter().flatten() {
                neighbours.entry(other).or_default().remove(&vertex);
                pending.push(other);
            }
        }
    }
    !neighbours.is_empty()
}

/// Walks around the outside of the graph. Gives up at a fold, or on meeting a vertex twice.
fn unfolded_ring(graph: &Graph, leftmost: VertexId) -> Option<Vec<VertexId>> {
    let stars: Vec<Vec<Spoke>> = graph.stars();
    let mut ring: Vec<VertexId> = vec![leftmost];
    let mut seen: HashSet<VertexId> = HashSet::new();
    let mut step: Spoke = stars[leftmost][0];
    while step.assignment <= Assignment::Unassigned && seen.insert(step.to) {
        if step.to == leftmost {
            return (ring.len() > 2).then_some(ring);
        }
        ring.push(step.to);
        let star: &[Spoke] = &stars[step.to];
        let back: usize = star.iter().position(|spoke| spoke.edge == step.edge)?;
        step = star[(back + 1) % star.len()];
    }
    None
}

/// Andrew's monotone chain: the corners, anticlockwise from the first of the `sorted` vertices.
fn convex_hull(points: &[Point], sorted: &[VertexId]) -> Vec<VertexId> {
    let chain = |order: &mut dyn Iterator<Item = &VertexId>| {
        let mut chain: Vec<VertexId> = Vec::new();
        for &next in order {
            while let [.., a, b] = chain[..]
                && points[b]
                    .minus(&points[a])
                    .cross(&points[next].minus(&points[b]))
                    <= 0.0
            {
                chain.pop();
            }
            chain.push(next);
        }
        chain.pop();
        chain
    };
    [chain(&mut sorted.iter()), chain(&mut sorted.iter().rev())].concat()
}

/// The hull's corners and the vertices along its sides, in order.
fn with_vertices_on_sides(
    points: &[Point],
    hull: &[VertexId],
    candidates: &[VertexId],
    reach: f64,
) -> Vec<VertexId> {
    let sum: Point = hull
        .iter()
        .fold(Point::new(0.0, 0.0), |sum, v| sum.plus(&points[*v]));
    let centre: Point = sum.scaled(&(1.0 / hull.len() as f64));
    let bearing = |vertex: &VertexId| points[*vertex].minus(&centre).angle();
    let by_bearing = |a: &VertexId, b: &VertexId| bearing(a).total_cmp(&bearing(b));
    let mut corners: Vec<VertexId> = hull.to_vec();
    corners.sort_by(by_bearing);
    let on_side = |vertex: &VertexId| {
        let after: usize = corners.partition_point(|corner| bearing(corner) < bearing(vertex));
        let [start, end] = [after + corners.len() - 1, after].map(|i| corners[i % corners.len()]);
        points[*vertex].distance_to_segment(&points[start], &points[end]) <= reach
    };
    let mut ring: Vec<VertexId> = candidates.iter().copied().filter(on_side).collect();
    ring.sort_by(by_bearing);
    ring
}
