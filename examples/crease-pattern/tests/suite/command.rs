//! The command, run as a user runs it.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::drawing::{Drawing, sample_text};

struct Run {
    code: i32,
    out: String,
    err: String,
}

/// A folder with an exact pattern in each format, a faulty one and an unreadable one.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        desk.write("bird.fold", Drawing::bird_base().fold());
        desk.write("BIRD.CP", Drawing::bird_base().cp());
        desk.write(
            "faulty.fold",
            Drawing::star([0.5, 0.5], &[0., 45., 180., 270.]).fold(),
        );
        desk.write("cut.fold", "{\"vertices_coords\": [[0,");
        desk
    }

    fn with(names: &[&str]) -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        names
            .iter()
            .for_each(|name| desk.write(name, sample_text(name)));
        desk
    }

    fn write(&self, name: &str, text: impl ToString) {
        fs::write(self.0.path().join(name), text.to_string()).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn count(&self, folder: &str) -> usize {
        fs::read_dir(self.0.path().join(folder)).unwrap().count()
    }

    fn run(&self, arguments: &str) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_crease-pattern"));
        let output = command
            .args(arguments.split_whitespace())
            .current_dir(&self.0)
            .output()
            .unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run {
            code: output.status.code().unwrap(),
            out,
            err,
        }
    }
}

#[test]
fn with_no_file_it_runs_on_the_bird_base_from_any_folder() {
    let run = Desk::new().run("");
    assert_eq!(run.code, 0);
    assert!(
        run.out.starts_with("bird base: exact in Deg22_5\n"),
        "{}",
        run.out
    );
    assert!(
        run.out.contains("holds at 5 of 5") && run.out.contains("do not prove"),
        "{}",
        run.out
    );
}

#[test]
fn the_picture_in_the_manual_is_current() {
    let desk = Desk::new();
    desk.run("--svg bird.svg");
    let manual = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/bird-base.svg");
    assert!(
        desk.read("bird.svg")
            .lines()
            .eq(fs::read_to_string(manual).unwrap().lines())
    );
}

#[test]
fn an_exact_file_is_written_and_read_back() {
    let desk = Desk::new();
    assert_eq!(desk.run("BIRD.CP --output exact.fold").code, 0);
    assert!(
        desk.run("exact.fold")
            .out
            .contains("verified from the file's exact coordinates")
    );
    assert_eq!(desk.count("."), 5);
}

#[test]
fn a_failed_run_names_the_cause_and_leaves_the_output_alone() {
    let desk = Desk::new();
    desk.write("kept.fold", "precious");
    for (arguments, code, message) in [
        (
            "faulty.fold",
            1,
            "vertex 0 at (0.5, 0.5): Kawasaki's condition fails",
        ),
        ("bird.fold --field rational", 1, "not recovered"),
        (
            "cut.fold",
            2,
            "cut.fold: line 1, column 24: the file is truncated",
        ),
        ("absent.fold", 2, "error: absent.fold: "),
        (
            "bird.fold --svg nowhere/bird.svg",
            2,
            "cannot write nowhere/bird.svg",
        ),
        (
            "bird.fold --svg kept.fold",
            2,
            "also an input or another output",
        ),
        (
            "bird.fold --field 17",
            2,
            "the fields are BoxPleat, Deg22_5",
        ),
        (
            "bird.fold --tolerance -1",
            2,
            "expected a number from 0 to 1",
        ),
    ] {
        let run = desk.run(&format!("{arguments} --output kept.fold"));
        assert_eq!(run.code, code, "{arguments}");
        assert!(
            [&run.out, &run.err][code as usize - 1].contains(message),
            "{}{}",
            run.out,
            run.err
        );
        assert_eq!(
            (desk.read("kept.fold").as_str(), desk.count(".")),
            ("precious", 5)
        );
    }
}

#[test]
fn only_its_own_exact_form_may_replace_an_input() {
    let desk = Desk::new();
    assert_eq!(desk.run("BIRD.CP --output ./BIRD.CP").code, 2);
    assert_eq!(desk.read("BIRD.CP"), Drawing::bird_base().cp());
    assert_eq!(desk.run("bird.fold --svg bird.fold").code, 2);
    assert_eq!(desk.run("bird.fold --output bird.fold").code, 0);
    assert!(desk.read("bird.fold").contains("vertices_exact:coords"));
}

