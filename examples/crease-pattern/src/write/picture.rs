//! The picture of a pattern.

use super::canvas::{Canvas, escaped};
use super::labels::number_vertices;
use crate::exact::Placement;
use crate::graph::{Assignment, Graph, VertexId};
use crate::report::Report;
use crate::vector::Point;

/// Each kind of edge with its name, colour and relative thickness, from the bottom layer up.
const STROKES: [(Assignment, &str, &str, f64); 7] = [
    (Assignment::Flat, "auxiliary", "#c8c8c8", 0.7),
    (Assignment::Unassigned, "unassigned", "#707070", 1.0),
    (Assignment::Valley, "valley", "#1f5fd6", 1.0),
    (Assignment::Mountain, "mountain", "#d62828", 1.0),
    (Assignment::Contested, "mountain and valley", "#e020c0", 2.0),
    (Assignment::Cut, "cut", "#7a4a12", 1.3),
    (Assignment::Boundary, "boundary", "#000000", 1.3),
];

/// The colour of the faces that have no order.
const CONFLICT: &str = "#ffd23f";

/// A way to mark vertices.
struct Mark<'a> {
    class: &'a str,
    name: &'a str,
    colour: &'a str,
    radius: f64,
    /// In rising order, each with what is wrong there.
    vertices: Vec<(VertexId, String)>,
}

pub(crate) struct Picture<'a> {
    pub graph: &'a Graph,
    pub title: Option<&'a str>,
    pub placement: &'a Placement,
    pub report: &'a Report,
    /// The faces that have no order, each with its rings.
    pub conflict: &'a [(usize, Vec<Vec<Point>>)],
}

impl Picture<'_> {
    pub fn to_svg(&self) -> String {
        let mut canvas = Canvas::around(&self.graph.vertices);
        let marks = self.marks(canvas.pen);
        for (face, rings) in self.conflict {
            let path: String = canvas.path(rings.iter().map(|ring| ring.iter()));
            canvas.add(format_args!(
                r#"<path class="conflict" fill="{CONFLICT}" fill-rule="evenodd" d="{path}"><title>face {face}</title></path>"#
            ));
        }
        let mut legend = self.edges(&mut canvas);
        self.vertices(&mut canvas, &marks);
        let mut named: Vec<VertexId> = self.report.named_vertices().collect();
        named.sort_unstable();
        named.dedup();
        number_vertices(&mut canvas, self.graph, &named, marks[0].radius);
        canvas.title(self.title);
        canvas.caption(&self.report.headline());
        self.report
            .layers
            .iter()
            .for_each(|layers| canvas.caption(&layers.to_string()));
        if !self.conflict.is_empty() {
            legend.push((
                "has no order",
                format!(r#"d="M9,-5h0" stroke="{CONFLICT}" stroke-width="12""#),
            ));
        }

        let used = marks.iter().filter(|mark| !mark.vertices.is_empty());
        legend.extend(used.map(|Mark { name, colour, .. }| {
            (
                *name,
                format!(r#"d="M9,-5h0" stroke="{colour}" stroke-width="12""#),
            )
        }));
        for entries in legend.chunks(3) {
            for (start @ Point { x, y }, (name, swatch)) in
                canvas.row::<3>().into_iter().zip(entries)
            {
                canvas.add(format_args!(r#"<path class="legend" transform="translate({x:.1} {y:.1})" stroke-linecap="round" {swatch}/>"#));
                canvas.text(start.plus(&Point::new(26.0, 0.0)), name);
            }
        }
        canvas.finish()
    }

    fn marks(&self, pen: f64) -> [Mark<'static>; 3] {
        let failing = |vertices: &[VertexId], condition: &str| {
            vertices
                .iter()
                .map(|vertex| (*vertex, format!("{condition} condition fails")))
                .collect()
        };
        let faults = self.report.faults.iter();
        [
            Mark {
                class: "fault",
                name: "at fault",
                colour: "#ff9500",
                radius: 2.0 + 3.0 * pen,
                vertices: faults
                    .map(|fault| (fault.vertex, fault.problem.to_string()))
                    .collect(),
            },
            Mark {
                class: "maekawa",
                name: "fails Maekawa",
                colour: "#9b30d9",
                radius: 1.0 + 2.0 * pen,
                vertices: failing(&self.report.maekawa_failures, "Maekawa's"),
            },
            Mark {
                class: "big-little-big",
                name: "fails big-little-big",
                colour: "#12a150",
                radius: 1.0 + 2.0 * pen,
                vertices: failing(&self.report.big_little_big_failures, "the big-little-big"),
            },
        ]
    }

    /// Draws the edges, and returns the name and swatch of each kind that there is.
    fn edges(&self, canvas: &mut Canvas) -> Vec<(&'static str, String)> {
        let mut legend = Vec::new();
        for (assignment, name, colour, thickness) in STROKES {
            let all = self.graph.edges.iter().zip(self.graph.segments());
            let mut edges = all
                .filter(|(edge, _)| edge.assignment == assignment)
                .peekable();
            if edges.peek().is_none() {
                continue;
            }
            legend.insert(
                0,
                (
                    name,
                    format!(r#"d="M0,-5h18" stroke="{colour}" stroke-width="3""#),
                ),
            );
            let width = canvas.pen * thickness;
            canvas.add(format_args!(
                r#"<g stroke="{colour}" stroke-width="{width:.2}" stroke-linecap="round">"#
            ));
            for (_, ends) in edges {
                let [a, b] = ends.map(|end| canvas.place(&end));
                canvas.add(format_args!(
                    r#"<line x1="{:.2}" y1="{:.2}" x2="{:.2}" y2="{:.2}"/>"#,
                    a.x, a.y, b.x, b.y
                ));
            }
            canvas.add("</g>");
        }
        legend
    }

    fn vertices(&self, canvas: &mut Canvas, marks: &[Mark<'_>]) {
        let pen = canvas.pen;
        // The unseen stroke widens the target for the pointer.
        canvas.add(format_args!(
            r#"<g stroke="black" stroke-opacity="0" stroke-width="{:.2}">"#,
            4.0 * pen
        ));
        for (vertex, drawn) in self.graph.vertices.iter().enumerate() {
            let mut hover = match &self.placement.points[vertex] {
                Some(exact) => format!("vertex {vertex}: ({}, {})", exact.x, exact.y),
                None => format!("vertex {vertex}: about ({:?}, {:?})", drawn.x, drawn.y),
            };
            let mut style = None;
            for Mark {
                class,
                colour,
                radius,
                vertices,
                ..
            } in marks
            {
                if let Ok(at) = vertices.binary_search_by_key(&vertex, |(marked, _)| *marked) {
                    hover.extend(["; ", &vertices[at].1]);
                    style.get_or_insert(format!(
                        r#"r="{radius:.2}" class="{class}" fill="{colour}""#
                    ));
                }
            }
            let style = style.unwrap_or_else(|| format!(r#"r="{:.2}""#, 1.3 * pen));
            let Point { x, y } = canvas.place(drawn);
            canvas.add(format_args!(
                r#"<circle cx="{x:.2}" cy="{y:.2}" {style}><title>{}</title></circle>"#,
                escaped(&hover)
            ));
        }
        canvas.add("</g>");
    }
}
