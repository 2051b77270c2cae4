//! What a declaration adds to `cargo check` in a user's crate, where macros run unoptimised, and
//! what a formula adds to its release build.
//!
//! ```text
//! cargo bench --bench compile_time                # both tables
//! cargo bench --bench compile_time -- formulas    # one of them: `declarations` or `formulas`
//! ```
//!
//! It builds a crate of its own from cold, with Cargo's default profiles and no incremental cache,
//! so that each rebuild does all the work.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

/// Interference only ever adds time, so each figure is the least of this many rebuilds.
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

/// Reflects p in the line through a and b.
const REFLECTION: &str = "
    fn reflect<T: based_numbers::Based>([px, py, ax, ay, bx, by]: &[T; 6]) -> [T; 2] {
        let t = based_numbers::fused! {
            let ux = bx - ax; let uy = by - ay;
            ((px - ax) * ux + (py - ay) * uy) / (ux * ux + uy * uy)
        };
        [
            based_numbers::fused!(2 * (ax + t * (bx - ax)) - px),
            based_numbers::fused!(2 * (ay + t * (by - ay)) - py),
        ]
    }";
const REFLECTED_FIELDS: [&str; 5] = ["Deg22_5", "Deg15", "Deg11_25", "Deg18", "Deg5_625"];

type Outcome<T> = Result<T, Box<dyn Error>>;

/// The time that a command took.
#[derive(Clone, Copy)]
struct Seconds {
    wall: f64,
    /// NaN where the system does not say.
    processor: f64,
}

impl Seconds {
    /// The cells of a table for the time beyond that of an empty crate.
    fn cells_beyond(self, empty: Self) -> String {
        let processor: f64 = self.processor - empty.processor;
        format!("{processor:.2} | {:.2}", self.wall - empty.wall)
    }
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

    fn run(&self, command: &[&str], source: &str) -> Outcome<Seconds> {
        fs::write(self.folder.join("src/lib.rs"), source)?;
        let (start, used): (Instant, f64) = (Instant::now(), children_seconds());
        let succeeded: bool = Command::new(env!("CARGO"))
            .args(command)
            .args(["--quiet", "--offline", "--target-dir", "target"])
            .env("CARGO_INCREMENTAL", "0")
            .current_dir(&self.folder)
            .status()?
            .success();
        if !succeeded {
            return Err(format!("`cargo {}` failed on: {source}", command.join(" ")).into());
        }
        Ok(Seconds {
            wall: start.elapsed().as_secs_f64(),
            processor: children_seconds() - used,
        })
    }

    fn quickest(&self, command: &[&str], source: &str) -> Outcome<Seconds> {
        let mut least: Seconds = self.run(command, source)?;
        for _ in 1..SAMPLES {
            let sample: Seconds = self.run(command, source)?;
            least.wall = least.wall.min(sample.wall);
            least.processor = least.processor.min(sample.processor);
        }
        Ok(least)
    }

    fn print_cold(&self, command: &[&str]) -> Outcome<()> {
        let Seconds { wall, processor } = self.run(command, "")?;
        println!(
            "Cold `cargo {}` of an empty crate: {processor:.1} s of processor time, \
             {wall:.1} s on the clock\n",
            command.join(" ")
        );
        Ok(())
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
    let words: Vec<String> = std::env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect();
    let tables: &[fn(&UserCrate) -> Outcome<()>] = match &*words.join(" ") {
        "" => &[declarations, formulas],
        "declarations" => &[declarations],
        "formulas" => &[formulas],
        other => return Err(format!("`{other}` is not `declarations` or `formulas`").into()),
    };
    let user: UserCrate = UserCrate::create()?;
    tables.iter().try_for_each(|print| print(&user))
}

fn declarations(user: &UserCrate) -> Outcome<()> {
    let check =
        |items: &str| user.quickest(&["check"], &format!("based_numbers::basis! {{ {items} }}"));
    user.print_cold(&["build"])?;
    let empty: Seconds = check("")?;
    println!("| degree | declaration | processor, s | clock, s |\n| --- | --- | --- | --- |");
    for Case {
        degree,
        label,
        basis,
    } in CASES
    {
        let with: Seconds = check(&format!("pub struct K = {basis};"))?;
        println!("| {degree} | {label} | {} |", with.cells_beyond(empty));
    }
    println!();
    Ok(())
}

fn formulas(user: &UserCrate) -> Outcome<()> {
    const RELEASE: &[&str] = &["build", "--release"];
    user.print_cold(RELEASE)?;
    let empty: Seconds = user.quickest(RELEASE, "")?;
    println!("| formula | processor, s | clock, s |\n| --- | --- | --- |");
    for (label, source) in [
        (
            "a 5×5 determinant in `sign!`",
            determinant("sign", "std::cmp::Ordering"),
        ),
        (
            "a 5×5 determinant in `fused!`",
            determinant("fused", "Deg22_5"),
        ),
        ("a generic reflection, in five fields", reflections()),
    ] {
        // Without the attribute, a short function might be left for its callers to compile.
        let source: String = source.replace("pub fn", "#[inline(never)] pub fn");
        let with: Seconds = user.quickest(RELEASE, &source)?;
        println!("| {label} | {} |", with.cells_beyond(empty));
    }
    Ok(())
}

/// A function that has all 120 terms of a 5×5 determinant in one call of the macro.
fn determinant(macro_name: &str, output: &str) -> String {
    let terms: String = leibniz_terms("", false, &[0, 1, 2, 3, 4]);
    format!(
        "use based_numbers::fields::Deg22_5;
        pub fn det(m: &[[Deg22_5; 5]; 5]) -> {output} {{
            let [[m00, m01, m02, m03, m04], [m10, m11, m12, m13, m14], [m20, m21, m22, m23, m24],
                 [m30, m31, m32, m33, m34], [m40, m41, m42, m43, m44]] = m;
            based_numbers::{macro_name}!({})
        }}",
        terms.trim_start_matches(" + ")
    )
}

/// The signed terms that begin with `factors`, and take the remaining rows from these columns.
fn leibniz_terms(factors: &str, is_odd: bool, columns: &[usize]) -> String {
    let row: usize = 5 - columns.len();
    let with_column = |place: usize| {
        let mut others: Vec<usize> = columns.to_vec();
        let factors: String = format!("{factors}m{row}{}", others.remove(place));
        let is_odd: bool = is_odd != (place % 2 == 1);
        if others.is_empty() {
            format!(" {} {factors}", if is_odd { '-' } else { '+' })
        } else {
            leibniz_terms(&format!("{factors} * "), is_odd, &others)
        }
    };
    (0..columns.len()).map(with_column).collect()
}

fn reflections() -> String {
    let instance = |field: &str| {
        format!(
            "use based_numbers::fields::{field};
            pub fn in_{}(p: &[{field}; 6]) -> [{field}; 2] {{ reflect(p) }}",
            field.to_lowercase()
        )
    };
    REFLECTED_FIELDS.map(instance).concat() + REFLECTION
}
