//! The grammar that `basis!` and text share, and its printing.

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::expression::print::Name;

/// Tokens as the macro makes them, from Rust tokens between spaces.
fn rust_tokens(source: &str) -> Result<Vec<Token>, SyntaxError> {
    let parts = source
        .split(' ')
        .enumerate()
        .map(|(index, token)| lex_rust_token(token, index, &Glossary::default()));
    Ok(parts.collect::<Result<Vec<_>, _>>()?.concat())
}

fn declared_list(source: &str) -> Result<Vec<Expr>, SyntaxError> {
    Parser::new(&rust_tokens(source)?, Dialect::Declaration).whole_list()
}

#[test]
fn each_notation_is_written_as_in_a_textbook() {
    for [ascii, unicode, latex] in [
        [
            "sqrt(10 - 2*sqrt(5))",
            "√(10 - 2√5)",
            r"\sqrt{10 - 2\sqrt{5}}",
        ],
        ["cbrt(4)*sqrt(3)", "∛4·√3", r"\sqrt[3]{4} \cdot \sqrt{3}"],
        ["3*2^(1/5)", "3·⁵√2", r"3\sqrt[5]{2}"],
        ["2^(2/5)", "2^(2/5)", r"2^{\frac{2}{5}}"],
        [
            "cos(2*pi/7)",
            "cos(2π/7)",
            r"\cos\left(\frac{2\pi}{7}\right)",
        ],
        [
            "tan(22.5 deg)",
            "tan(22.5°)",
            r"\tan\left(22.5^\circ\right)",
        ],
        [
            "-(1 + sqrt(5))/2",
            "-(1 + √5)/2",
            r"-\frac{1 + \sqrt{5}}{2}",
        ],
        ["sqrt(2)^3", "(√2)³", r"\left(\sqrt{2}\right)^{3}"],
        [
            "root_of(x^3 - 2*x - 5, near = 2.1)^2",
            "root_of(x³ - 2x - 5, near = 2.1)²",
            r"\operatorname{root\_of}\left(x^{3} - 2x - 5, \mathrm{near} = 2.1\right)^{2}",
        ],
    ] {
        let expr = parse(ascii).unwrap();
        assert_eq!(format!("{expr:#}"), ascii);
        assert_eq!(format!("{expr}"), unicode);
        assert_eq!(expr.print(Notation::Latex), latex);
        assert_eq!(parse(latex).unwrap().print(Notation::Latex), latex);
    }
}

#[test]
fn operators_bind_as_in_mathematics() {
    for (written, meant) in [
        ("-2^2", "-(2^2)"),
        ("2^3^2", "2^(3^2)"),
        ("2^-3*4", "(2^(-3))*4"),
        ("1/2 sqrt 2", "1/2*sqrt(2)"),
        ("√2/2", "(√2)/2"),
        ("√2^3", "√(2^3)"),
        ("sqrt(2)^3", "(√2)^3"),
        ("√2√3", "sqrt(2)*sqrt(3)"),
        ("2 - -3", "2 + 3"),
        ("sin 30°/√2", "sin(30 deg)/sqrt(2)"),
        ("2 ³√2", "2*cbrt(2)"),
        ("2³ √2", "2^3*sqrt(2)"),
        ("10⁻³", "10**-3"),
    ] {
        assert_eq!(parse(written).unwrap(), parse(meant).unwrap(), "{written}");
    }
}

#[test]
fn a_name_is_bracketed_only_where_it_could_not_stand_as_a_factor() {
    for (declared, name) in [
        ("sqrt(2)*sqrt(3)", "√2·√3"),
        ("2^(2/3)", "2^(2/3)"),
        ("1 + sqrt(2)", "(1 + √2)"),
        ("-sqrt(2)", "(-√2)"),
        ("2*sqrt(2)", "(2√2)"),
        ("1/sqrt(2)", "(1/√2)"),
    ] {
        assert_eq!(Name::of(&parse(declared).unwrap()).unicode, name);
    }
}

#[test]
fn a_declaration_reads_rust_literals() {
    let list =
        declared_list("1_000 , cos ( 22.5deg ) , 2 * sqrt ( 10 - 2 sqrt 5 ) , 1.5e-3 ,").unwrap();
    let printed: Vec<_> = list.iter().map(|expr| format!("{expr:#}")).collect();
    assert_eq!(
        printed,
        ["1000", "cos(22.5 deg)", "2*sqrt(10 - 2*sqrt(5))", "1.5e-3"]
    );
    assert_eq!(list[1].span, Span { start: 2, end: 6 });
}

