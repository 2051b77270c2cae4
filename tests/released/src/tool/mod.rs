//! The tool `crease-pattern`: what it reports, what it writes, and its command line.
//!
//! How a repair numbers its vertices, and which face a folding keeps in place, are left free.

mod command;
mod files;
mod reports;
mod stored;

use crease_pattern::Pattern;

/// The boundary of the unit square, in a `.cp` file.
const SQUARE: &str = "1 0 0 1 0\n1 1 0 1 1\n1 1 1 0 1\n1 0 1 0 0\n";
/// The kite base, to six places: two valleys that fold two sides on to the diagonal.
const KITE: &str = "3 0 0 1 0.414214\n3 0 0 0.414214 1\n";
/// Creases at 0°, 45°, 180° and 270°, so that every second angle sums to 135°.
const SKEWED: &str = "2 0.5 0.5 1 0.5\n2 0.5 0.5 1 1\n2 0.5 0.5 0 0.5\n3 0.5 0.5 0.5 0\n";

fn on_square(creases: &str) -> Pattern {
    Pattern::from_bytes(format!("{SQUARE}{creases}").as_bytes()).unwrap()
}

/// Whether one of the numbers in a `.cp` file is `value`, as nearly as floats can tell.
fn has_coordinate(cp: &str, value: f64) -> bool {
    let mut numbers = cp
        .split_whitespace()
        .map(|word| word.parse::<f64>().unwrap());
    numbers.any(|number| (number - value).abs() < 1e-15)
}
