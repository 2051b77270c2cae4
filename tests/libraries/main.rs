//! The features for other libraries, each against the real crate.

mod as_text;
mod geo;
mod nalgebra;
mod proptest;
mod rand;
mod serde;

use based_numbers::Based;
use based_numbers::fields::Deg22_5 as Q2;

based_numbers::basis! {
    #[basis(fixed)]
    struct Word = [1, sqrt(2)];
    struct Cubic = span(cbrt(2));
}

fn read<T: Based>(text: &str) -> T {
    text.parse().unwrap()
}

/// The message with which JSON is refused.
#[track_caller]
fn refusal<T: ::serde::de::DeserializeOwned>(json: &str) -> String {
    serde_json::from_str::<T>(json)
        .err()
        .expect(json)
        .to_string()
}
