//! A float with a tolerance, as an input.

use based_algebra::field::Element;
use dashu_int::IBig;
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
        let bits = fraction_bits(self.value).max(fraction_bits(radius));
        Reading::new(
            &fixed(self.value, bits),
            &fixed(radius, bits),
            &(IBig::ONE << bits),
            Noise::Bounded,
        )
    }

    /// The value itself, if it is plainly exact.
    pub(super) fn if_short(self, degree: usize) -> Option<Element> {
        let (significand, ..): (u64, i16, i8) = self.value.integer_decode();
        let is_short = significand.trailing_zeros() + SHORT_FLOAT_BITS >= f64::MANTISSA_DIGITS;
        let is_whole = fraction_bits(self.value) == 0 && self.tolerance < WHOLE_TOLERANCE;
        (is_short || is_whole).then(|| exact(self.value, degree))
    }
}

/// The value of a finite float.
pub(super) fn exact(value: f64, degree: usize) -> Element {
    let bits = fraction_bits(value);
    Element::rational(degree, fixed(value, bits), IBig::ONE << bits)
}

/// The bits that a finite float has after the point.
fn fraction_bits(value: f64) -> usize {
    match value.integer_decode() {
        (0, ..) => 0,
        (significand, exponent, _) => {
            (-i32::from(exponent) - significand.trailing_zeros() as i32).max(0) as usize
        }
    }
}

/// A finite float times 2^`bits`, which is exact from its [`fraction_bits`] on.
fn fixed(value: f64, bits: usize) -> IBig {
    let (significand, exponent, sign): (u64, i16, i8) = value.integer_decode();
    let shift = isize::from(exponent) + bits as isize;
    (IBig::from(significand) << shift.max(0) as usize >> shift.min(0).unsigned_abs()) * sign
}
