//! A mesh as a FOLD file that editors can open.

use serde_json::value::RawValue;

use crate::document::{
    COORDS, Document, EDGES, EXACT_BASIS, EXACT_COORDS, FACES, FOLD_ANGLES, FRAMES, Frame,
    OLD_FOLD_ANGLES, is_numbered, mesh_keys, raw, text_of,
};
use crate::exact::{exact_keys, is_storable};
use crate::graph::{Assignment, Edge};
use crate::mesh::Mesh;
use crate::number::Exact;
use crate::read::Drawing;

/// Has a value for each edge, which holds for each part of the edge too.
const COLOURS: &str = "oriedita:edges_colors";

pub(super) fn repaired(mesh: &Mesh, drawing: &Drawing) -> String {
    let mut frame = Document::header(drawing.title.as_deref());
    if let Some(document) = &drawing.document {
        frame.extend(lasting_keys(document, mesh, drawing));
    }
    frame.extend(geometry(mesh, "creasePattern", &|edge| {
        drawing.partial_fold(edge)
    }));
    text_of(&frame)
}

/// The keys that describe a mesh. A crease is folded flat unless it has another angle.
pub(super) fn geometry(mesh: &Mesh, class: &str, angle: &dyn Fn(&Edge) -> Option<f64>) -> Frame {
    let flat = |edge: &Edge| match edge.assignment {
        Assignment::Mountain => -180.0,
        Assignment::Valley => 180.0,
        _ => 0.0,
    };
    let angles: Vec<f64> = (mesh.graph.edges.iter())
        .map(|edge| angle(edge).unwrap_or(flat(edge)))
        .collect();
    let outlines: Vec<_> = mesh.faces.iter().map(|rings| &rings[0]).collect();
    let mut frame = Frame::from([
        ("frame_classes".into(), raw(&[class])),
        ("frame_attributes".into(), raw(&["2D"])),
    ]);
    frame.extend(mesh_keys(&mesh.graph));
    frame.extend([
        (FOLD_ANGLES.into(), raw(&angles)),
        (FACES.into(), raw(&outlines)),
    ]);
    if class == "foldedForm" || mesh.points.iter().all(is_storable) {
        frame.extend(exact_keys(
            mesh.arithmetic,
            mesh.points.iter().map(Exact::axes),
        ));
    }
    frame
}

/// The keys of the input that the repair leaves true, with its frame moved to the top level,
/// which is all that the editors read.
fn lasting_keys(document: &Document, mesh: &Mesh, drawing: &Drawing) -> Frame {
    let (old, new) = (&drawing.graph, &mesh.graph);
    let ends = |edge: &Edge| edge.ends;
    let same_numbers = old.vertices.len() == new.vertices.len()
        && old.edges.iter().map(ends).eq(new.edges.iter().map(ends));
    let mut frame = document.flattened();
    let colours = frame
        .get(COLOURS)
        .and_then(|value| recoloured(value, mesh, drawing));
    frame.retain(|key, _| match key.as_str() {
        "file_spec" | "frame_parent" | "frame_inherit" | FRAMES | EXACT_BASIS | EXACT_COORDS => {
            false
        }
        COORDS | EDGES | COLOURS | OLD_FOLD_ANGLES => false,
        // The specification's own keys follow from the geometry, and the faces are new.
        _ if is_numbered(key) => {
            same_numbers && key.contains(':') && !key.contains("face") && !key.contains("_exact:")
        }
        _ => true,
    });
    frame.extend(colours.map(|colours| (COLOURS.into(), colours)));
    let stands_alone = |(index, frame): &(usize, &Frame)| {
        *index != document.chosen && !frame.contains_key("frame_parent")
    };
    let others: Vec<&Frame> = (document.frames.iter().enumerate().skip(1))
        .filter(stands_alone)
        .map(|(_, frame)| frame)
        .collect();
    frame.extend((!others.is_empty()).then(|| (FRAMES.into(), raw(&others))));
    frame
}

fn recoloured(colours: &RawValue, mesh: &Mesh, drawing: &Drawing) -> Option<Box<RawValue>> {
    let old: Vec<&str> = serde_json::from_str(colours.get()).ok()?;
    let colour = |edge: &Edge| edge.source.map_or("", |source| old[source]);
    (old.len() == drawing.graph.edges.len())
        .then(|| raw(&mesh.graph.edges.iter().map(colour).collect::<Vec<_>>()))
}
