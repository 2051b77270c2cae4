//! What the floats say before any field is chosen: how noisy they are, which edges run straight,
//! and where no small move could help.

use std::f64::consts::PI;

use super::decimals;
use crate::graph::VertexId;
use crate::report::Problem;
use crate::sheet::{Role, Run, Sheet};

/// Errors that all point the same way leave no residual, so the true ones exceed those seen.
const NOISE_MARGIN: f64 = 100.0;

/// The share of the tolerance from which a vertex is blamed, if the search then fails.
const DOUBTFUL: f64 = 1.0 / 32.0;
/// One slip upsets a vertex and its neighbours. More than this, and the whole file is rough.
const MOST_DOUBTFUL: usize = 8;

/// A position in [`Survey::lines`].
pub(super) type LineId = usize;

pub(super) struct Survey<'a> {
    pub sheet: &'a Sheet,
    /// The furthest that a vertex may move, as a share of the sheet's width.
    pub tolerance: f64,
    /// The least and the greatest error that a coordinate is likely to have, in the same unit.
    pub noise: [f64; 2],
    /// The sides, then the creases, then the flat edges.
    pub lines: Vec<Run>,
    pub line_of_edge: Vec<LineId>,
    /// The vertices that fail in every field.
    pub hopeless: Vec<Option<Problem>>,
    /// Those whose error alone takes up much of the tolerance.
    pub doubtful: Vec<Option<Problem>>,
    /// Whether there are such vertices, few or many.
    pub is_rough: bool,
}

impl<'a> Survey<'a> {
    /// No coordinate is trusted beyond `blur`, a share of the width.
    pub fn new(sheet: &'a Sheet, tolerance: f64, blur: f64) -> Self {
        let resolution =
            blur.max(4.0 * f64::EPSILON * (sheet.bounds.reach() / sheet.width()).max(1.0));
        let visible: f64 = tolerance.max(resolution);
        let mut hopeless: Vec<Option<Problem>> = vec![None; sheet.stars.len()];
        let mut doubtful = hopeless.clone();
        let mut errors: Vec<f64> = Vec::new();
        for vertex in sheet.vertices().filter(|vertex| sheet.is_interior(*vertex)) {
            match least_repair(sheet, vertex) {
                None => hopeless[vertex] = Some(Problem::OddCreases),
                Some(error) if error > visible => hopeless[vertex] = Some(Problem::Kawasaki),
                Some(error) => {
                    doubtful[vertex] = (error > DOUBTFUL * visible).then_some(Problem::Kawasaki);
                    errors.push(error);
                }
            }
        }
        sheet.blame_misplaced_lines(&mut hopeless);
        let doubts = doubtful.iter().flatten().count();

        errors.sort_by(f64::total_cmp);
        let others = &errors[..errors.len() - doubts];
        let stand_out = others
            .get(others.len() / 2)
            .is_none_or(|median| median * NOISE_MARGIN < DOUBTFUL * visible);
        if doubts > MOST_DOUBTFUL || !stand_out {
            doubtful.fill(None);
        }
        let typical: f64 = errors
            .get(errors.len() / 2)
            .map_or(0.0, |median| *median)
            .max(resolution);
        let mut lines: Vec<Run> = sheet.sides();
        errors.extend(lines.iter().map(|side| waviness(sheet, side)));
        // Errors of rounding can cancel at every vertex, and need no margin.
        let rounding = decimals::rounding(sheet).filter(|(places, _)| *places > decimals::SHORT);
        errors.extend(rounding.map(|(_, unit)| unit / NOISE_MARGIN));

        let worst: f64 = errors.into_iter().fold(resolution, f64::max);
        let greatest: f64 = (worst * NOISE_MARGIN).min(visible);
        lines.extend(sheet.runs(Role::Crease, greatest));
        lines.extend(sheet.runs(Role::Flat, greatest));

        let mut line_of_edge: Vec<LineId> = vec![0; sheet.graph.edges.len()];
        for (line, run) in lines.iter().enumerate() {
            run.edges.iter().for_each(|edge| line_of_edge[*edge] = line);
        }
        let noise: [f64; 2] = [typical, greatest];
        Self {
            sheet,
            tolerance,
            noise,
            lines,
            line_of_edge,
            hopeless,
            doubtful,
            is_rough: doubts > 0,
        }
    }

    /// The line of each edge at a vertex. One that runs through it comes twice.
    pub fn lines_at(&self, vertex: VertexId) -> impl Iterator<Item = LineId> {
        self.sheet.stars[vertex]
            .iter()
            .map(|spoke| self.line_of_edge[spoke.edge])
    }

    /// Whether Kawasaki's condition is to be met here.
    pub fn constrains(&self, vertex: VertexId) -> bool {
        self.sheet.is_interior(vertex) && self.hopeless[vertex].is_none()
    }
}

/// How far, at the least, some vertex must move for Kawasaki's condition to hold at this one.
/// `None` if it has an odd number of creases.
///
/// Moving both ends by `d` turns a crease of length `l` by at most `asin(2d/l) ≤ πd/l`.
fn least_repair(sheet: &Sheet, vertex: VertexId) -> Option<f64> {
    let lengths = sheet
        .creases(vertex)
        .map(|spoke| sheet.graph.offset(vertex, spoke.to).length());
    let leverage: f64 = lengths.map(|length| PI * sheet.width() / length).sum();
    Some(sheet.kawasaki_error(vertex)? / leverage)
}

/// How far a side strays from its chord.
fn waviness(sheet: &Sheet, side: &Run) -> f64 {
    let [start, end] = side.ends().map(|vertex| sheet.graph.vertices[vertex]);
    let distance = |v: &VertexId| sheet.graph.vertices[*v].distance_to_segment(&start, &end);
    side.vertices.iter().map(distance).fold(0.0, f64::max) / sheet.width()
}
