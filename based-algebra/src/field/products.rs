//! The basis of a simple extension, as real numbers.

use alloc::vec::Vec;

use dashu_int::IBig;

use super::Field;
use crate::integer::{bit_length, magnitude_sum, shift_rounding};

/// Integers within 1 of each bᵢ·αᵏ·2^`bits`, for k below `powers` and with i varying fastest.
///
/// `alpha(bits)` must be within 1 of α·2^`bits`. Let 2ˢ bound each bᵢ, and 2ᵐ bound α, and their
/// approximations too. An exact product of k + 1 approximations then errs by at most
/// (k + 1)·2^(s + km) units, which the guard bits shrink to a half. Rounding adds the other half.
pub(crate) fn approximate_products(
    field: &Field,
    alpha: &dyn Fn(usize) -> IBig,
    powers: usize,
    bits: usize,
) -> Vec<IBig> {
    let bound_bits = |wholes: &[IBig]| bit_length(&(magnitude_sum(wholes) + IBig::from(2)));
    let guard =
        bound_bits(&field.approximate_basis(0)) + powers * (bound_bits(&[alpha(0)]) + 1) + 1;
    let precision = bits + guard;
    let basis = field.approximate_basis(precision);
    let alpha = alpha(precision);
    let mut power = IBig::ONE;
    let mut products = Vec::new();
    for exponent in 0..powers {
        let excess = guard + exponent * precision;
        products.extend(
            basis
                .iter()
                .map(|element| shift_rounding(element * &power, excess)),
        );
        power *= &alpha;
    }
    products
}
