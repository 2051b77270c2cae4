//! One real root of an integer polynomial, to any precision.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::Literal;
use crate::integer::{bit_length, shift_rounding};
use crate::polynomial::{derivative, evaluate};
use crate::tuning::FIRST_ISOLATION_BITS;

/// The only root of `polynomial` in the closed interval (`centre` ± 1)/2^`bits`. It is simple.
#[derive(Clone, Debug)]
pub struct RealRoot {
    /// The coefficients, constant term first.
    pub polynomial: Cow<'static, [Literal]>,
    /// The middle of the interval, times 2^`bits`.
    pub centre: Literal,
    /// The precision of the interval.
    pub bits: usize,
}

impl RealRoot {
    /// Isolates a simple root, given integers within 1 of it times 2^bits.
    pub(crate) fn isolate(polynomial: &[IBig], approximate: impl Fn(usize) -> IBig) -> Self {
        let mut bits = FIRST_ISOLATION_BITS;
        loop {
            if let Some(root) = Self::if_monotonic(polynomial, &approximate(bits), bits) {
                return root;
            }
            bits *= 2;
        }
    }

    /// The root that (`centre` ± 1)/2^`bits` is known to hold, if f is plainly monotonic there.
    ///
    /// With R bounding the interval, |f″| is at most the value at R of f″ with its signs dropped.
    /// So f′ strays from f′(centre) by at most that over 2^bits. If it cannot reach zero, f has no
    /// second root there, and Newton's method soon converges.
    pub(crate) fn if_monotonic(polynomial: &[IBig], centre: &IBig, bits: usize) -> Option<Self> {
        let slope = derivative(polynomial);
        let curvature: Vec<IBig> = derivative(&slope).into_iter().map(Abs::abs).collect();
        // Its degree is one less than the slope's, so its scale lacks just that 2^bits.
        let drift = evaluate(&curvature, &(centre.abs() + IBig::ONE), bits);
        (evaluate(&slope, centre, bits).abs() > drift).then(|| Self {
            polynomial: Literal::list(polynomial),
            centre: Literal::new(centre),
            bits,
        })
    }

    /// An integer within 1 of the root times 2^`bits`.
    pub fn approximate(&self, bits: usize) -> IBig {
        let polynomial = Literal::values(&self.polynomial);
        let mut interval = Interval {
            centre: self.centre.value(),
            bits: self.bits,
        };
        let mut gain = (self.bits / 2).max(2);
        while interval.bits < bits {
            gain = gain.min(bits - interval.bits + 1);
            (interval, gain) = match interval.newton_step(&polynomial, gain) {
                Some(narrower) => (narrower, gain * 2),
                None => (interval.bisect(&polynomial), (gain / 2).max(2)),
            };
        }
        // Dropping a bit or more at least halves the error, and rounding adds a half.
        shift_rounding(interval.centre, interval.bits - bits)
    }

    /// A number of bits m ≥ 1 with |root| + 1 ≤ 2^m.
    pub(super) fn magnitude_bits(&self) -> usize {
        bit_length(&((self.centre.value().abs() >> self.bits) + IBig::from(2)))
    }
}

/// The closed interval (`centre` ± 1)/2^`bits`, around the root and within the isolating one.
struct Interval {
    centre: IBig,
    bits: usize,
}

impl Interval {
    /// Newton's method proposes an interval `gain` bits narrower, and a change of sign decides.
    fn newton_step(&self, polynomial: &[IBig], gain: usize) -> Option<Self> {
        let slope = evaluate(&derivative(polynomial), &self.centre, self.bits);
        if slope.is_zero() {
            return None;
        }
        let step = (evaluate(polynomial, &self.centre, self.bits) << gain) / slope;
        let narrower = Self {
            centre: (&self.centre << gain) - &step,
            bits: self.bits + gain,
        };
        (bit_length(&step) <= gain && narrower.holds_root(polynomial)).then_some(narrower)
    }

    fn bisect(&self, polynomial: &[IBig]) -> Self {
        let half = |side: IBig| Self {
            centre: (&self.centre << 1) + side,
            bits: self.bits + 1,
        };
        let lower = half(IBig::NEG_ONE);
        if lower.holds_root(polynomial) {
            lower
        } else {
            half(IBig::ONE)
        }
    }

    fn holds_root(&self, polynomial: &[IBig]) -> bool {
        let sign_at = |side: IBig| evaluate(polynomial, &(&self.centre + side), self.bits).signum();
        sign_at(IBig::NEG_ONE) * sign_at(IBig::ONE) <= IBig::ZERO
    }
}
