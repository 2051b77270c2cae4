//! Every real root of any polynomial, over ℚ or over a field.

use alloc::vec::Vec;
use core::iter::successors;

use dashu_int::IBig;

use super::{Algebraic, Monic};
use crate::budget::LimitError;
use crate::field::Field;
use crate::polynomial::{divide_exactly, irreducible_factors};

/// The most halvings that may be needed to isolate a root, times the degree.
const MAX_DEPTH_TIMES_DEGREE: usize = 4096;

/// A real root of a polynomial.
#[derive(Clone, Debug)]
pub struct Root {
    pub number: Algebraic,
    /// Its multiplicity.
    pub(super) repeats: usize,
    /// How many of its real conjugates are greater, and how many are less.
    pub(super) places: [usize; 2],
    /// A factor of its minimal polynomial over the field of the coefficients, if that is not ℚ.
    pub factor: Option<Monic>,
}

impl Root {
    /// The distinct real roots of a polynomial that is not zero. Conjugates stand together.
    pub fn all(polynomial: &[IBig]) -> Result<Vec<Self>, LimitError> {
        let mut roots: Vec<Self> = Vec::new();
        for factor in irreducible_factors(polynomial)? {
            let divide = |rest: &Vec<IBig>| divide_exactly(rest, &factor);
            let repeats = successors(Some(polynomial.to_vec()), divide).count() - 1;
            let depth = MAX_DEPTH_TIMES_DEGREE / (factor.len() - 1);
            let numbers: Vec<Algebraic> =
                Algebraic::real_roots(&factor, depth).collect::<Result<_, _>>()?;
            let places = (0..numbers.len()).rev().enumerate();
            roots.extend(places.zip(numbers).map(|(places, number)| Self {
                number,
                repeats,
                places: places.into(),
                factor: None,
            }));
        }
        Ok(roots)
    }

    /// Keeps the roots of `polynomial`, from a list that [`all`](Self::all) made and that has them.
    ///
    /// A minimal polynomial has no repeated root, so each division by a gcd with it takes one from
    /// the multiplicity of each root that they still share.
    pub fn keep_those_of(roots: &mut Vec<Self>, polynomial: &Monic, field: &Field) {
        let mut rest = polynomial.to_polynomial(&field.table);
        roots.iter_mut().for_each(|root| root.repeats = 0);
        for conjugates in roots.chunk_by_mut(|_, next| next.places[0] > 0) {
            let min_poly = Monic::from_integers(conjugates[0].number.min_poly(), field.degree());
            let min_poly = min_poly.to_polynomial(&field.table);
            while let Some(shared) = Some(rest.gcd(&min_poly)).filter(|gcd| !gcd.is_constant()) {
                rest = rest.over(&shared);
                let factor = Monic::from_polynomial(&shared);
                for root in &mut *conjugates {
                    if root.number.is_root_of(&factor, field) {
                        root.repeats += 1;
                        root.factor = Some(factor.clone());
                    }
                }
            }
        }
        roots.retain(|root| root.repeats > 0);
    }
}
