//! Printing and parsing.

use based_numbers::fields::Deg22_5;
use based_numbers::{Constructible, ParseErrorKind};

use crate::{Cubic, Named, Number, PRIMES, assert_same, number, root, sum_of_roots};

#[test]
fn numbers_print_over_one_denominator() {
    for (text, unicode, ascii) in [
        ("sqrt(1/2)", "√2/2", "sqrt(2)/2"),
        ("-sqrt(12)/5", "-2√3/5", "-2*sqrt(3)/5"),
        ("1/2 - sqrt(3)/3", "(3 - 2√3)/6", "(3 - 2*sqrt(3))/6"),
        (
            "(1 + √2)·√(2 + √2)",
            "(1 + √2)·√(2 + √2)",
            "(1 + sqrt(2))*sqrt(2 + sqrt(2))",
        ),
        ("√4/6", "1/3", "1/3"),
    ] {
        assert_eq!(
            format!("{0}, {0:#}", number(text)),
            format!("{unicode}, {ascii}")
        );
    }
    assert_eq!(
        format!("{:+8.2}|{:<4}|", number("√2"), number("√3")),
        "   +1.41|√3  |"
    );
    let named = Constructible::from(Named::BASIS[1].clone());
    assert_eq!((2 * &named * root(named + 1)).to_string(), "2t·√(1 + t)");
}

#[test]
fn a_number_of_degree_768_reads_back() {
    let flat =
        (sum_of_roots(&PRIMES[..8]) + 1).recip() * Constructible::from(Cubic::BASIS[1].clone());
    let nested = (0..8).fold(Constructible::from(Cubic::BASIS[2].clone()), |sum, _| {
        root(&sum + 1) + sum
    });
    for x in [flat, nested] {
        assert_same(&x.to_string().parse().unwrap(), &x);
        assert_same(&format!("{x:#}").parse().unwrap(), &x);
    }
}

#[test]
fn long_numbers_read_back() {
    let inner = (0..8).fold(number("10^2000 + 1"), |own, _| root(own) + 1);
    let reciprocal = (sum_of_roots(&PRIMES[..8]) + 1_000_000_000).recip();
    assert!(reciprocal.to_string().len() > 100_000);
    let long = number("10^200");
    let dense = (0..8).fold(long.clone(), |own, _| root(&own + 1) + own * &long);
    for x in [inner, reciprocal, dense] {
        assert_eq!(x.to_string().parse(), Ok(x));
    }
}

#[test]
fn text_may_use_whatever_the_base_field_holds() {
    let read = |text: &str| text.parse::<Constructible<Deg22_5>>().unwrap();
    assert_same(
        &read("sqrt(cos(pi/4)) + 4^(-3/4)"),
        &read("2^(-1/4) + √2/4"),
    );
    assert_same(&read("cbrt(2)*cbrt(4) + √3"), &(2 + root(3)));
}

#[test]
fn bad_text_is_refused_with_its_cause() {
    for (text, kind) in [
        ("√(√2 + √3 - √10)", ParseErrorKind::NotReal),
        ("1/(√2·√3 - √6)", ParseErrorKind::DivisionByZero),
        ("√2 + cbrt(2)", ParseErrorKind::Unsupported),
        ("cos(pi/17)", ParseErrorKind::Unsupported),
        ("2^(1/512)", ParseErrorKind::Limit),
        (
            "√2 + √3 + √5 + √7 + √11 + √13 + √17 + √19 + √23",
            ParseErrorKind::Limit,
        ),
        ("(1 + √2)^(10^12)", ParseErrorKind::Limit),
        ("√2 +", ParseErrorKind::Syntax),
    ] {
        assert_eq!(text.parse::<Number>().unwrap_err().kind(), kind, "{text}");
    }
}
