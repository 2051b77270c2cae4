//! The result of a recovery, and the files made from it.

use crate::exact::{Placement, exact_keys};
use crate::field::Arithmetic;
use crate::graph::{Assignment, VertexId};
use crate::options::Options;
use crate::read::Pattern;
use crate::recover::{Recovery, search};
use crate::report::Report;
use crate::sheet::Sheet;
use crate::svg::Picture;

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
    let wanted = |claim: &&Placement| {
        options
            .field
            .is_none_or(|field| field == claim.arithmetic.field)
    };
    let claim = pattern.claim.as_ref().filter(wanted);
    let Recovery {
        placement,
        free_choices,
        faults,
    } = match claim {
        Some(claim) => Recovery {
            placement: claim.clone(),
            free_choices: 0,
            faults: claim.faults(sheet, options.tolerance),
        },
        None => search(
            sheet,
            options.field.and_then(Arithmetic::named),
            options.tolerance,
        ),
    };
    let moved = |v: VertexId| {
        Some(
            placement.points[v]
                .as_ref()?
                .rounded()
                .distance(&sheet.graph.vertices[v]),
        )
    };
    let moves: Vec<f64> = sheet.vertices().filter_map(moved).collect();
    let maekawa = || {
        sheet
            .vertices()
            .filter_map(|v| Some((v, meets_maekawa(sheet, v)?)))
    };
    let report: Report = Report {
        exact: faults.is_empty(),
        field: placement.arithmetic.field,
        basis: placement.arithmetic.written_basis(),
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
        placement,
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
    placement: Placement,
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
        let points = self
            .placement
            .complete()?
            .into_iter()
            .map(|point| vec![point.x, point.y]);
        Some(
            self.pattern
                .document
                .text_with(exact_keys(self.placement.arithmetic, points)),
        )
    }

    /// A picture that marks the vertices at fault, and shows coordinates on hover.
    pub fn to_svg(&self) -> String {
        Picture {
            pattern: self.pattern,
            placement: &self.placement,
            report: &self.report,
        }
        .to_string()
    }
}
