//! Text as a `Radical`: what is read prints and reads back, and its order agrees with its float.
#![no_main]

use based_numbers::Radical;
use based_numbers_fuzz::{assert_reads_back, read};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Some(value) = read::<Radical>(text) else {
        return;
    };
    assert_reads_back(&value, Radical::to_latex);

    let float: f64 = value.to_f64().abs();
    if float != 1.0 {
        assert_eq!(value.abs() < Radical::ONE, float < 1.0);
    }
    if let Some(reciprocal) = value.checked_recip() {
        assert_eq!(reciprocal * value, Radical::ONE);
    }
});
