//! Files as people save them.

use crease_pattern::{Field, Pattern, Problem};
use serde_json::{Value, json};

use crate::drawing::{Drawing, coordinates, exact, read, report};

const SQUARE: &str = "1 0 0 4 0\n1 4 0 4 4\n1 4 4 0 4\n1 0 4 0 0\n";

fn cp(text: &str) -> Pattern {
    Pattern::from_cp(text.as_bytes()).unwrap()
}

fn fold_error(fold: impl ToString) -> String {
    Pattern::from_fold(fold.to_string().as_bytes())
        .unwrap_err()
        .to_string()
}

fn bird_with(key: &str, value: Value) -> Value {
    let mut fold = Drawing::bird_base().fold();
    fold[key] = value;
    fold
}

/// The text with Windows and old Mac line ends, and in each encoding.
pub fn resaved(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    let mut files = vec![marked.clone().into_bytes()];
    files.extend(["\r\n", "\r", " \n\n\t"].map(|end| text.replace('\n', end).into_bytes()));
    files.push(text.replace(' ', "\t").into_bytes());
    for text in [text, &marked] {
        files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    files
}

#[test]
fn encodings_and_white_space_change_nothing() {
    let bird = Drawing::bird_base();
    for file in resaved(&bird.cp()) {
        assert_eq!(
            exact(&Pattern::from_cp(&file).unwrap()),
            exact(&cp(&bird.cp()))
        );
    }
    for file in resaved(&format!("{:#}", bird.fold())) {
        assert_eq!(
            exact(&Pattern::from_fold(&file).unwrap()),
            exact(&bird.pattern())
        );
    }
}

#[test]
fn exponents_and_signs_are_numbers() {
    let spelt = cp("1 0 -0.0 4E0 0\n1 +4 0 .4e1 40e-1\n1.0 4. 4 0 4\n1 0 4 0 0");
    assert_eq!(coordinates(&spelt), coordinates(&cp(SQUARE)));
}

#[test]
fn crossings_and_t_junctions_are_split() {
    let found = report(&cp(&format!("{SQUARE}2 0 1 4 1\n3 3 0 3 4")));
    assert_eq!(
        (found.vertices, found.edges, found.interior_vertices),
        (9, 12, 1)
    );
    assert!(found.exact);
    assert_eq!(found.maekawa_failures.len(), 1);
}

#[test]
fn an_oblique_crossing_fails_at_the_new_vertex() {
    let faults = report(&cp(&format!("{SQUARE}2 0 0 4 4\n3 0 1 4 1"))).faults;
    assert_eq!(faults.len(), 1);
    assert_eq!(
        (faults[0].position, faults[0].problem),
        ([1.0, 1.0], Problem::Kawasaki)
    );
}

#[test]
fn ends_that_nearly_coincide_are_one_vertex() {
    let found = report(&cp(&format!(
        "{SQUARE}2 0.000004 0 2 2.000003\n2 1.999996 2 4 4\n3 2 2 2 2"
    )));
    assert_eq!((found.exact, found.vertices, found.edges), (true, 5, 6));
}

#[test]
fn repeated_and_overlapping_segments_count_once() {
    let pattern = cp(&format!("{SQUARE}{SQUARE}2 0 0 3 3\n2 4 4 1 1\n4 0 0 4 4"));
    assert_eq!(
        exact(&pattern)["edges_assignment"],
        json!(["B", "B", "B", "B", "M", "M", "M"])
    );
}

#[test]
fn auxiliary_lines_are_not_creases() {
    let found = report(&cp(&format!("{SQUARE}2 0 0 4 4\n4 0 1 3 1")));
    assert_eq!((found.exact, found.interior_vertices), (true, 1));
}

#[test]
fn a_missing_boundary_is_inferred() {
    let bird = Drawing::bird_base();
    let creases = bird.clone().without('B');
    assert_eq!(
        coordinates(&creases.pattern()),
        coordinates(&bird.pattern())
    );
    assert_eq!(
        exact(&creases.pattern())["edges_vertices"],
        creases.fold()["edges_vertices"]
    );

    let found = report(&cp(&creases.cp()));
    assert_eq!(
        (found.boundary_inferred, found.interior_vertices),
        (true, 5)
    );
    let written = report(&read(&exact(&cp(&creases.cp()))));
    assert_eq!(
        (written.exact, written.boundary_inferred, written.edges),
        (true, false, 26)
    );
}

#[test]
fn a_loose_end_is_at_fault_even_where_the_boundary_is_open() {
    let faults = report(&cp("1 0 0 4 0\n1 4 0 4 4\n1 0 4 0 0\n2 0 0 3 2")).faults;
    assert_eq!(faults.len(), 1);
    assert_eq!(
        (faults[0].position, faults[0].problem),
        ([3.0, 2.0], Problem::OddCreases)
    );
}

#[test]
fn without_assignments_the_outermost_ring_is_the_boundary() {
    let ell = [
        [0., 0.],
        [2., 0.],
        [2., 1.],
        [1., 1.],
        [1., 2.],
        [0., 2.],
        [0., 0.],
    ];
    let concave = Drawing::default()
        .path('B', &ell)
        .path('M', &[[0., 0.], [1., 1.]]);
    for (drawing, interior) in [(concave, 0), (Drawing::bird_base(), 5)] {
        let mut fold = drawing.fold();
        fold.as_object_mut().unwrap().remove("edges_assignment");
        let found = report(&read(&fold));
        assert_eq!(
            (found.exact, found.interior_vertices, found.maekawa_checked),
            (true, interior, 0)
        );
    }
}

#[test]
fn fold_angles_stand_in_for_assignments() {
    let mut fold = bird_with("edges_assignment", Value::Null);
    let angle =
        |edge: &(usize, usize, char)| 180 * (i32::from(edge.2 == 'V') - i32::from(edge.2 == 'M'));
    fold["edges_foldAngle"] = Drawing::bird_base().edges.iter().map(angle).collect();
    let found = report(&read(&fold));
    assert_eq!(
        (found.exact, found.maekawa_checked, found.maekawa_failures),
        (true, 5, vec![])
    );
}

#[test]
fn faces_stand_in_for_edges() {
    let found = report(&read(&json!({
        "vertices_coords": [[0, 0], [2, 0], [2, 2], [0, 2], [1, 1]],
        "faces_vertices": [[0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]],
    })));
    assert_eq!(
        (found.exact, found.edges, found.interior_vertices),
        (true, 8, 1)
    );
}

#[test]
fn a_zero_third_coordinate_is_kept_and_ignored() {
    let bird = Drawing::bird_base();
    let raised: Value = bird
        .vertices
        .iter()
        .map(|[x, y]| json!([x, y, 0]))
        .collect();
    let pattern = read(&bird_with("vertices_coords", raised.clone()));
    assert_eq!(coordinates(&pattern), coordinates(&bird.pattern()));
    assert_eq!(exact(&pattern)["vertices_coords"], raised);
}

#[test]
fn the_pattern_may_be_in_a_later_frame_and_inherit_its_edges() {
    let bird = Drawing::bird_base();
    let mut fold = bird_with("vertices_coords", json!(vec![[0, 0, 1]; 13]));
    fold["frame_classes"] = json!(["foldedForm"]);
    fold["file_frames"] = json!([{"frame_title": "empty"}, {
        "frame_classes": ["creasePattern"], "frame_parent": 0, "frame_inherit": true,
        "vertices_coords": bird.vertices,
    }]);
    let mut written = exact(&read(&fold));
    assert!(report(&read(&written)).read_back);
    let frame = written["file_frames"][1].as_object_mut().unwrap();
    assert_eq!(
        frame.remove("vertices_exact:coords"),
        Some(coordinates(&bird.pattern()))
    );
    assert_eq!(
        frame.remove("frame_exact:basis"),
        Some(json!(["sqrt 1", "sqrt 2"]))
    );
    assert_eq!(written, fold);
}

#[test]
fn a_fold_graph_with_a_crossing_is_split_and_its_original_kept() {
    let crossed = Drawing::default()
        .path('M', &[[0., 0.], [1., 1.]])
        .path('V', &[[0., 1.], [1., 0.]]);
    let fold = crossed.in_square().fold();
    let found = report(&read(&fold));
    assert_eq!(
        (found.renumbered, found.vertices, found.field),
        (true, 5, Field::BoxPleat)
    );
    let written = exact(&read(&fold));
    assert_eq!(
        written["vertices_exact:coords"][4],
        json!([["1/2"], ["1/2"]])
    );
    assert_eq!(
        written["file_frames"][0]["edges_vertices"],
        fold["edges_vertices"]
    );
    assert!(report(&read(&written)).read_back);
}

#[test]
fn a_stray_edge_along_the_boundary_changes_nothing() {
    let bird = Drawing::bird_base();
    let stray = bird.clone().path('U', &[[0., 0.], [1., 0.], [1., 0.5]]);
    let written = exact(&stray.pattern());
    assert_eq!(written["edges_vertices"], stray.fold()["edges_vertices"]);
    assert_eq!(
        written["vertices_exact:coords"],
        coordinates(&bird.pattern())
    );
    assert!(report(&read(&written)).exact);
}

#[test]
fn whatever_is_written_reads_back_even_where_edges_nearly_touch() {
    let mut files = vec![
        "1 0 2 0 0\n1 200 4 200 200\n1 215 600 0 20\n2 0 0 200 200\n3 0 701 202100 200".to_string(),
    ];
    // The sheet is 150,000 wide, so points 1.5 apart coincide.
    let mut random = fastrand::Rng::with_seed(1);
    let mut end = || format!("{} {}", random.u8(..10), random.u8(..10));
    files.extend((0..12).map(|_| {
        (0..4)
            .map(|_| format!("1 {} {}\n", end(), end()))
            .collect::<String>()
            + "1 0 0 15e4 0\n1 15e4 0 0 15e4"
    }));
    let patterns = files
        .iter()
        .filter_map(|text| Pattern::from_cp(text.as_bytes()).ok());
    let exact_ones: Vec<Pattern> = patterns.filter(|pattern| report(pattern).exact).collect();
    assert!(exact_ones.len() > 2, "only {} are exact", exact_ones.len());
    for pattern in &exact_ones {
        assert!(report(&read(&exact(pattern))).exact);
    }
}

#[test]
fn a_bad_cp_line_is_named() {
    for (line, message) in [
        ("2 0 0 4", "line 6: \"2 0 0 4\" is cut short"),
        ("2 0 0 4 4 4", "line 6: \"2 0 0 4 4 4\" has too much"),
        ("2.5 0 0 4 4", "line 6: the kind \"2.5\" is not"),
        ("2 0 0 4 3,5", "line 6: \"3,5\" is not a number"),
        ("2 0 0 4 NaN", "line 6: NaN is not a coordinate"),
        ("2 0 0 4 1e999", "line 6: inf is not a coordinate"),
    ] {
        let error = Pattern::from_cp(format!("{SQUARE}\r\n{line}").as_bytes()).unwrap_err();
        assert!(error.to_string().starts_with(message), "{error}");
    }
}

#[test]
fn files_without_a_sheet_say_so() {
    for (bytes, message) in [
        (&b" \n"[..], "the file is empty"),
        (b"2 0 0 1 1\n2 1 1 3 3", "its edges span no area"),
        (b"2 5 5 5 5", "the sheet is 0e0 wide"),
        (b"1 0 0 1 1\n\xE9", "line 2: not valid UTF-8"),
    ] {
        let error = Pattern::from_cp(bytes).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
    assert_eq!(
        fold_error("{}"),
        "no crease pattern: no frame has vertices_coords"
    );
}

#[test]
fn a_bad_fold_value_is_named() {
    let circular = json!([{"frame_parent": 1, "frame_inherit": true}]);
    for (key, value, message) in [
        (
            "edges_vertices",
            json!([[0, 1], [2, 13]]),
            "edges_vertices[1]: vertex index 13 is out of range",
        ),
        (
            "edges_vertices",
            json!([[-1, 1]]),
            "edges_vertices[0]: vertex index -1 is out of range",
        ),
        (
            "edges_vertices",
            json!([[0.5, 1]]),
            "edges_vertices[0]: vertex index 0.5 is not a whole",
        ),
        (
            "edges_vertices",
            json!([[3, 3]]),
            "edges_vertices[0]: joins vertex 3 to itself",
        ),
        (
            "edges_vertices",
            json!([[0, 1, 2]]),
            "edges_vertices[0]: \"[0,1,2]\" is not a pair",
        ),
        (
            "edges_assignment",
            json!(["M"]),
            "edges_assignment: has 1 entries instead of 26",
        ),
        (
            "edges_assignment",
            json!(vec!["X"; 26]),
            "edges_assignment[0]: \"X\" is not B, M",
        ),
        (
            "vertices_coords",
            json!([[0, 0], [1]]),
            "vertices_coords[1]: a point needs both",
        ),
        (
            "vertices_coords",
            json!([[0, 0], [1, null]]),
            "vertices_coords[1]: \"[1,null]\" is not",
        ),
        (
            "vertices_coords",
            json!([[0, 0], [1, 1, 0.5]]),
            "vertices_coords[1]: z is 0.5, so this is a folded form in 3D",
        ),
        (
            "vertices_coords",
            json!(7),
            "vertices_coords: \"7\" is not an array",
        ),
        (
            "frame_classes",
            json!(["foldedForm"]),
            "frame_classes: this is a folded form",
        ),
        (
            "file_frames",
            circular,
            "file_frames[0].frame_parent: \"1\" is out of range, or circular",
        ),
    ] {
        let error = fold_error(bird_with(key, value));
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn a_fold_file_cut_anywhere_is_truncated() {
    let text = Drawing::bird_base().fold().to_string();
    for length in 1..text.len() {
        let error = fold_error(&text[..length]);
        assert!(
            error.starts_with(&format!("line 1, column {length}: the file is truncated")),
            "{error}"
        );
    }
}
