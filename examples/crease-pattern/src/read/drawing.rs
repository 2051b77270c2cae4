//! What a file says, before anything is merged or split.

use super::{ReadError, limits};
use crate::document::Document;
use crate::exact::Placement;
use crate::graph::{Assignment, Edge, Graph, VertexId};
use crate::vector::Point;
use crate::winding::Winding;
use crate::write::WriteError;

/// A fold angle within this many degrees of 0 or ±180 is flat.
const FLAT: f64 = 1e-2;

#[derive(Debug, Default)]
pub(crate) struct Drawing {
    pub graph: Graph,
    pub title: Option<String>,
    /// What the reader has to tell the user.
    pub notes: Vec<String>,
    /// The file, if it is FOLD. The other formats are lists of loose segments.
    pub document: Option<Document>,
    /// In degrees, for each edge. Empty if the file gives none.
    pub fold_angles: Vec<Option<f64>>,
    /// The vertices around each face, if the file lists faces.
    pub faces: Vec<Vec<VertexId>>,
    pub winding: Option<Winding>,
    /// The lines in other frames that a repair moved there. They are only passed on.
    pub loose_lines: Vec<([Point; 2], Assignment)>,
    /// The axis that was left out, where that is x or y and not z.
    pub flat_axis: Option<usize>,
    /// The file's exact coordinates, which are only a claim until they are verified.
    pub claim: Option<Placement>,
}

impl Drawing {
    pub fn add_segment(
        &mut self,
        ends: [Point; 2],
        assignment: Assignment,
    ) -> Result<(), ReadError> {
        self.graph.add_segment(ends, assignment);
        limits::EDGES.check(self.graph.edges.len())
    }

    /// The way that faces must run in a FOLD file that has these mountains and valleys.
    pub fn winding_to_write(&self) -> Result<Winding, WriteError> {
        match self.winding.unwrap_or_default() {
            Winding::Mixed(faces) => Err(WriteError::MixedWinding(faces)),
            winding => Ok(winding),
        }
    }

    /// The angle of a crease that the file folds only part of the way.
    pub fn partial_fold(&self, edge: &Edge) -> Option<f64> {
        let angle = (*self.fold_angles.get(edge.source?)?)?;
        let is_flat = angle.abs() <= FLAT || (angle.abs() - 180.0).abs() <= FLAT;
        (edge.assignment.is_crease() && !is_flat).then_some(angle)
    }
}
