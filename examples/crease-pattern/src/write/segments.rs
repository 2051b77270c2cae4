//! The formats that are lists of segments: `.cp` and `.opx`.

use super::WriteError;
use super::canvas::escaped;
use crate::graph::{Assignment, Graph};
use crate::report::Line;
use crate::vector::Bounds;

/// The number that both formats give a line, if they agree on one.
fn kind(assignment: Assignment) -> Option<u8> {
    match assignment {
        Assignment::Boundary | Assignment::Cut => Some(1),
        Assignment::Mountain => Some(2),
        Assignment::Valley => Some(3),
        Assignment::Flat | Assignment::Unassigned | Assignment::Contested => None,
    }
}

pub(super) fn cp(graph: &Graph) -> Result<String, WriteError> {
    let mut text = String::new();
    for (edge, [start, end]) in graph.edges.iter().zip(graph.segments()) {
        let kind = match kind(edge.assignment) {
            None if edge.assignment.is_crease() => {
                return Err(WriteError::Unassigned(Line::of(edge, graph)));
            }
            kind => kind.unwrap_or(4),
        };
        text += &format!(
            "{kind} {:?} {:?} {:?} {:?}\n",
            start.x, start.y, end.x, end.y
        );
    }
    Ok(text)
}

/// In the newer layout, from which ORIPA also reads the title.
pub(super) fn opx(graph: &Graph, name: Option<&str>) -> String {
    let mut lines = format!(
        "<array class=\"oripa.OriLineProxy\" length=\"{}\">\n",
        graph.edges.len()
    );
    for (index, (edge, [start, end])) in graph.edges.iter().zip(graph.segments()).enumerate() {
        let unnumbered = if edge.assignment.is_crease() { 4 } else { 0 };
        lines += &format!("<void index=\"{index}\">\n<object class=\"oripa.OriLineProxy\">\n");
        lines += &property("type", "int", kind(edge.assignment).unwrap_or(unnumbered));
        for (name, value) in [
            ("x0", start.x),
            ("x1", end.x),
            ("y0", start.y),
            ("y1", end.y),
        ] {
            lines += &property(name, "double", value);
        }
        lines += "</object>\n</void>\n";
    }
    let title = |title| field("title", &format!("<string>{}</string>", escaped(title)));
    [
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n",
        "<java version=\"17\" class=\"java.beans.XMLDecoder\">\n",
        "<object class=\"oripa.DataSet\" id=\"DataSet0\">\n",
        &field("lines", &(lines + "</array>")),
        &name.map(title).unwrap_or_default(),
        &property("mainVersion", "int", 2),
        &property(
            "paperSize",
            "double",
            Bounds::around(&graph.vertices).width(),
        ),
        &property("subVersion", "int", 1),
        "</object>\n</java>\n",
    ]
    .concat()
}

fn property(name: &str, kind: &str, value: impl std::fmt::Debug) -> String {
    format!("<void property=\"{name}\"><{kind}>{value:?}</{kind}></void>\n")
}

fn field(name: &str, value: &str) -> String {
    format!(
        "<void class=\"oripa.DataSet\" method=\"getField\">\n<string>{name}</string>\n\
         <void method=\"set\">\n<object idref=\"DataSet0\"/>\n{value}\n</void>\n</void>\n"
    )
}
