//! Text as a decimal to recognise: a surd that is found has the value that the digits gave.
#![no_main]

use based_numbers::recognize;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let surd = match recognize::surd(text) {
        Ok(Some(surd)) => surd,
        Ok(None) => return,
        Err(error) => return based_numbers_fuzz::check_error(&error, text),
    };
    assert!(!surd.to_string().is_empty() && !surd.to_latex().is_empty());
    if let Ok(float) = text.parse::<f64>()
        && float.is_normal()
    {
        let digits: &str = text.split(['e', 'E']).next().unwrap_or(text);
        let significant: usize = digits
            .replace('.', "")
            .trim_start_matches(['+', '-', '0'])
            .len();
        // The last digit may be off by a few, and an `f64` has only fifteen that are sure.
        let tolerance: f64 = 10f64.powi(2 - significant.min(15) as i32);
        assert!((surd.to_f64() / float - 1.0).abs() <= tolerance, "{surd}");
    }
});
