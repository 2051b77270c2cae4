//! The result of a recovery, and the files made from it.

mod folding;

use std::borrow::Cow;

use based_numbers::Based;

use crate::conditions::{fails_big_little_big, meets_maekawa};
use crate::exact::{Placement, exact_keys};
use crate::field::Arithmetic;
use crate::gaps;
use crate::graph::{Assignment, VertexId};
use crate::mesh::Layout;
use crate::number::Exact;
use crate::options::Options;
use crate::read::Pattern;
use crate::recover::{Liberties, Recovery, certain_faults, search};
use crate::repair::Repair;
use crate::report::{Cause, Line, Report};
use crate::sheet::Sheet;
use crate::vector::Point;
use crate::write::{Format, Picture, WriteError};

const ROUGH: &str = "the drawing's errors come close to the tolerance, so a larger one may help";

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
    recover_with(
        pattern,
        options.field.and_then(Arithmetic::named),
        options.tolerance,
    )
}

/// As [`recover`], in the field of any number type, whatever field the options name.
///
/// ```
/// use based_numbers::basis;
/// use crease_pattern::{Options, Pattern, recover_in};
///
/// basis! { struct Root7 = [1, sqrt(7)]; }
///
/// let pattern = Pattern::from_cp(b"1 0 0 3 0\n1 3 0 0 2.6457513110645907\n1 0 2.6457513110645907 0 0")?;
/// let outcome = recover_in::<Root7>(&pattern, &Options::default());
/// assert_eq!(outcome.coordinates::<Root7>().unwrap()[2][1].to_string(), "√7");
///
/// let again = Pattern::from_fold_in::<Root7>(outcome.to_fold().unwrap().as_bytes())?;
/// assert!(recover_in::<Root7>(&again, &Options::default()).report().read_back);
/// # Ok::<(), crease_pattern::ReadError>(())
/// ```
///
/// # Panics
/// If `T` is a `fixed` type and a number outgrows it.
pub fn recover_in<'a, T: Based>(pattern: &'a Pattern, options: &Options) -> Outcome<'a> {
    recover_with(
        pattern,
        Some(Arithmetic::declared::<T>()),
        options.tolerance,
    )
}

/// The outcome at this tolerance, with the gaps that a larger one would close.
fn recover_with(pattern: &Pattern, field: Option<Arithmetic>, tolerance: f64) -> Outcome<'_> {
    let mut outcome: Outcome<'_> = best_merging(pattern, field, tolerance);
    let report: &Report = &outcome.report;
    let is_unexplained: bool = report.cause == Some(Cause::BeyondTool)
        && report.missing_roots.is_empty()
        && !report.read_back;
    if outcome.is_drawn_wrong() || is_unexplained {
        let trial = |larger: f64| best_merging(pattern, field, larger).report;
        outcome.report.gaps = gaps::confirmed(&outcome.pattern, report, tolerance, trial);
        if !outcome.report.gaps.is_empty() {
            outcome.report.cause = Some(Cause::WrongDrawing);
        }
    }
    outcome
}

/// Merging can destroy a small feature, so it is widened only for a drawing that fails
/// without it, and no further than is needed.
fn best_merging(pattern: &Pattern, field: Option<Arithmetic>, tolerance: f64) -> Outcome<'_> {
    let mut best: Outcome<'_> = match pattern.for_tolerance(tolerance) {
        Ok(pattern) => Outcome::new(pattern, field, tolerance),
        Err(error) => {
            let mut outcome = Outcome::new(Cow::Borrowed(pattern), field, tolerance);
            let note = format!("merged as it was read, since at this tolerance: {error}");
            outcome.report.notes.push(note);
            outcome
        }
    };
    let Report {
        cause, read_back, ..
    } = best.report;
    if read_back || matches!(cause, None | Some(Cause::NotFlat)) {
        return best;
    }
    for share in gaps::widenings(&best.pattern.sheet, &best.report.faults, tolerance) {
        // A share that reaches the edges around a vertex, but not the vertex, can tangle them.
        let Ok(wider) = pattern.widened(share) else {
            continue;
        };
        // A drawing that looks sound can still hide a gap, but only an exact result replaces it.
        let is_wrong: bool = best.is_drawn_wrong();
        let faults: usize = if is_wrong {
            best.report.faults.len()
        } else {
            1
        };
        let is_new: bool = is_wrong || wider.sheet.graph.edges != best.pattern.sheet.graph.edges;
        if !is_new || certain_faults(&wider.sheet, tolerance) >= faults {
            continue;
        }
        let mut outcome = Outcome::new(Cow::Owned(wider), field, tolerance);
        if outcome.report.faults.len() < faults || is_wrong && !outcome.is_drawn_wrong() {
            let note = format!("points within {share:.1e} of the sheet's width were merged");
            outcome.report.notes.push(note);
            best = outcome;
        }
        if best.report.exact {
            break;
        }
    }
    best
}

