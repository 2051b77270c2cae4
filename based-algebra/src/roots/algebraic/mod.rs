//! Real algebraic numbers that belong to no field yet: cosines, and roots of polynomials.

mod cosine;
mod isolate;
mod listed;
mod monic;
mod nearest;
mod relative;

use alloc::vec::Vec;

use dashu_int::IBig;

use crate::field::{Element, Field, RealRoot};
pub(crate) use cosine::cosine_degree;
pub(crate) use listed::Root;
pub use monic::Monic;
pub(crate) use nearest::Nearest;
pub(crate) use relative::precision_limit;

/// The highest degree of a field.
pub const MAX_DEGREE: usize = 32;

/// One real root of an irreducible polynomial.
#[derive(Clone, Debug)]
pub struct Algebraic {
    /// Primitive, with the constant term first and the last positive.
    min_poly: Vec<IBig>,
    /// The number over 2^`exponent`, which spares a huge or tiny one a long bisection.
    mantissa: RealRoot,
    exponent: isize,
}

impl Algebraic {
    /// An element, apart from its field.
    pub fn of(field: &Field, element: &Element) -> Self {
        let min_poly = field.table.min_poly(element);
        Self {
            mantissa: RealRoot::isolate(&min_poly, |bits| field.approximate(element, bits)),
            exponent: 0,
            min_poly,
        }
    }

    /// The primitive minimal polynomial, constant term first.
    pub fn min_poly(&self) -> &[IBig] {
        &self.min_poly
    }

    /// The degree over ℚ.
    pub fn degree(&self) -> usize {
        self.min_poly.len() - 1
    }

    /// An integer within 1 of the number times 2^`bits`.
    pub fn approximate(&self, bits: usize) -> IBig {
        // With no bits left to ask for, the scaled number is below ½.
        bits.checked_add_signed(self.exponent)
            .map_or(IBig::ZERO, |bits| self.mantissa.approximate(bits))
    }
}
