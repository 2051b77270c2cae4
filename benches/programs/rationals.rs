//! Long rationals: against GMP, and beside the cost of a copy. `cpp/rationals.hpp` follows them.

use based_numbers::Rat;
use based_numbers::fields::BoxPleat as Q;
use rand::rngs::StdRng;

use crate::contest::operands::numbers;
use crate::contest::{Contest, Rival, Side, coefficients, whole};

const GMP: Rival = Rival::Cpp("GMP");
const TERMS: usize = 64;
const LONG_BITS: u64 = 30_000;

pub fn all() -> Vec<Contest> {
    vec![
        on_terms("rational sum", "sum", |terms| {
            terms.iter().fold(Q::ZERO, |sum, term| sum + term)
        }),
        on_terms("rational Horner's rule", "horner", |terms| {
            let (point, terms) = terms.split_first().expect("there are terms");
            terms.iter().fold(Q::ZERO, |sum, term| sum * point + term)
        }),
        // The work should grow about as the square of the count.
        long_product(2_000),
        long_product(20_000),
        beside_clone("x * 2", |x| x * 2, rational, |x| x * whole(2)),
        beside_clone("recip", Q::recip, rational, |x| x.recip()),
        beside_clone("floor", Q::floor, rational, |x| x.floor()),
        beside_clone("to_rational", Q::to_rational, Option::unwrap, |x| x),
        beside_clone("pow(2)", |x| x.pow(2), rational, |x| x.pow(2)),
    ]
}

fn rational(number: Q) -> Rat {
    let [value] = number.coeffs();
    value
}

fn on_terms(name: &str, task: &'static str, pass: fn(&Vec<Q>) -> Q) -> Contest {
    let start = move |rng: &mut StdRng| {
        let terms: Vec<Q> = numbers(rng, TERMS, 20, 20);
        let theirs = Side::cpp(task, TERMS, &coefficients(&terms));
        [Side::rust(terms, pass, |x| coefficients([x])), theirs]
    };
    Contest::new(name, GMP, start).target(1.0)
}

/// ∏(k² + 1)/(k² + 2).
fn long_product(count: u32) -> Contest {
    let pass = |&count: &u32| {
        let factor = |k: i64| Q::from_fraction([k * k + 1], (k * k + 2).cast_unsigned());
        (1..=count.into()).fold(Q::ONE, |product, k| product * factor(k))
    };
    let start = move |_: &mut StdRng| {
        let ours = Side::rust(count, pass, |x| coefficients([x]));
        [ours, Side::cpp("product", count as usize, &[])]
    };
    Contest::new(format!("rational product, {count} factors"), GMP, start).target(1.0)
}

/// An operation that needs no long gcd. `expected` is the same operation on a `Rat`.
fn beside_clone<Output: 'static>(
    name: &str,
    operation: fn(&Q) -> Output,
    result: fn(Output) -> Rat,
    expected: fn(Rat) -> Rat,
) -> Contest {
    let start = move |rng: &mut StdRng| {
        let long: Q = numbers(rng, 1, LONG_BITS, LONG_BITS).remove(0);
        [
            Side::rust(long.clone(), operation, |output| vec![result(output)]),
            Side::rust(long, Q::clone, |copy| vec![expected(rational(copy))]),
        ]
    };
    Contest::new(
        format!("`{name}`, {LONG_BITS} bits"),
        Rival::Rust("`clone`"),
        start,
    )
}
