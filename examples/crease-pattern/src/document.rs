//! A FOLD file's JSON, kept verbatim so that writing it again changes no value.

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};

use crate::graph::{Graph, VertexId};

pub(crate) const COORDS: &str = "vertices_coords";
pub(crate) const EDGES: &str = "edges_vertices";
pub(crate) const ASSIGNMENTS: &str = "edges_assignment";
pub(crate) const FRAMES: &str = "file_frames";
pub(crate) const EXACT_BASIS: &str = "frame_exact:basis";
pub(crate) const EXACT_COORDS: &str = "vertices_exact:coords";

/// A JSON object: its keys in order, and the text of their values.
pub(crate) type Frame = IndexMap<String, Box<RawValue>>;

#[derive(Clone, Debug)]
pub(crate) struct Document {
    /// The top level, which is frame 0, and then the entries of `file_frames`.
    pub frames: Vec<Frame>,
    /// The frame that holds the crease pattern.
    pub chosen: usize,
}

impl Document {
    /// A new FOLD file that holds just this graph.
    pub fn of(graph: &Graph) -> Self {
        let mut frame: Frame = Frame::from([
            ("file_spec".into(), raw(&1.1)),
            ("file_creator".into(), raw(&env!("CARGO_PKG_NAME"))),
            ("frame_classes".into(), raw(&["creasePattern"])),
        ]);
        frame.extend(mesh(graph));
        Self {
            frames: vec![frame],
            chosen: 0,
        }
    }

    /// Puts a renumbered graph in the chosen frame. The keys that use the old numbers move to a
    /// new last frame, so nothing is lost.
    pub fn replace_mesh(&mut self, graph: &Graph) {
        const NUMBERED: [&str; 5] = ["vertices_", "edges_", "faces_", "faceOrders", "edgeOrders"];
        let (mut original, mut kept): (Frame, Frame) =
            std::mem::take(&mut self.frames[self.chosen])
                .into_iter()
                .partition(|(key, _)| NUMBERED.iter().any(|prefix| key.starts_with(prefix)));
        original.insert(
            "frame_title".into(),
            raw(&"As drawn, before merging and splitting"),
        );
        for link in ["frame_parent", "frame_inherit"] {
            original.extend(kept.shift_remove_entry(link));
        }
        kept.extend(mesh(graph));
        self.frames[self.chosen] = kept;
        self.frames.push(original);
        store_later_frames(&mut self.frames);
    }

    /// The text of the file, with these keys set in the chosen frame.
    pub fn text_with(&self, added: Frame) -> String {
        let mut frames: Vec<Frame> = self.frames.clone();
        frames[self.chosen].extend(added);
        if self.chosen > 0 {
            store_later_frames(&mut frames);
        }
        serde_json::to_string_pretty(&frames[0]).expect("keys are strings") + "\n"
    }
}

fn store_later_frames(frames: &mut [Frame]) {
    let later: Box<RawValue> = raw(&frames[1..]);
    frames[0].insert(FRAMES.into(), later);
}

fn mesh(graph: &Graph) -> Frame {
    let coords: Vec<[f64; 2]> = graph
        .vertices
        .iter()
        .map(|point| [point.x, point.y])
        .collect();
    let ends: Vec<[VertexId; 2]> = graph.edges.iter().map(|edge| edge.ends).collect();
    let letters: Vec<char> = graph
        .edges
        .iter()
        .map(|edge| edge.assignment.letter())
        .collect();
    Frame::from([
        (COORDS.into(), raw(&coords)),
        (EDGES.into(), raw(&ends)),
        (ASSIGNMENTS.into(), raw(&letters)),
    ])
}

pub(crate) fn raw<T: Serialize + ?Sized>(value: &T) -> Box<RawValue> {
    to_raw_value(value).expect("arrays, strings and numbers always serialise")
}
