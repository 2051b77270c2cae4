//! What the comparisons with other libraries share.

pub mod cpp;

use std::process::ExitCode;

use num_bigint::{BigInt, Sign};
use rand::RngExt;
use rand::rngs::StdRng;

use crate::timing;

/// Runs `report` on the words of the command line, and prints its complaint if it has one.
pub fn main(report: fn(&[String]) -> Result<(), String>) -> ExitCode {
    if timing::is_benchmarking()
        && let Err(message) = report(&timing::filter())
    {
        eprintln!("{message}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

/// Whether the label has every word of the filter, in which a comma offers a choice.
pub fn admits(filter: &[String], label: &str) -> bool {
    let has = |word: &str| {
        label
            .split([' ', ',', '`'])
            .any(|own| own.eq_ignore_ascii_case(word))
    };
    filter.iter().all(|choice| choice.split(',').any(has))
}

/// The cell of a table that gives a ratio's target, if it has one.
pub fn target_cell(ratio: f64, target: Option<f64>) -> String {
    match target {
        None => String::new(),
        Some(target) if ratio >= target => target.to_string(),
        Some(target) => format!("**{target}, missed**"),
    }
}

/// A random number below 2^`bits`.
pub fn natural(rng: &mut StdRng, bits: u64) -> BigInt {
    let words = bits.div_ceil(32);
    let digits = (0..words).map(|_| rng.random()).collect();
    BigInt::new(Sign::Plus, digits) >> (32 * words - bits)
}
