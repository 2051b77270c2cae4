//! The fields of `Report`, in Rust and in JSON.

use std::fmt::{Debug, Display};

use crease_pattern::{Cause, Line, Options, Pattern, Problem, Report, recover};
use serde_json::json;

use super::{KITE, SKEWED, on_square};

implements!(Cause: Copy + Eq + Debug);
implements!(Line: Clone + PartialEq + Debug + Display);

/// Asserts each field's type and value, and that JSON has it under the same name.
macro_rules! has {
    ($owner:expr, $($name:ident: $Type:ty = $value:expr),+) => {$(
        let expected: $Type = $value;
        assert_eq!(json!($owner)[stringify!($name)], json!(expected));
        assert_eq!($owner.$name, expected);
    )+};
}

fn report(pattern: &Pattern) -> Report {
    recover(pattern, &Options::default()).report().clone()
}

#[test]
fn an_exact_pattern_has_a_basis_and_gains_counts_when_it_is_folded() {
    let kite = on_square(KITE);
    let mut outcome = recover(&kite, &Options::default());
    has!(outcome.report(),
        basis: Vec<String> = vec!["1".into(), "√2".into()],
        cause: Option<Cause> = None,
        decimal_values: usize = 0,
        auxiliary_choices: usize = 0,
        notes: Vec<String> = vec![],
        faces: Option<usize> = None
    );
    assert_eq!(outcome.report().explanation(), None::<String>);
    outcome.fold().unwrap();
    // The flaps lie on the middle face, and only touch each other.
    has!(outcome.report(), faces: Option<usize> = Some(3), overlaps: Option<u64> = Some(2));
}

#[test]
fn a_wrong_drawing_says_by_how_much() {
    let found = report(&on_square(SKEWED));
    has!(found, cause: Option<Cause> = Some(Cause::WrongDrawing));
    has!(found.faults[0], degrees: Option<f64> = Some(45.0));
    assert!(found.explanation().is_some());
}

#[test]
fn a_pattern_may_need_another_root_or_not_be_flat() {
    // A rabbit ear. Its creases meet at the incentre of a right triangle with legs of 3 and 2.
    let r = (5.0 - 13_f64.sqrt()) / 2.0;
    let ear = format!("3 0 0 {r} {r}\n3 3 0 {r} {r}\n3 0 2 {r} {r}\n2 {r} 0 {r} {r}");
    let found = report(&Pattern::from_cp(ear.as_bytes()).unwrap());
    has!(found,
        cause: Option<Cause> = Some(Cause::BeyondTool),
        missing_roots: Vec<String> = vec!["√13".into()]
    );
    let corner = json!({
        "vertices_coords": [[0, 0], [2, 0], [0, 2], [-2, -2]],
        "edges_vertices": [[1, 2], [2, 3], [3, 1], [0, 1], [0, 2], [0, 3]],
        "edges_assignment": ["B", "B", "B", "V", "V", "V"],
        "edges_foldAngle": [0, 0, 0, 90, 90, 90],
    });
    let found = report(&Pattern::from_fold(corner.to_string().as_bytes()).unwrap());
    has!(found, cause: Option<Cause> = Some(Cause::NotFlat), partial_folds: usize = 3);
}

#[test]
fn lines_and_vertices_at_fault_are_named() {
    let ends = [[0.0, 0.0], [1.0, 1.0]];
    let stray = report(&on_square("1 0 0 1 1"));
    let contested = report(&on_square("2 0 0 1 1\n3 0 0 1 1"));
    has!(stray, stray_lines: Vec<Line> = contested.contested_creases.clone());
    has!(contested, contested_creases: Vec<Line> = stray.stray_lines.clone());
    has!(stray.stray_lines[0], vertices: [usize; 2] = [0, 2], positions: [[f64; 2]; 2] = ends);
    assert_eq!(stray.faults[0].problem, Problem::StrayBoundary);

    // The smallest sector, of 45°, lies between two mountains.
    let pinched = "2 0.5 0.5 1 0.5\n2 0.5 0.5 1 1\n3 0.5 0.5 0 1\n2 0.5 0.5 0.5 0";
    let found = report(&on_square(pinched));
    has!(found, exact: bool = true, big_little_big_failures: Vec<usize> = vec![4]);
}

#[test]
fn causes_and_problems_keep_their_names_in_json() {
    let causes = [Cause::WrongDrawing, Cause::NotFlat, Cause::BeyondTool];
    assert_eq!(
        json!(causes),
        json!(["wrong_drawing", "not_flat", "beyond_tool"])
    );
    let problems = [
        Problem::StrayBoundary,
        Problem::OffPaper,
        Problem::TwoPlaces,
    ];
    assert_eq!(
        json!(problems),
        json!(["stray_boundary", "off_paper", "two_places"])
    );
}
