//! `basis!` as a user meets it: what it accepts, and the errors that it gives.
#![allow(mixed_script_confusables)]

mod any_two;
mod conversions;
mod elsewhere;
mod fragments;
mod language;
mod literals;
mod ready_made;
// The package in that folder builds the same file under edition 2021, without `std`.
#[path = "../consumer/src/surroundings.rs"]
pub mod surroundings;

use based_numbers as renamed;

#[test]
fn each_rejection_is_one_error_at_the_fault() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    // These errors are worded by the compiler, which rewords them from release to release.
    if rustversion::cfg!(stable(1.95)) {
        cases.compile_fail("tests/ui/compiler/*.rs");
    }
}
