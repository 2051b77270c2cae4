//! Tidies an exact pattern for other programs.
//!
//! Flat-Folder takes a file's graph as it stands. It needs every edge to be in a face, and no
//! vertex in the middle of a straight edge.

mod joins;
mod links;
mod loose;

use crate::graph::{Edge, Graph, VertexId};
use crate::mesh::{Layout, Mesh};
use crate::read::Drawing;
use crate::report::counted;
use crate::write::WriteError;
use joins::{Joins, join_straight_edges};
pub(crate) use links::Sight;
use links::add_links;
use loose::take_loose_lines;

pub(crate) struct Repair {
    pub layout: Layout,
    /// The vertices around each face.
    pub faces: Vec<Vec<VertexId>>,
    /// The lines that were taken out because they divide no face.
    pub loose: Option<Layout>,
    /// The pairs of edges that were made one.
    pub joined: Vec<[Edge; 2]>,
    /// Whether anything was changed.
    pub is_tidied: bool,
    pub notes: Vec<String>,
}

impl Repair {
    /// For a format that is a list of lines. Every line stays.
    pub fn of_lines(plane: Layout, drawing: &Drawing) -> Self {
        let before: Graph = plane.graph.clone();
        Self::finished(plane, &before, drawing)
    }

    /// For a format with faces. No new edge comes within `clearance` of a vertex that it does not end.
    pub fn with_faces(
        mut plane: Layout,
        drawing: &Drawing,
        clearance: f64,
    ) -> Result<Self, WriteError> {
        let winding = drawing.winding_to_write()?;
        let before: Graph = plane.graph.clone();
        let mut loose: Layout = take_loose_lines(&mut plane);
        // A link must not keep alive a vertex that would otherwise go.
        let Joins { pairs, clashes } = join_straight_edges(&mut plane, drawing);
        let links: usize = add_links(&mut plane, &clashes, clearance)?;
        let mut repair = Self::finished(plane, &before, drawing);
        repair.joined.extend(pairs);
        for face in &mut repair.faces {
            *face = winding.applied_to(face);
        }
        if !loose.graph.edges.is_empty() {
            repair.notes.push(format!(
                "the repair moves the lines that divide no face ({}) to a frame of their own, which editors do not show",
                counted(loose.graph.edges.len(), "edge")
            ));
            loose.compact([]);
            repair.loose = Some(loose);
        }
        repair.notes.extend((links > 0).then(|| {
            let links: String = counted(links, "auxiliary edge");
            format!("the repair adds {links}, which Flat-Folder needs at a hole, a cut or a change of fold")
        }));
        Ok(repair)
    }

    /// Opens the cuts, and joins straight edges. A vertex that a crease needs on one side of a cut
    /// may be needless on the other.
    fn finished(plane: Layout, before: &Graph, drawing: &Drawing) -> Self {
        let Mesh {
            mut layout, faces, ..
        } = Mesh::new(plane);
        let joined: Vec<[Edge; 2]> = join_straight_edges(&mut layout, drawing).pairs;
        let outlines = faces.into_iter().map(|mut rings| rings.swap_remove(0));
        let mut faces: Vec<Vec<VertexId>> = outlines.collect();
        layout.compact(&mut faces);
        Self {
            is_tidied: layout.graph.edges != before.edges
                || layout.graph.vertices.len() != before.vertices.len(),
            layout,
            faces,
            loose: None,
            joined,
            notes: Vec::new(),
        }
    }
}