fn report(pattern: &Pattern, recovery: &Recovery, read_back: bool) -> Report {
    let Pattern { sheet, drawing, .. } = pattern;
    let Recovery {
        placement,
        liberties,
        faults,
        ..
    } = recovery;
    let edges = || sheet.graph.edges.iter();
    let maekawa = || {
        sheet
            .vertices()
            .filter_map(|v| Some((v, meets_maekawa(sheet, v)?)))
    };
    let is_sound = |v: &VertexId| {
        faults
            .binary_search_by_key(v, |fault| fault.vertex)
            .is_err()
    };
    let partial_folds = edges()
        .filter_map(|edge| drawing.partial_fold(edge))
        .count();
    let cause = match recovery.is_drawn_wrong {
        _ if partial_folds > 0 && sheet.strays.is_empty() => Cause::NotFlat,
        true => Cause::WrongDrawing,
        false => Cause::BeyondTool,
    };
    let line = |edge| Line::of(edge, &sheet.graph);
    Report {
        exact: faults.is_empty(),
        field: placement.arithmetic.field,
        basis: placement.arithmetic.written_basis(),
        read_back,
        vertices: sheet.graph.vertices.len(),
        edges: sheet.drawn_edges,
        interior_vertices: sheet.vertices().filter(|v| sheet.is_interior(*v)).count(),
        placed_vertices: placement.points.iter().flatten().count(),
        free_choices: liberties.free_choices,
        largest_move: largest_move(sheet, placement),
        faults: faults.clone(),
        maekawa_checked: maekawa().count(),
        maekawa_failures: maekawa()
            .filter(|(_, holds)| !holds)
            .map(|(vertex, _)| vertex)
            .collect(),
        boundary_inferred: sheet.inferred_boundary,
        renumbered: pattern.renumbered,
        cause: (!faults.is_empty()).then_some(cause),
        missing_roots: recovery.missing_roots.clone(),
        decimal_values: liberties.decimal_values,
        auxiliary_choices: liberties.auxiliary_choices,
        partial_folds,
        stray_lines: sheet
            .strays
            .iter()
            .map(|edge| line(&sheet.graph.edges[*edge]))
            .collect(),
        contested_creases: edges()
            .filter(|edge| edge.assignment == Assignment::Contested)
            .map(line)
            .collect(),
        big_little_big_failures: sheet
            .vertices()
            .filter(is_sound)
            .filter(|v| fails_big_little_big(sheet, &placement.points, *v))
            .collect(),
        notes: drawing
            .notes
            .iter()
            .cloned()
            .chain(recovery.is_rough.then(|| ROUGH.into()))
            .collect(),
        gaps: Vec::new(),
        faces: None,
        overlaps: None,
        layers: None,
    }
}

/// As a share of the width.
fn largest_move(sheet: &Sheet, placement: &Placement) -> f64 {
    let both = placement.points.iter().zip(&sheet.graph.vertices);
    let moves = both.filter_map(|(placed, drawn)| Some(placed.as_ref()?.rounded().distance(drawn)));
    moves.fold(0.0, f64::max) / sheet.width()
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
    pattern: Cow<'a, Pattern>,
    placement: Placement,
    /// As [`Recovery::settled`].
    settled: Vec<bool>,
    tolerance: f64,
    report: Report,
    /// The faces that have no order, each with its rings.
    conflict: Vec<(usize, Vec<Vec<Point>>)>,
}

impl<'a> Outcome<'a> {
    fn new(pattern: Cow<'a, Pattern>, field: Option<Arithmetic>, tolerance: f64) -> Self {
        let wanted = |claim: &&Placement| field.is_none_or(|field| field.is(&claim.arithmetic));
        let claim = pattern.claim.as_ref().filter(wanted);
        let recovery = match claim {
            Some(claim) => Recovery {
                placement: claim.clone(),
                liberties: Liberties::default(),
                settled: Vec::new(),
                missing_roots: Vec::new(),
                faults: claim.faults(&pattern.sheet, tolerance),
                is_drawn_wrong: true,
                is_rough: false,
            },
            None => search(&pattern.sheet, field, tolerance),
        };
        Self {
            report: report(&pattern, &recovery, claim.is_some()),
            placement: recovery.placement,
            settled: recovery.settled,
            tolerance,
            conflict: Vec::new(),
            pattern,
        }
    }

