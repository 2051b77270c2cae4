//! The stored format, and the proof as it meets coordinates that recovery did not make.

use crease_pattern::{Field, Options, Pattern, Problem, recover};
use serde_json::{Value, json};

use crate::drawing::{Drawing, exact, read, report};

/// Every later release must read this file, and write it the same.
const STORED: &str = include_str!("../data/exact.fold");

#[test]
fn the_stored_file_is_verified_and_written_unchanged() {
    let pattern = Pattern::from_fold(STORED.as_bytes()).unwrap();
    let outcome = recover(&pattern, &Options::default());
    assert_eq!(
        (outcome.report().read_back, outcome.report().field),
        (true, Field::Deg11_25)
    );
    assert_eq!(outcome.to_fold().unwrap(), STORED);
}

#[test]
fn the_stored_file_is_what_its_floats_recover_to() {
    let floats = format!(
        "{}}}",
        STORED.split(",\n  \"frame_exact:basis\"").next().unwrap()
    );
    let pattern = Pattern::from_fold(floats.as_bytes()).unwrap();
    assert!(!report(&pattern).read_back);
    assert_eq!(
        recover(&pattern, &Options::default()).to_fold().unwrap(),
        STORED
    );
}

#[test]
fn every_value_of_the_input_is_kept_letter_for_letter() {
    let extra = r#""z:first": [1.50, 1e400, 123456789012345678901234567890], "a:second": {"b":1,"a":"\u00e9"}"#;
    let text = Drawing::bird_base()
        .fold()
        .to_string()
        .replacen('{', &format!("{{{extra},"), 1);
    let pattern = Pattern::from_fold(text.as_bytes()).unwrap();
    let written = recover(&pattern, &Options::default()).to_fold().unwrap();
    assert!(
        written.starts_with(&format!("{{\n  {}", extra.replace("], ", "],\n  "))),
        "{written}"
    );
}

#[test]
fn every_field_is_read_back_as_itself() {
    for name in [
        "rational", "22.5", "15", "sqrt5", "deg7_5", "11.25", "Deg18", "5.625",
    ] {
        let field: Field = name.parse().unwrap();
        let pattern = Drawing::star([0.25, 0.5], &[0., 90., 180., 270.]).pattern();
        let written = recover(&pattern, &Options::default().with_field(field))
            .to_fold()
            .unwrap();
        let again = Pattern::from_fold(written.as_bytes()).unwrap();
        assert_eq!(
            recover(&again, &Options::default()).to_fold().unwrap(),
            written
        );
    }
}

/// A rational drawing's exact file, with some vertices put elsewhere.
fn tampered(drawing: &Drawing, changes: &[(usize, [&str; 2])]) -> Value {
    let mut fold = exact(&drawing.pattern());
    for (vertex, [x, y]) in changes {
        fold["vertices_exact:coords"][*vertex] = json!([[x], [y]]);
    }
    fold
}

fn problems(fold: &Value, tolerance: f64) -> Vec<(usize, Problem)> {
    let pattern = read(fold);
    let outcome = recover(
        &pattern,
        &Options::default().with_tolerance(tolerance).unwrap(),
    );
    assert_eq!(
        outcome.to_fold().is_some(),
        outcome.report().faults.is_empty()
    );
    outcome
        .report()
        .faults
        .iter()
        .map(|fault| (fault.vertex, fault.problem))
        .collect()
}

/// Vertex 0 is the centre, and 1 to 4 are the midpoints of the right, top, left and bottom.
fn cross() -> Drawing {
    Drawing::star([0.5, 0.5], &[0., 90., 180., 270.])
}

#[test]
fn an_error_far_below_floats_fails_kawasaki() {
    let nudged = format!("5{}1/1{}", "0".repeat(98), "0".repeat(100));
    assert_eq!(
        problems(&tampered(&cross(), &[(1, ["1", &nudged])]), 1e-5),
        [(0, Problem::Kawasaki)]
    );
}

#[test]
fn the_tolerance_is_an_exact_bound_on_distance() {
    let fold = |y| tampered(&cross(), &[(0, ["1/2", y]), (1, ["1", y]), (3, ["0", y])]);
    assert_eq!(problems(&fold("5/8"), 0.125), []);
    let over = fold("625000000000000000000000000001/1000000000000000000000000000000");
    assert_eq!(
        problems(&over, 0.125),
        [0, 1, 3].map(|vertex| (vertex, Problem::Moved))
    );
}

#[test]
fn an_edge_may_not_collapse() {
    let found = problems(&tampered(&cross(), &[(0, ["1", "1/2"])]), 1.0);
    assert!(
        found.starts_with(&[(0, Problem::Collapsed), (1, Problem::Collapsed)]),
        "{found:?}"
    );
}

#[test]
fn creases_may_not_change_order() {
    let fan = Drawing::default()
        .path('M', &[[1., 0.25], [0., 0.], [1., 0.5]])
        .in_square();
    for y in ["1/2", "3/4"] {
        assert!(
            problems(&tampered(&fan, &[(0, ["1", y])]), 1.0).contains(&(1, Problem::Reordered))
        );
    }
}

#[test]
fn a_side_may_neither_bend_nor_tilt() {
    let strip = Drawing::default()
        .path('M', &[[0.5, 0.], [0.5, 1.]])
        .in_square();
    let bent = tampered(&strip, &[(0, ["1/2", "1/1000000000"])]);
    assert_eq!(problems(&bent, 1e-5), [(0, Problem::Outline)]);
    let tilted = tampered(
        &Drawing::default().in_square(),
        &[(0, ["0", "1/1000000000"])],
    );
    assert!(matches!(
        problems(&tilted, 1e-5)[..],
        [(_, Problem::Outline)]
    ));
}

#[test]
fn a_corner_may_not_vanish() {
    let kite = Drawing::default().path('B', &[[2., 1.], [3., 3.], [1., 2.], [0., 0.], [2., 1.]]);
    assert_eq!(
        problems(&tampered(&kite, &[(0, ["3/2", "3/2"])]), 1.0),
        [(0, Problem::Outline)]
    );
}

#[test]
fn an_odd_vertex_fails_whatever_its_coordinates() {
    let mut fold = tampered(&cross(), &[]);
    fold["edges_assignment"][0] = json!("F");
    assert_eq!(problems(&fold, 1e-5), [(0, Problem::OddCreases)]);
}

#[test]
fn damaged_exact_keys_are_named() {
    for (pointer, value, message) in [
        (
            "/vertices_exact:coords/2/0/0",
            json!("1/0"),
            "vertices_exact:coords[2]: \"1/0\" is not a fraction",
        ),
        (
            "/vertices_exact:coords/2/0",
            json!(["1", "0"]),
            "vertices_exact:coords[2]: 2 coefficients for a basis of 1",
        ),
        (
            "/vertices_exact:coords",
            json!([]),
            "vertices_exact:coords: has 0 entries instead of 9",
        ),
        (
            "/frame_exact:basis",
            json!(["sqrt 1", "sqrt 7"]),
            "frame_exact:basis[1]: no origami field",
        ),
        (
            "/frame_exact:basis",
            Value::Null,
            "frame_exact:basis: missing",
        ),
    ] {
        let mut fold = tampered(&cross(), &[]);
        *fold.pointer_mut(pointer).unwrap() = value;
        let error = Pattern::from_fold(fold.to_string().as_bytes())
            .unwrap_err()
            .to_string();
        assert!(error.starts_with(message), "{error}");
    }
}
