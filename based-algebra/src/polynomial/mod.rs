//! Polynomials with integer coefficients, as slices with the constant term first.
//!
//! The last coefficient is never zero, so the zero polynomial is the empty slice.

mod factor;
mod hensel;
pub mod modular;

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;
use dashu_int::ops::{Abs, DivRem};

use crate::integer::common_divisor;
pub(crate) use factor::{factor_square_free, irreducible_factors};

/// Drops leading zeros.
pub fn trimmed(mut polynomial: Vec<IBig>) -> Vec<IBig> {
    while polynomial.last().is_some_and(IBig::is_zero) {
        polynomial.pop();
    }
    polynomial
}

/// The exact value at `point`/2^`bits`, times 2^(`bits`·degree).
pub fn evaluate(polynomial: &[IBig], point: &IBig, bits: usize) -> IBig {
    polynomial
        .iter()
        .rev()
        .enumerate()
        .fold(IBig::ZERO, |value, (step, coefficient)| {
            value * point + (coefficient << (bits * step))
        })
}

/// The derivative.
pub fn derivative(polynomial: &[IBig]) -> Vec<IBig> {
    polynomial
        .iter()
        .enumerate()
        .skip(1)
        .map(|(power, coefficient)| coefficient * power)
        .collect()
}

/// `sum` + `factor`·`addend`.
pub fn plus_multiple(mut sum: Vec<IBig>, factor: &IBig, addend: &[IBig]) -> Vec<IBig> {
    sum.resize(sum.len().max(addend.len()), IBig::ZERO);
    add_multiple(&mut sum, factor, addend);
    trimmed(sum)
}

/// The product.
pub fn multiply(left: &[IBig], right: &[IBig]) -> Vec<IBig> {
    let mut product = vec![IBig::ZERO; left.len() + right.len()];
    for (power, coefficient) in left.iter().enumerate() {
        add_multiple(&mut product[power..], coefficient, right);
    }
    trimmed(product)
}

/// The quotient by a non-zero divisor, if it is a polynomial with integer coefficients.
pub fn divide_exactly(dividend: &[IBig], divisor: &[IBig]) -> Option<Vec<IBig>> {
    let degree = divisor.len() - 1;
    let mut remainder = dividend.to_vec();
    let mut quotient = vec![IBig::ZERO; dividend.len().saturating_sub(degree)];
    for (power, term) in quotient.iter_mut().enumerate().rev() {
        let (whole, rest) = (&remainder[power + degree]).div_rem(&divisor[degree]);
        if !rest.is_zero() {
            return None;
        }
        add_multiple(&mut remainder[power..], &-&whole, divisor);
        *term = whole;
    }
    trimmed(remainder).is_empty().then_some(quotient)
}

/// The Sturm sequence of a non-zero polynomial f, each member scaled by a positive number.
///
/// It is Euclid's algorithm up to signs, so its last member is the gcd of f and f′.
pub fn sturm_sequence(polynomial: &[IBig]) -> Vec<Vec<IBig>> {
    let mut sequence = vec![polynomial.to_vec()];
    let mut next = derivative(polynomial);
    while !next.is_empty() {
        let content = common_divisor(&IBig::ZERO, &next);
        let divisor: Vec<IBig> = next.iter().map(|term| term / &content).collect();
        next = negated_remainder(&sequence[sequence.len() - 1], &divisor);
        sequence.push(divisor);
    }
    sequence
}

/// A negative multiple of the remainder.
fn negated_remainder(dividend: &[IBig], divisor: &[IBig]) -> Vec<IBig> {
    let leading = &divisor[divisor.len() - 1];
    let scale = leading.abs();
    let mut remainder: Vec<IBig> = dividend.iter().map(|term| -term).collect();
    while let Some(shift) = remainder.len().checked_sub(divisor.len()) {
        let factor = -&remainder[remainder.len() - 1] * leading.signum();
        remainder.iter_mut().for_each(|term| *term *= &scale);
        add_multiple(&mut remainder[shift..], &factor, divisor);
        remainder = trimmed(remainder);
    }
    remainder
}

/// Adds `factor`·`addend` to the first terms of `sum`.
pub(crate) fn add_multiple(sum: &mut [IBig], factor: &IBig, addend: &[IBig]) {
    if !factor.is_zero() {
        for (own, other) in sum.iter_mut().zip(addend) {
            *own += factor * other;
        }
    }
}
