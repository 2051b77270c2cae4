//! Creases that just miss a vertex or an edge, and the tolerance that makes them meet.

use std::collections::HashSet;

use rstar::AABB;

use crate::graph::{Assignment, VertexId};
use crate::read::Pattern;
use crate::recover::certain_faults;
use crate::report::{Cause, Fault, Gap, Problem, Report};
use crate::sheet::{COINCIDENT, Sheet};
use crate::vector::{BoxTree, Point};

/// A crease misses by at most this share of the sheet's width...
const WIDEST: f64 = 1e-2;
/// ...and this share of the longest crease there.
const WIDEST_BESIDE_CREASE: f64 = 0.1;
/// The edges at a vertex can be nearer than the vertex. It still is what was missed, unless it is
/// this many times further.
const VERTEX_PREFERENCE: f64 = 12.0;
/// A gap's size times these gives the tolerances to try. The vertices around it may have to move
/// further than the gap is wide.
const MARGINS: [f64; 4] = [1.1, 2.0, 4.0, 10.0];
/// A gap of more than this many times the tolerance shows in the angles, so a drawing that looks
/// sound has none.
const WIDEST_HIDDEN: f64 = 10.0;
/// How many tolerances get a whole recovery.
const TRIALS: usize = 3;

/// The shares of the width within which to merge a wrong drawing: first those that just span its
/// gaps, and then even steps up to the tolerance.
pub(crate) fn widenings(sheet: &Sheet, faults: &[Fault], tolerance: f64) -> Vec<f64> {
    let sizes = suspects(sheet, faults).into_iter().map(|gap| gap.size);
    let mut shares: Vec<f64> = (sizes.filter(|size| *size <= tolerance))
        .map(|size| round_up(MARGINS[0] * size).min(tolerance))
        .rev()
        .collect();
    shares.dedup();
    let mut share: f64 = COINCIDENT;
    while share < tolerance {
        share = (4.0 * share).min(tolerance);
        shares.extend((!shares.contains(&share)).then_some(share));
    }
    shares
}

/// The gaps behind a report's faults. `trial` gives the report at another tolerance.
///
/// A fault may lie beside a small feature by chance. So it is a gap only if a trial has mended it,
/// or if a crease ends there alone. In a drawing that looks sound, the trial must be exact.
pub(crate) fn confirmed(
    pattern: &Pattern,
    report: &Report,
    tolerance: f64,
    trial: impl Fn(f64) -> Report,
) -> Vec<Gap> {
    let sheet: &Sheet = &pattern.sheet;
    let mut gaps: Vec<Gap> = suspects(sheet, &report.faults);
    let looks_sound: bool = report.cause != Some(Cause::WrongDrawing);
    gaps.retain(|gap| !looks_sound || gap.size <= WIDEST_HIDDEN * tolerance);
    for larger in promising(pattern, report, &gaps, tolerance) {
        let result: Report = trial(larger);
        // A larger tolerance can also succeed by moving vertices, which closes no gap.
        if (result.vertices, result.edges) == (report.vertices, report.edges) {
            continue;
        }
        for gap in &mut gaps {
            let is_here = |fault: &Fault| {
                let ([x, y], [u, v]) = (fault.position, gap.position);
                (x - u).hypot(y - v) <= larger * sheet.width()
            };
            let is_mended: bool = !looks_sound
                && gap.size <= larger
                && report.faults.iter().any(is_here)
                && (result.cause != Some(Cause::WrongDrawing)
                    || !result.faults.iter().any(is_here));
            if result.exact && gap.size <= larger || is_mended && gap.tolerance.is_none() {
                gap.tolerance = Some(larger);
            }
        }
        if result.exact
            && gaps
                .iter()
                .all(|gap| gap.tolerance.is_some() || !is_loose_end(sheet, gap.vertex))
        {
            break;
        }
    }
    gaps.retain(|gap| gap.tolerance.is_some() || is_loose_end(sheet, gap.vertex));
    gaps
}

/// The first few tolerances at which merging leaves the fewest faults, if it removes any.
fn promising(pattern: &Pattern, report: &Report, gaps: &[Gap], tolerance: f64) -> Vec<f64> {
    let mut candidates: Vec<f64> = (gaps.iter())
        .flat_map(|gap| MARGINS.map(|margin| round_up(margin * gap.size)))
        .filter(|candidate| *candidate > tolerance)
        .collect();
    candidates.sort_by(f64::total_cmp);
    candidates.dedup();
    let faults_at = |share: &f64| match pattern.widened(*share) {
        Ok(wider) => certain_faults(&wider.sheet, *share),
        Err(_) => usize::MAX,
    };
    let faults: Vec<usize> = candidates.iter().map(faults_at).collect();
    let fewest: usize = faults
        .iter()
        .copied()
        .fold(report.faults.len() - 1, usize::min);
    let best = faults.iter().position(|count| *count == fewest);
    let from_best = candidates.into_iter().skip(best.unwrap_or(usize::MAX));
    from_best.take(TRIALS).collect()
}

