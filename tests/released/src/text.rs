//! Writing and reading numbers.

use std::error::Error;
use std::fmt::Debug;
use std::hash::Hash;
use std::ops::Range;

use based_numbers::{ParseError, ParseErrorKind};

use crate::{Q2, Word};

implements!(ParseError: Error + Clone + Eq);
implements!(ParseErrorKind: Debug + Copy + Eq + Hash);

#[test]
fn formats_write_each_notation() {
    let x = Q2::from_fraction([3, -2], 4);
    assert_eq!(format!("{x:?}"), "(3 - 2√2)/4");
    assert_eq!(format!("{x:#}"), "(3 - 2*sqrt(2))/4");
    assert_eq!(format!("{x:+.5}"), "+0.04289");
    assert_eq!(format!("{:_>4}", Q2::BASIS[1]), "__√2");
}

#[test]
fn each_spelling_keeps_its_value() {
    for (text, numerators, denominator) in [
        ("(3 - 2√2)/4", [3, -2], 4),
        ("(3 - 2*sqrt(2))/4", [3, -2], 4),
        (r"\frac{3 - 2\sqrt{2}}{4}", [3, -2], 4),
        ("0.75 − 1/√2", [3, -2], 4),
        ("1_000 × .5 ÷ 7.5e-1", [2000, 0], 3),
        ("0.1(6)", [1, 0], 6),
        ("-2^2 + 2**3 + 2³", [12, 0], 1),
        ("2(1 + sqrt 2)", [2, 2], 1),
        ("8^(1/2) + cbrt(-8) + ∜4", [-2, 3], 1),
        ("∛(7 + 5√2)", [1, 1], 1),
        ("tan(22.5 deg) + sin 30° + cos(π/4)", [-1, 3], 2),
        ("root_of(x^2 - 2, near = -1.4)", [0, -1], 1),
        (r"\sqrt[3]{8} \cdot \left(1 + 2^{3}\right)", [18, 0], 1),
    ] {
        let value = Q2::from_fraction(numerators, denominator);
        assert_eq!(text.parse(), Ok(value), "{text}");
    }
}

#[test]
fn errors_have_a_kind_and_a_place() {
    for (text, kind) in [
        ("", ParseErrorKind::Empty),
        ("(1 + 2", ParseErrorKind::Syntax),
        ("7^7^7^7", ParseErrorKind::Limit),
        ("1/(√8 - 2√2)", ParseErrorKind::DivisionByZero),
        ("√(1 - √2)", ParseErrorKind::NotReal),
        ("√3", ParseErrorKind::OutsideType),
        ("2^√2", ParseErrorKind::Unsupported),
        ("2^100", ParseErrorKind::Overflow),
    ] {
        assert_eq!(text.parse::<Word>().unwrap_err().kind(), kind, "{text}");
    }
    let error: ParseError = "3 + 1/0".parse::<Q2>().unwrap_err();
    assert_eq!(error.span(), Some::<Range<usize>>(6..7));
}
