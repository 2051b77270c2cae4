//! Text as a number of several fields: what is read prints and reads back, and fields agree.
#![no_main]

use based_numbers::fields::{Deg11_25, Deg22_5};
use based_numbers::{Based, ParseErrorKind, Radical, basis};
use based_numbers_fuzz::{assert_reads_back, read};

basis! {
    struct Heptagon = [1, cos(2*pi/7), cos(4*pi/7)];
    struct Mixed = span(cbrt(2), sqrt(3));
    struct Product = [1, -sqrt(2)*sqrt(3)/5];
    #[basis(fixed)]
    struct Word = [1, sqrt(2)];
}

/// The number as a float, which is correctly rounded and so the same in every type.
fn float<T: Based>(text: &str) -> Option<f64> {
    let value: T = read(text)?;
    assert_reads_back(&value, T::to_latex);
    Some(Based::to_f64(&value))
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if text
        .parse::<Deg22_5>()
        .is_err_and(|error| error.kind() == ParseErrorKind::Syntax)
    {
        return;
    }
    let floats: [Option<f64>; 7] = [
        float::<Deg22_5>(text),
        float::<Deg11_25>(text),
        float::<Heptagon>(text),
        float::<Mixed>(text),
        float::<Product>(text),
        float::<Word>(text),
        read::<Radical>(text).map(|radical| radical.to_f64()),
    ];
    let floats: Vec<f64> = floats.into_iter().flatten().collect();
    assert!(
        floats.windows(2).all(|pair| pair[0] == pair[1]),
        "{floats:?}"
    );
});
