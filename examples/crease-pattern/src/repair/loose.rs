//! Finds the lines that divide no face: those off the paper, and the auxiliary ones that float in
//! a face or end in it.

use crate::graph::{Assignment, Edge, Spoke, VertexId};
use crate::mesh::Layout;
use crate::sheet::Faces;

/// Moves them to a layout of their own, with the same vertices.
pub(super) fn take_loose_lines(plane: &mut Layout) -> Layout {
    let mut stars: Vec<Vec<Spoke>> = plane.graph.stars();
    let faces = Faces::new(&plane.graph, &stars);
    for star in &mut stars {
        star.retain(|spoke| faces.paper_sides(spoke.edge) > 0);
    }
    let edges: Vec<Edge> = std::mem::take(&mut plane.graph.edges);
    let mut stays: Vec<bool> = skeleton(&stars, &edges);
    // An edge also stays if it parts two faces, and such edges lead to it from the skeleton.
    let kept = edges.iter().zip(&stays).filter(|(_, stays)| **stays);
    let mut pending: Vec<VertexId> = kept.flat_map(|(edge, _)| edge.ends).collect();
    while let Some(vertex) = pending.pop() {
        for spoke in std::mem::take(&mut stars[vertex]) {
            if faces.left[spoke.dart] != faces.left[spoke.dart ^ 1] {
                stays[spoke.edge] = true;
                pending.push(spoke.to);
            }
        }
    }
    let mut loose: Layout = plane.clone();
    for (edge, stays) in edges.into_iter().zip(stays) {
        let layout: &mut Layout = if stays { plane } else { &mut loose };
        layout.graph.edges.push(edge);
    }
    loose
}

/// Marks the creases and the boundary, and enough auxiliary edges to keep them as connected as
/// they are. So a line that ties a hole to the rest is marked.
fn skeleton(stars: &[Vec<Spoke>], edges: &[Edge]) -> Vec<bool> {
    let is_firm = |spoke: &&Spoke| spoke.assignment != Assignment::Flat;
    let firm = || (0..stars.len()).filter(|vertex| stars[*vertex].iter().any(|s| is_firm(&s)));
    let mut is_reached: Vec<bool> = vec![false; stars.len()];
    let mut way_back: Vec<Option<usize>> = vec![None; stars.len()];
    for root in firm() {
        let mut pending: Vec<(VertexId, Option<usize>)> = vec![(root, None)];
        while let Some((vertex, edge)) = pending.pop() {
            if !std::mem::replace(&mut is_reached[vertex], true) {
                way_back[vertex] = edge;
                pending.extend(stars[vertex].iter().map(|s| (s.to, Some(s.edge))));
            }
        }
    }
    let mut is_marked: Vec<bool> = vec![false; edges.len()];
    for mut vertex in firm() {
        (stars[vertex].iter().filter(is_firm)).for_each(|spoke| is_marked[spoke.edge] = true);
        while let Some(edge) = way_back[vertex].take() {
            is_marked[edge] = true;
            vertex = edges[edge].other_end(vertex);
        }
    }
    is_marked
}
