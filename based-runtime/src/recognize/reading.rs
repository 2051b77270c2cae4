//! A number known to within a tolerance.

use based_algebra::integer::bit_length;
use dashu_int::IBig;
use dashu_int::ops::Abs;

const GUARD_BITS: usize = 16;

/// An interval, in fixed point with enough bits that rounding the constants does not matter.
#[derive(Clone, Debug)]
pub(super) struct Reading {
    pub value: IBig,
    /// Positive.
    pub radius: IBig,
    pub bits: usize,
    pub noise: Noise,
}

/// What the radius of a reading says about its error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Noise {
    /// The error is anywhere within it.
    Rounded,
    /// The error may be beyond it, as that of a sum computed in `f64` grows with the terms.
    Computed,
    /// It is a caller's upper bound, which may be generous.
    Bounded,
}

impl Reading {
    /// The interval (`value` ± `radius`)/`denominator`.
    pub(super) fn new(value: &IBig, radius: &IBig, denominator: &IBig, noise: Noise) -> Self {
        let below_radius = |other: &IBig| bit_length(other).saturating_sub(bit_length(radius));
        // A significant coefficient is shorter than the interval is precise.
        let guard = below_radius(value).max(below_radius(denominator)) + GUARD_BITS;
        let bits = below_radius(denominator) + guard;
        Self {
            value: (value << bits) / denominator,
            radius: (radius << bits) / denominator + IBig::ONE,
            bits,
            noise,
        }
    }

    /// The same, allowing for it having been computed in `f64`.
    pub(super) fn computed(mut self) -> Self {
        self.radius += (&self.value).abs() >> f64::MANTISSA_DIGITS as usize;
        self.noise = Noise::Computed;
        self
    }

    /// The number 1 at this scale.
    pub(super) fn one(&self) -> IBig {
        IBig::ONE << self.bits
    }

    /// An interval around the square.
    pub(super) fn squared(&self) -> Self {
        let radius = ((&self.value).abs() * 2 + &self.radius) * &self.radius;
        Self::new(
            &(&self.value * &self.value),
            &radius,
            &(self.one() << self.bits),
            Noise::Rounded,
        )
    }
}