#[test]
fn a_folder_gives_a_table_and_one_bad_file_stops_nothing() {
    let desk = Desk::new();
    desk.write("notes.txt", "not a pattern");
    for _rerun in 0..2 {
        let run = desk.run(". --output exact --svg pictures");
        assert_eq!(run.code, 2);
        assert!(
            run.out
                .contains("2 exact, 1 not recovered, 1 in error, 1 skipped"),
            "{}",
            run.out
        );
        assert_eq!((desk.count("exact"), desk.count("pictures")), (2, 3));
    }
    assert_eq!(desk.run("exact/BIRD.CP.fold exact/bird.fold").code, 0);
    assert_eq!(desk.run("bird.fold faulty.fold").code, 1);
    assert!(
        desk.run("pictures")
            .out
            .contains("holds no .fold or .cp file")
    );
}

#[test]
fn json_is_an_object_for_a_file_and_an_array_for_several() {
    let desk = Desk::new();
    let one: Value = serde_json::from_str(&desk.run("faulty.fold --json").out).unwrap();
    assert_eq!(
        one,
        json!({
            "file": "faulty.fold", "status": "not_recovered", "exact": false, "field": "BoxPleat",
            "read_back": false, "vertices": 8, "edges": 11, "interior_vertices": 1,
            "placed_vertices": 8, "free_choices": 0, "largest_move": 0.0,
            "faults": [{"vertex": 0, "position": [0.5, 0.5], "problem": "kawasaki", "degrees": 45.0}],
            "maekawa_checked": 0, "maekawa_failures": [], "boundary_inferred": false, "renumbered": false,
            "basis": ["1"], "cause": "wrong_drawing", "missing_roots": [], "decimal_values": 0,
            "auxiliary_choices": 0, "partial_folds": 0, "stray_lines": [], "contested_creases": [],
            "big_little_big_failures": [], "notes": [], "gaps": [],
        })
    );
    let all: Value =
        serde_json::from_str(&desk.run("cut.fold faulty.fold bird.fold --json").out).unwrap();
    assert_eq!(
        (&all[0]["status"], &all[1], &all[2]["field"]),
        (&json!("error"), &one, &json!("Deg22_5"))
    );
}

#[test]
fn a_small_tolerance_reads_a_fine_drawing_and_a_repair_says_what_it_moved() {
    let desk = Desk::new();
    let ribbon = "1 0 0 1 0\n1 1 0 1 1e-6\n1 1 1e-6 0 1e-6\n1 0 1e-6 0 0\n4 0.25 5e-7 0.5 5e-7";
    desk.write("ribbon.cp", ribbon);
    assert_eq!(desk.run("ribbon.cp").code, 2);
    let run = desk.run("ribbon.cp --tolerance 1e-9 --repair ribbon.fold");
    assert_eq!(run.code, 0);
    assert!(run.out.contains("(1 edge) to a frame of their own"));
}

#[test]
fn the_picture_marks_faults_and_keeps_text_as_text() {
    let desk = Desk::new();
    let mut fold: Value = serde_json::from_str(&desk.read("faulty.fold")).unwrap();
    fold["file_title"] = json!("</text><b>R&D\u{1}");
    desk.write("faulty.fold", fold);
    assert_eq!(desk.run("faulty.fold --svg faulty.svg").code, 1);
    let svg = desk.read("faulty.svg");
    assert!(
        svg.contains(">&lt;/text&gt;&lt;b&gt;R&amp;D </text>"),
        "{svg}"
    );
    assert!(
        svg.contains("<title>vertex 0: (1/2, 1/2); Kawasaki's condition fails</title>"),
        "{svg}"
    );
    assert_eq!(svg.matches("class=\"fault\"").count(), 1);
}

#[test]
fn the_extension_chooses_the_format_of_a_repair() {
    let desk = Desk::with(&["ear-rough.cp"]);
    for (name, start) in [("a.cp", "1 "), ("a.OPX", "<?xml"), ("a.fold", "{")] {
        assert_eq!(desk.run(&format!("ear-rough.cp --repair {name}")).code, 0);
        assert!(desk.read(name).starts_with(start));
    }
    for option in ["--repair", "--folded"] {
        let run = desk.run(&format!("ear-rough.cp {option} a.ori"));
        assert!(run.code == 2 && run.err.contains("needs a name that ends in .fold"));
    }
    assert_eq!(desk.count("."), 4);
}

#[test]
fn output_under_an_editors_name_is_json_and_warns() {
    let desk = Desk::with(&["ear-rough.cp"]);
    let run = desk.run("ear-rough.cp --output x.cp");
    assert!(run.code == 0 && run.err.contains("warning") && run.err.contains("--repair"));
    assert!(desk.read("x.cp").starts_with('{'));
    assert_eq!(desk.run("ear-rough.cp --output x.fold").err, "");
}

