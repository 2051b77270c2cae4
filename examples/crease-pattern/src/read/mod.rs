//! From bytes to a [`Pattern`].

mod claim;
mod cp;
mod decode;
mod drawing;
mod error;
mod faces;
mod fold;
mod frame;
mod limits;
mod numbering;
mod opx;
mod ori;
mod planarize;

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use based_numbers::Based;

pub(crate) use drawing::Drawing;
pub use error::ReadError;
pub(crate) use planarize::{Plane, Step, crossing, planarize};

use crate::document::{COORDS, Document, EXACT_COORDS, FACES, Frame, mesh_keys, raw};
use crate::exact::Placement;
use crate::field::Arithmetic;
use crate::graph::{Graph, VertexId};
use crate::options::Options;
use crate::sheet::{COINCIDENT, Sheet};
use crate::winding::Winding;
use decode::decode;
use planarize::close_gaps;

/// The extensions of other text formats in which patterns are kept.
const UNSUPPORTED: [&str; 9] = ["AI", "DXF", "EPS", "OBJ", "ORH", "PS", "STL", "SVG", "TMD5"];

/// A crease pattern as a file draws it, in floats.
///
/// ```
/// let square = b"1 0 0 1 0\n1 1 0 1 1\n1 1 1 0 1\n1 0 1 0 0\n3 0 0 1 1";
/// crease_pattern::Pattern::from_cp(square)?;
/// # Ok::<(), crease_pattern::ReadError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pattern {
    pub(crate) sheet: Sheet,
    pub(crate) drawing: Arc<Drawing>,
    /// The exact coordinates that the file gives the sheet's vertices.
    pub(crate) claim: Option<Placement>,
    /// Whether a FOLD file's vertices had to be merged or its edges split.
    pub(crate) renumbered: bool,
    /// The tolerance that it was merged for, as far as that is below the default.
    fineness: f64,
}

/// How much of the tolerance is used to merge points.
#[derive(Clone, Copy)]
enum Merging {
    /// No more than the default tolerance, and too little to close a short edge of a FOLD file.
    Cautious,
    Full,
}

impl Pattern {
    /// Reads a `.fold`, `.cp`, `.opx` or `.ori` file. The content decides the format, under any name.
    ///
    /// ```
    /// assert!(crease_pattern::Pattern::read("no such file.fold").is_err());
    /// ```
    pub fn read(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        Self::read_with(path, &Options::default())
    }

    /// As [`Self::read`], but lines that are further apart than the options' tolerance are never
    /// merged. So it also reads a drawing that is too fine for the default tolerance.
    ///
    /// ```
    /// use crease_pattern::{Options, Pattern};
    ///
    /// let fine = Options::default().with_tolerance(1e-9).unwrap();
    /// assert!(Pattern::read_with("tests/data/faults/thin-pleat.cp", &fine).is_ok());
    /// ```
    pub fn read_with(path: impl AsRef<Path>, options: &Options) -> Result<Self, ReadError> {
        let file: File = File::open(&path)?;
        limits::BYTES.check(file.metadata()?.len().try_into().unwrap_or(usize::MAX))?;
        // A pipe has no length to check in advance.
        let mut bytes: Vec<u8> = Vec::new();
        file.take(limits::BYTES.most as u64 + 1)
            .read_to_end(&mut bytes)?;
        let extension = path.as_ref().extension().unwrap_or_default();
        let drawing = Self::by_content(&bytes, &extension.to_string_lossy().to_uppercase())?;
        Self::merged(Arc::new(drawing), options.tolerance, Merging::Cautious)
    }

    /// Reads the content of a file in any of the four formats.
    ///
    /// ```
    /// let oriedita = br#"{"lineSegments": [
    ///     {"a": "0,0", "b": "1,1", "color": "RED_1"}, {"a": "0,1", "b": "1,0", "color": "RED_1"}
    /// ]}"#;
    /// crease_pattern::Pattern::from_bytes(oriedita)?;
    /// # Ok::<(), crease_pattern::ReadError>(())
    /// ```
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ReadError> {
        Self::new(Self::by_content(bytes, "")?)
    }

