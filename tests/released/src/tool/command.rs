//! The command: its flags, its exit codes, its JSON and the names of the files that it writes.

use std::f64::consts::SQRT_2;
use std::fs;
use std::process::Command;
use std::sync::LazyLock;

use serde_json::{Value, json};
use tempfile::TempDir;

use super::{KITE, SKEWED, SQUARE, has_coordinate};

/// Cargo gives a test only its own package's programs, so this one is asked for. In the profile of
/// the tests, it shares their build of the libraries.
static PROGRAM: LazyLock<String> = LazyLock::new(|| {
    let build = Command::new(env!("CARGO"))
        .args([
            "build",
            "--offline",
            "--profile=test",
            "--message-format=json",
        ])
        .args(["--package=crease-pattern", "--bin=crease-pattern"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(
        build.status.success(),
        "{}",
        String::from_utf8_lossy(&build.stderr)
    );
    serde_json::Deserializer::from_slice(&build.stdout)
        .into_iter::<Value>()
        .find_map(|message| message.unwrap()["executable"].as_str().map(String::from))
        .unwrap()
});

/// A folder with an exact pattern, a wrong one and an unreadable one.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        for (name, creases) in [("kite.cp", KITE), ("skewed.cp", SKEWED), ("cut.cp", "2 0")] {
            fs::write(folder.path().join(name), [SQUARE, creases].concat()).unwrap();
        }
        Self(folder)
    }

    /// Asserts the exit code, and returns what was printed.
    #[track_caller]
    fn run(&self, arguments: &str, code: i32) -> String {
        let mut command = Command::new(&*PROGRAM);
        command
            .current_dir(&self.0)
            .args(arguments.split_whitespace());
        let output = command.output().unwrap();
        assert_eq!(output.status.code(), Some(code), "{arguments}: {output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    fn json(&self, arguments: &str, code: i32) -> Value {
        serde_json::from_str(&self.run(&format!("--json {arguments}"), code)).unwrap()
    }

    #[track_caller]
    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).expect(name)
    }
}

#[test]
fn each_verdict_has_its_exit_code_and_status() {
    let folder = Folder::new();
    let mut reports = Vec::new();
    for (file, code, status) in [
        ("kite.cp", 0, "exact"),
        ("skewed.cp", 1, "not_recovered"),
        ("cut.cp", 2, "error"),
    ] {
        let report = folder.json(file, code);
        assert_eq!([&report["file"], &report["status"]], [file, status]);
        assert_eq!(report["error"].is_string(), code == 2);
        reports.push(report);
    }
    assert_eq!(reports[1]["cause"], "wrong_drawing");
    assert_eq!(folder.json("kite.cp skewed.cp cut.cp", 2), json!(reports));
    folder.run("skewed.cp kite.cp", 1);
    folder.run(".", 2);
}

#[test]
fn flags_choose_the_field_and_the_tolerance() {
    let folder = Folder::new();
    assert!(folder.run("", 0).starts_with("bird base: exact in Deg22_5"));
    assert_eq!(folder.json("kite.cp --field 7.5", 0)["field"], "Deg7_5");
    folder.run("--field rational", 1);
    // The kite's 0.414214 is 4.4e-7 from √2 − 1.
    assert_eq!(
        folder.json("kite.cp --tolerance 1e-6", 0)["field"],
        "Deg22_5"
    );
    let strict = folder.json("kite.cp --tolerance 1e-8", 0);
    assert!(strict["largest_move"].as_f64().unwrap() <= 1e-8);
    for flag in ["--help", "-h", "--version", "-V"] {
        assert!(folder.run(flag, 0).contains("crease-pattern"));
    }
    folder.run("--tolerance 2", 2);
}

#[test]
fn each_flag_writes_its_file_under_the_name_that_the_manual_gives() {
    let folder = Folder::new();
    let (exact, folded, picture) = ("vertices_exact:coords", "foldedForm", "<svg");
    for (arguments, code, name, content) in [
        ("--output a.fold", 0, "a.fold", exact),
        ("-o b.json", 0, "b.json", exact),
        ("--svg a.svg", 0, "a.svg", picture),
        ("--repair c.fold", 0, "c.fold", "faces_vertices"),
        ("--repair a.opx", 0, "a.opx", "<?xml"),
        ("--folded d.fold", 0, "d.fold", folded),
        ("--folded b.svg", 0, "b.svg", picture),
        // With a second file, each flag names a folder.
        ("skewed.cp --output e", 1, "e/kite.cp.fold", exact),
        ("skewed.cp --svg f", 1, "f/skewed.cp.svg", picture),
        ("skewed.cp --repair g", 1, "g/kite.cp", "0.41421356"),
        ("skewed.cp --repair h.opx", 1, "h.opx/kite.cp.opx", "<?xml"),
        ("skewed.cp --folded i", 1, "i/kite.cp.fold", folded),
        ("skewed.cp --folded j.svg", 1, "j.svg/kite.cp.svg", picture),
    ] {
        folder.run(&format!("kite.cp {arguments}"), code);
        assert!(folder.text(name).contains(content), "{arguments}");
    }
    let report = folder.json("a.fold --folded k.fold", 0);
    assert_eq!(
        json!([report["read_back"], report["faces"], report["overlaps"]]),
        json!([true, 3, 2])
    );
}

#[test]
fn a_repair_replaces_its_input_only_with_overwrite() {
    let folder = Folder::new();
    folder.run("kite.cp --repair kite.cp", 2);
    assert_eq!(folder.text("kite.cp"), [SQUARE, KITE].concat());
    folder.run("kite.cp --repair kite.cp --overwrite", 0);
    assert!(has_coordinate(&folder.text("kite.cp"), SQRT_2 - 1.0));
}
