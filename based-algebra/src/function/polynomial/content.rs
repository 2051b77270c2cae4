//! Cancelling the integers that a list of polynomials have in common.

use alloc::vec::Vec;
use core::mem;

use dashu_int::IBig;
use dashu_int::ops::DivRem;

use super::Polynomial;
use crate::integer;

/// Scales the polynomials by the positive rational that makes them whole, with no common integer.
pub(crate) fn make_primitive(mut polynomials: Vec<&mut Polynomial>) {
    if !polynomials
        .iter()
        .all(|polynomial| polynomial.denominator.is_one())
    {
        let common = integer::lcm(polynomials.iter().map(|own| &own.denominator));
        for polynomial in &mut polynomials {
            let factor = &common / mem::replace(&mut polynomial.denominator, IBig::ONE);
            polynomial.scale_numerators(&factor);
        }
    }
    let mut integers: Vec<&mut IBig> = polynomials
        .into_iter()
        .flat_map(|polynomial| &mut polynomial.numerators)
        .filter(|value| !value.is_zero())
        .collect();
    divide_by_gcd(&mut integers);
}

/// Divides non-zero integers by their greatest common divisor.
///
/// What the first shares with the sum is nearly always it, so they are divided on trust and
/// corrected if need be: one division each, where making sure first would cost two.
fn divide_by_gcd(values: &mut [&mut IBig]) {
    let Some(first) = values.first() else {
        return;
    };
    let sum: IBig = values.iter().map(|value| &**value).sum();
    let mut divisor = integer::gcd(first, &sum);
    for index in 0..values.len() {
        if divisor.is_one() {
            return;
        }
        let (mut quotient, remainder) = mem::take(values[index]).div_rem(&divisor);
        if !remainder.is_zero() {
            let smaller = integer::gcd(&divisor, &remainder);
            let excess = divisor / &smaller;
            values[..index]
                .iter_mut()
                .for_each(|earlier| **earlier *= &excess);
            quotient = quotient * excess + remainder / &smaller;
            divisor = smaller;
        }
        *values[index] = quotient;
    }
}