    /// Reads the content of a `.cp` file, merging ends that nearly coincide and splitting
    /// segments where they cross or touch.
    ///
    /// ```
    /// let diagonals = b"2 0 0 1 1\r\n3 0 1 1 0\r\n";
    /// crease_pattern::Pattern::from_cp(diagonals)?;
    /// # Ok::<(), crease_pattern::ReadError>(())
    /// ```
    pub fn from_cp(bytes: &[u8]) -> Result<Self, ReadError> {
        Self::new(cp::drawing(&decode(bytes)?)?)
    }

    /// Reads the content of a FOLD file.
    ///
    /// ```
    /// crease_pattern::Pattern::from_fold(br#"{
    ///     "vertices_coords": [[0, 0], [1, 0], [0, 1]],
    ///     "edges_vertices": [[0, 1], [1, 2], [2, 0]]
    /// }"#)?;
    /// # Ok::<(), crease_pattern::ReadError>(())
    /// ```
    pub fn from_fold(bytes: &[u8]) -> Result<Self, ReadError> {
        Self::fold_over(bytes, &Arithmetic::BUILT_IN)
    }

    /// Reads the content of a FOLD file whose exact coordinates, if it has any, are numbers of
    /// the type `T`. See [`recover_in`](crate::recover_in) for an example.
    pub fn from_fold_in<T: Based>(bytes: &[u8]) -> Result<Self, ReadError> {
        Self::fold_over(bytes, &[Arithmetic::declared::<T>()])
    }

    /// The traditional bird base, on the unit square.
    ///
    /// ```
    /// use crease_pattern::{Options, Pattern, recover};
    ///
    /// assert!(recover(&Pattern::bird_base(), &Options::default()).report().exact);
    /// ```
    pub fn bird_base() -> Self {
        Self::from_fold(include_bytes!("bird-base.fold")).expect("the bundled file is sound")
    }

    fn fold_over(bytes: &[u8], fields: &[Arithmetic]) -> Result<Self, ReadError> {
        Self::new(fold::drawing(frame::parse(&decode(bytes)?)?, fields)?)
    }

    /// The extension, in capitals, only chooses the complaint about content that is no pattern.
    fn by_content(bytes: &[u8], extension: &str) -> Result<Drawing, ReadError> {
        let read = |text: &str| match (text.trim_start().chars().next(), extension) {
            (Some('<'), _) => opx::drawing(text),
            (Some('{'), _) | (Some('['), "FOLD" | "ORI") => match frame::parse(text)? {
                json if ori::is_ori(&json) => ori::drawing(&json),
                json => fold::drawing(json, &Arithmetic::BUILT_IN),
            },
            _ => cp::drawing(text).map_err(|error| match extension {
                "FOLD" | "ORI" => frame::parse(text).err().unwrap_or(error),
                "OPX" => ReadError::at("line 1", "an .opx file is XML, which starts with `<`"),
                _ => error,
            }),
        };
        match decode(bytes).and_then(|text| read(&text)) {
            Err(_) if UNSUPPORTED.contains(&extension) => {
                Err(ReadError::Unsupported(extension.into()))
            }
            drawing => drawing,
        }
    }

    fn new(drawing: Drawing) -> Result<Self, ReadError> {
        Self::merged(Arc::new(drawing), COINCIDENT, Merging::Cautious)
    }

