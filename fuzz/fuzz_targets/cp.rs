//! Bytes as a pattern in any format: nothing panics, and what is written can be read again.
#![no_main]

use crease_pattern::{Format, Options, Pattern, recover};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(pattern) = Pattern::from_bytes(bytes) else {
        return;
    };
    let mut outcome = recover(&pattern, &Options::default());
    assert!(outcome.to_svg().trim_end().ends_with("</svg>"));
    if let Some(exact) = outcome.to_fold() {
        let again = Pattern::from_fold(exact.as_bytes()).expect("an exact file is readable");
        let is_exact = recover(&again, &Options::default()).report().exact;
        assert!(is_exact, "{exact}");
    }
    for format in [Format::Fold, Format::Cp, Format::Opx] {
        if let Ok(Some(text)) = outcome.repaired(format) {
            Pattern::from_bytes(text.as_bytes()).expect("a repaired file is readable");
        }
    }
    if let Ok(Some(folded)) = outcome.fold() {
        assert!(folded.to_svg().contains("<path") && folded.to_fold().contains("foldedForm"));
    }
});
