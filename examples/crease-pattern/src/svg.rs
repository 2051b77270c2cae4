//! The picture.

use std::collections::HashMap;
use std::fmt::{self, Display, Formatter};

use crate::exact::Placement;
use crate::graph::{Assignment, VertexId};
use crate::read::Pattern;
use crate::report::{Problem, Report};
use crate::vector::{Bounds, Point};

/// The sheet's width in the picture, and the space around it and for each line of caption.
const SIZE: f64 = 560.0;
const MARGIN: f64 = 20.0;
const LINE: f64 = 22.0;
/// About as many characters as fit under the sheet.
const CAPTION_LENGTH: usize = 72;

/// Each kind of edge with its colour and relative thickness, from the bottom layer up.
const STROKES: [(Assignment, &str, f64); 5] = [
    (Assignment::Flat, "#c8c8c8", 0.7),
    (Assignment::Unassigned, "#707070", 1.0),
    (Assignment::Valley, "#1f5fd6", 1.0),
    (Assignment::Mountain, "#d62828", 1.0),
    (Assignment::Boundary, "#000000", 1.3),
];

pub(crate) struct Picture<'a> {
    pub pattern: &'a Pattern,
    pub placement: &'a Placement,
    pub report: &'a Report,
}

impl Display for Picture<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let captions: Vec<String> = self
            .pattern
            .title
            .iter()
            .cloned()
            .chain([self.report.headline()])
            .collect();
        let bottom: f64 = self.in_picture(&self.pattern.sheet.bounds.max).y;
        let width: f64 = SIZE + 2.0 * MARGIN;
        let height: f64 = (bottom + MARGIN + LINE * captions.len() as f64).ceil();
        writeln!(
            f,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#
        )?;
        writeln!(f, r#"<rect width="100%" height="100%" fill="white"/>"#)?;
        // Denser patterns need finer pens.
        let pen: f64 = (12.0 / (self.report.vertices as f64).sqrt()).min(2.0);
        self.edges(f, pen)?;
        self.vertices(f, pen)?;
        for (row, caption) in captions.iter().enumerate() {
            let y: f64 = bottom + MARGIN / 4.0 + LINE * (row + 1) as f64;
            let mut shown: String = caption.chars().take(CAPTION_LENGTH).collect();
            shown.extend((shown.len() < caption.len()).then_some('…'));
            writeln!(
                f,
                r#"<text x="{MARGIN}" y="{y:.1}" font-family="sans-serif" font-size="14">{}</text>"#,
                escaped(&shown)
            )?;
        }
        writeln!(f, "</svg>")
    }
}

impl Picture<'_> {
    fn in_picture(&self, point: &Point) -> Point {
        let bounds: Bounds = self.pattern.sheet.bounds;
        point
            .minus(&bounds.min)
            .map(|value| MARGIN + SIZE * (value / bounds.width()))
    }

    fn edges(&self, f: &mut Formatter<'_>, pen: f64) -> fmt::Result {
        let graph = &self.pattern.sheet.graph;
        for (assignment, colour, thickness) in STROKES {
            let width: f64 = pen * thickness;
            writeln!(
                f,
                r#"<g stroke="{colour}" stroke-width="{width:.2}" stroke-linecap="round">"#
            )?;
            for edge in graph
                .edges
                .iter()
                .filter(|edge| edge.assignment == assignment)
            {
                let [a, b] = edge.ends.map(|end| self.in_picture(&graph.vertices[end]));
                writeln!(
                    f,
                    r#"<line x1="{:.2}" y1="{:.2}" x2="{:.2}" y2="{:.2}"/>"#,
                    a.x, a.y, b.x, b.y
                )?;
            }
            writeln!(f, "</g>")?;
        }
        Ok(())
    }

    fn vertices(&self, f: &mut Formatter<'_>, pen: f64) -> fmt::Result {
        let problems: HashMap<VertexId, Problem> = self
            .report
            .faults
            .iter()
            .map(|fault| (fault.vertex, fault.problem))
            .collect();
        // The unseen stroke widens the target for the pointer.
        writeln!(
            f,
            r#"<g stroke="black" stroke-opacity="0" stroke-width="{:.2}">"#,
            4.0 * pen
        )?;
        for (vertex, drawn) in self.pattern.sheet.graph.vertices.iter().enumerate() {
            let mut hover: String = match &self.placement.points[vertex] {
                Some(exact) => format!("vertex {vertex}: ({}, {})", exact.x, exact.y),
                None => format!("vertex {vertex}: about ({:?}, {:?})", drawn.x, drawn.y),
            };
            let maekawa: bool = self.report.maekawa_failures.binary_search(&vertex).is_ok();
            let problem: Option<&Problem> = problems.get(&vertex);
            hover.extend(problem.map(|problem| format!("; {problem}")));
            hover.extend(maekawa.then_some("; Maekawa's condition fails"));
            let (radius, style): (f64, &str) = match (problem, maekawa) {
                (Some(_), _) => (
                    2.0 + 3.0 * pen,
                    r##" class="fault" fill="#ff9500" fill-opacity="0.85""##,
                ),
                (None, true) => (1.0 + 2.0 * pen, r##" class="maekawa" fill="#9b30d9""##),
                (None, false) => (1.3 * pen, ""),
            };
            let Point { x, y } = self.in_picture(drawn);
            write!(
                f,
                r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}"{style}>"#
            )?;
            writeln!(f, "<title>{}</title></circle>", escaped(&hover))?;
        }
        writeln!(f, "</g>")
    }
}

/// Text as the content of an element: no markup, and no character that XML forbids.
fn escaped(text: &str) -> String {
    let forbidden = |c: char| c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}');
    text.replace(forbidden, " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
