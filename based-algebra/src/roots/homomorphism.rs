//! Homomorphisms from a field's ℓ-adic integers onto 𝔽ℓ.

use alloc::vec::Vec;

use crate::field::{Element, Field};
use crate::integer::Prime;
use crate::polynomial::modular::Polynomial;

/// Sends the primitive element θ to a simple root r of its minimal polynomial modulo ℓ.
///
/// By Hensel's lemma r lifts to an ℓ-adic root, which embeds the field in ℚℓ. [`Self::apply`] is
/// that embedding followed by reduction modulo ℓ. So if α = βᵖ has an image, α is an ℓ-adic
/// integer, hence so is β whatever its denominators, and the image of α is a p-th power.
#[derive(Clone, Debug)]
pub struct Homomorphism {
    prime: Prime,
    basis_images: Vec<u64>,
}

impl Homomorphism {
    /// One for each simple root modulo an odd prime, unless it divides a denominator of the basis.
    pub fn all(field: &Field, prime: Prime) -> Vec<Self> {
        let Some(scale) = prime.recip(prime.reduce(&field.generator.denominator.value())) else {
            return Vec::new();
        };
        let min_poly = Polynomial::new(prime, &field.generator.min_poly());
        let slope = min_poly.derivative();
        let mut roots = min_poly.roots();
        roots.retain(|&root| slope.evaluate(root) != 0);
        if roots.is_empty() {
            return Vec::new();
        }
        let basis: Vec<Polynomial> = (field.generator.basis_polynomials().iter())
            .map(|numerators| Polynomial::new(prime, numerators))
            .collect();
        let at = |root: u64| Self {
            prime,
            basis_images: (basis.iter())
                .map(|polynomial| prime.multiply(polynomial.evaluate(root), scale))
                .collect(),
        };
        roots.into_iter().map(at).collect()
    }

    /// The image of `element`, or `None` if ℓ divides its denominator.
    pub fn apply(&self, element: &Element) -> Option<u64> {
        let prime = self.prime;
        let scale = prime.recip(prime.reduce(element.denominator()))?;
        let terms = element.numerators().iter().zip(&self.basis_images);
        let sum = terms.fold(0, |sum, (numerator, &image)| {
            prime.multiply_add(prime.reduce(numerator), image, sum)
        });
        Some(prime.multiply(sum, scale))
    }
}