    /// The pattern as it is read for this tolerance.
    pub(crate) fn for_tolerance(&self, tolerance: f64) -> Result<Cow<'_, Self>, ReadError> {
        if tolerance.min(COINCIDENT) == self.fineness {
            return Ok(Cow::Borrowed(self));
        }
        Self::merged(Arc::clone(&self.drawing), tolerance, Merging::Cautious).map(Cow::Owned)
    }

    /// The pattern in which all points within this share of the width are one.
    pub(crate) fn widened(&self, share: f64) -> Result<Self, ReadError> {
        Self::merged(Arc::clone(&self.drawing), share, Merging::Full)
    }

    fn merged(drawing: Arc<Drawing>, tolerance: f64, merging: Merging) -> Result<Self, ReadError> {
        let drawn = &drawing.graph;
        if drawn.edges.is_empty() {
            return Err(ReadError::NoPattern("the file has no lines".into()));
        }
        let width: f64 = limits::usable_bounds(drawn)?.width();
        let fineness: f64 = tolerance.min(COINCIDENT);
        let share: f64 = fineness.max(limits::resolution(drawn, width).min(COINCIDENT));
        let reach: f64 = match merging {
            Merging::Full => share.max(tolerance) * width,
            Merging::Cautious if drawing.document.is_none() => share * width,
            Merging::Cautious => numbering::narrowed(share * width, drawn),
        };
        // A vertex and the line beside it may each move by the tolerance, towards each other.
        let slack: f64 = (2.0 * share).min(COINCIDENT);
        let plane = || match merging {
            Merging::Cautious => planarize(drawn, reach),
            Merging::Full => close_gaps(drawn, share * width, reach),
        };
        if drawing.document.is_none() {
            return Ok(Self {
                sheet: sheet_of_segments(plane()?.graph, reach, slack)?,
                drawing,
                claim: None,
                renumbered: false,
                fineness,
            });
        }
        let (graph, claim, renumbered) = match numbering::in_place(drawn, reach)? {
            Some(graph) => (graph, drawing.claim.clone(), false),
            None => {
                let plane: Plane = plane()?;
                let claim = drawing
                    .claim
                    .as_ref()
                    .map(|claim| merged_claim(claim, &plane));
                (plane.graph, claim.transpose()?, true)
            }
        };
        let sheet = sheet_of(graph, reach, slack)?;
        if renumbered && sheet.is_ill_bounded() && numbering::is_whole_sheet(drawn) {
            let cause =
                "the sheet lies over itself, so this is a folded form, not a crease pattern";
            return Err(ReadError::at(COORDS, cause));
        }
        Ok(Self {
            sheet,
            drawing,
            claim,
            renumbered,
            fineness,
        })
    }

    /// The input as a FOLD file whose vertices are those of the sheet.
    pub(crate) fn document(&self) -> Document {
        let mut graph = self.sheet.graph.clone();
        let Some(mut document) = self.drawing.document.clone() else {
            return Document::of(&graph, self.drawing.title.as_deref());
        };
        if self.renumbered {
            // Without faces, each reader would choose the side from which to see the letters.
            let faces: Option<Vec<Vec<VertexId>>> = match self.drawing.winding {
                None | Some(Winding::Mixed(_)) => {
                    graph.edges.truncate(self.sheet.drawn_edges);
                    None
                }
                Some(winding) => Some(self.sheet.outlines(winding)),
            };
            let mut mesh: Frame = mesh_keys(&graph);
            mesh.extend(faces.map(|faces| (FACES.into(), raw(&faces))));
            document.replace_mesh(mesh);
        }
        document
    }
}

/// Exact points survive merging where they are the same, as on the two sides of a cut.
fn merged_claim(claim: &Placement, plane: &Plane) -> Result<Placement, ReadError> {
    let mut points = vec![None; plane.graph.vertices.len()];
    for (point, vertex) in claim.points.iter().zip(&plane.merged) {
        points[*vertex].clone_from(point);
    }
    let agrees = claim
        .points
        .iter()
        .eq(plane.merged.iter().map(|vertex| &points[*vertex]));
    if !agrees || points.contains(&None) {
        let cause = "given for a graph whose edges cross or whose vertices nearly coincide";
        return Err(ReadError::at(EXACT_COORDS, cause));
    }
    Ok(Placement { points, ..*claim })
}

fn sheet_of_segments(plane: Graph, reach: f64, slack: f64) -> Result<Sheet, ReadError> {
    let sheet = sheet_of(plane, reach, slack)?;
    if !sheet.inferred_boundary {
        return Ok(sheet);
    }
    // The output draws an inferred boundary, so it must be plane with that in place too.
    let mut sheet = sheet_of(planarize(&sheet.graph, reach)?.graph, reach, slack)?;
    sheet.inferred_boundary = true;
    Ok(sheet)
}

fn sheet_of(graph: Graph, reach: f64, slack: f64) -> Result<Sheet, ReadError> {
    let no_area = || ReadError::NoPattern("its edges span no area".into());
    let sheet = Sheet::new(graph, reach, slack).ok_or_else(no_area)?;
    (sheet.stars.iter()).try_for_each(|star| limits::SPOKES.check(star.len()))?;
    Ok(sheet)
}