#[test]
fn a_repair_replaces_its_input_only_when_asked() {
    let desk = Desk::with(&["ear-rough.cp"]);
    assert!(
        desk.run("ear-rough.cp --repair ear-rough.cp")
            .err
            .contains("--overwrite")
    );
    assert_eq!(desk.run(". --repair .").code, 2);
    assert_eq!(desk.read("ear-rough.cp"), sample_text("ear-rough.cp"));
    assert_eq!(desk.run(". --repair . --overwrite").code, 0);
    assert!(desk.read("ear-rough.cp").contains("82.842712474619"));
}

#[test]
fn a_refused_repair_or_fold_writes_nothing() {
    let desk = Desk::with(&["ear-unassigned.fold", "hole-does-not-close.cp"]);
    let run = desk.run("ear-unassigned.fold --repair a.cp --svg a.svg --output a.fold");
    assert!(run.code == 2 && run.err.contains("cannot hold an unassigned crease"));
    let run = desk.run("hole-does-not-close.cp --folded a.fold --repair a.cp");
    assert!(run.code == 1 && run.out.contains("would land in two places"));
    assert_eq!(desk.count("."), 2);
}

#[test]
fn a_folder_is_repaired_and_folded_and_other_formats_are_counted() {
    let desk = Desk::with(&["ear.cp", "ear-field.opx", "ear-v1.ori", "ear.svg"]);
    let run = desk.run(". --repair fixed --folded flat.svg");
    assert!(
        run.code == 0
            && run
                .out
                .contains("3 exact, 0 not recovered, 0 in error, 1 skipped")
    );
    assert_eq!(
        desk.run("fixed/ear.cp fixed/ear-field.opx fixed/ear-v1.ori.fold")
            .code,
        0
    );
    assert_eq!(desk.read("flat.svg/ear.cp.svg").matches("<path").count(), 5);
    let run = desk.run("ear.svg");
    assert!(run.code == 2 && run.err.contains("SVG is unsupported"));
}

#[test]
fn folding_adds_faces_and_overlaps_to_the_json() {
    let run = Desk::with(&["hole-closes.cp"]).run("hole-closes.cp --folded a.fold --json");
    let report: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!([&report["faces"], &report["overlaps"]], [2, 1]);
}

#[test]
fn the_content_decides_the_format_and_the_name_only_the_complaint() {
    let desk = Desk::with(&[]);
    for (name, original) in [
        ("a.txt", "ear.cp"),
        ("a.json", "ear-xz.fold"),
        ("a.cp", "ear-field.opx"),
        ("a.fold", "ear-v0.ori"),
    ] {
        desk.write(name, sample_text(original));
        assert_eq!(desk.run(name).code, 0, "{name}");
    }
    desk.write("a.dxf", "0\nSECTION\n");
    assert!(desk.run("a.dxf").err.contains("DXF is unsupported"));
}

#[test]
fn layers_decide_the_exit_code_only_when_asked_for() {
    let desk = Desk::with(&["needs-search.cp", "ear.cp", "wrong-angle.cp"]);
    let plain = desk.run("needs-search.cp --json --folded plain.fold");
    assert_eq!(plain.code, 0);
    assert!(!plain.out.contains("folds_flat") && !plain.out.contains("states"));

    let run = desk.run("needs-search.cp --json --layers --folded layered.fold --svg marked.svg");
    let report: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!((run.code, &report["status"]), (1, &json!("exact")));
    assert_eq!(
        [&report["folds_flat"], &report["states"]],
        [&json!(false), &json!("0")]
    );
    assert_eq!(desk.read("layered.fold"), desk.read("plain.fold"));
    let marked = desk
        .read("marked.svg")
        .matches(r#"class="conflict""#)
        .count();
    assert_eq!(
        report["conflict"]["faces"].as_array().unwrap().len(),
        marked
    );

    let run = desk.run("wrong-angle.cp --json --layers");
    let report: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(
        (run.code, report.get("folds_flat")),
        (1, Some(&Value::Null))
    );
    assert_eq!(desk.run("ear.cp --layers").code, 0);
    let both = desk.run("ear.cp needs-search.cp --layers");
    assert!(
        both.code == 1
            && both
                .out
                .contains("1 fold flat, 1 do not, and 0 are undecided")
    );
}

#[test]
fn a_state_out_of_range_is_an_error_that_gives_the_range() {
    let desk = Desk::with(&["ear-unassigned.fold"]);
    for state in ["4", "-1", "1000000000000000000000000"] {
        let run = desk.run(&format!(
            "ear-unassigned.fold --layers --folded out.svg --state {state}"
        ));
        assert!(
            run.code == 2 && run.err.contains("from 0 to 3"),
            "{}",
            run.err
        );
    }
    assert_eq!(desk.count("."), 1);
    assert_eq!(desk.run("ear-unassigned.fold --state 0").code, 2);
    assert_eq!(desk.run("ear-unassigned.fold --layers --state 3").code, 0);
}
