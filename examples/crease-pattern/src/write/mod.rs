//! The files that are made from a recovery.

mod canvas;
mod fold;
mod folded;
mod labels;
mod layered;
mod picture;
mod segments;

use std::path::Path;

use based_numbers::BigInt;

pub use folded::Folded;
pub(crate) use layered::Layered;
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
    /// The pattern is too large for the order of its layers to be sought.
    #[error(
        "the model is over the limit of {limit} {what}, so the order of its layers is not sought"
    )]
    TooLarge {
        /// The most that is allowed.
        limit: u64,
        /// What is counted.
        what: &'static str,
    },
    /// The state that was asked for is not among those that were counted.
    #[error(
        "the state is out of range: the states that were counted are numbered from 0 to {last}"
    )]
    NoSuchState {
        /// The highest number of a state.
        last: BigInt,
    },
    /// The checker rejected the order that the search found, which is a bug in this tool.
    #[error("the order that was found breaks the rule {0}; this is a bug in the tool")]
    Rejected(String),
}
