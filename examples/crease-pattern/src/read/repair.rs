//! Decides whether a FOLD graph can be used with the numbering that it has.

use std::collections::HashSet;

use super::planarize::{Plane, planarize};
use super::{ReadError, limits};
use crate::graph::{Assignment, Edge, Graph, VertexId, unordered};
use crate::sheet::COINCIDENT;

/// FOLD lists its edges on purpose, so a short one is a feature, down to this share of the width.
const LEAST_REACH: f64 = 1e-12;

pub(super) enum Repair {
    /// The same vertices and edges, in the same order.
    InPlace(Graph),
    /// Vertices had to be merged, or edges split.
    Renumbered(Graph),
}

pub(super) fn repair(mut drawn: Graph) -> Result<Repair, ReadError> {
    let width: f64 = limits::usable_bounds(&drawn.vertices)?.width();
    let quarters = drawn
        .segments()
        .map(|[start, end]| start.distance(&end) / 4.0);
    let reach: f64 = quarters
        .filter(|quarter| *quarter > LEAST_REACH * width)
        .fold(COINCIDENT * width, f64::min);
    let Some(redundant) = redundant_edges(&drawn, reach)? else {
        return Ok(Repair::Renumbered(planarize(&drawn, reach)?.graph));
    };
    for edge in redundant {
        drawn.edges[edge].assignment = Assignment::Flat;
    }
    Ok(Repair::InPlace(drawn))
}

/// The edges that only retrace others between two points of the boundary, if they are all that
/// keeps the graph from being plane. They fold nothing new, and touch no interior vertex.
fn redundant_edges(drawn: &Graph, reach: f64) -> Result<Option<Vec<usize>>, ReadError> {
    // Editors let auxiliary lines run over creases without a vertex, which does no harm either.
    let is_folded = |edge: &Edge| edge.assignment != Assignment::Flat;
    let mut folded: Graph = drawn.clone();
    folded.edges.retain(is_folded);
    let Plane {
        graph: plane,
        merged,
    } = planarize(&folded, reach)?;

    let key = |ends: [VertexId; 2], edge: &Edge| (unordered(ends), edge.assignment);
    let mut unmatched: HashSet<_> = plane
        .edges
        .iter()
        .map(|edge| key(edge.ends, edge))
        .collect();
    let mut spare: Vec<usize> = Vec::new();
    for (index, edge) in drawn.edges.iter().enumerate() {
        if is_folded(edge) && !unmatched.remove(&key(edge.ends.map(|end| merged[end]), edge)) {
            spare.push(index);
        }
    }
    let boundary = drawn
        .edges
        .iter()
        .filter(|edge| edge.assignment == Assignment::Boundary);
    let on_boundary: HashSet<VertexId> = boundary.flat_map(|edge| edge.ends).collect();
    let harmless: bool = unmatched.is_empty()
        && plane.vertices_in_use().len() == folded.vertices_in_use().len()
        && spare
            .iter()
            .flat_map(|edge| drawn.edges[*edge].ends)
            .all(|end| on_boundary.contains(&end));
    Ok(harmless.then_some(spare))
}
