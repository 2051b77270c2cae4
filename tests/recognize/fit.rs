use std::f64::consts::{E, PI};

use based_numbers::ParseErrorKind;
use based_numbers::recognize::{Fit, surd};
use rand::seq::index::sample;

use crate::digits::{nonzero, seeded};

fn found(fit: &Fit, x: f64) -> Option<String> {
    fit.find(x).map(|surd| surd.to_string())
}

#[test]
fn finds_combinations_of_the_default_constants() {
    let fit = Fit::new();
    for (x, expected) in [
        (31.144806454223943, "11√2 + 9√3"),
        (2.0 * PI, "2π"),
        (3.1462643699419726, "√2 + √3"),
        (3.14626437, "√2 + √3"),
        (0.4659258262890683, "(-2 + √2 + √6)/4"),
        (PI / 180.0, "π/180"),
        (1e6 + PI, "1000000 + π"),
        (0.1 + 0.2, "3/10"),
        (30.1, "301/10"),
        (-7.0, "-7"),
        (0.0, "0"),
    ] {
        assert_eq!(found(&fit, x).as_deref(), Some(expected));
    }
}

#[test]
fn finds_nothing_in_other_numbers() {
    for fit in [Fit::new(), Fit::new().tolerance(1e-12)] {
        for x in [
            2_f64.cbrt(),
            E,
            7_f64.sqrt(),
            PI * PI,
            f64::NAN,
            f64::INFINITY,
        ] {
            assert_eq!(fit.find(x), None, "{x}");
        }
    }
}

#[test]
fn chosen_constants_replace_the_defaults() {
    let fit = Fit::new().constants(["sqrt(3)", "sqrt(7)"]).unwrap();
    assert_eq!(found(&fit, 0.22842512587392833).unwrap(), "(-√3 + √7)/4");
    assert_eq!(found(&fit, PI), None);
    let fit = fit.tolerance(1e-12);
    assert_eq!(found(&fit, 0.228425125873928).unwrap(), "(-√3 + √7)/4");
}

#[test]
fn a_constant_is_any_real_expression() {
    for (constant, value) in [
        ("1/pi", 1.0 / PI),
        ("sqrt(pi)", PI.sqrt()),
        ("2^(2/7)", 2_f64.powf(2.0 / 7.0)),
        ("cos(2*pi/7)", (2.0 * PI / 7.0).cos()),
        ("tan(10 deg)", 10_f64.to_radians().tan()),
        ("cbrt(1 - sqrt(5))", (1.0 - 5_f64.sqrt()).cbrt()),
        ("(1 + sqrt(5))/2", 0.5 + 1.25_f64.sqrt()),
        ("root_of(x^3 - x - 1, near = 1.3)", 1.324_717_957_244_746),
    ] {
        let fit = Fit::new().constants([constant]).unwrap();
        let x = (3.0 + 5.0 * value) / 7.0;
        let text = format!("{:#}", fit.find(x).expect(constant));
        assert!(
            text.starts_with("(3 + 5*") && text.ends_with(")/7"),
            "{text}"
        );
    }
}

#[test]
fn redundant_constants_do_no_harm() {
    let fit = Fit::new()
        .constants(["2", "0", "sqrt(2)", "sqrt(2)", "sqrt(8)", "sqrt(3)"])
        .unwrap();
    assert_eq!(found(&fit, 2_f64.sqrt() + 3_f64.sqrt()).unwrap(), "√2 + √3");
    let none = Fit::new().constants([""; 0]).unwrap();
    assert_eq!(found(&none, 22.0 / 7.0).unwrap(), "22/7");
}

#[test]
fn bad_constants_are_errors() {
    for (constant, kind) in [
        ("", ParseErrorKind::Empty),
        ("sqr(2)", ParseErrorKind::Syntax),
        ("sqrt(-2)", ParseErrorKind::NotReal),
        ("sqrt(3 - pi)", ParseErrorKind::NotReal),
        ("pi/0", ParseErrorKind::DivisionByZero),
        ("1/(sqrt(2)^2 - 2)", ParseErrorKind::Limit),
        ("pi*10^400", ParseErrorKind::Limit),
        ("pi^7^7^7", ParseErrorKind::Limit),
    ] {
        let error = Fit::new().constants([constant]).unwrap_err();
        assert_eq!(error.kind(), kind, "{constant}");
    }
}

#[test]
fn at_most_32_constants_are_taken() {
    let roots = |count| (0..count).map(|k| format!("cbrt({})", 100 + k % 25));
    assert_eq!(
        Fit::new().constants(roots(33)).unwrap_err().kind(),
        ParseErrorKind::Limit
    );
    let fit = Fit::new().constants(roots(32)).unwrap();
    assert_eq!(
        found(&fit, 5.0 * 123_f64.cbrt() - 1.0).unwrap(),
        "-1 + 5∛123"
    );
}

#[test]
fn the_tolerance_is_absolute() {
    let x = PI + 3e-9;
    assert_eq!(found(&Fit::new().tolerance(4e-9), x).unwrap(), "π");
    for tolerance in [2e-9, 0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(Fit::new().tolerance(tolerance).find(x), None);
    }
}

#[test]
fn both_recognisers_give_equal_surds() {
    assert_eq!(
        Fit::new().find(1.0 + 5_f64.sqrt()),
        surd("3.2360679775").unwrap()
    );
}

#[test]
fn generated_combinations_are_found_with_larger_coefficients_when_they_have_fewer_terms() {
    let mut rng = seeded(3);
    let [fit, tolerant] = [Fit::new(), Fit::new().tolerance(1e-13)];
    let constants = [
        1.0,
        2_f64.sqrt(),
        3_f64.sqrt(),
        5_f64.sqrt(),
        6_f64.sqrt(),
        PI,
    ];
    for (terms, limit) in [(1, 5000), (2, 200), (3, 30), (4, 9), (5, 4), (6, 2)] {
        for _ in 0..15 {
            let sum: f64 = (sample(&mut rng, 6, terms).iter())
                .map(|place| nonzero(&mut rng, limit) as f64 * constants[place])
                .sum();
            let x = sum / nonzero(&mut rng, limit) as f64;
            let surd = fit
                .find(x)
                .unwrap_or_else(|| panic!("{x} of {terms} terms"));
            let text = surd.to_string();
            assert_eq!(text.split(' ').count(), 2 * terms - 1, "{text}");
            assert!(
                (surd.to_f64() - x).abs() <= 1e-14 * x.abs().max(1.0),
                "{text}"
            );
            if x.abs() < 100.0 {
                assert_eq!(tolerant.find(x + 5e-14), Some(surd));
            }
        }
    }
}
