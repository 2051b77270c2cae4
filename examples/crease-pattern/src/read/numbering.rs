//! Decides whether a FOLD graph can be used with the numbering that it has.

use std::collections::{HashMap, HashSet};

use super::ReadError;
use super::limits::LEAST_REACH;
use super::planarize::{Plane, planarize};
use crate::graph::{Assignment, Edge, Graph, Spoke, VertexId, unordered};

/// The distance within which a FOLD file's points coincide, which is at most `reach`. FOLD lists
/// its edges on purpose, so a short one is a feature.
pub(super) fn narrowed(reach: f64, drawn: &Graph) -> f64 {
    let least = LEAST_REACH * drawn.paper_bounds().width();
    let quarters = drawn
        .segments()
        .map(|[start, end]| start.distance(&end) / 4.0);
    quarters
        .filter(|quarter| *quarter > least)
        .fold(reach, f64::min)
}

/// The graph with the same vertices and edges, unless some have to be merged or split.
///
/// An edge that only retraces others between two points of the boundary is made auxiliary. It
/// folds nothing new, and touches no interior vertex.
pub(super) fn in_place(drawn: &Graph, reach: f64) -> Result<Option<Graph>, ReadError> {
    // Editors let auxiliary lines run over creases without a vertex, which does no harm either.
    let folded = drawn.without_auxiliary();
    let Plane {
        graph: plane,
        merged,
        ..
    } = planarize(&folded, reach)?;

    let key = |ends, edge: &Edge| (unordered(ends), edge.assignment.min(Assignment::Boundary));
    let mut unmatched: HashMap<_, _> = (plane.edges.iter())
        .map(|edge| (key(edge.ends, edge), edge.assignment))
        .collect();
    let boundary = drawn
        .edges
        .iter()
        .filter(|edge| edge.assignment.is_boundary());
    let on_boundary: HashSet<VertexId> = boundary.flat_map(|edge| edge.ends).collect();
    let mut graph = drawn.clone();
    for edge in graph
        .edges
        .iter_mut()
        .filter(|edge| edge.assignment != Assignment::Flat)
    {
        edge.assignment = match unmatched.remove(&key(edge.ends.map(|end| merged[end]), edge)) {
            Some(assignment) => assignment,
            None if edge.ends.iter().all(|end| on_boundary.contains(end)) => Assignment::Flat,
            None => return Ok(None),
        };
    }
    let keeps_vertices = plane.vertices_in_use().len() == folded.vertices_in_use().len();
    Ok((unmatched.is_empty() && keeps_vertices).then_some(graph))
}

/// Whether the numbering alone makes a sheet that could fold: its boundary closes, and an even
/// number of creases meet at every other vertex.
pub(super) fn is_whole_sheet(drawn: &Graph) -> bool {
    let is_sound = |star: &Vec<Spoke>| {
        let count = |is_kind: fn(Assignment) -> bool| {
            star.iter()
                .filter(|spoke| is_kind(spoke.assignment))
                .count()
        };
        match count(Assignment::is_boundary) {
            0 => count(Assignment::is_crease).is_multiple_of(2),
            sides => sides.is_multiple_of(2),
        }
    };
    drawn.edges.iter().any(|edge| edge.assignment.is_boundary())
        && drawn.stars().iter().all(is_sound)
}
