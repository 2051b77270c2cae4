//! The order of the layers: from the exact folded paper to the crate `layer_order`, and back.

mod cells;
mod contacts;
pub mod limits;

use layer_order::{Edge, Face, Joint, Overlay};

use crate::folding::Landing;
use crate::graph::{Assignment, VertexId};
use crate::mesh::Mesh;
use crate::winding::Winding;
use crate::write::WriteError;
pub(crate) use cells::{Cells, cells};

/// The folded paper, as the order of the layers sees it.
pub(crate) struct Stack {
    pub cells: Cells,
    pub overlay: Overlay,
    /// The ends of each edge that the cells' stretches list.
    ends: Vec<[VertexId; 2]>,
    /// Whether each face's normal points to +z, where the order's higher faces are.
    pub is_up: Vec<bool>,
}

impl Stack {
    pub fn new(mesh: &Mesh, landing: &Landing, winding: Winding) -> Result<Self, WriteError> {
        let is_up: Vec<bool> = (landing.flipped.iter())
            .map(|flipped| *flipped == (winding == Winding::Clockwise))
            .collect();
        let (mut ends, mut edges): (Vec<[VertexId; 2]>, Vec<Edge>) = Default::default();
        for (edge, sides) in mesh.layout.graph.edges.iter().zip(&mesh.sides) {
            edges.push(match *sides {
                [Some(face), None] | [None, Some(face)] => Edge::Open(face),
                [Some(left), Some(right)] if left != right => {
                    hinge([left, right], edge.assignment, is_up[left])
                }
                // It is off the paper, or it ends inside a face and so divides nothing.
                _ => continue,
            });
            ends.push(edge.ends);
        }
        limits::check_landing(landing, &ends)?;
        let cells: Cells = (mesh.layout.arithmetic.cells)(&landing.points, &ends);
        Ok(Self {
            overlay: Overlay::new(is_up.len(), edges, cells.count, &cells.stretches),
            cells,
            ends,
            is_up,
        })
    }

    /// The cells that these faces make alone. They must be in ascending order.
    pub fn cells_of(&self, faces: &[Face], mesh: &Mesh, landing: &Landing) -> Cells {
        let is_theirs = |edge: &Edge| {
            edge.faces()
                .iter()
                .any(|face| faces.binary_search(face).is_ok())
        };
        let edges = self.overlay.edges().iter().zip(&self.ends);
        let ends: Vec<[VertexId; 2]> = edges
            .filter_map(|(edge, ends)| is_theirs(edge).then_some(*ends))
            .collect();
        (mesh.layout.arithmetic.cells)(&landing.points, &ends)
    }
}

/// A valley puts each face on the side to which the other's normal points.
fn hinge([first, second]: [Face; 2], assignment: Assignment, is_first_up: bool) -> Edge {
    match (assignment, is_first_up) {
        (Assignment::Valley, true) | (Assignment::Mountain, false) => {
            Edge::Hinge([first, second], Joint::FirstBelow)
        }
        (Assignment::Valley | Assignment::Mountain, _) => {
            Edge::Hinge([second, first], Joint::FirstBelow)
        }
        (Assignment::Flat, _) => Edge::Hinge([first, second], Joint::Flat),
        _ => Edge::Hinge([first, second], Joint::Folded),
    }
}
