//! A field inside the ℓ-adic numbers.

use alloc::vec::Vec;
use core::iter::successors;

use dashu_int::IBig;

use crate::field::{Element, Field, Literal};
use crate::integer::{Prime, dot};
use crate::polynomial::lift_root;
use crate::roots::Homomorphism;

/// The embedding that a [`Homomorphism`] gives the first digit of.
pub(super) struct Embedding<'a> {
    field: &'a Field,
    pub prime: Prime,
    first_digit: Homomorphism,
}

impl<'a> Embedding<'a> {
    /// One of the embeddings for this prime, if it has any.
    pub fn new(field: &'a Field, prime: Prime) -> Option<Self> {
        Some(Self {
            field,
            prime,
            first_digit: Homomorphism::all(field, prime).pop()?,
        })
    }

    /// The image modulo ℓ, unless ℓ divides the denominator.
    pub fn residue(&self, element: &Element) -> Option<u64> {
        self.first_digit.apply(element)
    }

    /// The images of the basis modulo ℓ, ℓ², ℓ⁴ or a later square.
    pub fn basis(&self, modulus: &IBig) -> Vec<IBig> {
        let (generator, prime) = (&self.field.generator, self.prime);
        let lift = |polynomial: &[IBig], residue: Option<u64>| {
            let residue = residue.expect("ℓ divides no denominator");
            lift_root(polynomial, prime, residue, modulus)
        };
        let theta = Element::integral(Literal::values(&generator.coefficients));
        let theta = lift(&generator.min_poly(), self.residue(&theta));
        let denominator = generator.denominator.value();
        let residue = prime.recip(prime.reduce(&denominator));
        let recip = lift(&[IBig::NEG_ONE, denominator], residue);

        let powers: Vec<IBig> = successors(Some(recip), |power| Some(power * &theta % modulus))
            .take(self.field.degree())
            .collect();
        (generator.basis_polynomials().iter())
            .map(|numerators| dot(numerators, &powers) % modulus)
            .collect()
    }
}
