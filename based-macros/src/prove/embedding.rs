//! One declared field inside another.

use based_algebra::field::{Element, independent, inverse};
use dashu_int::IBig;

use super::{ProofError, ProvedBasis};

/// A linear map that sends each number to the same real number.
pub struct Embedding {
    /// Each element of the source's basis, over the target's.
    pub images: Vec<Element>,
    /// The images of the target's basis under a linear map that undoes this one.
    pub preimages: Vec<Element>,
    /// Whether the coefficients only change places, so that what fitted in words still does.
    pub only_moves_coefficients: bool,
}

impl Embedding {
    pub fn prove(source: &ProvedBasis, target: &ProvedBasis) -> Result<Self, ProofError> {
        let images: Vec<Element> = (source.names().iter())
            .map(|name| (target.express(&name.spelt_out())).map(|image| image.coefficients))
            .collect::<Result<_, _>>()?;
        let units = Element::units(target.field.degree());
        Ok(Self {
            preimages: left_inverse(&images),
            only_moves_coefficients: images.iter().all(|image| units.contains(image)),
            images,
        })
    }
}

/// It reads only as many of the target's coefficients as determine the source's.
fn left_inverse(images: &[Element]) -> Vec<Element> {
    let (from, to) = (images.len(), images[0].degree());
    let at = |image: &Element, place: usize| -> IBig { image.numerators()[place].clone() };
    let rows: Vec<Element> = (0..to)
        .map(|place| Element::integral(images.iter().map(|image| at(image, place)).collect()))
        .collect();
    let places = independent(&rows);
    let shortened: Vec<Element> = (images.iter())
        .map(|image| {
            let numerators: Vec<IBig> = places.iter().map(|&place| at(image, place)).collect();
            Element::new(numerators, image.denominator().clone())
        })
        .collect();
    let mut preimages = vec![Element::zero(from); to];
    for (place, preimage) in places.into_iter().zip(inverse(&shortened)) {
        preimages[place] = preimage;
    }
    preimages
}
