//! The roots of a polynomial of degree at most 2, which need no prime.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::zip;

use dashu_int::IBig;

use crate::field::{Adjugate, Element, Field};
use crate::function::Polynomial;
use crate::integer::times;
use crate::roots::nth_root;

/// The distinct roots of a whole polynomial in rising order, or `None` if its degree is higher.
pub(super) fn roots(field: &Field, polynomial: &Polynomial) -> Option<Vec<Element>> {
    let table = &field.table;
    let mut terms = polynomial.terms();
    match [terms.next(), terms.next(), terms.next(), terms.next()] {
        [_, None, ..] => Some(Vec::new()),
        [Some(b), Some(a), None, _] => {
            let Adjugate { cofactors, norm } = table.adjugate(a);
            Some(vec![Element::new(table.scaled_product(b, &cofactors), -norm)])
        }
        [Some(c), Some(b), Some(a), None] => Some(quadratic(field, [a, b, c])),
        _ => None,
    }
}

/// Any root x has (2ax + b)² = b² − 4ac, so there is none unless the field holds that square root.
fn quadratic(field: &Field, [a, b, c]: [&[IBig]; 3]) -> Vec<Element> {
    let table = &field.table;
    let mut discriminant: Vec<IBig> = table.scaled_product(b, b);
    table.add_scaled_product(a, &times(c, &IBig::from(-4)), &mut discriminant);
    let discriminant = Element::new(discriminant, table.denominator.value());
    let Some(radical) = nth_root(field, &discriminant, 2) else {
        return Vec::new();
    };
    let Adjugate { cofactors, norm } = table.adjugate(a);
    let root = |&sign: &i8| {
        let terms = zip(b, radical.numerators());
        let sum: Vec<IBig> = terms.map(|(b, own)| own * sign - b * radical.denominator()).collect();
        Element::new(table.scaled_product(&sum, &cofactors), 2 * radical.denominator() * &norm)
    };
    let sign: i8 = field.numerator_sign(a) as i8;
    [-sign, sign][usize::from(radical.is_zero())..].iter().map(root).collect()
}
