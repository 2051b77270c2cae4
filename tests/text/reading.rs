//! `FromStr` on what people type and paste.

use based_numbers::fields::{BoxPleat, Deg11_25, Deg15, Deg18, Deg22_5, Sqrt5};
use based_numbers::{Based, ParseErrorKind, Radical};

use crate::bases::{Cubic, Golden, Heptagon, Negative, Plastic, Products, Word};

#[track_caller]
fn assert_all_read_as<T: Based>(expected: T, texts: &[&str]) {
    for text in texts {
        assert_eq!(text.parse::<T>().as_ref(), Ok(&expected), "{text}");
    }
}

#[track_caller]
fn kind<T: Based>(text: &str) -> ParseErrorKind {
    text.parse::<T>().unwrap_err().kind()
}

#[test]
fn every_spelling_of_a_sum() {
    assert_all_read_as(
        Deg22_5::from_fraction([3, -2], 4),
        &[
            "(3 - 2√2)/4",
            "(3−2×√2)÷4",
            "(3 – 2·√ 2) / 4",
            "\u{feff} \t( 3 - 2 SQRT 2 )/4\r\n",
            "3/4\u{a0}-\u{2009}1/2 Sqrt(2)",
            "+0.75 - .5sqrt2",
            "7.5e-1 - 5E−1*2**0.5",
            "3/4 + -√2/2",
            r"\frac{3}{4} - \dfrac{1}{2}\,\sqrt{2}",
        ],
    );
}

#[test]
fn steps_may_go_anywhere_in_the_field() {
    assert_all_read_as(
        Deg22_5::from_fraction([0, 1], 2),
        &[
            "1/√2",
            "sqrt(8)/4",
            "1/2 sqrt 2",
            "2^(-1/2)",
            "√0.5",
            "∜4/2",
            "(√2)⁻¹",
            "8^(-1/6)",
            "(2 + √2)/(2 + 2√2)",
        ],
    );
    assert_all_read_as(
        Deg22_5::from_ints([1, 1]),
        &["√(3 + 2√2)", "cbrt(7 + 5*sqrt(2))", "-∛(-7 - 5√2)"],
    );
    assert_all_read_as(Negative::from_ints([0, -3]), &["√2"]);
    assert_all_read_as(Golden::from_ints([-1, 2]), &["√5"]);
    assert_all_read_as(
        Cubic::from_ints([0, 0, 1]),
        &["2^(2/3)", "∛2·∛2", "2/∛2", "∛2²"],
    );
    assert_all_read_as(Products::from_ints([0, 1, 0, 0]), &["√6", "√2√3"]);
    assert_all_read_as(BoxPleat::ONE, &["0^0", "(-1)^(10^40)", "2^(√4 - 2)"]);
}

#[test]
fn decimals_are_exact() {
    assert_all_read_as(
        BoxPleat::from_fraction([1], 10),
        &["0.1", "1e-1", "0.0(9)", "00.100", "1_0e-2"],
    );
    assert_all_read_as(
        BoxPleat::from_fraction([1], 6),
        &["0.1(6)", "0.16(66)", "1.(6)e-1"],
    );
    assert_all_read_as(BoxPleat::from_fraction([-22], 7), &["-3.(142857)"]);
    assert_all_read_as(BoxPleat::from(6), &["6.", "2(3)", "1.5*(4)", "1.5(2 + 2)"]);
}

#[test]
fn cosines_and_roots_of_polynomials_need_not_be_basis_elements() {
    assert_all_read_as(
        BoxPleat::from_fraction([1], 2),
        &["sin(30 deg)", "sin 30°", "cos(-π/3)", "tan(pi/4)/2"],
    );
    assert_all_read_as(
        Deg11_25::from_fraction([0, 0, 1, 0], 2),
        &["cos(pi/8)", "sin(67.5 deg)"],
    );
    assert_all_read_as(Deg15::from_ints([2, -1]), &["tan(15°)"]);
    assert_all_read_as(
        Sqrt5::from_fraction([1, 1], 4),
        &["cos(pi/5)", "root_of(4x^2 - 2x - 1, near = 1)"],
    );
    assert_all_read_as(Deg18::from_fraction([0, 0, 0, 1], 4), &["sin(pi/5)"]);
    assert_all_read_as(Heptagon::from_fraction([-1, -2, -2], 2), &["cos(6*pi/7)"]);
    assert_all_read_as(
        Plastic::BASIS[1].clone(),
        &["root_of(x^3 - x - 1, near = 0)"],
    );
}

#[test]
fn an_error_names_the_cause_and_the_place() {
    use ParseErrorKind::*;
    for (text, kind, at_fault, message) in [
        (
            "√2 + √3",
            OutsideType,
            "√3",
            "`√3` is outside the field, at character 6",
        ),
        (
            "1/0",
            DivisionByZero,
            "0",
            "division by zero, at character 3",
        ),
        (
            "1/(√8 - 2√2)",
            DivisionByZero,
            "(√8 - 2√2)",
            "division by zero, at character 3",
        ),
        (
            "0^-1",
            DivisionByZero,
            "0^-1",
            "division by zero, at character 1",
        ),
        ("tan(90°)", DivisionByZero, "tan(90°)", "division by zero"),
        ("√(1 - √2)", NotReal, "√(1 - √2)", "not a real number"),
        ("2π", OutsideType, "π", "not algebraic"),
        ("2^√2", Unsupported, "√2", "rational exponent"),
        ("cos(1)", Unsupported, "1", "rational multiple of `pi`"),
        ("1,5", Syntax, ",", "ambiguous"),
        ("√(1,5)", Syntax, ",", "ambiguous"),
        ("0.1 (6)", Syntax, "(", "ambiguous"),
        (
            "1 1/2",
            Syntax,
            "1",
            "expected an operator, found a number, at character 3",
        ),
        ("1.2.3", Syntax, ".3", "expected an operator"),
        ("1½", Syntax, "½", "found `½`"),
        (
            "(1 + √2",
            Syntax,
            "",
            "expected `)` or an operator, found nothing more, at character 8",
        ),
        ("1 + √2)", Syntax, ")", "found `)`, at character 7"),
        ("2 *", Syntax, "", "expected a number"),
        ("sqr(2)", Syntax, "sqr", "unknown name `sqr`"),
        ("NaN", Syntax, "NaN", "unknown name"),
        ("⁰√2", Syntax, "⁰√", "the index of a root"),
        ("1\u{0}", Syntax, "\u{0}", r"found `\0`"),
    ] {
        let error = text.parse::<Deg22_5>().unwrap_err();
        assert_eq!(
            (error.kind(), &text[error.span().unwrap()]),
            (kind, at_fault),
            "{text}"
        );
        assert!(error.to_string().contains(message), "{text}: {error}");
    }
}

