//! The floating-point filter, which decides nearly every comparison.

use core::cmp::Ordering;

use super::{Kernels, Spill, View, Words};

/// A number as `sum`/`denominator`, where `magnitude` is the same sum with every term positive.
///
/// Numerators are zero or within 2^±400, as the basis is, and a denominator is within \[1, 2⁶⁴\],
/// so nothing below overflows or underflows: a sum that cancels is still a multiple of 2⁻⁸⁵².
#[derive(Clone, Copy)]
pub(super) struct Estimate<const N: usize> {
    sum: f64,
    magnitude: f64,
    denominator: f64,
}

impl<const N: usize> Estimate<N> {
    /// A numerator has at most six roundings. A term has two more (basis element, product), the
    /// sum adds N − 1, and scaling by a denominator adds three. So a side errs by barely more than
    /// (N + 10)·2⁻⁵³ of its magnitude. Twice that also covers the truncation of big integers, and
    /// the roundings of a difference and of the bound itself.
    pub const RELATIVE_ERROR: f64 = (N + 10) as f64 * f64::EPSILON;

    #[inline(always)]
    pub fn of<K: Kernels<N>>(value: View<N>) -> Self {
        match value {
            View::Inline(words) => Self::of_words::<K>(words),
            View::Spilled(spill) => Self::of_spill::<K>(spill),
        }
    }

    #[inline(always)]
    pub fn of_words<K: Kernels<N>>(words: &Words<N>) -> Self {
        Self::new::<K>(
            |index| words.numerators[index] as f64,
            words.denominator.get() as f64,
        )
    }

    #[inline(always)]
    pub fn of_spill<K: Kernels<N>>(spill: &Spill<N>) -> Self {
        let floats = spill.floats();
        Self::new::<K>(|index| floats[index], 1.0)
    }

    /// The value and its magnitude.
    #[inline(always)]
    pub fn quotients(self) -> (f64, f64) {
        let scale = 1.0 / self.denominator;
        (self.sum * scale, self.magnitude * scale)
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
