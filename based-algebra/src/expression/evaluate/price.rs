//! What each step of an evaluation costs, in the units of a [`Budget`](crate::budget::Budget).
//!
//! These are estimates, good to a small factor. They decide only whether an input is refused, never
//! what its value is. They are `f64`s so that they cannot overflow.

use dashu_int::IBig;

use crate::budget::number_price;
use crate::expression::syntax::Decimal;
use crate::field::{Element, Table, elimination_price};
use crate::integer::{bit_length, greatest_bit_length};
use crate::roots::algebraic::Algebraic;
use crate::roots::{lifting_precision, prime_factors};

/// One operation on short integers, with its allocation.
const OVERHEAD: f64 = 32.0;

/// Work that is about to be done.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub enum Operation<'a> {
    /// Converting a written number.
    Number(&'a Decimal),
    Sum(&'a Element, &'a Element),
    Product(&'a Element, &'a Element),
    Recip(&'a Element),
    Sign(&'a Element),
    /// Looking for an algebraic number in the field.
    Location(&'a Algebraic),
    /// Looking for a linear relation among vectors.
    Relation(&'a [Element]),
    /// Finding the real roots of a polynomial, and choosing one.
    RealRoots {
        polynomial: &'a [IBig],
        hint_bits: usize,
    },
}

/// The price of an operation of the evaluator.
pub fn of(table: &Table, operation: Operation<'_>) -> u64 {
    let degree = table.degree as f64;
    (match operation {
        Operation::Number(number) => number_price(number.digit_count()) as f64,
        Operation::Sum(left, right) => reduction(left, right),
        Operation::Product(left, right) => {
            let is_scaling = left.is_rational() || right.is_rational();
            let entries = if is_scaling {
                0.0
            } else {
                table.size().min(terms(left) * terms(right) * table.degree) as f64
            };
            let entry = OVERHEAD + words(left.height() + right.height());
            total_words(left) * total_words(right) + entries * entry + reduction(left, right)
        }
        Operation::Recip(value) | Operation::Sign(value) if value.is_rational() => {
            reduction(value, value)
        }
        // Both may work with numbers as long as the norm.
        Operation::Recip(value) => {
            cube(degree) * (OVERHEAD + square(words(value.height() * table.degree)) / 4.0)
        }
        Operation::Sign(value) => {
            degree * (OVERHEAD + square(words(value.height() * table.degree)))
        }
        Operation::Location(number) => {
            let height = greatest_bit_length(number.min_poly());
            2.0 * relation(table, (32 + height) * (table.degree + 1))
        }
        Operation::Relation(vectors) => {
            let entries = vectors.len() * vectors[0].degree();
            elimination_price(vectors, &[]) as f64 + OVERHEAD * (vectors.len() * entries) as f64
        }
        Operation::RealRoots {
            polynomial,
            hint_bits,
        } => {
            let count = polynomial.len() as f64;
            let length = words(greatest_bit_length(polynomial) * polynomial.len());
            cube(count) * (16.0 * OVERHEAD + square(length)) + square(count * words(hint_bits))
        }
    }) as u64
}

/// A precision at which to look for a root, and the price of looking.
pub(crate) struct Attempt {
    pub bits: usize,
    pub price: u64,
}

/// Ever dearer attempts at a root, since the precision that it needs is not known beforehand.
pub(crate) fn root_attempts<'a>(
    table: &'a Table,
    radicand: &Element,
    index: u32,
) -> impl Iterator<Item = Attempt> + use<'a> {
    let size = radicand.height();
    let steps = prime_factors(index).count() as f64;
    // Without any precision, rational roots are found and most others are disproved.
    let glance = Attempt {
        bits: 0,
        price: (square(words(size)) + steps * relation(table, table.degree * table.degree)) as u64,
    };
    // Square roots need no search in a tower of quadratic steps, or when the radicand is long.
    let degree = table.degree as f64;
    let descends = index.is_power_of_two() && table.tower_base().len() == 1;
    let direct = if descends {
        Some(8.0 * cube(degree) * (OVERHEAD + square(words(size))))
    } else {
        lifting_precision(table, radicand)
            .filter(|_| index.is_power_of_two())
            .map(|bits| {
                let entries = table.size() as f64 * (2.0 * OVERHEAD + words(bits));
                2.0 * degree * (square(degree * words(bits)) + entries)
            })
    };
    let direct = direct.map(|price| Attempt {
        bits: usize::MAX,
        price: (steps * price) as u64,
    });

    let first = (32 + size / index as usize) * (table.degree + 1);
    let searches =
        core::iter::successors(Some(first), |bits| bits.checked_mul(2)).map(move |bits| Attempt {
            bits,
            price: (steps * relation(table, bits)) as u64,
        });
    let glance = (radicand.is_rational() || !descends).then_some(glance);
    glance.into_iter().chain(direct).chain(searches)
}

/// PSLQ on the basis and one more number.
fn relation(table: &Table, bits: usize) -> f64 {
    let count = table.degree as f64 + 1.0;
    (square(count) + 100.0) * (16.0 * bits as f64 + count * square(words(bits)))
}

/// Bringing a result over the product of the denominators, and then to lowest terms.
fn reduction(left: &Element, right: &Element) -> f64 {
    let denominator = words(bit_length(left.denominator()) + bit_length(right.denominator()));
    let count = left.degree().max(right.degree()) + 1;
    4.0 * (total_words(left) + total_words(right)) * (denominator + 1.0)
        + 2.0 * OVERHEAD * count as f64
}

fn integers(value: &Element) -> impl Iterator<Item = &IBig> {
    value.numerators().iter().chain([value.denominator()])
}

fn terms(value: &Element) -> usize {
    value
        .numerators()
        .iter()
        .filter(|numerator| !numerator.is_zero())
        .count()
}

fn total_words(value: &Element) -> f64 {
    words(integers(value).map(bit_length).sum())
}

fn words(bits: usize) -> f64 {
    bits as f64 / 64.0
}

fn square(value: f64) -> f64 {
    value * value
}

fn cube(value: f64) -> f64 {
    value * value * value
}
