//! The flat folded form.

use std::fmt::{self, Debug, Formatter};

use super::canvas::Canvas;
use super::fold::geometry;
use super::layered::Layered;
use crate::document::{Document, raw, text_of};
use crate::folding::Landing;
use crate::graph::VertexId;
use crate::mesh::{Layout, Mesh};
use crate::winding::Winding;

/// A pattern folded flat, from [`Outcome::fold`](crate::Outcome::fold). It has an order of its layers only
/// if [`Outcome::fold_in_layers`](crate::Outcome::fold_in_layers) found one.
pub struct Folded {
    layout: Layout,
    /// The one ring of each face, which follows any links to its holes.
    outlines: Vec<Vec<VertexId>>,
    /// As [`Mesh::faces`] before the links, which the picture does not show.
    faces: Vec<Vec<Vec<VertexId>>>,
    title: Option<String>,
    layered: Option<Layered>,
}

impl Folded {
    /// Moves the mesh to where it lands, and leaves out what is not on the paper.
    pub(crate) fn new(
        mesh: Mesh,
        mut faces: Vec<Vec<Vec<VertexId>>>,
        landing: Landing,
        winding: Winding,
        title: Option<String>,
        layered: Option<Layered>,
    ) -> Self {
        let edges = mesh.layout.graph.edges.iter().zip(&mesh.sides);
        let on_paper = edges.filter_map(|(edge, sides)| (*sides != [None, None]).then_some(*edge));
        let mut layout = Layout::new(landing.points, on_paper.collect(), mesh.layout.arithmetic);
        let outline = |rings: &Vec<Vec<VertexId>>| winding.applied_to(&rings[0]);
        let mut outlines: Vec<Vec<VertexId>> = mesh.faces.iter().map(outline).collect();
        layout.compact(faces.iter_mut().flatten().chain(&mut outlines));
        Self {
            layout,
            outlines,
            faces,
            title,
            layered,
        }
    }

    /// A FOLD file of the class `foldedForm`, with exact coordinates and any order of the layers.
    pub fn to_fold(&self) -> String {
        let mut frame = Document::header(self.title.as_deref());
        frame.extend(geometry(
            &self.layout,
            &self.outlines,
            "foldedForm",
            &|_| None,
        ));
        frame.extend(
            self.layered
                .iter()
                .map(|own| ("faceOrders".into(), raw(&own.face_orders()))),
        );
        text_of(&frame)
    }

    /// The opaque model from both sides, if its layers have an order. Otherwise a see-through
    /// picture, darker where there are more layers.
    pub fn to_svg(&self) -> String {
        if let Some(layered) = &self.layered {
            return layered.to_svg(self.title.as_deref());
        }
        let (graph, faces) = (&self.layout.graph, &self.faces);
        let mut canvas = Canvas::around(&graph.vertices);
        let opacity = (1.0 / (faces.len() as f64).sqrt()).clamp(0.02, 0.3);
        let pen = canvas.pen / 3.0;
        canvas.add(format_args!(
            r##"<g fill="#1f5fd6" fill-opacity="{opacity:.3}" fill-rule="evenodd" stroke="black" stroke-opacity="0.5" stroke-width="{pen:.2}" stroke-linejoin="round">"##
        ));
        for rings in faces {
            let rings = rings
                .iter()
                .map(|ring| ring.iter().map(|vertex| &graph.vertices[*vertex]));
            canvas.add(format_args!(r#"<path d="{}"/>"#, canvas.path(rings)));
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
            .field("faces", &self.faces.len())
            .finish_non_exhaustive()
    }
}
