//! Quotients that are lifted from a prime, with the kernels for their exact products.

use core::array::from_fn;
use core::iter::zip;

use based_algebra::field::Lifting;
use based_algebra::integer::greatest_bit_length;
use dashu_int::IBig;

use super::big::Big;
use super::{Growing, Kernels};
use crate::tuning::digits_worth_lifting;

/// The quotient in lowest terms, unless it is too long to be worth lifting or the prime is unlucky.
pub(super) fn lifted_quotient<K: Kernels<N>, const N: usize>(
    dividend: &Big<N>,
    divisor: &Big<N>,
) -> Option<Growing<N>> {
    // The constant keeps the rest from being compiled for fields that never run it.
    if const { K::MODULAR_BASIS.is_none() } || divisor.is_rational() {
        return None;
    }
    let table = &K::FIELD.table;
    let terms = divisor.numerators.iter().filter(|own| !own.is_zero());
    let most_digits = digits_worth_lifting(
        [dividend.height(), divisor.height()],
        terms.count(),
        N >> table.tower.len(),
    )?;
    let lifting = Lifting {
        dividend: (&dividend.numerators, &dividend.denominator),
        divisor: (&divisor.numerators, &divisor.denominator),
        basis: K::MODULAR_BASIS?,
        scale: table.denominator.value(),
        multiply: scaled_product::<K, N>,
    };
    let mut quotient = Big {
        numerators: [IBig::ZERO; N],
        denominator: IBig::ONE,
    };
    quotient.denominator = lifting.quotient(most_digits, &mut quotient.numerators)?;
    Some(quotient.reduce_and_settle())
}

/// Magnitudes below 2ᵃ and 2ᵇ keep every step below 2^(a + b + growth).
fn scaled_product<K: Kernels<N>, const N: usize>(
    left: &[IBig],
    right: &[IBig],
    product: &mut [IBig],
) {
    if greatest_bit_length(left) + greatest_bit_length(right) + K::GROWTH as usize >= 128 {
        product.fill(IBig::ZERO);
        return K::FIELD.table.add_scaled_product(left, right, product);
    }
    let words = |vector: &[IBig]| -> [i128; N] {
        from_fn(|index| (&vector[index]).try_into().expect("it has under 128 bits"))
    };
    for (own, &word) in zip(product, &K::product(&words(left), &words(right))) {
        *own = word.into();
    }
}
