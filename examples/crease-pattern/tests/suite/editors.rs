//! The editors' own formats, and the rarer forms of FOLD.

use crease_pattern::{Field, Options, Pattern, recover};
use serde_json::{Value, json};

use crate::drawing::{coordinates, exact, parse, read, report, sample, sample_text};
use crate::formats::resaved;

fn error(text: &str) -> String {
    Pattern::from_bytes(text.as_bytes())
        .unwrap_err()
        .to_string()
}

fn letters(pattern: &Pattern) -> String {
    let letters: Vec<char> =
        serde_json::from_value(exact(pattern)["edges_assignment"].take()).unwrap();
    letters.into_iter().collect()
}

fn sample_json(name: &str) -> Value {
    serde_json::from_str(&sample_text(name)).unwrap()
}

#[test]
fn each_version_of_opx_and_ori_is_the_ear() {
    let ear = coordinates(&sample("ear.cp"));
    assert_eq!(ear[2], json!([["200", "0"], ["200", "-200"]]));
    for name in [
        "ear-property.opx",
        "ear-field.opx",
        "ear-v0.ori",
        "ear-v1.ori",
        "ear-v1.1.ori",
    ] {
        for bytes in resaved(&sample_text(name)) {
            let pattern = Pattern::from_bytes(&bytes).unwrap();
            assert_eq!(coordinates(&pattern), ear, "{name}");
            assert_eq!(letters(&pattern), "BBBBBBBVVVMF", "{name}");
        }
    }
    assert_eq!(exact(&sample("ear-field.opx"))["file_title"], "Ear & guide");
}

#[test]
fn further_kinds_are_auxiliary_and_type_four_is_a_crease() {
    assert!(letters(&sample("ear-kinds.cp")).ends_with("BVVVMFFF"));
    assert!(letters(&sample("ear-unassigned.opx")).ends_with("BUUUUF"));
}

#[test]
fn what_ori_omits_is_the_origin_and_black() {
    let triangle = parse(
        r#"{"@version":"v2","lineSegments":[{"b":"1,0"},{"a":"1,0","b":"0,1"},{"a":"0,1"}]}"#,
    );
    assert_eq!(letters(&triangle), "BBB");
    assert!(report(&triangle).notes[0].contains("\"v2\" is unknown"));
}

#[test]
fn a_bad_value_in_opx_or_ori_is_named() {
    for (name, from, to, message) in [
        (
            "ear-field.opx",
            "<int>1<",
            "<int>7<",
            "line 12: the type \"7\" is not",
        ),
        (
            "ear-field.opx",
            ">-200.0<",
            ">-200,0<",
            "line 15: \"-200,0\" is not a number",
        ),
        (
            "ear-field.opx",
            "</int>",
            "</double>",
            "line 12: not valid XML",
        ),
        ("ear-field.opx", "</java>", "", "the file is truncated"),
        (
            "ear-field.opx",
            "mainVersion\">\n   <int>2",
            "mainVersion\"><int>3",
            "mainVersion is \"3\"",
        ),
        (
            "ear-v1.ori",
            "-200.0,-200.0",
            "-200.0",
            "lineSegments[0]: \"-200.0\" is not a point",
        ),
        (
            "ear-v1.ori",
            "BLACK_0",
            "PINK",
            "lineSegments[0]: \"PINK\" is not a colour",
        ),
        (
            "ear-v1.ori",
            "\"lineSegments",
            "\"other",
            "the file has no lines",
        ),
    ] {
        let error = error(&sample_text(name).replacen(from, to, 1));
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn an_opx_file_cut_anywhere_is_refused() {
    let text = sample_text("ear-property.opx");
    for length in (0..text.trim_end().len()).step_by(7) {
        assert!(
            Pattern::from_bytes(&text.as_bytes()[..length]).is_err(),
            "{length}"
        );
    }
}

#[test]
fn other_formats_are_named() {
    for (text, name) in [
        (&*sample_text("ear.svg"), "SVG"),
        ("%PDF-1.7", "PDF"),
        ("<html/>", "XML other than ORIPA's"),
    ] {
        assert!(error(text).starts_with(&format!("{name} is unsupported")));
    }
}

#[test]
fn a_pattern_in_the_xz_plane_keeps_its_axes() {
    let written = exact(&sample("ear-xz.fold"));
    assert_eq!(
        written["vertices_exact:coords"][5],
        json!([["-200", "200"], ["0", "0"], ["200", "-200"]])
    );
    let again = report(&read(&written));
    assert!(again.exact && again.read_back);
}

#[test]
fn exact_files_may_leave_out_floats_and_zero_coefficients() {
    for name in ["ear-only-exact.fold", "ear-short-coefficients.fold"] {
        let found = report(&sample(name));
        assert_eq!(
            (found.exact, found.read_back, found.field),
            (true, true, Field::Deg22_5)
        );
        assert_eq!(
            coordinates(&sample(name))[0],
            json!([["-200", "0"], ["-200", "0"]])
        );
    }
}

#[test]
fn fold_angles_are_read_under_their_old_name() {
    let found = report(&sample("ear-old-angles.fold"));
    assert_eq!((found.exact, found.maekawa_checked), (true, 1));
}

#[test]
fn a_folded_state_is_refused_by_its_faces_whichever_way_they_wind() {
    let mut fold = sample_json("folded-state.fold");
    fold["faceOrders"].take();
    for faces in [json!([[0, 1, 2], [0, 2, 3]]), json!([[0, 1, 2], [3, 2, 0]])] {
        fold["faces_vertices"] = faces;
        fold["vertices_coords"][3] = json!([1, 0]);
        assert!(error(&fold.to_string()).contains("this is a folded form"));
        fold["vertices_coords"][3] = json!([0, 1]);
        assert!(report(&read(&fold)).exact);
    }
}

#[test]
fn a_folded_state_without_faces_is_refused_too() {
    for name in [
        "ear-xz.fold",
        "bird-no-boundary.fold",
        "big-little-big-holds.cp",
    ] {
        let form = recover(&sample(name), &Options::default())
            .fold()
            .unwrap()
            .unwrap();
        let fold: Value = serde_json::from_str(&form.to_fold()).unwrap();
        let keys = ["vertices_coords", "edges_vertices", "edges_assignment"];
        let bare: Value = keys
            .into_iter()
            .map(|key| (key, fold[key].clone()))
            .collect();
        assert!(
            error(&bare.to_string()).contains("this is a folded form"),
            "{name}"
        );
    }
}
