//! The automorphisms of a field: one for each conjugate of its primitive element θ that it holds.

use alloc::vec::Vec;

use super::conjugates;
use crate::field::{Element, Field, Literal};

/// The images of the basis under each automorphism. The identity comes first, and the others are
/// in the order of their images of θ.
pub fn automorphisms(field: &Field) -> Vec<Vec<Element>> {
    let generator = &field.generator;
    let theta = Element::integral(Literal::values(&generator.coefficients));
    let basis: Vec<Element> = (generator.basis_polynomials().into_iter())
        .map(|numerators| Element::new(numerators, generator.denominator.value()))
        .collect();
    let images = |conjugate: &Element| {
        let powers = field.table.powers(conjugate, field.degree() - 1);
        basis.iter().map(|own| own.combine(&powers)).collect()
    };
    let conjugates = conjugates(field, &theta);
    let others = conjugates.iter().filter(|&conjugate| *conjugate != theta);
    [&theta].into_iter().chain(others).map(images).collect()
}
