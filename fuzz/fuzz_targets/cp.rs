//! Bytes as a `.cp` file: recovery ends without a panic, and an exact result is exact when read back.
#![no_main]

use crease_pattern::{Options, Outcome, Pattern, recover};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(pattern) = Pattern::from_cp(bytes) else {
        return;
    };
    let outcome: Outcome = recover(&pattern, &Options::default());
    assert!(outcome.to_svg().trim_end().ends_with("</svg>"));
    if let Some(exact) = outcome.to_fold() {
        let again: Pattern =
            Pattern::from_fold(exact.as_bytes()).expect("an exact file is readable");
        assert!(
            recover(&again, &Options::default()).to_fold().is_some(),
            "{exact}"
        );
    }
});
