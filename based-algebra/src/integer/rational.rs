//! Single rationals in `dashu`'s integers, for the places where `Rat` is too slow.

use core::ops::{Add, Mul, Neg};

use dashu_int::IBig;
use dashu_int::ops::DivRemEuclid;

use crate::integer::{bit_length, gcd, reduce};

/// A rational in lowest terms over a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: IBig,
    denominator: IBig,
}

impl Rational {
    /// Reduces the fraction.
    ///
    /// # Panics
    /// If the denominator is zero.
    pub fn new(mut numerator: IBig, mut denominator: IBig) -> Self {
        reduce(core::slice::from_mut(&mut numerator), &mut denominator);
        Self {
            numerator,
            denominator,
        }
    }

    /// A whole number.
    pub const fn integer(numerator: IBig) -> Self {
        Self {
            numerator,
            denominator: IBig::ONE,
        }
    }

    /// The numerator, which carries the sign.
    pub fn numerator(&self) -> &IBig {
        &self.numerator
    }

    /// The positive denominator.
    pub fn denominator(&self) -> &IBig {
        &self.denominator
    }

    /// Whether it is zero.
    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        self.numerator < IBig::ZERO
    }

    /// Whether it is a whole number.
    pub fn is_integer(&self) -> bool {
        self.denominator.is_one()
    }

    /// The bits in the longer of its two integers.
    pub fn bit_length(&self) -> usize {
        bit_length(&self.numerator).max(bit_length(&self.denominator))
    }

    /// The reciprocal of anything but zero.
    pub fn recip(&self) -> Option<Self> {
        let sign = self.numerator.signum();
        (!self.is_zero()).then(|| Self {
            numerator: &self.denominator * &sign,
            denominator: &self.numerator * sign,
        })
    }

    /// A whole power.
    pub fn pow(&self, exponent: usize) -> Self {
        Self {
            numerator: self.numerator.pow(exponent),
            denominator: self.denominator.pow(exponent),
        }
    }

    /// The floor, and the rest, which is at least 0 and below 1.
    pub fn split(&self) -> (IBig, Self) {
        let (floor, rest) = (&self.numerator).div_rem_euclid(&self.denominator);
        (
            floor,
            Self {
                numerator: rest.into(),
                denominator: self.denominator.clone(),
            },
        )
    }
}

impl Add for &Rational {
    type Output = Rational;
    /// Only what the denominators share can cancel, so adding a short fraction to a long one
    /// takes linear time.
    fn add(self, other: Self) -> Rational {
        let shared = gcd(&self.denominator, &other.denominator);
        let own_part = &self.denominator / &shared;
        let sum = &self.numerator * (&other.denominator / &shared) + &other.numerator * &own_part;
        let cancelled = gcd(&sum, &shared);
        Rational {
            numerator: sum / &cancelled,
            denominator: own_part * (&other.denominator / cancelled),
        }
    }
}

impl Mul for &Rational {
    type Output = Rational;
    /// Cancels crosswise first, so multiplying a long fraction by a short one takes linear time.
    fn mul(self, other: Self) -> Rational {
        let falling = gcd(&self.numerator, &other.denominator);
        let rising = gcd(&self.denominator, &other.numerator);
        Rational {
            numerator: (&self.numerator / &falling) * (&other.numerator / &rising),
            denominator: (&self.denominator / rising) * (&other.denominator / falling),
        }
    }
}

impl Neg for Rational {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            numerator: -self.numerator,
            ..self
        }
    }
}

impl core::fmt::Display for Rational {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self.is_integer() {
            true => write!(f, "{}", self.numerator),
            false => write!(f, "{}/{}", self.numerator, self.denominator),
        }
    }
}
