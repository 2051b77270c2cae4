//! Rounding to integers.

use alloc::vec::Vec;

use based_algebra::field::{Element, Field};
use dashu_int::IBig;
use dashu_int::ops::{BitTest, DivRemEuclid};

use super::big::Big;
use super::enclosure::Enclosure;
use super::{Kernels, View, Words};

/// Which neighbouring integer to take.
#[derive(Clone, Copy)]
pub enum Rounding {
    /// The lower.
    Floor,
    /// The higher.
    Ceil,
    /// The nearer, and at a tie the one further from zero.
    Nearest,
    /// The one nearer to zero.
    Trunc,
}

/// The value, rounded to an integer.
pub fn round<K: Kernels<N>, const N: usize>(value: View<N>, rounding: Rounding) -> IBig {
    let halves = match value {
        View::Inline(words) => Halves::of_words::<K, N>(words),
        View::Spilled(_) => None,
    }
    .unwrap_or_else(|| Halves::of_big(K::FIELD, &value.to_big()));
    halves.round(rounding)
}

/// Where a number lies among the multiples of ½, which settles every way of rounding it.
struct Halves {
    /// The floor of twice the number.
    count: IBig,
    /// Whether twice the number is an integer.
    is_exact: bool,
}

impl Halves {
    fn of_words<K: Kernels<N>, const N: usize>(words: &Words<N>) -> Option<Self> {
        let denominator: i128 = words.denominator.get().into();
        if words.is_rational() {
            let twice: i128 = 2 * i128::from(words.numerators[0]);
            return Some(Self {
                count: twice.div_euclid(denominator).into(),
                is_exact: twice % denominator == 0,
            });
        }
        let enclosure = Enclosure::new::<K, N>(&words.numerators)?;
        let [low, high]: [i128; 2] = [enclosure.low, enclosure.high]
            .map(|end| (end >> (enclosure.bits - 1)).div_euclid(denominator));
        (low == high).then(|| Self {
            count: low.into(),
            is_exact: false,
        })
    }

    /// Lowest terms make no difference here, so doubling takes no gcd.
    fn of_big<const N: usize>(field: &Field, big: &Big<N>) -> Self {
        let twice: Vec<IBig> = big
            .numerators
            .iter()
            .map(|numerator| numerator << 1)
            .collect();
        if big.is_rational() {
            let (count, rest) = (&twice[0]).div_rem_euclid(&big.denominator);
            return Self {
                count,
                is_exact: rest.is_zero(),
            };
        }
        Self {
            count: field.floor(&Element::from_reduced(twice, big.denominator.clone())),
            is_exact: false,
        }
    }

    fn round(self, rounding: Rounding) -> IBig {
        let is_negative = self.count < IBig::ZERO;
        let in_upper_half = self.count.bit(0);
        let is_integer = self.is_exact && !in_upper_half;
        let goes_up = match rounding {
            Rounding::Floor => false,
            Rounding::Ceil => !is_integer,
            Rounding::Nearest => in_upper_half && !(self.is_exact && is_negative),
            Rounding::Trunc => is_negative && !is_integer,
        };
        (self.count >> 1) + u8::from(goes_up)
    }
}