    /// The verdict, and the figures behind it.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The x and y of each vertex. `None` unless the pattern is exact, and `T` is the number type
    /// of its field. See [`recover_in`] for an example.
    pub fn coordinates<T: Based>(&self) -> Option<Vec<[T; 2]>> {
        let typed =
            |Exact { x, y }: &Exact| Some([x.downcast::<T>()?.clone(), y.downcast::<T>()?.clone()]);
        self.proved()?.iter().map(typed).collect()
    }

    /// The exact FOLD file: the input with two keys added. `None` unless the pattern is exact.
    pub fn to_fold(&self) -> Option<String> {
        let arithmetic = self.placement.arithmetic;
        let flat_axis = self
            .pattern
            .drawing
            .flat_axis
            .filter(|_| !self.pattern.renumbered);
        let axes = |point: &Exact| {
            let mut axes = point.axes();
            flat_axis.inspect(|axis| axes.insert(*axis, arithmetic.integer(0)));
            axes
        };
        let keys = exact_keys(arithmetic, self.proved()?.iter().map(axes));
        Some(self.pattern.document().text_with(keys))
    }

    /// A picture that marks the vertices at fault and any faces that have no order, and shows coordinates on hover.
    pub fn to_svg(&self) -> String {
        let picture = Picture {
            graph: &self.pattern.sheet.graph,
            title: self.pattern.drawing.title.as_deref(),
            placement: &self.placement,
            report: &self.report,
            conflict: &self.conflict,
        };
        picture.to_svg()
    }

    /// The pattern for an editor, with each coordinate the nearest float to its exact value.
    /// `None` unless the pattern is exact.
    ///
    /// ```
    /// use crease_pattern::{Format, Options, Pattern, recover};
    ///
    /// let rough = Pattern::from_cp(b"1 0 0 1 0\n1 1 0 1 1\n1 1 1 0 1\n1 0 1 0 0\n2 0 0 1 0.414214")?;
    /// let repaired = recover(&rough, &Options::default()).repaired(Format::Cp)?.unwrap();
    /// assert!(repaired.ends_with("2 0.0 0.0 1.0 0.41421356237309503\n"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn repaired(&self, format: Format) -> Result<Option<String>, WriteError> {
        Ok(self.repaired_with_notes(format)?.map(|(text, _)| text))
    }

    /// As [`Self::repaired`], with what the user should know about the file: which lines were
    /// moved to another frame, and which were added.
    ///
    /// ```
    /// use crease_pattern::{Format, Options, Pattern, recover};
    ///
    /// let guide = Pattern::from_cp(b"1 0 0 4 0\n1 4 0 0 4\n1 0 4 0 0\n4 1 1 2 1")?;
    /// let outcome = recover(&guide, &Options::default());
    /// let (_, notes) = outcome.repaired_with_notes(Format::Fold)?.unwrap();
    /// assert!(notes[0].contains("a frame of their own"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn repaired_with_notes(
        &self,
        format: Format,
    ) -> Result<Option<(String, Vec<String>)>, WriteError> {
        let Some(layout) = self.layout()? else {
            return Ok(None);
        };
        let Pattern { sheet, drawing, .. } = &*self.pattern;
        let repair: Repair = match format {
            Format::Fold => Repair::with_faces(layout, drawing, Layout::clearance(sheet))?,
            Format::Cp | Format::Opx => Repair::of_lines(layout, drawing),
        };
        Ok(Some((format.write(&repair, drawing)?, repair.notes)))
    }

    fn proved(&self) -> Option<Vec<Exact>> {
        self.placement.complete().filter(|_| self.report.exact)
    }

    fn is_drawn_wrong(&self) -> bool {
        self.report.cause == Some(Cause::WrongDrawing) && !self.report.read_back
    }

    fn layout(&self) -> Result<Option<Layout>, WriteError> {
        let (sheet, arithmetic) = (&self.pattern.sheet, self.placement.arithmetic);
        let plane = |points: Vec<Exact>| Layout::plane(sheet, &points, arithmetic);
        self.proved().map(plane).transpose()
    }
}
