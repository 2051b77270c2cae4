//! A rational function as the coefficients of its two polynomials, constant terms first.

use alloc::vec::Vec;

use based_algebra::field::Element;
use based_algebra::function::{Fraction, Polynomial};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::coefficients::Unbounded;
use crate::rational_fn::{Coefficient, RationalFn};

#[derive(Serialize, Deserialize)]
#[serde(rename = "RationalFn", bound = "", deny_unknown_fields)]
struct Form<T: Coefficient> {
    numer: Vec<Unbounded<T>>,
    denom: Vec<Unbounded<T>>,
}

/// Writes `{"numer": [...], "denom": [...]}`, where each list holds the coefficients of one
/// polynomial, with the constant term first.
impl<T: Coefficient> Serialize for RationalFn<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let [numer, denom] = [self.fraction.numerator(), self.fraction.denominator()]
            .map(|polynomial| polynomial.coefficients().map(Unbounded::new).collect());
        Form::<T> { numer, denom }.serialize(serializer)
    }
}

/// Reads `{"numer": [...], "denom": [...]}`. The quotient need not be in lowest terms.
///
/// # Errors
/// Returns an error if the input is malformed, or if the denominator is zero.
impl<'de, T: Coefficient> Deserialize<'de> for RationalFn<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Form::<T> { numer, denom } = Form::deserialize(deserializer)?;
        let (numer, denom) = (polynomial(&numer), polynomial(&denom));
        if denom.is_zero() {
            return Err(Error::custom("the function's denominator is zero"));
        }
        Ok(Self::new(Fraction::new(&numer, &denom)))
    }
}

fn polynomial<T: Coefficient>(terms: &[Unbounded<T>]) -> Polynomial<'static> {
    let coeffs: Vec<_> = terms
        .iter()
        .flat_map(|term| term.element.coeffs())
        .collect();
    let (numerators, denominator) = Element::from_coeffs(&coeffs).into_parts();
    Polynomial::new(T::__TABLE, numerators, denominator)
}
