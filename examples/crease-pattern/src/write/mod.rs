//! The files that are made from a recovery.

mod canvas;
mod fold;
mod folded;
mod labels;
mod picture;
mod segments;

use std::path::Path;

pub use folded::Folded;
pub(crate) use picture::Picture;

use crate::graph::Graph;
use crate::read::Drawing;
use crate::repair::Repair;
use crate::report::Line;

/// A format in which a repaired pattern can be written.
///
/// ```
/// use crease_pattern::Format;
///
/// assert_eq!(Format::of("crane.OPX"), Some(Format::Opx));
/// assert_eq!(Format::of("crane.svg"), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// FOLD, with faces and exact coordinates.
    Fold,
    /// A segment on each line, as Oriedita and ORIPA read it.
    Cp,
    /// ORIPA's XML.
    Opx,
}

impl Format {
    /// The format that a file's extension names, in any case.
    pub fn of(path: impl AsRef<Path>) -> Option<Self> {
        let found = path.as_ref().extension()?;
        let named = |format: &Self| found.eq_ignore_ascii_case(format.extension());
        [Self::Fold, Self::Cp, Self::Opx].into_iter().find(named)
    }

    /// Without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Fold => "fold",
            Self::Cp => "cp",
            Self::Opx => "opx",
        }
    }

    pub(crate) fn write(self, repair: &Repair, drawing: &Drawing) -> Result<String, WriteError> {
        // These formats have no frames, so the lines that were moved to one come back.
        let all_lines = || {
            let mut graph: Graph = repair.layout.graph.clone();
            for (ends, assignment) in &drawing.loose_lines {
                graph.add_segment(*ends, *assignment);
            }
            graph
        };
        match self {
            Self::Fold => Ok(fold::repaired(repair, drawing)),
            Self::Cp => segments::cp(&all_lines()),
            Self::Opx => Ok(segments::opx(&all_lines(), drawing.title.as_deref())),
        }
    }
}

/// Why an exact pattern cannot be repaired or folded.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The format has no way to write this crease.
    #[error(
        "a .cp file cannot hold an unassigned crease, such as the one {0}; write .fold or .opx"
    )]
    Unassigned(Line),
    /// The edges cannot be split where they meet.
    #[error("the faces cannot be found: {0}")]
    Tangled(String),
    /// The first of these faces of the input runs anticlockwise, and the second clockwise.
    #[error(
        "face {} runs anticlockwise and face {} clockwise, so the mountains and valleys could mean the model or its mirror image; make all the faces run one way, or repair to .cp or .opx",
        .0[0], .0[1]
    )]
    MixedWinding([usize; 2]),
}
