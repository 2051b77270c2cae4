//! Radicals rounded to integers and to `f64`.

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::Radical;
use crate::budget::MAX_BITS;
use crate::field::fraction_to_f64;
use crate::integer::bit_length;
use crate::rational::Rational;
use crate::text::Floor;

/// Up to this common index, one integer root is faster than a comparison for each bit.
const MAX_DIRECT_INDEX: usize = 64;

impl Radical {
    /// The nearest `f64`, ties to even.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::from(2).sqrt()?.to_f64(), std::f64::consts::SQRT_2);
    /// # Ok::<(), based_numbers::RadicalError>(())
    /// ```
    pub fn to_f64(&self) -> f64 {
        let proxy: Rational = if self.roots.is_empty() {
            self.coefficient.clone()
        } else {
            self.rational_proxy()
        };
        fraction_to_f64(proxy.numerator(), proxy.denominator())
    }

    /// A rational that rounds as this irrational number does.
    ///
    /// Once a number is scaled past 2⁵⁴, every boundary of the rounding is an integer, so any
    /// number with the same floor and a fractional part will do.
    fn rational_proxy(&self) -> Rational {
        let mut shift: isize = 60 - self.log2_estimate();
        loop {
            let scale: Rational = power_of_two(shift);
            let floor: UBig = self.scaled_floor(&scale).value;
            if floor.bit_len() > 54 {
                let halves: IBig =
                    ((floor << 1) + UBig::ONE) * self.coefficient.numerator().signum();
                return &Rational::integer(halves) * &power_of_two(-shift - 1);
            }
            shift += 60;
        }
    }

    /// The floor of the magnitude times a positive `scale`.
    pub(super) fn scaled_floor(&self, scale: &Rational) -> Floor {
        let scaled: Self = self.abs() * Self::rational(scale.clone());
        let size: usize = bit_length(scaled.coefficient.numerator());
        let value: UBig = match usize::try_from(scaled.common_index()) {
            Ok(index @ ..=MAX_DIRECT_INDEX) if index == 1 || size / 8 <= MAX_BITS / index => {
                scaled.floor_by_root(index)
            }
            _ => scaled.floor_by_bisection(),
        };
        Floor {
            value,
            is_exact: scaled.roots.is_empty() && scaled.coefficient.is_integer(),
        }
    }

    /// ⌊n·R/d⌋ is ⌊⌊n·R⌋/d⌋, and n·R is the root of an integer.
    fn floor_by_root(&self, index: usize) -> UBig {
        let mut radicand: UBig = self.coefficient.numerator().unsigned_abs().pow(index);
        for (prime, exponent) in &self.roots {
            let count: IBig = exponent.numerator() * index / exponent.denominator();
            radicand *= prime.pow(count.try_into().expect("the count is below the index"));
        }
        radicand.nth_root(index) / self.coefficient.denominator().unsigned_abs()
    }

    fn floor_by_bisection(&self) -> UBig {
        let reaches = |integer: &UBig| {
            let divisor: Rational = Rational::new(IBig::ONE, integer.clone().into());
            (self * Self::rational(divisor)).cmp_with_one().is_ge()
        };
        let mut bits: usize = self.log2_estimate().max(0).unsigned_abs();
        while reaches(&(UBig::ONE << bits)) {
            bits += 1;
        }
        (0..bits).rev().fold(UBig::ZERO, |floor, bit| {
            let higher: UBig = &floor + (UBig::ONE << bit);
            if reaches(&higher) { higher } else { floor }
        })
    }

    /// About log₂ of the magnitude. It only says where an exact search starts.
    fn log2_estimate(&self) -> isize {
        let of_root = |(prime, exponent): (&UBig, &Rational)| {
            libm::log2(prime.to_f64().value())
                * fraction_to_f64(exponent.numerator(), exponent.denominator())
        };
        let of_roots: f64 = self.roots.iter().map(of_root).sum();
        of_roots as isize + bit_length(self.coefficient.numerator()) as isize
            - bit_length(self.coefficient.denominator()) as isize
    }
}

fn power_of_two(exponent: isize) -> Rational {
    let [up, down]: [usize; 2] = [exponent, -exponent].map(|shift| shift.max(0).unsigned_abs());
    Rational::new(IBig::ONE << up, IBig::ONE << down)
}
