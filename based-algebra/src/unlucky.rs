//! Primes, fields and operands on which the unlucky branches of the modular methods run.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use crate::expression::evaluate::Tower;
use crate::expression::syntax::parse;
use crate::field::{Element, Field, Table};
use crate::function::Polynomial;
use crate::integer::Prime;

pub fn small_primes() -> impl Iterator<Item = Prime> {
    Prime::at_least(2).take(4)
}

/// The field of these numbers, and the numbers in it.
pub fn field_of(texts: &[&str]) -> (Field, Vec<Element>) {
    let exprs: Vec<_> = texts.iter().map(|text| parse(text).unwrap()).collect();
    let mut tower = Tower::new();
    let values = tower.evaluate(&exprs).unwrap();
    (tower.field().clone(), values)
}

/// ℚ comes first, and the last has fractions in its table. None holds √11 or ∛11.
pub fn fields() -> Vec<Field> {
    let generators = [
        "1",
        "sqrt(2)",
        "root_of(x^2 - x - 4, near = 2.5)",
        "cbrt(2)",
        "sqrt(2 + sqrt(2))",
        "root_of(6*x^3 - x - 1, near = 0.6)",
    ];
    generators.map(|text| field_of(&[text]).0).into()
}

/// Distinct numbers, none of them zero, that vanish, coincide or have no residue modulo the prime.
pub fn operands(table: &Table, prime: Prime) -> Vec<Element> {
    let prime = IBig::from(prime.get());
    let whole = |value: IBig| Element::rational(table.degree, value, IBig::ONE);
    let mut numbers = vec![
        whole(IBig::ONE),
        whole(prime.clone()),
        whole(prime.pow(5) + 1),
        whole(IBig::ONE << 17),
    ];
    // Modulo a small prime, some of these vanish under one embedding and not under another.
    let last = Element::unit(table.degree, table.degree - 1);
    numbers.extend([-3, -2, 1].map(|shift| &last + &whole(shift.into())));
    let recips: Vec<_> = numbers.iter().filter_map(|own| table.recip(own)).collect();
    let mut distinct = Vec::new();
    for number in numbers.into_iter().chain(recips) {
        if !distinct.contains(&number) {
            distinct.push(number);
        }
    }
    distinct
}

/// The polynomial with these coefficients, constant term first.
pub fn polynomial<'a>(table: &'a Table, coefficients: &[Element]) -> Polynomial<'a> {
    let (numerators, denominator) = Element::concatenate(coefficients).into_parts();
    Polynomial::new(table, numerators, denominator)
}

/// x/`root` − 1, whose leading term vanishes where the root has no residue.
pub fn linear<'a>(table: &'a Table, root: &Element) -> Polynomial<'a> {
    let terms = [-&Element::one(table.degree), table.recip(root).unwrap()];
    polynomial(table, &terms)
}
