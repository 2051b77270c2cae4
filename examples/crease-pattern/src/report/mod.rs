//! What was found, for scripts and for people.

mod layers;
mod summary;

pub use layers::{Conflict, Doubt, Layers};
pub(crate) use summary::{counted, place};

use serde::Serialize;

use crate::field::Field;
use crate::graph::{Edge, Graph};
use crate::sheet::Sheet;

/// An error of fewer degrees than this is the floats', and not the drawing's.
const ROUNDING: f64 = 1e-9;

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
    /// Why the pattern is not exact, if it is not.
    pub cause: Option<Cause>,
    /// The square roots, such as `√13`, that the drawing seems to need and the field lacks.
    pub missing_roots: Vec<String>,
    /// How many values have no better evidence than the file's rounded decimals.
    pub decimal_values: usize,
    /// How many values were chosen that matter only to auxiliary lines.
    pub auxiliary_choices: usize,
    /// How many creases the file gives a fold angle other than 0° or ±180°.
    pub partial_folds: usize,
    /// The boundary edges that have paper on both sides, and are not cuts.
    pub stray_lines: Vec<Line>,
    /// The creases drawn both as a mountain and as a valley. They count as unassigned.
    pub contested_creases: Vec<Line>,
    /// The vertices where a sector that is smaller than both its neighbours lies between two
    /// mountains or two valleys. This does not affect `exact`.
    pub big_little_big_failures: Vec<usize>,
    /// What else there is to say about how the file was read.
    pub notes: Vec<String>,
    /// The places where a crease just misses a vertex or an edge, widest first.
    pub gaps: Vec<Gap>,
    /// The number of faces, once the pattern has been folded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub faces: Option<usize>,
    /// The number of pairs of faces that share area, once the pattern has been folded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overlaps: Option<u64>,
    /// Whether the layers have an order, once that has been asked. Its keys are the report's own.
    #[serde(flatten)]
    pub layers: Option<Layers>,
}

/// Why a pattern is not exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Cause {
    /// It cannot fold flat as it is drawn.
    WrongDrawing,
    /// Its fold angles show that it is not meant to.
    NotFlat,
    /// Nothing is seen to be wrong with it, but no exact form was found.
    BeyondTool,
}

/// An edge that the report names.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Line {
    /// The indices of its ends, from 0.
    pub vertices: [usize; 2],
    /// Where they are drawn.
    pub positions: [[f64; 2]; 2],
}

impl Line {
    pub(crate) fn of(edge: &Edge, graph: &Graph) -> Self {
        Self {
            vertices: edge.ends,
            positions: edge
                .ends
                .map(|end| [graph.vertices[end].x, graph.vertices[end].y]),
        }
    }
}

/// A place where a crease stops just short of a vertex or an edge, or runs just past it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Gap {
    /// The index of the vertex at which the crease ends, from 0.
    pub vertex: usize,
    /// Where that is drawn.
    pub position: [f64; 2],
    /// The vertex that it misses, or the two ends of the edge.
    pub misses: Vec<usize>,
    /// The distance, as a share of the sheet's width.
    pub size: f64,
    /// A tolerance that was tried, and closed the gap. `None` if none did.
    pub tolerance: Option<f64>,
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
    /// Where the drawing fails Kawasaki's condition, how far every second angle is from summing to 180°.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub degrees: Option<f64>,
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
    /// A boundary edge ends here that has paper on both sides.
    StrayBoundary,
    /// A crease ends here that is outside the sheet.
    OffPaper,
    /// Folding takes a face here, or near here, to two different places.
    TwoPlaces,
}

impl Fault {
    pub(crate) fn new(sheet: &Sheet, vertex: usize, problem: Problem) -> Self {
        let drawn = sheet.graph.vertices[vertex];
        let error = (problem == Problem::Kawasaki).then(|| sheet.kawasaki_error(vertex));
        Self {
            vertex,
            position: [drawn.x, drawn.y],
            problem,
            degrees: error
                .flatten()
                .map(f64::to_degrees)
                .filter(|error| *error > ROUNDING),
        }
    }

    /// The faults among the problems of all the vertices.
    pub(crate) fn list(sheet: &Sheet, problems: &[Option<Problem>]) -> Vec<Self> {
        let fault = |vertex| Some(Self::new(sheet, vertex, problems[vertex]?));
        sheet.vertices().filter_map(fault).collect()
    }
}
