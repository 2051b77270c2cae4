//! The public type `Automorphism`.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

use based_algebra::expression::print::print;
use based_algebra::expression::syntax::Notation;
use based_algebra::field::Element;
use based_algebra::roots::automorphisms;

use crate::based::Based;
use crate::number::Symmetry;

/// A map from the field of `K` onto itself that preserves sums and products.
///
/// [`Based::automorphisms`] lists them all. `Debug` shows the image of each basis element.
///
/// ```
/// use based_numbers::{Automorphism, Based, fields::Deg22_5 as Q2};
///
/// let conjugation: &Automorphism<Q2> = &Q2::automorphisms()[1];
/// assert_eq!(conjugation.apply(&Q2::from_ints([3, 1])), Q2::from_ints([3, -1]));
/// assert_eq!(format!("{conjugation:?}"), "Automorphism([1, -√2])");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Automorphism<K> {
    symmetry: Symmetry,
    field: PhantomData<K>,
}

impl<K: Based> Automorphism<K> {
    pub(crate) fn all() -> Vec<Self> {
        let with_images = |images: Vec<Element>| Self {
            symmetry: Symmetry::new(&images),
            field: PhantomData,
        };
        automorphisms(K::FIELD)
            .into_iter()
            .map(with_images)
            .collect()
    }

    /// Returns the image of `number`, at about the cost of one product.
    ///
    /// # Panics
    /// Panics if a fixed type cannot hold the result.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn apply(&self, number: &K) -> K {
        number.__image(&self.symmetry)
    }
}

/// It prints from the matrix, since a fixed type may not hold the images.
impl<K: Based> fmt::Debug for Automorphism<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let images = self.symmetry.images(K::DEGREE);
        let texts = images.map(|own| print(K::__OWN_NAMES.elements, &own, Notation::Unicode));
        write!(
            f,
            "Automorphism([{}])",
            texts.collect::<Vec<String>>().join(", ")
        )
    }
}
