//! Repaired files.

use crease_pattern::{Format, Pattern};
use serde_json::{Value, json};

use crate::drawing::{
    Drawing, coordinates, exact, parse, read, repaired, repaired_fold, report, sample, sample_text,
};

const FORMATS: [Format; 3] = [Format::Fold, Format::Cp, Format::Opx];

fn count(fold: &Value, letter: &str) -> usize {
    fold["edges_assignment"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|found| *found == letter)
        .count()
}

fn sorted_points(pattern: &Pattern) -> Vec<String> {
    let mut points: Vec<String> = coordinates(pattern)
        .as_array()
        .unwrap()
        .iter()
        .map(Value::to_string)
        .collect();
    points.sort();
    points.dedup();
    points
}

#[test]
fn rough_decimals_become_the_nearest_floats_and_the_auxiliary_line_survives() {
    for format in FORMATS {
        // 200√2 − 200 = 82.8427124746190097…
        let text = repaired(&sample("ear-rough.cp"), format);
        assert!(
            text.contains("82.842712474619") && !text.contains("82.843"),
            "{text}"
        );
        assert_eq!(report(&parse(&text)).largest_move, 0.0);
        assert_eq!(count(&exact(&parse(&text)), "F"), 1);
    }
}

#[test]
fn a_repaired_file_recovers_to_the_same_pattern() {
    for name in [
        "ear-rough.cp",
        "ear-xz.fold",
        "bird-guide-no-boundary.cp",
        "hole-closes.cp",
        "slit.fold",
        "slit-two-edges.fold",
    ] {
        let once = parse(&repaired(&sample(name), Format::Fold));
        assert!(report(&once).read_back);
        for format in FORMATS {
            let again = parse(&repaired(&sample(name), format));
            assert_eq!(
                sorted_points(&parse(&repaired(&again, Format::Fold))),
                sorted_points(&once),
                "{name} as {format:?}"
            );
            assert_eq!(
                report(&again).interior_vertices,
                report(&sample(name)).interior_vertices
            );
        }
    }
}

#[test]
fn fold_output_has_what_the_editors_need() {
    let fold = repaired_fold(&parse(
        "2 0 0 2 0\n2 2 0 2 2\n2 2 2 0 2\n2 0 2 0 0\n3 0 0 2 2",
    ));
    assert_eq!(fold["frame_classes"], json!(["creasePattern"]));
    assert_eq!(fold["edges_foldAngle"], json!([0.0, 0.0, 0.0, 0.0, 180.0]));
    assert_eq!(fold["faces_vertices"], json!([[0, 1, 2], [0, 2, 3]]));
}

#[test]
fn an_inferred_boundary_is_written() {
    assert_eq!(
        count(&repaired_fold(&sample("bird-no-boundary.fold")), "B"),
        8
    );
}

#[test]
fn a_colour_follows_its_edge_and_stale_keys_go() {
    let mut input: Value = serde_json::from_str(&sample_text("stale-colours.fold")).unwrap();
    input["edges_length"] = json!(vec![1; 12]);
    input["other:edges_marks"] = json!(vec![1; 12]);
    input["file_frames"] = json!([{"frame_parent": 0, "frame_inherit": true}]);
    input["oriedita:grid_size"] = json!(8);
    input["oriedita:edges_colors"][10] = json!("00ff88");
    let fold = repaired_fold(&read(&input));
    let frames = fold["file_frames"].as_array().unwrap();
    // The auxiliary edge ends in a face, so it moves to the first frame.
    for (frame, edge, expected) in [
        (&fold, 11, ["V", "00ff88"]),
        (&frames[0], 0, ["F", "ff8800"]),
    ] {
        let found = ["edges_assignment", "oriedita:edges_colors"].map(|key| &frame[key][edge]);
        assert_eq!(found, expected);
    }
    assert_eq!(fold["oriedita:grid_size"], 8);
    for key in ["edges_length", "other:edges_marks"] {
        assert_eq!(fold.get(key), None);
    }
    assert!(frames.iter().all(|frame| frame["frame_parent"].is_null()));
    assert_eq!(exact(&read(&input)).get("oriedita:edges_colors"), None);
}

#[test]
fn a_pattern_in_a_later_frame_moves_to_the_top_and_keeps_its_angles() {
    let mut frame = Drawing::default()
        .path('V', &[[0., 0.], [1., 1.]])
        .in_square()
        .fold();
    frame["edges_foldAngle"] = json!([90, 0, 0, 0, 0]);
    let fold = repaired_fold(&read(&json!({"file_author": "A", "file_frames": [frame]})));
    assert_eq!(
        (&fold["file_author"], &fold["edges_foldAngle"][0]),
        (&json!("A"), &json!(90.0))
    );
}

#[test]
fn a_doubled_edge_is_written_once() {
    let fold = repaired_fold(&sample("ear-doubled-edge.fold"));
    assert_eq!([count(&fold, "V"), count(&fold, "F")], [3, 0]);
}

#[test]
fn unassigned_creases_are_type_four_in_opx() {
    let opx = repaired(&sample("ear-unassigned.fold"), Format::Opx);
    assert_eq!(opx.matches("\"type\"><int>4<").count(), 4);
}

#[test]
fn an_auxiliary_edge_gets_exact_vertices_where_it_meets_others() {
    let (low, high) = (2f64.ln(), 1f64.sin());
    let square = Drawing::default()
        .path('M', &[[0., 0.], [1., 1.]])
        .in_square();
    let pattern = square.path('F', &[[1e-7, low], [1.5, high]]).pattern();
    assert!(!report(&pattern).renumbered);
    let fold = repaired_fold(&pattern);
    let points = &fold["vertices_exact:coords"];
    assert_eq!(points[4][0], json!(["0"]));
    assert!(
        [5, 6]
            .iter()
            .any(|vertex| points[vertex][0] == points[vertex][1])
    );
    // Its last part is off the paper.
    assert_eq!(
        [&fold, &fold["file_frames"][0]].map(|frame| count(frame, "F")),
        [2, 1]
    );
    assert_eq!(fold["faces_vertices"].as_array().unwrap().len(), 4);
    assert!(report(&read(&fold)).exact);
}
