//! What each step of reading costs, in the units of a [`Budget`](crate::budget::Budget).
//!
//! These are estimates, good to a small factor. They decide only whether a text is refused, never
//! what its value is. They are `f64`s so that they cannot overflow.

use dashu_int::IBig;

use crate::algebraic::Algebraic;
use crate::budget::number_price;
use crate::evaluate::Operation;
use crate::field::{Element, Table};
use crate::integer::bit_length;

/// One operation on short integers, with its allocation.
const OVERHEAD: f64 = 32.0;

/// The price of an operation of the evaluator.
pub(crate) fn of(table: &Table, operation: Operation<'_>) -> u64 {
    let degree: f64 = table.degree as f64;
    (match operation {
        Operation::Number(number) => number_price(number) as f64,
        Operation::Sum(left, right) => reduction(left, right),
        Operation::Product(left, right) => {
            let is_scaling: bool = left.is_rational() || right.is_rational();
            let entries: f64 = if is_scaling {
                0.0
            } else {
                table.terms.len() as f64
            };
            let entry: f64 = OVERHEAD + words(longest(left) + longest(right));
            total_words(left) * total_words(right) + entries * entry + reduction(left, right)
        }
        Operation::Recip(value) | Operation::Sign(value) if value.is_rational() => {
            reduction(value, value)
        }
        // Both may work with numbers as long as the norm.
        Operation::Recip(value) => {
            cube(degree) * (OVERHEAD + square(words(longest(value) * table.degree)) / 4.0)
        }
        Operation::Sign(value) => {
            degree * (OVERHEAD + square(words(longest(value) * table.degree)))
        }
        Operation::NearestRoot { polynomial, hint } => {
            let count: f64 = polynomial.degree() as f64;
            let length: f64 = words(longest(polynomial) * polynomial.degree());
            64.0 * cube(count) * (OVERHEAD + square(length))
                + 8.0 * square(count * words(longest(hint)))
        }
    }) as u64
}

/// The price of looking for a root with up to `bits` of precision.
pub(super) fn root(table: &Table, radicand: &Element, index: u32, bits: usize) -> u64 {
    let rounds: f64 = f64::from(index.ilog2());
    (rounds * (relation(table, bits) + table.degree as f64 * square(words(longest(radicand)))))
        as u64
}

/// The price of looking for an algebraic number in the field.
pub(super) fn location(table: &Table, number: &Algebraic) -> u64 {
    let height: usize = number.min_poly().iter().map(bit_length).max().unwrap_or(0);
    (16.0 * relation(table, (64 + height) * (table.degree + 1))) as u64
}

/// The bits in the longest numerator or denominator.
pub(crate) fn longest(value: &Element) -> usize {
    integers(value).map(bit_length).max().unwrap_or(0)
}

/// PSLQ on the basis and one more number.
fn relation(table: &Table, bits: usize) -> f64 {
    let count: f64 = table.degree as f64 + 1.0;
    cube(count) * (4.0 * bits as f64 + square(words(bits)))
}

/// Bringing a result over the product of the denominators, and then to lowest terms.
fn reduction(left: &Element, right: &Element) -> f64 {
    let denominator: f64 = words(bit_length(left.denominator()) + bit_length(right.denominator()));
    let count: usize = left.degree().max(right.degree()) + 1;
    4.0 * (total_words(left) + total_words(right)) * (denominator + 1.0)
        + 2.0 * OVERHEAD * count as f64
}

fn integers(value: &Element) -> impl Iterator<Item = &IBig> {
    value.numerators().iter().chain([value.denominator()])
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
