//! Text in both directions, and radicals.
#![allow(mixed_script_confusables)]

mod bases;
mod limits;
mod names;
mod pasted;
mod radicals;
mod reading;
mod round_trip;
mod stored;
mod writing;

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..Config::default()
    }
}