#[test]
fn a_declaration_says_what_was_expected() {
    for (source, index, message) in [
        (
            "1 sqrt ( 2 )",
            1,
            "expected `,` or an operator, found `sqrt`",
        ),
        (
            "1 , sqrt ( 2 ) ( 3 )",
            6,
            "expected `,` or an operator, found `(`",
        ),
        (
            "1 , , 2",
            2,
            "expected a number, a function or `(`, found `,`",
        ),
        (
            "1 , sqr ( 2 )",
            2,
            "unknown name `sqr`: expected `sqrt`, `cbrt`",
        ),
        ("root_of ( x ^ 2 - 2 )", 7, "expected `, near = `"),
        ("root_of ( x , near = x )", 6, "unknown name `x`"),
        ("cos pi / 8", 1, "write `cos(pi/8)` or `cos(pi)/8`"),
        ("1 +", 2, "found nothing more"),
    ] {
        let error = declared_list(source).unwrap_err();
        assert!(
            error.kind.to_string().contains(message),
            "{source}: {}",
            error.kind
        );
        assert_eq!(error.span.start, index, "{source}");
    }
}

#[test]
fn a_declared_number_has_at_most_10_000_digits() {
    let too_long = SyntaxErrorKind::NumberTooLong { limit: 10_000 };
    for (fits, over) in [
        ("7".repeat(10_000), "7".repeat(10_001)),
        ("1e9999".into(), "1e10000".into()),
        ("1e-9999".into(), "1e-10000".into()),
        ("1e0".into(), format!("1e{}", "9".repeat(30))),
    ] {
        assert!(declared_list(&fits).is_ok());
        assert_eq!(declared_list(&over).unwrap_err().kind, too_long);
    }
}

fn expressions(leaves: &[&str]) -> impl Strategy<Value = Expr> {
    let leaf = prop::sample::select(
        leaves
            .iter()
            .map(|leaf| parse(leaf).unwrap())
            .collect::<Vec<_>>(),
    );
    leaf.prop_recursive(4, 24, 3, |inner| {
        let factors = prop::collection::vec((inner.clone(), any::<bool>()), 1..3);
        prop_oneof![
            prop::collection::vec(inner.clone(), 2..4).prop_map(Expr::sum),
            (inner.clone(), factors).prop_map(|(first, rest)| {
                let rest = rest
                    .into_iter()
                    .map(|(factor, divides)| if divides { factor.reciprocal() } else { factor });
                Expr::product([first].into_iter().chain(rest).collect())
            }),
            inner.clone().prop_map(Expr::negated),
            (inner.clone(), inner.clone()).prop_map(|(base, exponent)| base.power(exponent)),
            (inner.clone(), 2..13u32).prop_map(|(radicand, index)| radicand.root(index)),
            inner.prop_map(|angle| ExprKind::Trig {
                function: Trig::Sin,
                angle: angle.into()
            }
            .into()),
        ]
    })
}

/// A reading of the tree in `f64`, with powers and sines tamed so that rounding errors stay small.
fn approximate(expr: &Expr) -> f64 {
    match &expr.kind {
        ExprKind::Number(number) => {
            let (numerator, denominator) = number.to_fraction();
            numerator.to_f64().value() / denominator.to_f64().value()
        }
        ExprKind::Pi => core::f64::consts::PI,
        ExprKind::Degree => 1f64.to_radians(),
        ExprKind::Sum(terms) => terms.iter().map(approximate).sum(),
        ExprKind::Product(factors) => factors.iter().map(approximate).product(),
        ExprKind::Negation(inner) => -approximate(inner),
        ExprKind::Reciprocal(inner) => approximate(inner).recip(),
        ExprKind::Power { base, exponent } => {
            approximate(base).abs().powf(approximate(exponent).tanh())
        }
        ExprKind::Root { index, radicand } => approximate(radicand)
            .abs()
            .powf(f64::from(*index).recip().tanh()),
        ExprKind::Trig { angle, .. } => approximate(angle).atan(),
        ExprKind::Variable | ExprKind::Named(_) | ExprKind::RootOf { .. } => {
            unreachable!("not generated")
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn unicode_and_ascii_read_back_as_the_same_tree(
        expr in expressions(&["0", "1", "12", "1.50", "0.1(6)", "2e-3", "pi", "deg"]),
    ) {
        for notation in [Notation::Unicode, Notation::Ascii] {
            let text = expr.print(notation);
            prop_assert_eq!(parse(&text), Ok(expr.clone()), "{}", text);
        }
    }

    #[test]
    fn latex_reads_back_as_the_same_value(
        expr in expressions(&["1", "7", "12", "1.50", "0.1(6)", "pi", "deg"]),
    ) {
        let text = expr.print(Notation::Latex);
        let (before, after) = (approximate(&expr), approximate(&parse(&text).unwrap()));
        prop_assume!(before.abs() < 1e6);
        prop_assert!((before - after).abs() <= 1e-9 * (1.0 + before.abs()), "{}", text);
    }
}
