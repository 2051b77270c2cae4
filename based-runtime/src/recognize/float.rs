//! A float with a tolerance, as an input.

use based_algebra::integer::{Rational, to_fixed_point};
use dashu_int::IBig;
use dashu_int::ops::BitTest;
use num_traits::float::FloatCore;

use super::reading::{Noise, Reading};

/// A float with no more significant bits than this is taken to be meant exactly.
const SHORT_FLOAT_BITS: u32 = 12;
/// A whole float is taken to be meant exactly under a tolerance below this.
const WHOLE_TOLERANCE: f64 = 1.0 / 1024.0;

/// A finite float, and a finite tolerance that is not negative.
#[derive(Clone, Copy, Debug)]
pub(super) struct Float {
    pub value: f64,
    pub tolerance: f64,
}

impl Float {
    pub(super) fn new(value: f64, tolerance: f64) -> Option<Self> {
        (value.is_finite() && tolerance >= 0.0).then_some(Self {
            value,
            tolerance: tolerance.min(f64::MAX),
        })
    }

    /// A tolerance below the float's own spacing gives no more evidence than that spacing.
    pub(super) fn reading(self) -> Reading {
        let radius = (self.value.abs() * f64::EPSILON / 2.0)
            .max(self.tolerance)
            .max(f64::from_bits(1));
        let [value, radius] = [self.value, radius].map(exact);
        let bits = value.denominator().max(radius.denominator()).bit_len() - 1;
        let [value, radius] = [value, radius].map(|own| to_fixed_point(&own, bits));
        Reading::new(&value, &radius, &(IBig::ONE << bits), Noise::Bounded)
    }

    /// The value itself, if it is plainly exact.
    pub(super) fn if_short(self) -> Option<Rational> {
        let (significand, ..) = self.value.integer_decode();
        let is_short = significand.trailing_zeros() + SHORT_FLOAT_BITS >= f64::MANTISSA_DIGITS;
        let is_tight = self.tolerance < WHOLE_TOLERANCE;
        Some(exact(self.value)).filter(|value| is_short || (is_tight && value.is_int()))
    }
}

/// The value of a finite float.
pub(super) fn exact(value: f64) -> Rational {
    Rational::try_from(value).expect("the float is finite")
}
