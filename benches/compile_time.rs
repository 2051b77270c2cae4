//! What a declaration adds to `cargo check` in a user's crate, where macros run unoptimised.
//!
//! Run with `cargo bench --bench compile_time`. It builds a crate of its own from cold, with
//! Cargo's default profile and no incremental cache, so that each check does all the work.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

/// Interference only ever adds time, so each figure is the least of this many checks.
const SAMPLES: usize = 3;

struct Case {
    degree: usize,
    label: &'static str,
    basis: &'static str,
}

const CASES: [Case; 6] = [
    Case {
        degree: 2,
        label: "the `Deg22_5` basis",
        basis: "[1, sqrt(2)]",
    },
    Case {
        degree: 4,
        label: "the `Deg18` basis",
        basis: "[1, sqrt(5), sqrt(10 + 2*sqrt(5)), sqrt(10 - 2*sqrt(5))]",
    },
    Case {
        degree: 8,
        label: "the `Deg5_625` basis",
        basis: "[1, sqrt(2), sqrt(2 + sqrt(2)), sqrt(2 - sqrt(2)),
                 sqrt(2 + sqrt(2 + sqrt(2))), sqrt(2 + sqrt(2 - sqrt(2))),
                 sqrt(2 - sqrt(2 + sqrt(2))), sqrt(2 - sqrt(2 - sqrt(2)))]",
    },
    Case {
        degree: 16,
        label: "`span(cos(pi/32))`",
        basis: "span(cos(pi/32))",
    },
    Case {
        degree: 32,
        label: "the span of five square roots",
        basis: "span(sqrt(2), sqrt(3), sqrt(5), sqrt(7), sqrt(11))",
    },
    Case {
        degree: 32,
        label: "`span(cos(pi/64))`",
        basis: "span(cos(pi/64))",
    },
];

type Outcome<T> = Result<T, Box<dyn Error>>;

/// The time that a command took.
#[derive(Clone, Copy)]
struct Seconds {
    wall: f64,
    /// NaN where the system does not say.
    processor: f64,
}

struct UserCrate {
    folder: PathBuf,
}

impl UserCrate {
    fn create() -> Outcome<Self> {
        let library: &Path = Path::new(env!("CARGO_MANIFEST_DIR"));
        let folder: PathBuf = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile-time");
        if folder.exists() {
            fs::remove_dir_all(&folder)?;
        }
        fs::create_dir_all(folder.join("src"))?;
        let manifest: String = format!(
            "[package]\nname = \"user\"\nedition = \"2024\"\n\n\
             [dependencies]\nbased-numbers.path = {library:?}\n\n[workspace]\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        fs::copy(library.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        Ok(Self { folder })
    }

    fn run(&self, subcommand: &str, source: &str) -> Outcome<Seconds> {
        fs::write(self.folder.join("src/lib.rs"), source)?;
        let (start, used): (Instant, f64) = (Instant::now(), children_seconds());
        let succeeded: bool = Command::new(env!("CARGO"))
            .args([subcommand, "--quiet", "--offline", "--target-dir", "target"])
            .env("CARGO_INCREMENTAL", "0")
            .current_dir(&self.folder)
            .status()?
            .success();
        if !succeeded {
            return Err(format!("`cargo {subcommand}` failed on: {source}").into());
        }
        Ok(Seconds {
            wall: start.elapsed().as_secs_f64(),
            processor: children_seconds() - used,
        })
    }

    fn quickest_check(&self, declarations: &str) -> Outcome<Seconds> {
        let source: String = format!("based_numbers::basis! {{ {declarations} }}");
        let mut least: Seconds = self.run("check", &source)?;
        for _ in 1..SAMPLES {
            let sample: Seconds = self.run("check", &source)?;
            least.wall = least.wall.min(sample.wall);
            least.processor = least.processor.min(sample.processor);
        }
        Ok(least)
    }
}

/// The processor time of all finished child processes: Linux's `cutime` and `cstime`, which it
/// reports in hundredths of a second as the 14th and 15th fields after the command's name.
fn children_seconds() -> f64 {
    let read = || -> Option<f64> {
        let status: String = fs::read_to_string("/proc/self/stat").ok()?;
        let fields = status.rsplit_once(')')?.1.split_whitespace();
        fields
            .skip(13)
            .take(2)
            .map(|ticks| ticks.parse::<f64>().ok())
            .sum()
    };
    read().map_or(f64::NAN, |ticks| ticks / 100.0)
}

fn main() -> Outcome<()> {
    let user: UserCrate = UserCrate::create()?;
    let cold: Seconds = user.run("build", "")?;
    println!(
        "Cold `cargo build` of an empty crate: {:.1} s of processor time, {:.1} s on the clock\n",
        cold.processor, cold.wall
    );
    let empty: Seconds = user.quickest_check("")?;
    println!("| degree | declaration | processor, s | clock, s |\n| --- | --- | --- | --- |");
    for Case {
        degree,
        label,
        basis,
    } in CASES
    {
        let with: Seconds = user.quickest_check(&format!("pub struct K = {basis};"))?;
        let (processor, wall): (f64, f64) =
            (with.processor - empty.processor, with.wall - empty.wall);
        println!("| {degree} | {label} | {processor:.2} | {wall:.2} |");
    }
    Ok(())
}
