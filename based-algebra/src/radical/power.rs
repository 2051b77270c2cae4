//! Rational powers: the one operation that has to factor, and so can fail.

use core::fmt;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, Sign};

use super::Radical;
use super::factor::{Power, prime_powers};
use crate::budget::{Budget, LimitError, MAX_DIGITS, check_size};
use crate::integer::{Rational, height};

/// The error returned when a power or root of a `Radical` cannot be computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RadicalError {
    /// The operation is an even root of a negative number.
    NotReal,
    /// The operation is a negative power of zero, or a root with index 0.
    DivisionByZero,
    /// A number under the root could not be factored into proved primes within a fixed amount of
    /// work.
    TooHardToFactor,
    /// The result needs an integer of more than 300,000 digits, in its rational factor or in the
    /// index of a root, or computing it would exceed the limit on work.
    TooLarge,
}

impl Radical {
    /// The real root with this index, which for an even index is not negative.
    pub fn nth_root(&self, index: u32) -> Result<Self, RadicalError> {
        if index == 0 {
            return Err(RadicalError::DivisionByZero);
        }
        let exponent = Rational::from_parts(IBig::ONE, index.into());
        self.power(&exponent, &mut Budget::default())
    }

    /// The number to a rational power. Odd roots of negative numbers are real, and 0⁰ is 1.
    pub fn power(&self, exponent: &Rational, budget: &mut Budget) -> Result<Self, RadicalError> {
        if exponent.is_zero() {
            return Ok(Self::ONE);
        }
        if self.coefficient.is_zero() {
            return if exponent.sign() == Sign::Negative {
                Err(RadicalError::DivisionByZero)
            } else {
                Ok(Self::ZERO)
            };
        }
        if self.sign().is_lt() && !exponent.denominator().bit(0) {
            return Err(RadicalError::NotReal);
        }

        let mut result = self.coefficient_power(exponent, budget)?;
        for (prime, own) in &self.roots {
            budget.spend_on_pair(height(own), height(exponent))?;
            result.include(
                Power {
                    base: prime.clone(),
                    exponent: own * exponent,
                },
                budget,
            )?;
        }
        Ok(result)
    }

    fn coefficient_power(
        &self,
        exponent: &Rational,
        budget: &mut Budget,
    ) -> Result<Self, RadicalError> {
        if exponent.is_int() {
            return Ok(Self::rational(
                budget.power(&self.coefficient, exponent.numerator())?,
            ));
        }
        let is_negative = self.sign().is_lt() && exponent.numerator().bit(0);
        let mut result = if is_negative { -Self::ONE } else { Self::ONE };
        for (integer, exponent) in [
            (self.coefficient.numerator(), exponent),
            (self.coefficient.denominator().as_ibig(), &-exponent),
        ] {
            for power in prime_powers(integer.unsigned_abs(), exponent, budget)? {
                result.include(power, budget)?;
            }
        }
        Ok(result)
    }

    /// Multiplies by a power of a prime, or by a whole power of any integer.
    fn include(&mut self, power: Power, budget: &mut Budget) -> Result<(), RadicalError> {
        let whole = power.exponent.floor();
        let rest = power.exponent - &whole;
        check_size(height(&rest))?;
        let factor: Rational = budget.power(&power.base.clone().into(), &whole)?;
        budget.spend_on_pair(height(&self.coefficient), height(&factor))?;
        self.coefficient *= factor;
        self.include_root(&power.base, rest);
        Ok(check_size(height(&self.coefficient))?)
    }
}

impl From<LimitError> for RadicalError {
    fn from(_: LimitError) -> Self {
        Self::TooLarge
    }
}

impl fmt::Display for RadicalError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotReal => f.write_str("an even root of a negative number is not a real number"),
            Self::DivisionByZero => f.write_str("division by zero"),
            Self::TooHardToFactor => f.write_str("the number under the root is too hard to factor"),
            Self::TooLarge => write!(
                f,
                "the power is over a limit: {MAX_DIGITS} digits in an integer, or the work allowed"
            ),
        }
    }
}

impl core::error::Error for RadicalError {}
