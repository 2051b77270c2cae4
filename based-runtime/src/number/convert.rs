//! Between `dashu`'s numbers, which do the work, and the `num` crates', which the public API speaks.

use alloc::vec::Vec;

use based_algebra::field::Element;
use based_algebra::integer::Rational;
use dashu_int::IBig;
use num_bigint::BigInt;

/// A rational number of any size.
pub type Rat = num_rational::BigRational;

pub fn from_bigint(value: &BigInt) -> IBig {
    i64::try_from(value).map_or_else(
        |_| IBig::from_le_bytes(&value.to_signed_bytes_le()),
        IBig::from,
    )
}

pub fn to_bigint(value: &IBig) -> BigInt {
    i64::try_from(value).map_or_else(
        |_| BigInt::from_signed_bytes_le(&value.to_le_bytes()),
        BigInt::from,
    )
}

/// A `Rat` need not be in lowest terms.
pub fn from_rat(value: &Rat) -> Rational {
    Rational::from_parts_signed(from_bigint(value.numer()), from_bigint(value.denom()))
}

pub fn to_rat(value: &Rational) -> Rat {
    Rat::new_raw(
        to_bigint(value.numerator()),
        to_bigint(value.denominator().as_ibig()),
    )
}

pub fn from_coeffs(coeffs: &[Rat]) -> Element {
    Element::from_coeffs(&coeffs.iter().map(from_rat).collect::<Vec<_>>())
}

pub fn to_coeffs(element: &Element) -> Vec<Rat> {
    let Some(rational) = to_rational(element) else {
        return element.coeffs().iter().map(to_rat).collect();
    };
    let mut coeffs = alloc::vec![Rat::default(); element.degree()];
    coeffs[0] = rational;
    coeffs
}

/// A rational element is in lowest terms already, so this takes no gcd.
pub fn to_rational(element: &Element) -> Option<Rat> {
    (element.is_rational()).then(|| {
        Rat::new_raw(
            to_bigint(&element.numerators()[0]),
            to_bigint(element.denominator()),
        )
    })
}
