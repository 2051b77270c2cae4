//! Cancelling the integers that a list of polynomials have in common.

use alloc::vec::Vec;
use core::mem;

use dashu_int::IBig;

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
    integer::divide_by_gcd(polynomials.into_iter().flat_map(|own| &mut own.numerators));
}
