//! The result of a recovery, and the files made from it.

use std::sync::Arc;

use based_numbers::Rat;

use crate::document::{EXACT_BASIS, EXACT_COORDS, Frame, raw};
use crate::exact::ExactPoints;
use crate::graph::{Assignment, VertexId};
use crate::options::Options;
use crate::read::{Claim, Pattern};
use crate::recover::{Recovery, search};
use crate::report::{Fault, Report};
use crate::sheet::Sheet;
use crate::svg::Picture;
use crate::vector::Vector;

/// Looks for exact coordinates near the drawn ones, and proves them or says what is wrong.
///
/// A pattern read from an exact file is verified from the coordinates there, unless the options
/// ask for another field.
///
/// ```
/// use crease_pattern::{Field, Options, Pattern, recover};
///
/// let pattern = Pattern::bird_base();
/// let outcome = recover(&pattern, &Options::default());
/// assert_eq!(outcome.report().field, Field::Deg22_5);
/// ```
pub fn recover<'a>(pattern: &'a Pattern, options: &Options) -> Outcome<'a> {
    let sheet: &Sheet = &pattern.sheet;
    let wanted = |claim: &&Claim| options.field.is_none_or(|field| field == claim.field);
    let claim: Option<&Claim> = pattern.claim.as_ref().filter(wanted);
    let Recovery {
        field,
        points,
        free_choices,
        faults,
    } = match claim {
        Some(Claim { field, points }) => {
            let faults: Vec<Fault> = points.faults(sheet, options.tolerance);
            Recovery {
                field: *field,
                points: Arc::clone(points),
                free_choices: 0,
                faults,
            }
        }
        None => search(sheet, options),
    };
    let moved = |v: VertexId| Some(points.nearest_floats(v)?.distance(&sheet.graph.vertices[v]));
    let moves: Vec<f64> = sheet.vertices().filter_map(moved).collect();
    let maekawa = || {
        sheet
            .vertices()
            .filter_map(|v| Some((v, meets_maekawa(sheet, v)?)))
    };
    let report: Report = Report {
        exact: faults.is_empty(),
        field,
        read_back: claim.is_some(),
        vertices: sheet.graph.vertices.len(),
        edges: sheet.drawn_edges,
        interior_vertices: sheet
            .vertices()
            .filter(|vertex| sheet.is_interior(*vertex))
            .count(),
        placed_vertices: moves.len(),
        free_choices,
        largest_move: moves.into_iter().fold(0.0, f64::max) / sheet.width(),
        faults,
        maekawa_checked: maekawa().count(),
        maekawa_failures: maekawa()
            .filter(|(_, holds)| !holds)
            .map(|(vertex, _)| vertex)
            .collect(),
        boundary_inferred: sheet.inferred_boundary,
        renumbered: pattern.renumbered,
    };
    Outcome {
        pattern,
        points,
        report,
    }
}

/// Whether mountains and valleys differ by two. `None` where the condition says nothing.
fn meets_maekawa(sheet: &Sheet, vertex: VertexId) -> Option<bool> {
    let count = |kind: Assignment| {
        sheet
            .creases(vertex)
            .filter(|s| s.assignment == kind)
            .count()
    };
    (sheet.is_interior(vertex) && count(Assignment::Unassigned) == 0)
        .then(|| count(Assignment::Mountain).abs_diff(count(Assignment::Valley)) == 2)
}

/// What [`recover`] made of a pattern.
///
/// ```
/// use crease_pattern::{Options, Pattern, recover};
///
/// let pattern = Pattern::bird_base();
/// let outcome = recover(&pattern, &Options::default());
/// assert!(outcome.report().exact);
/// assert!(outcome.to_fold().unwrap().contains("vertices_exact:coords"));
/// assert!(outcome.to_svg().contains("√2"));
/// ```
#[derive(Clone, Debug)]
pub struct Outcome<'a> {
    pattern: &'a Pattern,
    points: Arc<dyn ExactPoints>,
    report: Report,
}

impl Outcome<'_> {
    /// The verdict, and the figures behind it.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The exact FOLD file: the input with two keys added. `None` unless the pattern is exact.
    pub fn to_fold(&self) -> Option<String> {
        if !self.report.exact {
            return None;
        }
        let vertices = self.pattern.sheet.vertices();
        let spell = |axis: Vec<Rat>| axis.iter().map(Rat::to_string).collect();
        let rows: Vec<[Vec<String>; 2]> = vertices
            .map(|vertex| self.points.coefficients(vertex))
            .map(|point| point.map(|Vector { x, y }| [x, y].map(spell)))
            .collect::<Option<_>>()?;
        Some(self.pattern.document.text_with(Frame::from([
            (EXACT_BASIS.into(), raw(&self.report.field.stored_basis())),
            (EXACT_COORDS.into(), raw(&rows)),
        ])))
    }

    /// A picture that marks the vertices at fault, and shows coordinates on hover.
    pub fn to_svg(&self) -> String {
        Picture {
            pattern: self.pattern,
            points: &*self.points,
            report: &self.report,
        }
        .to_string()
    }
}
