//! One declared field inside another.

use based_algebra::field::{Element, independent, inverse};
use dashu_int::IBig;

use super::{ProofError, ProvedBasis};

/// A linear map that sends each number to the same real number.
pub struct Embedding {
    /// Each element of the source's basis, over the target's.
    pub images: Vec<Element>,
}

impl Embedding {
    pub fn prove(source: &ProvedBasis, target: &ProvedBasis) -> Result<Self, ProofError> {
        let images = (source.names().iter())
            .map(|name| (target.express(&name.spelt_out())).map(|image| image.coefficients));
        Ok(Self {
            images: images.collect::<Result<_, _>>()?,
        })
    }

    /// Whether the coefficients only change places, so that what fitted in words still does.
    pub fn only_moves_coefficients(&self) -> bool {
        let units = Element::units(self.images[0].degree());
        self.images.iter().all(|image| units.contains(image))
    }

    /// The images of the target's basis under a linear map that undoes this one.
    ///
    /// It reads only as many of the target's coefficients as determine the source's.
    pub fn left_inverse(&self) -> Vec<Element> {
        let (from, to) = (self.images.len(), self.images[0].degree());
        let at = |image: &Element, place: usize| -> IBig { image.numerators()[place].clone() };
        let rows: Vec<Element> = (0..to)
            .map(|place| {
                Element::integral(self.images.iter().map(|image| at(image, place)).collect())
            })
            .collect();
        let places = independent(&rows);
        let shortened: Vec<Element> = (self.images.iter())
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
}
