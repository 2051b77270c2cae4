//! Enclosures from a 114-bit basis: the step between `f64` and big integers.

use core::cmp::Ordering;

use based_algebra::field::LIMB_BITS;

use super::Kernels;

const LOW_LIMB: i128 = (1 << LIMB_BITS) - 1;

/// Integers within 1 of each basis element times 2^`bits`, as two limbs each.
pub struct FixedPoint<const N: usize> {
    /// The signed upper limb and the non-negative lower one.
    pub limbs: [[i64; 2]; N],
    /// The precision, of more than a limb.
    pub bits: u32,
}

/// A number lies in \[`low`, `high`\]/2^`bits`.
pub(super) struct Enclosure {
    pub low: i128,
    pub high: i128,
    /// At least 1.
    pub bits: u32,
}

impl Enclosure {
    /// Encloses the number with these whole coefficients.
    #[inline]
    pub fn new<K: Kernels<N>, const N: usize>(numerators: &[i64; N]) -> Option<Self> {
        const { assert!(N <= 32) };
        let basis = K::FIXED_POINT.as_ref()?;
        let (mut upper, mut lower, mut error): (i128, i128, i128) = (0, 0, 0);
        for (&numerator, [upper_limb, lower_limb]) in numerators.iter().zip(basis.limbs) {
            upper += i128::from(numerator) * i128::from(upper_limb);
            lower += i128::from(numerator) * i128::from(lower_limb);
            error += i128::from(numerator.unsigned_abs());
        }
        upper += lower >> LIMB_BITS;

        // Drop just enough of the lower limb for the whole to stay within 2¹²⁶. That loses under
        // one unit, and so does shifting the error.
        let kept = (upper.unsigned_abs().leading_zeros() - 2).min(LIMB_BITS);
        let dropped = LIMB_BITS - kept;
        let centre: i128 = (upper << kept) + ((lower & LOW_LIMB) >> dropped);
        let radius: i128 = (error >> dropped) + 2;
        Some(Self {
            low: centre - radius,
            high: centre + radius,
            bits: basis.bits - dropped,
        })
    }

    /// The sign, unless zero is enclosed.
    #[inline]
    pub fn sign(&self) -> Option<Ordering> {
        (self.low > 0 || self.high < 0).then(|| self.low.cmp(&0))
    }
}
