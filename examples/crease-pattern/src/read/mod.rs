//! From bytes to a [`Pattern`].

mod claim;
mod cp;
mod decode;
mod error;
mod fold;
mod frame;
mod limits;
mod planarize;
mod repair;

use std::fs::File;
use std::io::Read;
use std::path::Path;

pub use error::ReadError;

use crate::document::{Document, EXACT_COORDS};
use crate::exact::Placement;
use crate::graph::Graph;
use crate::sheet::{COINCIDENT, Sheet};
use decode::decode;
use frame::View;
use planarize::planarize;
use repair::{Repair, repair};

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
    pub(crate) document: Document,
    pub(crate) title: Option<String>,
    pub(crate) claim: Option<Placement>,
    /// Whether a FOLD file's vertices had to be merged or its edges split.
    pub(crate) renumbered: bool,
}

impl Pattern {
    /// Reads a `.cp` or `.fold` file. Under any other name, the content decides the format.
    ///
    /// ```
    /// assert!(crease_pattern::Pattern::read("no such file.fold").is_err());
    /// ```
    pub fn read(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        let file: File = File::open(&path)?;
        limits::BYTES.check(file.metadata()?.len().try_into().unwrap_or(usize::MAX))?;
        // A pipe has no length to check in advance.
        let mut bytes: Vec<u8> = Vec::new();
        file.take(limits::BYTES.most as u64 + 1)
            .read_to_end(&mut bytes)?;
        let text = decode(&bytes)?;
        let named_fold: bool = path
            .as_ref()
            .extension()
            .is_some_and(|name| name.eq_ignore_ascii_case("fold"));
        if named_fold || text.trim_start().starts_with('{') {
            Self::from_fold_text(&text)
        } else {
            Self::from_cp_text(&text)
        }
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
        Self::from_cp_text(&decode(bytes)?)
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
        Self::from_fold_text(&decode(bytes)?)
    }

    /// The traditional bird base, on the unit square.
    ///
    /// ```
    /// use crease_pattern::{Options, Pattern, recover};
    ///
    /// assert!(recover(&Pattern::bird_base(), &Options::default()).report().exact);
    /// ```
    pub fn bird_base() -> Self {
        Self::from_fold_text(include_str!("bird-base.fold")).expect("the bundled file is sound")
    }

    fn from_cp_text(text: &str) -> Result<Self, ReadError> {
        let loose: Graph = cp::segments(text)?;
        let reach: f64 = COINCIDENT * limits::usable_bounds(&loose.vertices)?.width();
        let mut graph: Graph = planarize(&loose, reach)?.graph;
        let mut sheet: Sheet = sheet_of(graph.clone())?;
        // The output draws an inferred boundary, so it must be plane with that in place too.
        if sheet.inferred_boundary {
            graph.edges.extend(&sheet.graph.edges[sheet.drawn_edges..]);
            graph = planarize(&graph, reach)?.graph;
            sheet = Sheet {
                inferred_boundary: true,
                ..sheet_of(graph.clone())?
            };
        }
        Ok(Self {
            sheet,
            document: Document::of(&graph),
            title: None,
            claim: None,
            renumbered: false,
        })
    }

    fn from_fold_text(text: &str) -> Result<Self, ReadError> {
        let mut document: Document = frame::parse(text)?;
        let view: View<'_> = View::new(&document, document.chosen)?;
        let title: Option<String> = view.title();
        let drawn: Graph = fold::graph(&view)?;
        let claim: Option<Placement> = claim::claim(&view, drawn.vertices.len())?;
        let (graph, renumbered): (Graph, bool) = match repair(drawn)? {
            Repair::InPlace(graph) => (graph, false),
            Repair::Renumbered(_) if claim.is_some() => {
                let cause: &str = "given for a graph whose edges cross or whose vertices coincide";
                return Err(view.error(EXACT_COORDS, cause));
            }
            Repair::Renumbered(graph) => {
                document.replace_mesh(&graph);
                (graph, true)
            }
        };
        Ok(Self {
            sheet: sheet_of(graph)?,
            document,
            title,
            claim,
            renumbered,
        })
    }
}

fn sheet_of(graph: Graph) -> Result<Sheet, ReadError> {
    let sheet: Sheet =
        Sheet::new(graph).ok_or_else(|| ReadError::NoPattern("its edges span no area".into()))?;
    sheet
        .stars
        .iter()
        .try_for_each(|star| limits::SPOKES.check(star.len()))?;
    Ok(sheet)
}