#[test]
fn blank_text_is_empty() {
    for text in ["", " \n", "\u{feff}"] {
        let error = text.parse::<Deg22_5>().unwrap_err();
        assert_eq!(
            (error.kind(), error.to_string().as_str()),
            (ParseErrorKind::Empty, "the text is empty")
        );
    }
}

#[test]
fn numbers_outside_the_field_are_proved_so() {
    for text in [
        "√(2 + √2)",
        "∛2",
        "2^(1/999983)",
        "cos(pi/8)",
        "cos(2*pi/7)",
        "root_of(x^2 - 3, near = 1)",
    ] {
        assert_eq!(kind::<Deg22_5>(text), ParseErrorKind::OutsideType, "{text}");
    }
    assert_eq!(kind::<Cubic>("∛3"), ParseErrorKind::OutsideType);
    assert_eq!(kind::<Heptagon>("cos(2*pi/9)"), ParseErrorKind::OutsideType);
}

#[test]
fn steps_may_leave_the_field_if_the_value_returns() {
    assert_all_read_as(
        Deg22_5::from_ints([0, 1]),
        &[
            "√6/√3",
            "√2 + √3 - √3",
            "√2 + 0·√3",
            "4cos(π/8)² - 2",
            "(√3 + √6)/√3 - 1",
            "√(5 + 2√6) - √3",
            "√2(cos(π/7)² + sin(π/7)²)",
            "-∛-3·∛9·√2/3",
            // One field for all these roots would have degree 256.
            "√3·√5·√7·√11·√13·√17·√19/√(4849845/2)",
        ],
    );
    assert_all_read_as(
        Deg18::from_fraction([0, 0, 0, 1], 4),
        &["sqrt(2)*sqrt(5 - sqrt(5))/4"],
    );
    for (text, value) in [
        ("cos(pi/4)", "√2/2"),
        ("(1 + √2)² - 3", "2√2"),
        ("1 - √(3 + 2√2)", "-√2"),
        ("sin(pi)", "0"),
    ] {
        assert_eq!(text.parse::<Radical>().unwrap().to_string(), value);
    }
}

#[test]
fn only_a_value_is_said_to_be_outside() {
    let error = "√6/√3 + √5".parse::<Deg22_5>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "`√5` is outside the field, at character 9"
    );
    for text in [
        "√3 + √5",
        "(√2 + √3)²",
        "1 + 2·2^(1/999983)",
        "cos(pi/1000003)",
        "1/(1 + π)",
    ] {
        assert_eq!(kind::<Deg22_5>(text), ParseErrorKind::OutsideType, "{text}");
    }
    for text in ["π/π", "0π", "π - 180°"] {
        assert_eq!(kind::<Deg22_5>(text), ParseErrorKind::Unsupported, "{text}");
    }
    assert_eq!(
        kind::<Deg22_5>("2^(1/101) - 2^(1/101)"),
        ParseErrorKind::Limit
    );
}

#[test]
fn any_element_of_the_largest_field_is_within_the_limits() {
    based_numbers::basis! { struct Large = span(cos(pi/64)); }
    let angle = |k: i32| f64::from(k) * std::f64::consts::PI / 64.0;
    let sum = |term: &dyn Fn(i32) -> (String, f64)| {
        let (texts, values): (Vec<String>, Vec<f64>) = (1..32).map(term).unzip();
        (texts.join(" + "), values.iter().sum())
    };
    let nested = |signs: i32| {
        (0..4).fold(
            ("sqrt(2)".to_string(), 2f64.sqrt()),
            |(text, value), bit| match signs >> bit & 1 {
                0 => (format!("sqrt(2 + {text})"), (2.0 + value).sqrt()),
                _ => (format!("sqrt(2 - {text})"), (2.0 - value).sqrt()),
            },
        )
    };
    for (text, expected) in [
        sum(&|k| (format!("{k}*cos({k}*pi/64)"), f64::from(k) * angle(k).cos())),
        sum(&|k| (format!("tan({k}*pi/64)"), angle(k).tan())),
        sum(&nested),
        ("cos(pi/128)^2".into(), (angle(1) / 2.0).cos().powi(2)),
    ] {
        let value = text.parse::<Large>().unwrap().to_f64();
        assert!((value - expected).abs() < 1e-10, "{text}");
    }
    assert_eq!(kind::<Large>("√3 + √5"), ParseErrorKind::OutsideType);
}

#[test]
fn a_fixed_type_refuses_only_a_result_that_does_not_fit() {
    assert_eq!("2^100/2^99 √2".parse(), Ok(Word::from_ints([0, 2])));
    assert_eq!(kind::<Word>("2^100"), ParseErrorKind::Overflow);
}
