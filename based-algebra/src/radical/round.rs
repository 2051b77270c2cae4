//! Radicals between rational bounds, and rounded to `f64`.

use alloc::vec::Vec;

use dashu_int::IBig;

use super::Radical;
use super::interval::Interval;
use crate::field::Bounds;
use crate::integer::{Rational, fraction_to_f64, log2, magnitude_bits, nearest_f64};
use crate::tuning::FIRST_RADICAL_ROUNDING_BITS;

impl Radical {
    /// The nearest `f64`, ties to even.
    pub fn to_f64(&self) -> f64 {
        let round = |numerator: &IBig, denominator: &IBig| {
            fraction_to_f64(numerator, denominator).to_bits()
        };
        let bounds = |bits: usize| self.bounds(bits);
        f64::from_bits(Bounds::settle(FIRST_RADICAL_ROUNDING_BITS, bounds, round))
    }

    /// Bounds that agree to about `bits` significant bits. A rational is its own bounds, and a
    /// number with a root in it is irrational.
    pub(super) fn bounds(&self, bits: usize) -> Bounds {
        // Primes with one exponent share the work of a root.
        let mut bases: Vec<(IBig, &Rational)> = Vec::new();
        for (prime, exponent) in &self.roots {
            match bases.iter_mut().find(|(_, own)| *own == exponent) {
                Some((base, _)) => *base *= prime,
                None => bases.push((prime.clone().into(), exponent)),
            }
        }
        let powers = (bases.iter()).map(|(base, exponent)| Interval::power(base, exponent, bits));
        let (numerator, denominator) = (
            self.coefficient.numerator(),
            self.coefficient.denominator().as_ibig(),
        );

        match powers.reduce(|product, power| product.times(&power)) {
            None => Bounds::exact(numerator, denominator),
            Some(roots) => Bounds {
                ends: roots.ends().map(|end| end * numerator),
                denominator: denominator << roots.point,
            },
        }
    }

    /// About the bits before the point. It only says where an exact search starts.
    pub(super) fn whole_bits(&self) -> usize {
        let of_roots: f64 = (self.roots.iter())
            .map(|(prime, exponent)| log2(prime.as_ibig()) * nearest_f64(exponent))
            .sum();
        (of_roots as usize).saturating_add_signed(magnitude_bits(&self.coefficient))
    }
}
