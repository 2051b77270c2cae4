//! Magnitudes of varying length, with exact division.

use dashu_int::{IBig, Sign};

use super::convert::{from_magnitude, limbs_of};

/// A non-negative integer of at most [`Natural::CAPACITY`] limbs, least significant first.
#[derive(Clone)]
pub struct Natural {
    /// Zero from `length` on. The spare limb is for [`Self::divide_from_below`].
    pub(super) limbs: [u64; Self::CAPACITY + 1],
    /// The last limb counted is not zero.
    pub(super) length: usize,
}

impl Natural {
    /// The most limbs that a value may have.
    pub const CAPACITY: usize = 16;

    /// The magnitude of a value that is within the capacity.
    #[inline]
    pub fn new(value: &IBig) -> Self {
        let mut limbs: [u64; Self::CAPACITY + 1] = [0; Self::CAPACITY + 1];
        let mut length = 0;
        for limb in limbs_of(value) {
            limbs[length] = limb;
            length += 1;
        }
        Self { limbs, length }
    }

    /// The integer with this magnitude.
    #[inline]
    pub fn signed(&self, sign: Sign) -> IBig {
        from_magnitude(sign, self.as_slice())
    }

    /// Whether this is 1.
    #[inline]
    pub fn is_one(&self) -> bool {
        self.length == 1 && self.limbs[0] == 1
    }

    #[inline]
    pub(super) fn as_slice(&self) -> &[u64] {
        &self.limbs[..self.length]
    }

    #[inline]
    pub(super) fn trim(&mut self) {
        while self.length > 0 && self.limbs[self.length - 1] == 0 {
            self.length -= 1;
        }
    }

    /// Divides by 2^`bits`, which must be a factor.
    #[inline]
    pub fn shift_right(&mut self, bits: usize) {
        let (skipped, bits) = (bits / 64, bits % 64);
        for index in 0..self.length {
            let limb = |offset: usize| {
                u128::from(
                    self.limbs
                        .get(index + skipped + offset)
                        .copied()
                        .unwrap_or(0),
                )
            };
            self.limbs[index] = ((limb(1) << 64 | limb(0)) >> bits) as u64;
        }
        self.trim();
    }

    /// Divides by an odd factor.
    #[inline]
    pub fn divide_exactly(&mut self, divisor: &Self) {
        if self.length > 0 && !divisor.is_one() {
            self.length = self.divide_from_below(divisor).0;
            self.trim();
        }
    }

    /// Becomes a number no longer than the odd `divisor` that has the same gcd with it.
    /// A multiple of the divisor becomes zero.
    pub(super) fn reduce_by(&mut self, divisor: &Self) {
        let (quotient_length, is_negative) = self.divide_from_below(divisor);
        let end = self.length + 1;
        self.limbs.copy_within(quotient_length..end, 0);
        self.length = divisor.length;
        self.limbs[self.length..end].fill(0);
        if is_negative {
            negate(&mut self.limbs[..self.length]);
        }
        self.trim();
    }

    /// Hensel's division by an odd d that is no longer than this number n: n = q·d + r·2⁶⁴ᵏ, where
    /// q has k limbs, enough for any exact quotient. So r is zero if d divides n, and |r| < d always.
    ///
    /// Leaves q in the first k limbs and r above it, and returns k and whether r is negative.
    #[inline]
    fn divide_from_below(&mut self, divisor: &Self) -> (usize, bool) {
        let inverse = inverse_modulo_word(divisor.limbs[0]);
        let quotient_length = self.length + 1 - divisor.length;
        let mut is_negative = false;
        for row in 0..quotient_length {
            let digit = self.limbs[row].wrapping_mul(inverse);
            let mut carry: u64 = 0;
            for (limb, &factor) in self.limbs[row..].iter_mut().zip(divisor.as_slice()) {
                let product: u128 = u128::from(digit) * u128::from(factor) + u128::from(carry);
                let (difference, borrow) = limb.overflowing_sub(product as u64);
                *limb = difference;
                carry = (product >> 64) as u64 + u64::from(borrow);
            }
            // The last row's borrow belongs to this limb too.
            let top = &mut self.limbs[row + divisor.length];
            let difference: i128 = i128::from(*top) - i128::from(carry) - i128::from(is_negative);
            (*top, is_negative) = (difference as u64, difference < 0);
            self.limbs[row] = digit;
        }
        (quotient_length, is_negative)
    }
}

/// The inverse of an odd number modulo 2⁶⁴: 3d ⊕ 2 has five bits right, and each step doubles them.
#[inline]
pub fn inverse_modulo_word(odd: u64) -> u64 {
    (0..4).fold(odd.wrapping_mul(3) ^ 2, |inverse, _| {
        inverse.wrapping_mul(2_u64.wrapping_sub(odd.wrapping_mul(inverse)))
    })
}

/// Takes the two's complement.
#[inline]
pub(super) fn negate(limbs: &mut [u64]) {
    let mut carry = true;
    for limb in limbs {
        (*limb, carry) = (!*limb).overflowing_add(carry.into());
    }
}
