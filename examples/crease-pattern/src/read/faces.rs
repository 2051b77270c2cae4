//! The faces that a FOLD frame lists. The pattern's own are found from its edges, so a list that
//! cannot be read does no harm.

use std::collections::HashSet;

use serde_json::value::RawValue;

use super::fold::index;
use super::frame::View;
use super::limits;
use crate::document::FACES;
use crate::graph::{Assignment, Graph, VertexId, steps_around, unordered};
use crate::sheet::COINCIDENT;
use crate::winding::Winding;

/// A face with less than this share of the square of the sheet's width has no area.
const LEAST_AREA: f64 = 1e-9;

/// The vertices around each face. A face that cannot be read is left empty.
pub(super) fn listed(view: &View<'_>, graph: &Graph) -> Vec<Vec<VertexId>> {
    let rows = |key: &str, count: usize| {
        let rows: Vec<&RawValue> = view.list(key, "a face", &limits::EDGES).ok()??;
        let checked = |row: &&RawValue| {
            let row: Vec<f64> = serde_json::from_str(row.get()).ok()?;
            row.iter().map(|value| index(*value, count).ok()).collect()
        };
        let rows = rows.iter().map(checked).map(Option::unwrap_or_default);
        Some(rows.collect::<Vec<Vec<usize>>>()).filter(|rows| !rows.is_empty())
    };
    let corners = |edges: &Vec<usize>| {
        let shared = |pair: [usize; 2]| {
            let [first, second] = pair.map(|edge| graph.edges[edge].ends);
            first.into_iter().find(|end| second.contains(end))
        };
        steps_around(edges).filter_map(shared).collect()
    };
    rows(FACES, graph.vertices.len())
        .or_else(|| {
            Some(
                rows("faces_edges", graph.edges.len())?
                    .iter()
                    .map(corners)
                    .collect(),
            )
        })
        .unwrap_or_default()
}

/// A face that is on the same side of a crease as another, whichever way round each is listed.
pub(super) fn folded_over(faces: &[Vec<VertexId>], graph: &Graph) -> Option<usize> {
    let creases = edges_where(graph, Assignment::is_crease);
    let least_area: f64 = LEAST_AREA * graph.paper_bounds().width().powi(2);
    let mut taken: HashSet<[VertexId; 2]> = HashSet::new();
    faces.iter().position(|face| {
        let area: f64 = twice_area(face, graph);
        let anticlockwise =
            steps_around(face).map(|[u, v]| if area > 0.0 { [u, v] } else { [v, u] });
        let mut hinges = anticlockwise.filter(|step| creases.contains(&unordered(*step)));
        area.abs() > least_area && hinges.any(|step| !taken.insert(step))
    })
}

/// The way that the faces run, if there are any.
///
/// Only those beside a mountain or a valley have to agree. That leaves out the outer face and the
/// holes, which some programs list the other way round. Nor has a sliver any say, since the
/// drawing's errors can turn it over.
pub(super) fn winding(faces: &[Vec<VertexId>], graph: &Graph) -> Option<Winding> {
    let assigned = edges_where(graph, |kind| {
        matches!(kind, Assignment::Mountain | Assignment::Valley)
    });
    let sliver: f64 = COINCIDENT * graph.paper_bounds().width();
    let areas: Vec<f64> = faces.iter().map(|face| twice_area(face, graph)).collect();
    let has_say = |face: &usize| {
        let steps = || steps_around(&faces[*face]);
        let perimeter: f64 = steps().map(|[u, v]| graph.offset(u, v).length()).sum();
        areas[*face].abs() > sliver * perimeter
            && steps().any(|step| assigned.contains(&unordered(step)))
    };
    let running = |sign: f64| {
        let areas: &[f64] = &areas;
        (0..faces.len()).filter(move |face| sign * areas[*face] > 0.0)
    };
    let winding: Winding = match [1.0, -1.0].map(|sign| running(sign).find(has_say)) {
        [Some(anticlockwise), Some(clockwise)] => Winding::Mixed([anticlockwise, clockwise]),
        [None, Some(_)] => Winding::Clockwise,
        [None, None] if running(-1.0).count() > running(1.0).count() => Winding::Clockwise,
        [_, None] => Winding::Anticlockwise,
    };
    (!faces.is_empty()).then_some(winding)
}

fn edges_where(graph: &Graph, is_wanted: fn(Assignment) -> bool) -> HashSet<[VertexId; 2]> {
    let wanted = graph.edges.iter().filter(|edge| is_wanted(edge.assignment));
    wanted.map(|edge| unordered(edge.ends)).collect()
}

/// Positive if the face runs anticlockwise.
fn twice_area(face: &[VertexId], graph: &Graph) -> f64 {
    steps_around(face)
        .map(|[u, v]| graph.offset(face[0], u).cross(&graph.offset(face[0], v)))
        .sum()
}
