//! Quotients by Dixon's lifting: their digits in base ℓ, from one reciprocal modulo the prime ℓ.
//!
//! The work follows the length of the quotient, where an adjugate is always N times as long as the
//! divisor. The digits only propose a quotient, and an exact product decides.

use alloc::borrow::Cow;
use core::array::from_fn;
use core::iter::zip;

use based_algebra::integer::mersenne::PRIME;
use based_algebra::integer::{self, greatest_bit_length};
use dashu_int::IBig;
use smallvec::SmallVec;

use super::big::Big;
use super::{Growing, Kernels};
use crate::tuning::digits_worth_lifting;

/// The quotient in lowest terms, unless it is too long to be worth lifting, or the divisor has no
/// reciprocal modulo ℓ.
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
    );
    if most_digits == 0 {
        return None;
    }

    // The scaled product of `factor` and the quotient is `target`.
    let table_denominator: IBig = table.denominator.value();
    let [below, above] = integer::split(&dividend.denominator, &divisor.denominator).rests;
    let factor: &[IBig; N] = &times(&divisor.numerators, &below);
    let target: &[IBig; N] = &times(&dividend.numerators, &(&*above * &table_denominator));
    let modular = K::MODULAR_BASIS?.divisor(factor, &table_denominator)?;

    // That of `factor` and the digits so far falls short of `target` by `rest` times `modulus`.
    let mut digits: SmallVec<[[u64; N]; 2]> = SmallVec::new();
    let (mut rest, mut modulus) = (Cow::Borrowed(target), IBig::ONE);
    let mut next_try: usize = 1;
    loop {
        let mut digit: [u64; N] = [0; N];
        modular.divide(&*rest, &mut digit);
        digits.push(digit);
        modulus *= PRIME;
        if digits.len() == next_try {
            if let Some(quotient) = propose(&digits, &modulus)
                && scaled_product::<K, N>(factor, &quotient.numerators)
                    == *times(target, &quotient.denominator)
            {
                return Some(quotient.reduce_and_settle());
            }
            if next_try == most_digits {
                return None;
            }
            next_try = most_digits.min(2 * next_try);
        }
        let product = scaled_product::<K, N>(factor, &digit.map(IBig::from));
        for (own, part) in zip(rest.to_mut(), product) {
            *own -= part;
            integer::word::scale(own, 1, PRIME);
        }
    }
}

/// Short fractions that begin with these digits.
#[inline]
fn propose<const N: usize>(digits: &[[u64; N]], modulus: &IBig) -> Option<Big<N>> {
    let residue = |index: usize| {
        let places = digits.iter().rev().map(|digit| IBig::from(digit[index]));
        places
            .reduce(|higher, place| higher * PRIME + place)
            .unwrap_or_default()
    };
    let mut numerators = [IBig::ZERO; N];
    let denominator = integer::propose_fractions(&residue, modulus, &mut numerators)?;
    Some(Big {
        numerators,
        denominator,
    })
}

#[inline]
fn times<'a, const N: usize>(vector: &'a [IBig; N], factor: &IBig) -> Cow<'a, [IBig; N]> {
    if factor.is_one() {
        return Cow::Borrowed(vector);
    }
    Cow::Owned(from_fn(|index| &vector[index] * factor))
}

/// The scaled product, in the shortest integers that hold it.
fn scaled_product<K: Kernels<N>, const N: usize>(left: &[IBig; N], right: &[IBig; N]) -> [IBig; N] {
    // Magnitudes below 2ᵃ and 2ᵇ keep every step below 2^(a + b + growth).
    match greatest_bit_length(left) + greatest_bit_length(right) + K::GROWTH as usize {
        ..64 => K::product::<i64>(&words(left), &words(right)).map(IBig::from),
        64..128 => K::product::<i128>(&words(left), &words(right)).map(IBig::from),
        _ => {
            let mut product = [IBig::ZERO; N];
            K::FIELD.table.add_scaled_product(left, right, &mut product);
            product
        }
    }
}

fn words<W: for<'a> TryFrom<&'a IBig>, const N: usize>(vector: &[IBig; N]) -> [W; N] {
    from_fn(|index| W::try_from(&vector[index]).ok().expect("the integer fits"))
}
