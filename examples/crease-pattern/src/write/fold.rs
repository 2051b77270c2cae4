//! A pattern as a FOLD file that other programs can open.

use std::collections::BTreeSet;

use serde_json::value::RawValue;

use crate::document::{
    Document, EXACT_BASIS, FACES, FOLD_ANGLES, FRAMES, Frame, LOOSE_LINES, is_numbered, mesh_keys,
    raw, text_of,
};
use crate::exact::{exact_keys, is_storable};
use crate::graph::{Assignment, Edge, Graph, VertexId, steps_around};
use crate::mesh::Layout;
use crate::number::Exact;
use crate::read::Drawing;
use crate::repair::Repair;

/// Has a value for each edge, which holds for each part of the edge too.
const COLOURS: &str = "oriedita:edges_colors";

/// The pattern goes in the top-level frame, which is all that the editors read.
pub(super) fn repaired(repair: &Repair, drawing: &Drawing) -> String {
    let input: Frame = (drawing.document.as_ref()).map_or_else(Frame::new, Document::flattened);
    let colours = Colours::of(&input, drawing);
    let same_numbers: bool = has_same_numbers(&drawing.graph, &repair.layout.graph);
    let same_faces: bool = same_numbers && shapes(&drawing.faces) == shapes(&repair.faces);
    let lasts = |key: &str| match key {
        "file_spec" | "frame_parent" | "frame_inherit" | FRAMES | EXACT_BASIS => false,
        _ if is_data(key) && key.contains("face") => same_faces,
        _ if is_data(key) => same_numbers,
        _ => !is_numbered(key),
    };
    let mut top: Frame = Document::header(drawing.title.as_deref());
    top.extend(keys_where(&input, lasts));
    top.extend(colours.for_edges_of(&repair.layout.graph));

    let mut frames: Vec<Frame> = drawing.document.iter().flat_map(other_frames).collect();
    if let Some(loose) = &repair.loose {
        let mut frame: Frame = titled("Lines that divide no face");
        frame.insert("frame_classes".into(), raw(&[LOOSE_LINES]));
        frame.extend(mesh_keys(&loose.graph));
        frame.extend(colours.for_edges_of(&loose.graph));
        frame.extend(exact_keys_of(loose));
        frames.push(frame);
    }
    let loses_data: bool = input.keys().any(|key| is_data(key) && !lasts(key))
        || (repair.joined.iter()).any(|[a, b]| colours.of_edge(a) != colours.of_edge(b));
    if repair.is_tidied && loses_data {
        let mut frame: Frame = titled("As drawn, before the repair");
        frame.extend(keys_where(&input, |key| {
            is_numbered(key) || key == EXACT_BASIS
        }));
        frames.push(frame);
    }
    top.extend((!frames.is_empty()).then(|| (FRAMES.into(), raw(&frames))));

    let faces: &[Vec<VertexId>] = if same_faces {
        &drawing.faces
    } else {
        &repair.faces
    };
    let angle = |edge: &Edge| drawing.partial_fold(edge);
    top.extend(geometry(&repair.layout, faces, "creasePattern", &angle));
    text_of(&top)
}

/// The keys that describe a mesh. A crease is folded flat unless it has another angle.
pub(super) fn geometry(
    layout: &Layout,
    faces: &[Vec<VertexId>],
    class: &str,
    angle: &dyn Fn(&Edge) -> Option<f64>,
) -> Frame {
    let flat = |edge: &Edge| match edge.assignment {
        Assignment::Mountain => -180.0,
        Assignment::Valley => 180.0,
        _ => 0.0,
    };
    let angles: Vec<f64> = (layout.graph.edges.iter())
        .map(|edge| angle(edge).unwrap_or(flat(edge)))
        .collect();
    let mut frame = Frame::from([
        ("frame_classes".into(), raw(&[class])),
        ("frame_attributes".into(), raw(&["2D"])),
    ]);
    frame.extend(mesh_keys(&layout.graph));
    frame.extend([
        (FOLD_ANGLES.into(), raw(&angles)),
        (FACES.into(), raw(&faces)),
    ]);
    if class == "foldedForm" || layout.points.iter().all(is_storable) {
        frame.extend(exact_keys_of(layout));
    }
    frame
}

fn exact_keys_of(layout: &Layout) -> Frame {
    exact_keys(layout.arithmetic, layout.points.iter().map(Exact::axes))
}

/// Whether a key holds something by number that the repair cannot work out or carry along.
fn is_data(key: &str) -> bool {
    let is_foreign: bool = key.contains(':') && !key.contains("_exact:") && key != COLOURS;
    is_numbered(key) && (is_foreign || key.ends_with("Orders"))
}

fn has_same_numbers(old: &Graph, new: &Graph) -> bool {
    let ends = |edge: &Edge| edge.ends;
    old.vertices.len() == new.vertices.len()
        && old.edges.iter().map(ends).eq(new.edges.iter().map(ends))
}

/// The faces, whatever their order and wherever each starts.
fn shapes(faces: &[Vec<VertexId>]) -> Vec<BTreeSet<[VertexId; 2]>> {
    let mut shapes: Vec<BTreeSet<[VertexId; 2]>> = (faces.iter())
        .map(|face| steps_around(face).collect())
        .collect();
    shapes.sort_unstable();
    shapes
}

fn keys_where(frame: &Frame, is_wanted: impl Fn(&str) -> bool) -> Frame {
    let wanted = frame.iter().filter(|(key, _)| is_wanted(key));
    wanted
        .map(|(key, value)| (key.clone(), value.clone()))
        .collect()
}

fn titled(title: &str) -> Frame {
    Frame::from([("frame_title".into(), raw(title))])
}

/// The frames beside the pattern's that rest on no other.
fn other_frames(document: &Document) -> impl Iterator<Item = Frame> {
    (document.frames.iter().enumerate().skip(1))
        .filter(|(index, frame)| *index != document.chosen && !frame.contains_key("frame_parent"))
        .map(|(_, frame)| frame.clone())
}

/// The colour of each edge of the input, if it gives them.
struct Colours<'a>(Option<Vec<&'a str>>);

impl<'a> Colours<'a> {
    fn of(input: &'a Frame, drawing: &Drawing) -> Self {
        let colours: Option<Vec<&str>> =
            (input.get(COLOURS)).and_then(|value| serde_json::from_str(value.get()).ok());
        Self(colours.filter(|colours| colours.len() == drawing.graph.edges.len()))
    }

    fn of_edge(&self, edge: &Edge) -> &'a str {
        let found = self.0.as_ref().zip(edge.source);
        found.map_or("", |(colours, source)| colours[source])
    }

    fn for_edges_of(&self, graph: &Graph) -> Option<(String, Box<RawValue>)> {
        let colours: Vec<&str> = graph.edges.iter().map(|edge| self.of_edge(edge)).collect();
        let has_any: bool = colours.iter().any(|colour| !colour.is_empty());
        has_any.then(|| (COLOURS.into(), raw(&colours)))
    }
}
