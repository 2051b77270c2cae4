use based_numbers::recognize::surd;
use based_numbers::{ParseErrorKind, Rat};
use num_bigint::BigInt;
use num_integer::Integer;
use rand::RngExt;

use crate::digits::{decimal, nonzero, power_of_ten, root, seeded};

fn found(text: &str) -> Option<String> {
    surd(text).unwrap().map(|surd| surd.to_string())
}

#[track_caller]
fn assert_all(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(found(text).as_deref(), Some(*expected), "{text}");
    }
}

#[test]
fn finds_surds() {
    assert_all(&[
        ("1.4142", "√2"),
        ("1.7320", "√3"),
        ("1.7321", "√3"),
        ("0.7071", "√2/2"),
        ("1.61803", "(1 + √5)/2"),
        ("2.414213562373", "1 + √2"),
        ("16.660254037844386", "8 + 5√3"),
        ("41.012193308819754", "29√2"),
        ("-41.012193308819754", "-29√2"),
        (" −0.41421356 ", "1 - √2"),
        ("+1.41421356e1", "10√2"),
        ("1000.001499998875", "√1000003"),
        ("1000000.4142135624", "999999 + √2"),
        ("2.414213562373095e-6", "(1 + √2)/1000000"),
    ]);
}

#[test]
fn finds_fractions() {
    assert_all(&[
        ("0.3333", "1/3"),
        ("-0.6667", "-2/3"),
        ("3.142857142857", "22/7"),
        ("30.10000000", "301/10"),
        ("0.0009765625", "1/1024"),
    ]);
}

#[test]
fn short_and_exact_decimals_are_themselves() {
    assert_all(&[
        ("30.1", "301/10"),
        ("1.41", "141/100"),
        ("1.999", "1999/1000"),
        ("-2.5", "-5/2"),
        ("12345678.25", "49382713/4"),
        ("3.14159", "314159/100000"),
        ("1e-9", "1/1000000000"),
        ("0", "0"),
        ("-0.000", "0"),
        ("14142135623730951", "14142135623730951"),
        ("-6.02e23", "-602000000000000000000000"),
        ("0.1(6)", "1/6"),
    ]);
}

#[test]
fn the_last_digit_of_a_float_may_be_noise() {
    for last in 0..10 {
        assert_all(&[
            (&format!("16.66025403784438{last}"), "8 + 5√3"),
            (&format!("1.41421356237309{last}"), "√2"),
        ]);
    }
    assert_all(&[
        (&(0.1 + 0.2).to_string(), "3/10"),
        (&(99.0 - 70.0 * 2_f64.sqrt()).to_string(), "99 - 70√2"),
        (&format!("{:.30}", 3_f64.sqrt()), "√3"),
    ]);
}

#[test]
fn other_numbers_are_not_recognised() {
    for text in [
        "30.0000001",
        "29.9999999",
        "3.141592653589793",
        "2.718281828459045",
        "1.2599210498948732",
        "3.1462643699419726",
        "1.41421356247",
        "1.41421356237309504880168872421999",
    ] {
        assert_eq!(found(text), None, "{text}");
    }
}

#[test]
fn text_that_is_not_one_decimal_is_an_error() {
    for (text, kind) in [
        ("", ParseErrorKind::Empty),
        ("1,5", ParseErrorKind::Syntax),
        ("1/3", ParseErrorKind::Syntax),
        ("sqrt(2)", ParseErrorKind::Syntax),
        ("NaN", ParseErrorKind::Syntax),
        ("1e999999999", ParseErrorKind::Limit),
    ] {
        assert_eq!(surd(text).unwrap_err().kind(), kind, "{text}");
    }
}

/// (a + b√c)/d as it prints, for non-zero a and b.
fn printed([a, b, c, d]: [i64; 4]) -> String {
    let common = a.gcd(&b).gcd(&d);
    let [a, b, d] = [a, b, d].map(|integer| integer / common);
    let multiple = if b.abs() == 1 {
        String::new()
    } else {
        b.abs().to_string()
    };
    let sum = format!("{a} {} {multiple}√{c}", if b < 0 { '-' } else { '+' });
    if d == 1 { sum } else { format!("({sum})/{d}") }
}

#[test]
fn generated_surds_are_found_from_rounded_and_from_cut_digits() {
    let mut rng = seeded(1);
    let radicands: [&[i64]; 2] = [&[2, 3, 5, 6, 7, 10, 17, 30, 97], &[101, 1001, 65_537]];
    for (places, limit, radicands) in [
        (10, 9, radicands[0]),
        (14, 99, radicands[0]),
        (20, 999, radicands[0]),
        (22, 99, radicands[1]),
        (50, 1_000_000, radicands[1]),
        (60, 1_000_000_000_000, radicands[0]),
        (1000, i64::MAX, radicands[0]),
    ] {
        for _ in 0..12 {
            let [a, b, d] = [(); 3].map(|()| nonzero(&mut rng, limit));
            let (c, d) = (radicands[rng.random_range(0..radicands.len())], d.abs());
            let value = (root(c as u64, 2, places + 30) * BigInt::from(b) + BigInt::from(a))
                / BigInt::from(d);
            let scaled: Rat = value * power_of_ten(places as i32);
            for digits in [scaled.round(), scaled.trunc()] {
                assert_all(&[(&decimal(&digits, places as usize), &printed([a, b, c, d]))]);
            }
        }
    }
}

#[test]
fn generated_surds_are_found_from_floats() {
    let mut rng = seeded(2);
    for _ in 0..200 {
        let [a, b, d] = [(); 3].map(|()| nonzero(&mut rng, 200));
        let c = [2, 3, 5, 7, 11, 13, 15, 21][rng.random_range(0..8)];
        let value = (a as f64 + b as f64 * (c as f64).sqrt()) / d.abs() as f64;
        assert_all(&[(&value.to_string(), &printed([a, b, c, d.abs()]))]);
    }
}

#[test]
fn a_surd_prints_in_every_notation() {
    let surd = surd("0.2928932188").unwrap().unwrap();
    assert_eq!(format!("{surd:#}"), "(2 - sqrt(2))/2");
    assert_eq!(format!("{surd:>12}"), "  (2 - √2)/2");
    assert_eq!(format!("{surd:.25}"), "0.2928932188134524755991556");
    assert_eq!(surd.to_latex(), r"\frac{2 - \sqrt{2}}{2}");
    assert_eq!(surd.to_rational(), None);
}
