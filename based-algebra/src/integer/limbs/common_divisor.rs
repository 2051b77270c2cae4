//! What a list of integers has in common, found and divided out in the least space that serves.

use dashu_int::ops::{Abs, Gcd};
use dashu_int::{IBig, Sign};

use super::convert::limbs_of;
use super::natural::inverse_modulo_word;
use super::{Natural, double_word_gcd};

/// The greatest common divisor of some integers.
pub enum CommonDivisor {
    /// Of integers of at most two limbs.
    Short(ShortDivisor),
    /// Of integers that fit on the stack.
    Medium {
        /// What is left without the twos.
        odd_part: Natural,
        /// The power of two in it.
        twos: usize,
    },
    /// Of any others.
    Long(IBig),
}

impl CommonDivisor {
    /// `first` must not be zero.
    pub fn new(first: &IBig, others: &[IBig]) -> Self {
        let length = others
            .iter()
            .map(|other| limbs_of(other).len())
            .fold(limbs_of(first).len(), usize::max);
        match length {
            0..=2 => Self::Short(ShortDivisor::new(
                short_magnitude(first),
                others.iter().map(short_magnitude),
            )),
            3..=Natural::CAPACITY => Self::medium(first, others),
            _ => Self::Long(others.iter().fold(first.abs(), |divisor, other| {
                if divisor.is_one() {
                    divisor
                } else {
                    divisor.gcd(other).into()
                }
            })),
        }
    }

    fn medium(first: &IBig, others: &[IBig]) -> Self {
        let mut odd_part = Natural::new(first);
        let own_twos = odd_part.trailing_zeros();
        odd_part.shift_right(own_twos);
        for other in others {
            if odd_part.is_one() {
                break;
            }
            odd_part.keep_common_divisor(&mut Natural::new(other));
        }
        Self::Medium {
            odd_part,
            twos: others
                .iter()
                .filter_map(IBig::trailing_zeros)
                .fold(own_twos, usize::min),
        }
    }

    /// Whether the integers are coprime.
    #[inline]
    pub fn is_one(&self) -> bool {
        match self {
            Self::Short(short) => short.odd_part == 1 && short.twos == 0,
            Self::Medium { odd_part, twos } => odd_part.is_one() && *twos == 0,
            Self::Long(divisor) => divisor.is_one(),
        }
    }

    /// The divisor itself.
    pub fn into_value(self) -> IBig {
        match self {
            Self::Short(short) => (short.odd_part << short.twos).into(),
            Self::Medium { odd_part, twos } => odd_part.signed(Sign::Positive) << twos,
            Self::Long(divisor) => divisor,
        }
    }

    /// One of the integers over the divisor.
    pub fn quotient(&self, value: &IBig) -> IBig {
        match self {
            Self::Short(short) => IBig::from_parts(
                value.sign(),
                short.unsigned_quotient(short_magnitude(value)).into(),
            ),
            Self::Medium { odd_part, twos } => {
                let mut quotient = Natural::new(value);
                quotient.shift_right(*twos);
                quotient.divide_exactly(odd_part);
                quotient.signed(value.sign())
            }
            Self::Long(divisor) => value / divisor,
        }
    }
}

#[inline]
fn short_magnitude(value: &IBig) -> u128 {
    limbs_of(value)
        .rev()
        .fold(0, |magnitude, limb| magnitude << 64 | u128::from(limb))
}

/// The greatest common divisor of some 128-bit integers, as `odd_part`·2^`twos`.
///
/// It divides by multiplying with an inverse modulo 2¹²⁸, which is cheaper. Each quotient is an
/// integer that fits, so its residue determines it.
pub struct ShortDivisor {
    odd_part: u128,
    twos: u32,
    inverse: u128,
}

impl ShortDivisor {
    /// `first` must not be zero.
    #[inline]
    pub fn new(first: u128, others: impl Iterator<Item = u128>) -> Self {
        let mut odd_part: u128 = first >> first.trailing_zeros();
        let mut union: u128 = first;
        for other in others {
            union |= other;
            if odd_part != 1 {
                odd_part = double_word_gcd(odd_part, other);
            }
        }
        let half: u128 = inverse_modulo_word(odd_part as u64).into();
        let inverse: u128 = half.wrapping_mul(2_u128.wrapping_sub(odd_part.wrapping_mul(half)));
        Self {
            odd_part,
            twos: union.trailing_zeros(),
            inverse,
        }
    }

    /// A multiple of the divisor over it.
    #[inline]
    pub fn quotient(&self, value: i128) -> i128 {
        (value >> self.twos).wrapping_mul(self.inverse.cast_signed())
    }

    /// A multiple of the divisor over it.
    #[inline]
    pub fn unsigned_quotient(&self, value: u128) -> u128 {
        (value >> self.twos).wrapping_mul(self.inverse)
    }
}
