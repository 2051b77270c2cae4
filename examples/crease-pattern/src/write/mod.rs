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

use crate::mesh::Mesh;
use crate::read::Drawing;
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

    pub(crate) fn write(self, mesh: &Mesh, drawing: &Drawing) -> Result<String, WriteError> {
        match self {
            Self::Fold => Ok(fold::repaired(mesh, drawing)),
            Self::Cp => segments::cp(&mesh.graph),
            Self::Opx => Ok(segments::opx(&mesh.graph, drawing.title.as_deref())),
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
}
