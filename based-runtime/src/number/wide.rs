//! The middle tier: results of 128 bits, on their way back to words.

use alloc::boxed::Box;

use dashu_int::IBig;

use super::big::Big;
use super::{Growing, Words};
use crate::gcd::double_word_gcd;

/// `N` numerators over a positive denominator, not necessarily in lowest terms.
pub(super) struct Wide<const N: usize> {
    pub numerators: [i128; N],
    pub denominator: u128,
}

impl<const N: usize> Wide<N> {
    /// Stores the value, paying for a gcd only if it does not fit without.
    #[inline]
    pub fn settle(self) -> Growing<N> {
        match self.to_words() {
            Some(words) => Growing::Inline(words),
            None => self.reduce_and_settle(),
        }
    }

    #[inline]
    pub fn to_words(&self) -> Option<Words<N>> {
        let fits: bool = self
            .numerators
            .iter()
            .fold(self.denominator >> u64::BITS == 0, |fits, &numerator| {
                fits & (numerator == i128::from(numerator as i64))
            });
        fits.then(|| {
            Words::new(
                core::array::from_fn(|index| self.numerators[index] as i64),
                self.denominator as u64,
            )
        })
    }

    #[inline(never)]
    fn reduce_and_settle(mut self) -> Growing<N> {
        let mut divisor: u128 = self.denominator;
        for numerator in self.numerators {
            divisor = double_word_gcd(divisor, numerator.unsigned_abs());
            if divisor == 1 {
                break;
            }
        }
        if divisor != 1 {
            self.divide_exactly(divisor);
        }
        match self.to_words() {
            Some(words) => Growing::Inline(words),
            None => Growing::Spilled(Box::new(self.to_big())),
        }
    }

    /// Multiplies by an inverse modulo 2¹²⁸, which is cheaper than dividing. Each quotient is an
    /// integer that fits, so its residue determines it.
    fn divide_exactly(&mut self, divisor: u128) {
        let twos: u32 = divisor.trailing_zeros();
        let odd: u128 = divisor >> twos;
        // 3d ⊕ 2 inverts an odd d to 5 bits, and each Newton step doubles them.
        let inverse: u128 = (0..5).fold(odd.wrapping_mul(3) ^ 2, |inverse, _| {
            inverse.wrapping_mul(2_u128.wrapping_sub(odd.wrapping_mul(inverse)))
        });
        for numerator in &mut self.numerators {
            *numerator = (*numerator >> twos).wrapping_mul(inverse.cast_signed());
        }
        self.denominator = (self.denominator >> twos).wrapping_mul(inverse);
    }

    pub fn to_big(&self) -> Big<N> {
        Big {
            numerators: self.numerators.map(IBig::from),
            denominator: self.denominator.into(),
        }
    }
}
