//! The order of the layers.

use std::collections::HashSet;

use crease_pattern::{Folded, Layers, Options, Pattern, WriteError, recover};
use serde_json::{Value, json};

use crate::drawing::{Drawing, list, on_square, read, sample};

fn fold(pattern: &Pattern, state: u32) -> (Layers, Folded) {
    let mut outcome = recover(pattern, &Options::default());
    let folded = outcome
        .fold_in_layers(&state.into(), |_| ())
        .unwrap()
        .unwrap();
    (outcome.report().layers.clone().unwrap(), folded)
}

fn states(pattern: &Pattern) -> String {
    let (layers, _) = fold(pattern, 0);
    let states = layers.states.unwrap();
    assert_eq!(
        (layers.folds_flat, layers.states_capped),
        (Some(states != "0"), false)
    );
    assert_eq!(layers.conflict.is_some(), states == "0");
    states
}

fn face_orders(pattern: &Pattern, state: u32) -> Vec<[i32; 3]> {
    list(
        &serde_json::from_str::<Value>(&fold(pattern, state).1.to_fold()).unwrap(),
        "faceOrders",
    )
}

fn stamps(rows: u32, columns: u32) -> Pattern {
    let line = |at: u32, count: u32, ends: String| {
        format!("{} {ends}\n", if at.is_multiple_of(count) { 1 } else { 2 })
    };
    let across = (0..=rows).map(|y| line(y, rows, format!("0 {y} {columns} {y}")));
    let down = (0..=columns).map(|x| line(x, columns, format!("{x} 0 {x} {rows}")));
    let pattern = Pattern::from_cp(across.chain(down).collect::<String>().as_bytes()).unwrap();
    let exact = recover(&pattern, &Options::default()).to_fold().unwrap();
    let fold: Value = serde_json::from_str(&exact).unwrap();
    let letters = fold["edges_assignment"].to_string().replace('M', "U");
    read(&json!({
        "vertices_coords": fold["vertices_coords"],
        "edges_vertices": fold["edges_vertices"],
        "edges_assignment": serde_json::from_str::<Value>(&letters).unwrap(),
    }))
}

#[test]
fn each_kind_of_constraint_gives_the_known_count() {
    for (name, expected) in [
        ("ear.cp", "1"),
        ("ear-unassigned.fold", "4"),
        ("big-little-big.cp", "0"),
        ("equal-little-sectors.cp", "0"),
        ("boundary-little-sector.cp", "0"),
        ("peer-says-foldable.cp", "0"),
        ("peer-misses-overlap.cp", "2"),
        ("needs-search.cp", "0"),
        ("flat-edge-at-crease.cp", "1"),
        ("flat-edges-cross.cp", "2"),
        ("notch.cp", "1"),
        ("window.cp", "2"),
        ("slot.fold", "2"),
        ("floating-guide.cp", "1"),
    ] {
        assert_eq!(states(&sample(name)), expected, "{name}");
    }
    assert_eq!(states(&on_square("")), "1");
}

/// The sequences A000136, A001415 and A001418 of the OEIS.
#[test]
fn sheets_of_stamps_have_the_published_counts() {
    let strips = [1, 2, 6, 16, 50, 144, 462, 1392, 4536, 14060];
    for (rows, counts) in [(1, &strips[..]), (2, &[2, 8, 60, 320, 1980, 10512])] {
        for (columns, count) in (1..).zip(counts) {
            assert_eq!(states(&stamps(rows, columns)), count.to_string());
        }
    }
    assert_eq!(states(&stamps(3, 3)), "1368");
}

#[test]
fn each_state_is_another_order_of_every_pair() {
    let sheet = stamps(2, 3);
    let orders: HashSet<_> = (0..60).map(|state| face_orders(&sheet, state)).collect();
    assert!(orders.len() == 60 && orders.iter().all(|order| order.len() == 15));
}

#[test]
fn a_valley_puts_faces_front_to_front_whatever_their_winding() {
    assert_eq!(face_orders(&on_square("3 100 -200 100 200"), 0)[0][2], 1);
    assert_eq!(face_orders(&on_square("2 100 -200 100 200"), 0)[0][2], -1);
    assert_eq!(face_orders(&sample("clockwise-faces.fold"), 0)[0][2], 1);
}

#[test]
fn the_front_shows_a_valley_s_flap_as_the_editors_do() {
    let colours = |kind: u8| {
        let picture = fold(&on_square(&format!("{kind} 100 -200 100 200")), 0)
            .1
            .to_svg();
        let (front, back) = picture.split_once(r#"class="back""#).unwrap();
        [front, back].map(|view| ["#f4efe2", "#d9583b"].map(|colour| view.contains(colour)))
    };
    assert_eq!(colours(3), [[true, true], [false, true]]);
    assert_eq!(colours(2), [[true, false], [true, true]]);
}

/// A strip with two flaps that fold on to the panel between them. The second is longer than the
/// panel by `excess`, and the creases stand at values that no field explains.
fn flaps(excess: f64) -> Pattern {
    let first = std::f64::consts::E / 7.0;
    let second = (1.0 + first - excess) / 2.0;
    let crease = |drawing: Drawing, x: f64| drawing.path('V', &[[x, 0.0], [x, 1.0]]);
    [first, second]
        .into_iter()
        .fold(Drawing::default(), crease)
        .in_square()
        .pattern()
}

#[test]
fn a_free_choice_does_not_decide_the_verdict() {
    // The second flap just fits under the first, unless a choice makes it longer.
    for excess in [-1e-8, 0.0, 1e-8] {
        assert_eq!(states(&flaps(excess)), "1");
    }
    assert_eq!(states(&flaps(1e-3)), "0");
}

#[test]
fn nor_does_a_rounded_decimal() {
    // Three pleats of one width, each rounded on its own, with the third wrapped around the others.
    let creases = [(2, -178.356), (2, -167.535), (3, -189.178)];
    let lines = creases.map(|(kind, y)| format!("{kind} -200 {y} 200 {y}\n"));
    assert_eq!(states(&on_square(&lines.concat())), "1");
}

#[test]
fn a_model_past_a_limit_is_refused() {
    let pattern = stamps(1, 4500);
    let mut outcome = recover(&pattern, &Options::default());
    let error = outcome.fold_in_layers(&0.into(), |_| ()).unwrap_err();
    assert!(
        matches!(
            error,
            WriteError::TooLarge {
                limit: 10_000_000,
                ..
            }
        ),
        "{error}"
    );
}

#[test]
fn the_manual_s_picture_is_current() {
    let pattern = Pattern::from_cp(include_bytes!("../../../../docs/frame.cp")).unwrap();
    assert_eq!(
        fold(&pattern, 0).1.to_svg(),
        include_str!("../../../../docs/frame.svg")
    );
}
