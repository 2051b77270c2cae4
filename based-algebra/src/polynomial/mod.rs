//! Polynomials with integer coefficients, as slices with the constant term first.
//!
//! The last coefficient is never zero, so the zero polynomial is the empty slice.

mod division;
mod factor;
mod hensel;
pub(crate) mod modular;

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;
use dashu_int::ops::{Abs, DivRem};

use crate::integer::{add_multiple, common_divisor, times};
pub(crate) use division::{Division, long_division};
pub(crate) use factor::{factor_square_free, irreducible_factors};
pub(crate) use hensel::lift_root;

/// Drops leading zeros.
pub(crate) fn trimmed(mut polynomial: Vec<IBig>) -> Vec<IBig> {
    while polynomial.last().is_some_and(IBig::is_zero) {
        polynomial.pop();
    }
    polynomial
}

/// The exact value at `point`/2^`bits`, times 2^(`bits`·degree).
pub(crate) fn evaluate(polynomial: &[IBig], point: &IBig, bits: usize) -> IBig {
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
pub(crate) fn divide_exactly(dividend: &[IBig], divisor: &[IBig]) -> Option<Vec<IBig>> {
    let leading = &divisor[divisor.len() - 1];
    let mut is_exact = true;
    let division = divide(dividend.to_vec(), divisor, |term| {
        let (whole, rest) = term.div_rem(leading);
        is_exact &= rest.is_zero();
        // Once it has failed, the remaining steps cost nothing.
        if is_exact { whole } else { IBig::ZERO }
    });
    (is_exact && trimmed(division.remainder).is_empty()).then_some(division.quotient)
}

/// The Sturm sequence of a non-zero polynomial f, each member scaled by a positive number.
///
/// It is Euclid's algorithm up to signs, so its last member is the gcd of f and f′.
pub(crate) fn sturm_sequence(polynomial: &[IBig]) -> Vec<Vec<IBig>> {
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
    // Each step divides by the leading coefficient once.
    let scale = -leading.abs().pow(dividend.len() + 1 - divisor.len());
    trimmed(divide(times(dividend, &scale), divisor, |term| term / leading).remainder)
}

/// Long division, where `over_leading` divides a term by the divisor's last.
fn divide(
    dividend: Vec<IBig>,
    divisor: &[IBig],
    mut over_leading: impl FnMut(&IBig) -> IBig,
) -> Division<IBig> {
    long_division(
        dividend,
        &divisor[..divisor.len() - 1],
        1,
        |terms, top| terms[top] = over_leading(&terms[top]),
        |terms, factor, lower| add_multiple(terms, &-&factor[0], lower),
    )
}
