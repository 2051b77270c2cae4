//! The flat folded form.

use std::fmt::{self, Debug, Formatter};

use super::canvas::Canvas;
use super::fold::geometry;
use crate::document::{Document, text_of};
use crate::folding::Landing;
use crate::graph::{Edge, Graph, VertexId};
use crate::mesh::Mesh;
use crate::number::Exact;

/// A pattern folded flat, from [`Outcome::fold`](crate::Outcome::fold). It has no order of layers.
pub struct Folded {
    mesh: Mesh,
    title: Option<String>,
}

impl Folded {
    /// Moves the mesh to where it lands, and leaves out what is not on the paper.
    pub(crate) fn new(mut mesh: Mesh, landing: Landing, title: Option<String>) -> Self {
        let mut points = Vec::new();
        let mut renumbered: Vec<VertexId> = Vec::new();
        for point in landing.points {
            renumbered.push(points.len());
            points.extend(point);
        }
        let edges = mesh.graph.edges.iter().zip(&mesh.sides);
        let on_paper = edges.filter(|(_, sides)| **sides != [None, None]);
        let moved = |edge: &Edge| Edge {
            ends: edge.ends.map(|end| renumbered[end]),
            ..*edge
        };
        let (edges, sides) = on_paper.map(|(edge, sides)| (moved(edge), *sides)).unzip();
        for vertex in mesh.faces.iter_mut().flatten().flatten() {
            *vertex = renumbered[*vertex];
        }
        let graph = Graph {
            vertices: points.iter().map(Exact::rounded).collect(),
            edges,
        };
        Self {
            mesh: Mesh {
                graph,
                points,
                sides,
                ..mesh
            },
            title,
        }
    }

    /// A FOLD file of the class `foldedForm`, with exact coordinates.
    pub fn to_fold(&self) -> String {
        let mut frame = Document::header(self.title.as_deref());
        frame.extend(geometry(&self.mesh, "foldedForm", &|_| None));
        text_of(&frame)
    }

    /// A see-through picture, darker where there are more layers.
    pub fn to_svg(&self) -> String {
        let Mesh { graph, faces, .. } = &self.mesh;
        let mut canvas = Canvas::around(&graph.vertices);
        let opacity = (1.0 / (faces.len() as f64).sqrt()).clamp(0.02, 0.3);
        let pen = canvas.pen / 3.0;
        canvas.add(format_args!(
            r##"<g fill="#1f5fd6" fill-opacity="{opacity:.3}" fill-rule="evenodd" stroke="black" stroke-opacity="0.5" stroke-width="{pen:.2}" stroke-linejoin="round">"##
        ));
        for rings in faces {
            let corner = |vertex: &VertexId| {
                let point = canvas.place(&graph.vertices[*vertex]);
                format!(" {:.2},{:.2}", point.x, point.y)
            };
            let outline =
                |ring: &Vec<VertexId>| format!("M{}Z", ring.iter().map(corner).collect::<String>());
            let path: String = rings.iter().map(outline).collect();
            canvas.add(format_args!(r#"<path d="{path}"/>"#));
        }
        canvas.add("</g>");
        canvas.title(self.title.as_deref());
        canvas.caption("folded flat and see-through: the order of the layers is not known");
        canvas.finish()
    }
}

impl Debug for Folded {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Folded")
            .field("faces", &self.mesh.faces.len())
            .finish_non_exhaustive()
    }
}
