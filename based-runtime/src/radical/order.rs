//! Exact order, for roots of any index.
//!
//! Raising both sides to the common index M would settle it, but with integers M times as long.
//! So the powers are bounded from both sides in floating point, ever more tightly.

use alloc::vec::Vec;
use core::cmp::Ordering;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::Radical;
use crate::integer::lcm;
use crate::rational::Rational;

impl Ord for Radical {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.sign(), other.sign()) {
            (Ordering::Greater, Ordering::Greater) => (self / other).cmp_with_one(),
            (Ordering::Less, Ordering::Less) => (other / self).cmp_with_one(),
            (own, others) => own.cmp(&others),
        }
    }
}

impl PartialOrd for Radical {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Radical {
    /// The least power of the number that is rational.
    pub(super) fn common_index(&self) -> UBig {
        lcm(self.roots.values().map(Rational::denominator)).unsigned_abs()
    }

    /// How a positive number compares with 1.
    ///
    /// It is n·R/d for a product R of roots, so it is above 1 just when (n·R)ᴹ is above dᴹ, for
    /// any M > 0. With a root in it the number is not 1, so tight enough bounds part the two.
    pub(super) fn cmp_with_one(&self) -> Ordering {
        let (numerator, denominator): (&IBig, &IBig) =
            (self.coefficient.numerator(), self.coefficient.denominator());
        if self.roots.is_empty() {
            return numerator.cmp(denominator);
        }
        let index: UBig = self.common_index();
        let mut precision: usize = 64;
        loop {
            // A power of two serves as M too, with the exponents rounded like everything else.
            let power: UBig = index.clone().min(UBig::ONE << precision);
            let [lower, upper]: [Rounding; 2] = [false, true].map(|up| Rounding { precision, up });
            let left = |rounding: Rounding| rounding.power(numerator, self.roots.iter(), &power);
            let right = |rounding: Rounding| rounding.power(denominator, [].into_iter(), &power);
            if left(lower).exceeds(&right(upper)) {
                return Ordering::Greater;
            }
            if right(lower).exceeds(&left(upper)) {
                return Ordering::Less;
            }
            precision *= 2;
        }
    }
}

/// The positive number `mantissa`·2^`exponent`.
struct Float {
    mantissa: UBig,
    exponent: UBig,
}

impl Float {
    fn exceeds(&self, other: &Self) -> bool {
        let (own, others): (usize, usize) = (self.mantissa.bit_len(), other.mantissa.bit_len());
        let by_length: Ordering = (&self.exponent + own).cmp(&(&other.exponent + others));
        by_length
            .then_with(|| (&self.mantissa << others).cmp(&(&other.mantissa << own)))
            .is_gt()
    }
}

/// Arithmetic that errs in one direction only. Every base is at least 1, so a product of powers
/// grows with each base and exponent, and the result is a bound in that direction.
#[derive(Clone, Copy)]
struct Rounding {
    precision: usize,
    up: bool,
}

impl Rounding {
    /// A bound on (`integer`·∏ pᵉ)^`power`, by one run of squarings for all the factors.
    fn power<'a>(
        self,
        integer: &IBig,
        roots: impl Iterator<Item = (&'a UBig, &'a Rational)>,
        power: &UBig,
    ) -> Float {
        let factors: Vec<(Float, UBig)> = roots
            .map(|(prime, exponent)| (prime.clone(), self.multiple(exponent, power)))
            .chain([(integer.unsigned_abs(), power.clone())])
            .map(|(base, count)| (self.round(base, UBig::ZERO), count))
            .collect();
        (0..power.bit_len())
            .rev()
            .fold(self.round(UBig::ONE, UBig::ZERO), |bound, bit| {
                let present = factors.iter().filter(|(_, count)| count.bit(bit));
                present.fold(self.multiply(&bound, &bound), |bound, (base, _)| {
                    self.multiply(&bound, base)
                })
            })
    }

    /// `exponent`·`power`, rounded to an integer, which is at most `power`.
    fn multiple(self, exponent: &Rational, power: &UBig) -> UBig {
        let (floor, rest): (IBig, Rational) =
            (exponent * &Rational::integer(power.clone().into())).split();
        floor.unsigned_abs() + UBig::from(self.up && !rest.is_zero())
    }

    fn multiply(self, left: &Float, right: &Float) -> Float {
        self.round(
            &left.mantissa * &right.mantissa,
            &left.exponent + &right.exponent,
        )
    }

    fn round(self, mantissa: UBig, exponent: UBig) -> Float {
        let dropped: usize = mantissa.bit_len().saturating_sub(self.precision);
        Float {
            mantissa: (mantissa >> dropped) + UBig::from(self.up && dropped > 0),
            exponent: exponent + dropped,
        }
    }
}