/// The next of 1, 2 and 5 times a power of ten, as the float that its text is read as.
fn round_up(value: f64) -> f64 {
    let exponent = value.log10().floor() as i32;
    let steps = [1, 2, 5, 10].map(|digit: u8| format!("{digit}e{exponent}").parse());
    let mut steps = steps.into_iter().flatten();
    steps.find(|step: &f64| *step >= value).unwrap_or(value)
}

fn is_loose_end(sheet: &Sheet, vertex: VertexId) -> bool {
    sheet.is_interior(vertex) && sheet.creases(vertex).count() == 1
}

/// The ends of creases, at or beside the faults, that have something close by, widest gap first.
/// No vertex is in two gaps unless it is what both miss.
fn suspects(sheet: &Sheet, faults: &[Fault]) -> Vec<Gap> {
    let edges = &sheet.graph.edges;
    let folded = (0..edges.len()).filter(|edge| edges[*edge].assignment != Assignment::Flat);
    let tree: BoxTree = sheet.graph.edge_tree(folded, 0.0);
    let faulty: HashSet<VertexId> = faults.iter().map(|fault| fault.vertex).collect();
    let mut ends: Vec<VertexId> = Vec::new();
    for fault in faults {
        // An end that slips along a line may show only at the vertices next to it.
        let neighbours = sheet.stars[fault.vertex].iter().map(|spoke| spoke.to);
        match fault.problem {
            Problem::OddCreases => ends.push(fault.vertex),
            Problem::StrayBoundary | Problem::OffPaper => {}
            _ => ends.extend([fault.vertex].into_iter().chain(neighbours)),
        }
    }
    // Of two vertices that miss each other, the one with fewer creases is more likely the slip.
    ends.sort_by_key(|end| (sheet.creases(*end).count(), *end));
    ends.dedup();
    let mut explained: HashSet<VertexId> = HashSet::new();
    let mut gaps: Vec<Gap> = Vec::new();
    for vertex in ends {
        if (is_loose_end(sheet, vertex) || !explained.contains(&vertex))
            && let Some((distance, misses)) = missed(sheet, &tree, vertex, &faulty)
            && !(explained.contains(&vertex) && misses.iter().all(|v| explained.contains(v)))
        {
            explained.insert(vertex);
            explained.extend(misses.iter().filter(|_| misses.len() == 1));
            let Point { x, y } = sheet.graph.vertices[vertex];
            gaps.push(Gap {
                vertex,
                position: [x, y],
                misses,
                size: distance / sheet.width(),
                tolerance: None,
            });
        }
    }
    gaps.sort_by(|a, b| b.size.total_cmp(&a.size));
    gaps
}

/// The vertex, or the ends of the edge, that a vertex just misses, and the distance to it.
fn missed(
    sheet: &Sheet,
    tree: &BoxTree,
    vertex: VertexId,
    faulty: &HashSet<VertexId>,
) -> Option<(f64, Vec<VertexId>)> {
    let graph = &sheet.graph;
    let at @ Point { x, y } = graph.vertices[vertex];
    let widest: f64 = WIDEST * sheet.width();
    let area = AABB::from_corners([x - widest, y - widest], [x + widest, y + widest]);
    let near = tree.locate_in_envelope_intersecting(&area);
    let near: Vec<[VertexId; 2]> = near.map(|edge| graph.edges[edge.data].ends).collect();

    let to_edge =
        |[u, v]: [VertexId; 2]| at.distance_to_segment(&graph.vertices[u], &graph.vertices[v]);
    // An end just inside a corner is on both sides, so every edge nearby can be its own.
    let (edge_distance, edge) = (near.iter().filter(|ends| !ends.contains(&vertex)))
        .map(|ends| (to_edge(*ends), *ends))
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .unwrap_or((f64::INFINITY, [vertex; 2]));
    let to_vertex = |other: VertexId| at.distance(&graph.vertices[other]);
    let is_plausible = |other: &VertexId| {
        *other != vertex
            && to_vertex(*other) <= widest.min(VERTEX_PREFERENCE * edge_distance)
            && sheet.is_essential(*other)
    };
    let rank = |other: &VertexId| (!faulty.contains(other), to_vertex(*other).to_bits());
    let (distance, misses) = match near
        .iter()
        .flatten()
        .copied()
        .filter(is_plausible)
        .min_by_key(rank)
    {
        Some(other) => (to_vertex(other), vec![other]),
        None => (edge_distance, edge.to_vec()),
    };
    // A crease that runs past a line is split there, so its length shows at the crossing.
    let lengths = |end: VertexId| {
        sheet
            .creases(end)
            .map(move |spoke| graph.offset(end, spoke.to).length())
    };
    let around = sheet.creases(vertex).map(|spoke| spoke.to).chain([vertex]);
    let longest: f64 = around.flat_map(lengths).fold(0.0, f64::max);
    (0.0 < distance && distance <= widest.min(WIDEST_BESIDE_CREASE * longest))
        .then_some((distance, misses))
}
