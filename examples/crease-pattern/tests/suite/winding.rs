//! The faces of a FOLD file keep the way that they run, so no output is the mirror image.

use crease_pattern::{Format, Options, WriteError, recover};
use serde_json::{Value, json};

use crate::drawing::{exact, list, read, repaired, repaired_fold, sample_text, twice_areas};

/// A valley between a wide face, of area 12, and a narrow one, of area 4. Both run clockwise.
fn clockwise() -> Value {
    serde_json::from_str(&sample_text("clockwise-faces.fold")).unwrap()
}

fn with(mut fold: Value, key: &str, value: Value) -> Value {
    fold[key] = value;
    fold
}

fn anticlockwise() -> Value {
    with(
        clockwise(),
        "faces_vertices",
        json!([[1, 4, 5, 0], [2, 3, 4, 1]]),
    )
}

fn creases(fold: &Value) -> String {
    let letters = list::<char>(fold, "edges_assignment").into_iter();
    letters.filter(|letter| "MV".contains(*letter)).collect()
}

#[test]
fn every_fold_output_keeps_the_winding_and_the_letter() {
    for (input, sign) in [(clockwise(), -1.0), (anticlockwise(), 1.0)] {
        let pattern = read(&input);
        for output in [repaired_fold(&pattern), exact(&pattern)] {
            assert_eq!(twice_areas(&output), [24.0 * sign, 8.0 * sign]);
            assert_eq!(creases(&output), "V");
        }
        let folded = recover(&pattern, &Options::default()).fold().unwrap();
        let form: Value = serde_json::from_str(&folded.unwrap().to_fold()).unwrap();
        // The wide face stays put, and the narrow one is turned over.
        assert_eq!(twice_areas(&form), [24.0 * sign, -8.0 * sign]);
        assert_eq!(creases(&form), "V");
        assert!(repaired(&pattern, Format::Cp).ends_with("3 3.0 0.0 3.0 4.0\n"));
    }
}

#[test]
fn a_graph_that_has_to_be_split_gets_new_faces_that_run_the_same_way() {
    for (mut input, sign) in [(clockwise(), -1.0), (anticlockwise(), 1.0)] {
        let mut add = |key: &str, value: Value| input[key].as_array_mut().unwrap().push(value);
        add("vertices_coords", json!([1, 0]));
        add("vertices_coords", json!([1, 4]));
        add("edges_vertices", json!([6, 7]));
        add("edges_assignment", json!("M"));
        for output in [repaired_fold(&read(&input)), exact(&read(&input))] {
            assert_eq!(
                twice_areas(&output),
                [8.0, 16.0, 8.0].map(|area| area * sign)
            );
            assert_eq!(creases(&output), "VM");
        }
    }
}

#[test]
fn the_winding_is_found_however_the_faces_are_given() {
    let faces = |faces: Value| with(clockwise(), "faces_vertices", faces);
    let mut by_edges = with(
        clockwise(),
        "faces_edges",
        json!([[5, 4, 6, 0], [6, 3, 2, 1]]),
    );
    by_edges.as_object_mut().unwrap().remove("faces_vertices");
    let child =
        json!({"frame_classes": ["creasePattern"], "frame_parent": 0, "frame_inherit": true});
    let upright = list::<[f64; 2]>(&clockwise(), "vertices_coords").into_iter();
    for input in [
        with(by_edges.clone(), "faces_vertices", json!([])),
        by_edges,
        faces(json!([[0, 5, 4, 1], null, [1, 4, 3, 2]])),
        faces(json!([[0, 1, 2, 3, 4, 5], [0, 5, 4, 1], [1, 4, 3, 2]])),
        faces(json!([[0, 5, 4, 99], [1.0, 4.0, 3.0, 2.0]])),
        with(clockwise(), "file_frames", json!([child])),
        with(
            clockwise(),
            "vertices_coords",
            upright.map(|[x, y]| json!([x, 0, y])).collect(),
        ),
    ] {
        assert_eq!(twice_areas(&repaired_fold(&read(&input))), [-24.0, -8.0]);
    }
}

#[test]
fn faces_that_run_both_ways_are_refused_where_the_letters_depend_on_them() {
    let mixed = with(
        clockwise(),
        "faces_vertices",
        json!([[0, 5, 4, 1], [2, 3, 4, 1]]),
    );
    let pattern = read(&mixed);
    let mut outcome = recover(&pattern, &Options::default());
    let refusal = WriteError::MixedWinding([1, 0]);
    assert_eq!(outcome.repaired(Format::Fold), Err(refusal.clone()));
    assert_eq!(outcome.fold().unwrap_err(), refusal);
    assert_eq!(repaired(&pattern, Format::Cp).lines().count(), 7);
    assert_eq!(exact(&pattern)["faces_vertices"], mixed["faces_vertices"]);

    let unassigned = with(
        mixed,
        "edges_assignment",
        json!(["B", "B", "B", "B", "B", "B", "U"]),
    );
    assert_eq!(twice_areas(&repaired_fold(&read(&unassigned))), [24.0, 8.0]);
}
