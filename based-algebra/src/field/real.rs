//! Elements as real numbers: enclosures that tighten until they decide.
//!
//! Each loop ends because the boundary cases are rational, and those show in the coefficients.

use alloc::vec::Vec;
use core::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::{Abs, DivEuclid};

use super::{Bounds, Element, Field};
use crate::integer::{bit_length, dot, fraction_to_f64, magnitude_sum, shift_rounding};
use crate::tuning::{FIRST_ROUNDING_BITS, FIRST_SIGN_BITS};

impl Field {
    /// Integers within 1 of each basis element times 2^`bits`.
    pub fn approximate_basis(&self, bits: usize) -> Vec<IBig> {
        match Self::STORED_BITS.checked_sub(bits) {
            Some(excess) => self
                .approximations
                .iter()
                .map(|stored| shift_rounding(stored.value(), excess))
                .collect(),
            None => self.generator.approximate_basis(bits),
        }
    }

    /// An integer within 1 of `element` times 2^`bits`.
    pub fn approximate(&self, element: &Element, bits: usize) -> IBig {
        approximate_with(&|bits| self.approximate_basis(bits), element, bits)
    }

    /// How `element` compares with zero.
    pub fn sign(&self, element: &Element) -> Ordering {
        self.numerator_sign(element.numerators())
    }

    /// How the number with these whole coefficients compares with zero.
    pub fn numerator_sign(&self, numerators: &[IBig]) -> Ordering {
        if numerators[1..].iter().all(IBig::is_zero) {
            return numerators[0].cmp(&IBig::ZERO);
        }
        let error = magnitude_sum(numerators);
        let mut bits = FIRST_SIGN_BITS;
        loop {
            let estimate = dot(numerators, &self.approximate_basis(bits));
            let sign = estimate.cmp(&IBig::ZERO);
            if estimate.abs() > error {
                return sign;
            }
            // A value that hides this well is usually about as small as its coefficients are large.
            bits = (2 * bits).max(2 * bit_length(&error) + 64);
        }
    }

    /// The greatest integer not above `element`.
    pub fn floor(&self, element: &Element) -> IBig {
        self.round(element, FIRST_ROUNDING_BITS, |numerator, denominator| {
            numerator.div_euclid(denominator)
        })
    }

    /// The nearest `f64`, ties to even.
    pub fn to_f64(&self, element: &Element) -> f64 {
        // Comparing bits keeps −0 and +0 apart, so an underflow has the right sign.
        f64::from_bits(
            self.round(element, FIRST_ROUNDING_BITS, |numerator, denominator| {
                fraction_to_f64(numerator, denominator).to_bits()
            }),
        )
    }

    /// Applies a step function of a fraction, as [`Bounds::settle`] does, starting from `bits`.
    pub(crate) fn round<Rounded: Eq>(
        &self,
        element: &Element,
        bits: usize,
        round: impl Fn(&IBig, &IBig) -> Rounded,
    ) -> Rounded {
        if element.is_rational() {
            return round(&element.numerators()[0], element.denominator());
        }
        let bounds = |bits| {
            Bounds::around(
                &self.approximate(element, bits),
                &IBig::ONE,
                IBig::ONE << bits,
            )
        };
        Bounds::settle(bits, bounds, round)
    }
}

/// An integer within 1 of `element` times 2^`bits`, from such integers for its basis.
pub(super) fn approximate_with(
    approximate_basis: &dyn Fn(usize) -> Vec<IBig>,
    element: &Element,
    bits: usize,
) -> IBig {
    let guard = guard_bits(element);
    weigh(element, &approximate_basis(bits + guard), guard)
}

/// How many more bits of the basis [`weigh`] needs than it gives of `element`.
pub(crate) fn guard_bits(element: &Element) -> usize {
    let size = bit_length(&magnitude_sum(element.numerators()));
    size.saturating_sub(bit_length(element.denominator())) + 3
}

/// Approximates `element` within 1, from its basis within 1 at `guard` ≥ [`guard_bits`] more bits.
///
/// Σ|nᵢ|/d < 2^(s − t + 1) for bit lengths s and t, so the guard bits keep the basis's errors
/// under a quarter. Truncating the quotient adds at most another quarter, and rounding a half.
pub(crate) fn weigh(element: &Element, basis: &[IBig], guard: usize) -> IBig {
    shift_rounding(
        dot(element.numerators(), basis) / element.denominator(),
        guard,
    )
}
