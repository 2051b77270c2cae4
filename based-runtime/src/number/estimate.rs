//! The floating-point filter, which decides nearly every comparison.

use core::cmp::Ordering;

use based_algebra::integer::limbs::Leading;

use super::big::Big;
use super::{Kernels, Words};

/// A number as `sum`/`denominator`, where `magnitude` is the same sum with every term positive.
///
/// Numerators are zero or within 2^±400, as the basis is, and a denominator is within \[1, 2¹²⁸\],
/// so nothing below overflows or underflows.
#[derive(Clone, Copy)]
pub(super) struct Estimate<const N: usize> {
    sum: f64,
    magnitude: f64,
    denominator: f64,
}

impl<const N: usize> Estimate<N> {
    /// Converting an integer costs at most two roundings. A term has two more (basis element,
    /// product), the sum adds N − 1, and multiplying by the other side's denominator adds three.
    /// So each side errs by barely more than (N + 6)·2⁻⁵³ of its magnitude. Twice that also covers
    /// the truncation of big integers, and the roundings of the difference and of the bound itself.
    const RELATIVE_ERROR: f64 = (N + 6) as f64 * f64::EPSILON;

    #[inline(always)]
    pub fn of_words<K: Kernels<N>>(words: &Words<N>) -> Self {
        Self::new::<K>(
            |index| words.numerators[index] as f64,
            words.denominator.get() as f64,
        )
    }

    /// Drops as many limbs from every integer as from the denominator.
    pub fn of_big<K: Kernels<N>>(big: &Big<N>) -> Self {
        let denominator = Leading::new(&big.denominator);
        let scaled = |index: usize| -> f64 {
            let Leading {
                float,
                limbs_dropped,
            } = Leading::new(&big.numerators[index]);
            match limbs_dropped as isize - denominator.limbs_dropped as isize {
                limbs @ -4..=4 => float * power_of_two(64 * limbs as i32),
                _ if float == 0.0 => 0.0,
                _ => f64::NAN,
            }
        };
        Self::new::<K>(scaled, denominator.float)
    }

    #[inline(always)]
    fn new<K: Kernels<N>>(numerator: impl Fn(usize) -> f64, denominator: f64) -> Self {
        let mut sum = numerator(0);
        let mut magnitude = sum.abs();
        for index in 1..N {
            let term = numerator(index) * K::FLOATS[index];
            sum += term;
            magnitude += term.abs();
        }
        Self {
            sum,
            magnitude,
            denominator,
        }
    }

    /// The sign, or `None` when rounding could have changed it.
    #[inline(always)]
    pub fn sign(self) -> Option<Ordering> {
        Self::decide(self.sum, self.magnitude)
    }

    /// The order, or `None` when rounding could have changed it.
    #[inline(always)]
    pub fn compare(self, other: Self) -> Option<Ordering> {
        Self::decide(
            self.sum * other.denominator - other.sum * self.denominator,
            self.magnitude * other.denominator + other.magnitude * self.denominator,
        )
    }

    #[inline(always)]
    fn decide(value: f64, magnitude: f64) -> Option<Ordering> {
        let sign = core::hint::select_unpredictable(value < 0.0, Ordering::Less, Ordering::Greater);
        (value.abs() > magnitude * Self::RELATIVE_ERROR).then_some(sign)
    }
}

/// 2^`exponent`, for the exponent of a normal `f64`.
#[inline]
pub(super) const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + f64::MAX_EXP - 1) as u64) << (f64::MANTISSA_DIGITS - 1))
}
