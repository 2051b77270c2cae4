//! The roots of a polynomial of degree at most 2, which need no prime.

use alloc::vec::Vec;
use core::iter::zip;

use dashu_int::IBig;

use crate::field::{Adjugate, Element, Field, Table};
use crate::function::Polynomial;
use crate::integer::times;
use crate::roots::nth_root;

/// The distinct roots of a whole polynomial in rising order, or `None` if its degree is higher.
pub(super) fn roots(field: &Field, polynomial: &Polynomial) -> Option<Vec<Element>> {
    let table = &field.table;
    let mut terms = polynomial.terms();
    match [terms.next(), terms.next(), terms.next(), terms.next()] {
        [_, None, ..] => Some(Vec::new()),
        [Some(b), Some(a), None, _] => Some(quotients(table, [b.to_vec()], a, &IBig::NEG_ONE)),
        [Some(c), Some(b), Some(a), None] => Some(quadratic(field, [a, b, c])),
        _ => None,
    }
}

/// Any root x has (2ax + b)² = b² − 4ac, so there is none unless the field holds that square root.
fn quadratic(field: &Field, [a, b, c]: [&[IBig]; 3]) -> Vec<Element> {
    let table = &field.table;
    let mut discriminant: Vec<IBig> = match as_integer(a) {
        Some(a) => times(c, &(a * -4 * table.denominator.value())),
        None => table.scaled_product(a, &times(c, &IBig::from(-4))),
    };
    table.add_scaled_product(b, b, &mut discriminant);
    let discriminant = Element::new(discriminant, table.denominator.value());
    let Some(radical) = nth_root(field, &discriminant, 2) else {
        return Vec::new();
    };
    let (radical, below) = radical.into_parts();
    let sum = |&sign: &i8| {
        zip(b, &radical)
            .map(|(b, own)| own * sign - b * &below)
            .collect()
    };
    let sign: i8 = field.numerator_sign(a) as i8;
    let signs: &[i8] = &[-sign, sign][usize::from(discriminant.is_zero())..];
    quotients(table, signs.iter().map(sum), a, &(2 * &below))
}

/// Each of the whole numbers over `factor`·a.
fn quotients(
    table: &Table,
    dividends: impl IntoIterator<Item = Vec<IBig>>,
    a: &[IBig],
    factor: &IBig,
) -> Vec<Element> {
    let dividends = dividends.into_iter();
    if let Some(a) = as_integer(a) {
        return dividends.map(|own| Element::new(own, factor * a)).collect();
    }
    let Adjugate { cofactors, norm } = table.adjugate(a);
    let quotient =
        |own: Vec<IBig>| Element::new(table.scaled_product(&own, &cofactors), factor * &norm);
    dividends.map(quotient).collect()
}

/// Most polynomials lead with an integer, which needs no product through the table.
fn as_integer(whole: &[IBig]) -> Option<&IBig> {
    whole[1..].iter().all(IBig::is_zero).then(|| &whole[0])
}
