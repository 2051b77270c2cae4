//! Products of rational powers of primes.

mod factor;
mod interval;
mod ops;
mod order;
mod power;
mod read;
mod round;
mod write;

use alloc::collections::BTreeMap;
use core::cmp::Ordering;

use dashu_int::{IBig, UBig};

use crate::integer::Rational;
pub use power::RadicalError;
pub use write::Split;

/// A signed product of rational powers of primes, or zero. Each value has one form.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Radical {
    /// Never factored, except to take a root of it.
    coefficient: Rational,
    /// The exponent of each prime, strictly between 0 and 1; empty for zero. The form is unique
    /// because factorisation into primes is.
    roots: BTreeMap<UBig, Rational>,
}

impl Radical {
    /// Zero.
    pub const ZERO: Self = Self::rational(Rational::ZERO);

    /// One.
    pub const ONE: Self = Self::rational(Rational::ONE);

    /// How the number compares with zero.
    pub fn sign(&self) -> Ordering {
        self.coefficient.numerator().cmp(&IBig::ZERO)
    }

    /// The value, if it is rational.
    pub fn as_rational(&self) -> Option<&Rational> {
        self.roots.is_empty().then_some(&self.coefficient)
    }

    /// A rational.
    pub const fn rational(coefficient: Rational) -> Self {
        Self {
            coefficient,
            roots: BTreeMap::new(),
        }
    }

    /// The same roots with another coefficient.
    fn with_coefficient(self, coefficient: Rational) -> Self {
        if coefficient.is_zero() {
            Self::ZERO
        } else {
            Self {
                coefficient,
                ..self
            }
        }
    }

    /// Multiplies a number other than zero by `prime`^`exponent`, for 0 ≤ `exponent` < 1.
    fn include_root(&mut self, prime: &UBig, exponent: Rational) {
        let (carry, rest) = match self.roots.remove(prime) {
            Some(present) => (present + exponent).split_at_point(),
            None => (IBig::ZERO, exponent),
        };
        if carry.is_one() {
            self.coefficient = &self.coefficient * prime;
        }
        if !rest.is_zero() {
            self.roots.insert(prime.clone(), rest);
        }
    }
}
