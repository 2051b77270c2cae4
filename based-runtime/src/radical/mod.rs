//! Products of rational powers of primes.

mod convert;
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

pub use power::RadicalError;
pub use read::from_expr;
pub use write::Split;

use crate::rational::Rational;

/// A signed product of rational powers of primes, such as `2∛3·√2/5`, or zero.
///
/// It needs no declared field. It multiplies, divides, takes rational powers and compares
/// exactly, but does not add. Each value has one form, so equal values are `==`, hash alike and
/// print alike, always with a whole denominator.
///
/// ```
/// use based_numbers::Radical;
///
/// let x: Radical = "72^(1/6)".parse()?;
/// assert_eq!(x, "cbrt(3)*sqrt(2)".parse()?);
/// assert_eq!(x.recip().to_string(), "∛9·√2/6");
/// assert!(x > Radical::from(2));
/// # Ok::<(), based_numbers::ParseError>(())
/// ```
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
    pub const ZERO: Self = Self::rational(Rational::integer(IBig::ZERO));

    /// One.
    pub const ONE: Self = Self::rational(Rational::integer(IBig::ONE));

    /// How the number compares with zero.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert!(Radical::from(-2).sign().is_lt());
    /// ```
    pub fn sign(&self) -> Ordering {
        self.coefficient.numerator().cmp(&IBig::ZERO)
    }

    /// The absolute value.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::from(-2).abs(), Radical::from(2));
    /// ```
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.sign().is_lt() {
            -self
        } else {
            self.clone()
        }
    }

    const fn rational(coefficient: Rational) -> Self {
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
        let (carry, rest): (IBig, Rational) = match self.roots.remove(prime) {
            Some(present) => (&present + &exponent).split(),
            None => (IBig::ZERO, exponent),
        };
        if carry.is_one() {
            self.coefficient = &self.coefficient * &Rational::integer(prime.clone().into());
        }
        if !rest.is_zero() {
            self.roots.insert(prime.clone(), rest);
        }
    }
}

impl Default for Radical {
    fn default() -> Self {
        Self::ZERO
    }
}
