//! Random declarations whose verdicts are known by construction.

use rand::rngs::StdRng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use super::{degree, rejected};

const VALID: [&[&str]; 7] = [
    &["1", "sqrt(2)", "sqrt(3)", "sqrt(6)"],
    &[
        "1",
        "sqrt(5)",
        "sqrt(10 + 2*sqrt(5))",
        "sqrt(10 - 2*sqrt(5))",
    ],
    &["1", "cbrt(2)", "cbrt(4)"],
    &["1", "cos(2*pi/7)", "cos(4*pi/7)"],
    &[
        "1",
        "root_of(x^3 - x - 1, near = 1)",
        "1/root_of(x^3 - x - 1, near = 1)",
    ],
    &["1", "3^(1/5)", "9^(1/5)", "27^(1/5)", "81^(1/5)"],
    &[
        "1",
        "cos(pi/9)",
        "cos(2*pi/9)",
        "sqrt(7)",
        "sqrt(7)*cos(pi/9)",
        "sqrt(7)*cos(2*pi/9)",
    ],
];

fn fraction(rng: &mut StdRng) -> String {
    let bound = 1_i128 << [2, 10, 70][rng.random_range(0..3)];
    let sign = if rng.random() { "-" } else { "" };
    format!(
        "({sign}{}/{})",
        rng.random_range(1..bound),
        rng.random_range(1..bound)
    )
}

fn combination(elements: &[String], rng: &mut StdRng) -> String {
    let terms: Vec<_> = elements
        .iter()
        .map(|element| format!("{}*({element})", fraction(rng)))
        .collect();
    terms.join(" + ")
}

/// Changes the basis by two triangular matrices with no zero on their diagonals, keeping the 1.
fn changed(basis: &[&str], rng: &mut StdRng) -> Vec<String> {
    let mut elements: Vec<String> = basis.iter().map(ToString::to_string).collect();
    for _ in 0..2 {
        elements[1..].shuffle(rng);
        for last in (1..elements.len()).rev() {
            elements[last] = combination(&elements[..=last], rng);
        }
    }
    elements
}

fn for_each_changed_basis(mut check: impl FnMut(Vec<String>, &mut StdRng)) {
    let mut rng = StdRng::seed_from_u64(1);
    for basis in VALID.iter().cycle().take(4 * VALID.len()) {
        check(changed(basis, &mut rng), &mut rng);
    }
}

fn list(elements: &[String]) -> String {
    format!("[{}]", elements.join(", "))
}

#[test]
fn an_invertible_change_keeps_a_basis_valid() {
    for_each_changed_basis(|elements, _| assert_eq!(degree(&list(&elements)), elements.len()));
}

#[test]
fn one_more_element_is_dependent() {
    for_each_changed_basis(|mut elements, rng| {
        let extra = combination(&elements, rng);
        elements.insert(rng.random_range(1..=elements.len()), extra);
        rejected(&list(&elements), "linearly dependent");
    });
}

/// A subfield's degree divides the field's, and n − 1 does not divide n > 2.
#[test]
fn one_element_fewer_is_not_closed() {
    for_each_changed_basis(|mut elements, rng| {
        elements.remove(rng.random_range(1..elements.len()));
        rejected(&list(&elements), "not closed under multiplication");
    });
}

#[test]
fn a_root_of_a_power_is_found_again_and_a_near_miss_is_not() {
    let mut rng = StdRng::seed_from_u64(2);
    for basis in VALID {
        let elements: Vec<String> = basis.iter().map(ToString::to_string).collect();
        for index in [2, 3, 5] {
            let terms = elements
                .iter()
                .map(|element| format!("{}*{element}", rng.random_range(-99..99)));
            let x = terms.collect::<Vec<_>>().join(" + ");
            let root = format!("((({x})^2)^{index})^(1/{index})");
            let declared = list(&elements);
            assert_eq!(
                degree(&format!("{declared} where {root} == ({x})^2")),
                basis.len()
            );
            rejected(
                &format!("{declared} where {root} == ({x})^2 + 1e-40"),
                "does not hold",
            );
        }
    }
}
