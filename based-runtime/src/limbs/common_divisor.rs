//! What a list of integers has in common, found and divided out on the stack.

use dashu_int::{IBig, Sign};

use super::Natural;

/// The greatest common divisor of some integers, as `odd_part`·2^`twos`.
pub struct CommonDivisor {
    odd_part: Natural,
    twos: usize,
}

impl CommonDivisor {
    /// A [`Natural`] must hold each integer, and `first` must not be zero.
    pub fn new(first: &IBig, others: &[IBig]) -> Self {
        let mut odd_part: Natural = Natural::new(first);
        let own_twos: usize = odd_part.trailing_zeros();
        odd_part.shift_right(own_twos);
        for other in others {
            if odd_part.is_one() {
                break;
            }
            odd_part.keep_common_divisor(&mut Natural::new(other));
        }
        Self {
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
        self.twos == 0 && self.odd_part.is_one()
    }

    /// The divisor itself.
    pub fn value(&self) -> IBig {
        self.odd_part.signed(Sign::Positive) << self.twos
    }

    /// One of the integers over the divisor.
    #[inline]
    pub fn quotient(&self, value: &IBig) -> IBig {
        let mut quotient: Natural = Natural::new(value);
        quotient.shift_right(self.twos);
        if !self.odd_part.is_one() {
            quotient.divide_exactly(&self.odd_part);
        }
        quotient.signed(value.sign())
    }
}
