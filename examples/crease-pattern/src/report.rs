//! What was found, for scripts and for people.

use std::fmt;

use serde::Serialize;

use crate::field::Field;
use crate::sheet::Sheet;

/// What became of one pattern. It displays as a summary, and serialises as the tool's `--json`.
///
/// ```
/// use crease_pattern::{Options, Pattern, recover};
///
/// let pattern = Pattern::bird_base();
/// let report = recover(&pattern, &Options::default()).report().clone();
/// assert!(report.exact && report.faults.is_empty());
/// assert_eq!(report.interior_vertices, 5);
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// Whether exact coordinates were found and proved.
    pub exact: bool,
    /// The field of those coordinates, or else the one in which recovery got furthest.
    pub field: Field,
    /// The field's basis.
    pub basis: Vec<String>,
    /// Whether the coordinates were in the file already, and only had to be verified.
    pub read_back: bool,
    /// The number of vertices, after merging and splitting.
    pub vertices: usize,
    /// The number of edges, after merging and splitting.
    pub edges: usize,
    /// The number of vertices at which the local conditions apply.
    pub interior_vertices: usize,
    /// The number of vertices that have exact coordinates.
    pub placed_vertices: usize,
    /// How many values the geometry left open, and were set to the simplest nearby.
    pub free_choices: usize,
    /// The furthest that a placed vertex is from where it was drawn, as a share of the width.
    pub largest_move: f64,
    /// The vertices that keep the pattern from being exact.
    pub faults: Vec<Fault>,
    /// The number of interior vertices whose creases are all mountains or valleys.
    pub maekawa_checked: usize,
    /// Those of them where the two counts do not differ by two. This does not affect `exact`.
    pub maekawa_failures: Vec<usize>,
    /// Whether the file left out some of the paper's edge.
    pub boundary_inferred: bool,
    /// Whether a FOLD file's vertices were merged or its edges split, which renumbers them.
    pub renumbered: bool,
}

/// A vertex that keeps a pattern from being exact.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Fault {
    /// Its index, from 0.
    pub vertex: usize,
    /// Where it is drawn.
    pub position: [f64; 2],
    /// What is wrong there.
    pub problem: Problem,
}

/// What is wrong at a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Problem {
    /// An odd number of creases meet.
    OddCreases,
    /// Every second angle does not sum to a half turn.
    Kawasaki,
    /// No exact position was found.
    NotPlaced,
    /// The exact position is further than the tolerance from the drawn one.
    Moved,
    /// An edge has lost its length, or has turned over.
    Collapsed,
    /// The creases have changed order.
    Reordered,
    /// A side of the sheet has bent or tilted, or a corner has gone.
    Outline,
}

impl Fault {
    /// The faults among the problems of all the vertices.
    pub(crate) fn list(sheet: &Sheet, problems: &[Option<Problem>]) -> Vec<Self> {
        let fault = |(vertex, &problem): (usize, &Option<Problem>)| {
            let drawn = sheet.graph.vertices[vertex];
            Some(Self {
                vertex,
                position: [drawn.x, drawn.y],
                problem: problem?,
            })
        };
        problems.iter().enumerate().filter_map(fault).collect()
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::OddCreases => "an odd number of creases meet",
            Self::Kawasaki => "Kawasaki's condition fails",
            Self::NotPlaced => "no exact position found",
            Self::Moved => "further than the tolerance from where it is drawn",
            Self::Collapsed => "an edge collapses",
            Self::Reordered => "the creases change order",
            Self::Outline => "a side or corner of the sheet is not kept",
        })
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Seven digits find a vertex, and hide the rounding error in the rest.
        let [x, y] = self.position.map(|value| value as f32);
        write!(
            f,
            "vertex {} at ({x:?}, {y:?}): {}",
            self.vertex, self.problem
        )
    }
}

/// How many vertices a summary names.
const NAMED: usize = 10;

impl Report {
    /// The verdict in one line.
    pub(crate) fn headline(&self) -> String {
        let Self {
            field,
            vertices,
            placed_vertices: placed,
            ..
        } = self;
        match (self.exact, self.read_back) {
            (true, false) => format!("exact in {field}"),
            (true, true) => format!("exact in {field}, verified from the file's exact coordinates"),
            (false, true) => format!("not exact: the file's coordinates in {field} fail the proof"),
            (false, false) => {
                format!("not recovered: placed {placed} of {vertices} vertices in {field}")
            }
        }
    }

    fn maekawa(&self) -> String {
        let (checked, failures): (usize, &[usize]) = (self.maekawa_checked, &self.maekawa_failures);
        if checked == 0 {
            return "not checked: no interior vertex has all its creases assigned".into();
        }
        if failures.is_empty() {
            return format!("holds at {checked} of {checked} fully assigned vertices");
        }
        let named: Vec<String> = failures.iter().take(NAMED).map(usize::to_string).collect();
        let rest: &str = if failures.len() > NAMED { ", …" } else { "" };
        let count: usize = failures.len();
        format!(
            "fails at {count} of {checked} fully assigned vertices: {}{rest}",
            named.join(", ")
        )
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.headline())?;
        let mut row = |label: &str, text: &str| write!(f, "\n  {label:<14}{text}");
        let Self {
            vertices,
            edges,
            interior_vertices: interior,
            ..
        } = self;
        row("basis", &self.basis.join(", "))?;
        row(
            "pattern",
            &format!("vertices: {vertices} ({interior} interior), edges: {edges}"),
        )?;
        if self.renumbered {
            row("", "vertices were merged or edges split, and so renumbered")?;
        }
        if self.boundary_inferred {
            row(
                "",
                "the file draws no closed boundary, so the outermost points give one",
            )?;
        }
        row(
            "largest move",
            &format!("{:.1e} of the sheet's width", self.largest_move),
        )?;
        if self.free_choices > 0 {
            row(
                "free choices",
                &format!("{}, each the simplest value nearby", self.free_choices),
            )?;
        }
        if self.exact {
            row(
                "Kawasaki",
                &format!("holds exactly at {interior} of {interior} interior vertices"),
            )?;
        }
        row("Maekawa", &self.maekawa())?;
        for (index, fault) in self.faults.iter().take(NAMED).enumerate() {
            row(if index == 0 { "at fault" } else { "" }, &fault.to_string())?;
        }
        if self.faults.len() > NAMED {
            row("", &format!("and {} more", self.faults.len() - NAMED))?;
        }
        Ok(())
    }
}
