//! Sums of products, in a fixed number of limbs where that is enough.

use dashu_int::{IBig, Sign};

use super::convert::{from_magnitude, limbs_of};

/// An integer that products are added to.
pub trait Accumulator: Clone {
    /// Zero.
    const ZERO: Self;

    /// Converts from a big integer.
    fn new(value: &IBig) -> Self;
    /// The product with a sign.
    fn with_sign(self, sign: Sign) -> Self;
    /// Adds `factor`·`multiplier`.
    fn add_product(&mut self, factor: &Self, multiplier: &IBig);
    /// Converts to a big integer.
    fn into_big(self) -> IBig;
}

/// Evaluates `$work` with `$Type` as the cheapest [`Accumulator`] for operands and results of at
/// most `$bits` bits.
#[macro_export]
macro_rules! with_accumulator {
    ($bits:expr, $Type:ident => $work:expr) => {
        $crate::with_accumulator!($bits, $Type => $work, 2 3 4 5 7 9 12 16)
    };
    ($bits:expr, $Type:ident => $work:expr, $($limbs:literal)*) => {{
        let bits = $bits;
        $(if bits < 64 * $limbs {
            type $Type = $crate::integer::limbs::Long<$limbs>;
            $work
        } else)* {
            type $Type = dashu_int::IBig;
            $work
        }
    }};
}

impl Accumulator for IBig {
    const ZERO: Self = Self::ZERO;

    fn new(value: &IBig) -> Self {
        value.clone()
    }

    fn with_sign(self, sign: Sign) -> Self {
        self * sign
    }

    fn add_product(&mut self, factor: &Self, multiplier: &IBig) {
        if multiplier.is_one() {
            *self += factor;
        } else if !factor.is_zero() && !multiplier.is_zero() {
            *self += factor * multiplier;
        }
    }

    fn into_big(self) -> IBig {
        self
    }
}

/// An integer in two's complement, least significant limb first.
///
/// Arithmetic is modulo 2^(64·`LIMBS`), which determines any result of under 64·`LIMBS` bits.
#[derive(Clone, Copy)]
pub struct Long<const LIMBS: usize>([u64; LIMBS]);

impl<const LIMBS: usize> Accumulator for Long<LIMBS> {
    const ZERO: Self = Self([0; LIMBS]);

    /// Signs are random, so this has no branch.
    #[inline(always)]
    fn with_sign(mut self, sign: Sign) -> Self {
        let mut carry = sign == Sign::Negative;
        let mask = u64::from(carry).wrapping_neg();
        for limb in &mut self.0 {
            (*limb, carry) = (*limb ^ mask).overflowing_add(carry.into());
        }
        self
    }

    #[inline]
    fn new(value: &IBig) -> Self {
        let mut magnitude = Self::ZERO;
        for (limb, source) in magnitude.0.iter_mut().zip(limbs_of(value)) {
            *limb = source;
        }
        magnitude.with_sign(value.sign())
    }

    /// Most multipliers are one word. A limb, its product with another and a carry fit an `i128`.
    #[inline(always)]
    fn add_product(&mut self, factor: &Self, multiplier: &IBig) {
        let Ok(word) = i64::try_from(multiplier) else {
            return self.add_long_product(factor, multiplier);
        };
        let mut carry: i128 = 0;
        for index in 0..LIMBS {
            carry += i128::from(self.0[index]) + i128::from(factor.0[index]) * i128::from(word);
            self.0[index] = carry as u64;
            carry >>= 64;
        }
    }

    #[inline]
    fn into_big(self) -> IBig {
        let sign: Sign = (self.0[LIMBS - 1].cast_signed() < 0).into();
        from_magnitude(sign, &self.with_sign(sign).0)
    }
}

impl<const LIMBS: usize> Long<LIMBS> {
    #[inline]
    fn add_long_product(&mut self, factor: &Self, multiplier: &IBig) {
        let factor = factor.with_sign(multiplier.sign());
        let mut digits = limbs_of(multiplier);
        for offset in 0..LIMBS {
            let Some(digit) = digits.next() else { break };
            let mut carry: u128 = 0;
            for index in offset..LIMBS {
                carry += u128::from(self.0[index])
                    + u128::from(factor.0[index - offset]) * u128::from(digit);
                self.0[index] = carry as u64;
                carry >>= 64;
            }
        }
    }
}
