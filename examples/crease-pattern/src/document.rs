//! A FOLD file's JSON, kept verbatim so that writing it again changes no value.

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};

use crate::graph::{Graph, VertexId};

pub(crate) const COORDS: &str = "vertices_coords";
pub(crate) const EDGES: &str = "edges_vertices";
pub(crate) const ASSIGNMENTS: &str = "edges_assignment";
pub(crate) const FOLD_ANGLES: &str = "edges_foldAngle";
/// Its name before version 1.1.
pub(crate) const OLD_FOLD_ANGLES: &str = "edges_foldAngles";
pub(crate) const FACES: &str = "faces_vertices";
pub(crate) const FRAMES: &str = "file_frames";
pub(crate) const EXACT_BASIS: &str = "frame_exact:basis";
pub(crate) const EXACT_COORDS: &str = "vertices_exact:coords";
/// The class of the frame in which a repair keeps the lines that no face can have.
pub(crate) const LOOSE_LINES: &str = "crease-pattern:looseLines";

/// A JSON object: its keys in order, and the text of their values.
pub(crate) type Frame = IndexMap<String, Box<RawValue>>;

#[derive(Clone, Debug)]
pub(crate) struct Document {
    /// The top level, which is frame 0, and then the entries of `file_frames`.
    pub frames: Vec<Frame>,
    /// The frame that holds the crease pattern.
    pub chosen: usize,
    /// That frame, then each frame that it inherits from.
    pub lineage: Vec<usize>,
}

impl Document {
    /// The keys with which a new file begins.
    pub fn header(title: Option<&str>) -> Frame {
        let mut frame = Frame::from([
            ("file_spec".into(), raw(&1.1)),
            ("file_creator".into(), raw(&env!("CARGO_PKG_NAME"))),
        ]);
        frame.extend(title.map(|title| ("file_title".into(), raw(title))));
        frame
    }

    /// A FOLD file that has just this top level.
    pub fn new(top: Frame) -> Self {
        Self {
            frames: vec![top],
            chosen: 0,
            lineage: vec![0],
        }
    }

    /// A new FOLD file that holds just this graph.
    pub fn of(graph: &Graph, title: Option<&str>) -> Self {
        let mut frame = Self::header(title);
        frame.insert("frame_classes".into(), raw(&["creasePattern"]));
        frame.extend(mesh_keys(graph));
        Self::new(frame)
    }

    /// The file's own keys, and all that the chosen frame has or inherits.
    pub fn flattened(&self) -> Frame {
        let mut frame = self.frames[0].clone();
        frame.retain(|key, _| key.starts_with("file_"));
        frame.extend(
            self.lineage
                .iter()
                .rev()
                .flat_map(|index| self.frames[*index].clone()),
        );
        frame
    }

    /// Puts a renumbered graph in the chosen frame. The keys that use the old numbers move to a
    /// new last frame, so nothing is lost.
    pub fn replace_mesh(&mut self, mesh: Frame) {
        let (mut original, mut kept): (Frame, Frame) =
            std::mem::take(&mut self.frames[self.chosen])
                .into_iter()
                .partition(|(key, _)| is_numbered(key) || key == EXACT_BASIS);
        original.insert(
            "frame_title".into(),
            raw(&"As drawn, before merging and splitting"),
        );
        for link in ["frame_parent", "frame_inherit"] {
            original.extend(kept.shift_remove_entry(link));
        }
        kept.extend(mesh);
        self.frames[self.chosen] = kept;
        self.frames.push(original);
        store_later_frames(&mut self.frames);
    }

    /// The text of the file, with these keys set in the chosen frame.
    pub fn text_with(mut self, added: Frame) -> String {
        self.frames[self.chosen].extend(added);
        if self.chosen > 0 {
            store_later_frames(&mut self.frames);
        }
        text_of(&self.frames[0])
    }
}

pub(crate) fn text_of(top: &Frame) -> String {
    serde_json::to_string_pretty(top).expect("keys are strings") + "\n"
}

/// Whether a key's value goes by the numbers of vertices, edges or faces. A program may put its
/// own name first, as in `oriedita:edges_colors`.
pub(crate) fn is_numbered(key: &str) -> bool {
    const PREFIXES: [&str; 5] = ["vertices_", "edges_", "faces_", "faceOrders", "edgeOrders"];
    key.split(':')
        .any(|part| PREFIXES.iter().any(|prefix| part.starts_with(prefix)))
}

fn store_later_frames(frames: &mut [Frame]) {
    let later: Box<RawValue> = raw(&frames[1..]);
    frames[0].insert(FRAMES.into(), later);
}

pub(crate) fn mesh_keys(graph: &Graph) -> Frame {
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
