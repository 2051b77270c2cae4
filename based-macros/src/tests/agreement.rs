//! The macro and `FromStr` never read one source as two expressions.

use based_algebra::expression::syntax::{self, Expr};
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::{degree, invocation, names, rejected};

const OPERANDS: &str = "2 3 12 1. 0.5 1_0 1e2 0x2 0b1 2f64 .5 (3) [5] {2} pi x x2 deg 30deg π φ";
const FUNCTIONS: &str = "sqrt Sqrt sqrt2 cbrt cos sec cot frac sqrt[3] Sqrt[3]";
const OPERATORS: &str = "+ - * / ^ ** *^ . , E";

/// Mostly well-formed, with and without blanks.
fn source(rng: &mut StdRng, depth: usize) -> String {
    let pick = |rng: &mut StdRng, words: &str| {
        let words: Vec<&str> = words.split(' ').collect();
        words.choose(rng).unwrap().to_string()
    };
    let gap = if rng.random() { " " } else { "" };
    match if depth == 0 {
        0
    } else {
        rng.random_range(0..7)
    } {
        0 => pick(rng, OPERANDS),
        1 => format!("({})", source(rng, depth - 1)),
        2 => format!("{}{gap}{}", pick(rng, FUNCTIONS), source(rng, depth - 1)),
        3 => format!("root_of({}, near = 1)", source(rng, depth - 1)),
        4 => format!("{}{gap}{}", source(rng, depth - 1), source(rng, depth - 1)),
        _ => [
            source(rng, depth - 1),
            pick(rng, OPERATORS),
            source(rng, depth - 1),
        ]
        .join(gap),
    }
}

/// `None` unless the source is Rust tokens, and an expression to the macro.
fn declared(source: &str) -> Option<Expr> {
    source.parse::<proc_macro2::TokenStream>().ok()?;
    let mut parsed = invocation(&format!("impl K {{ const C = ({source}); }}"));
    let words = parsed.constant_blocks.pop()?.constants.pop()?.value.ok()?;
    words.expression(&Default::default(), &[]).ok()
}

#[test]
fn what_both_read_is_the_same_expression() {
    let mut rng = StdRng::seed_from_u64(5);
    let mut shared = 0;
    for _ in 0..20_000 {
        let source = source(&mut rng, 3);
        let Some(declared) = declared(&source) else {
            continue;
        };
        match syntax::parse(&source) {
            Ok(text) => assert_eq!(declared, text, "{source}"),
            // Only text has blanks to go by, or lists.
            Err(error) => {
                let cause = error.kind.to_string();
                assert!(
                    ["ambiguous", "list", "a number"]
                        .iter()
                        .any(|word| cause.contains(word)),
                    "{source}: {cause}"
                );
                continue;
            }
        }
        shared += 1;
    }
    assert!(shared > 3000, "{shared}");
}

#[test]
fn brackets_after_a_capital_hold_the_argument() {
    assert_eq!(names("span(Sqrt[3] + 2)"), "[1, √3 + 2]");
    assert_eq!(names("span(sqrt[3](2))"), "[1, ∛2, ∛4]");
    rejected("[1] where Sqrt[3] + 8 == 2", "does not hold");
    rejected("[1] where sqrt[3] + 8 == 2", "ambiguous");
}

#[test]
fn rust_tokens_are_not_read_as_other_ones() {
    rejected("[1, sqrt(1.(3))]", "ambiguous");
    rejected("[1] where (0.(3)) == 0", "ambiguous");
    rejected("[1] where cos 360 deg/5 == 1/5", "ambiguous");
    rejected("[1, root_of(x^2 - 2 - 0x2, near = 1)]", "expected");
    rejected("[1] where 1 = = 1", "expected a claim");
    // This is what `rustfmt` makes of `2**3`.
    assert_eq!(degree("[1] where 2 * *3 == 8"), 1);
}

#[test]
fn the_other_functions_and_powers_are_accepted() {
    assert_eq!(names("span(sec(pi/7))"), "[1, sec(π/7), sec(π/7)²]");
    assert_eq!(
        degree("span(2**(1/3)) where csc(pi/6) == 2**1, cot(pi/2) == 0, (-1)^(1/3) == -1"),
        3
    );
    rejected("[1, cot(pi)]", "sine is exactly 0");
    rejected("[1, sec(pi/2)]", "cosine is exactly 0");
}
