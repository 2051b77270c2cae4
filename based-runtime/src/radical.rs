//! Products of rational powers of primes, in the public API's own numbers.

use alloc::string::String;
use core::cmp::Ordering;
use core::convert::identity;
use core::fmt;
use core::iter::Product;
use core::ops::{Div, DivAssign, Mul, MulAssign, Neg};
use core::str::FromStr;

use based_algebra::budget::Budget;
use based_algebra::expression::print::DecimalForm;
use based_algebra::expression::syntax::Notation;
use based_algebra::integer::Rational;
use based_algebra::radical;
pub use based_algebra::radical::RadicalError;
use num_bigint::BigInt;

use crate::number::Rat;
use crate::number::convert::{from_bigint, from_rat, to_rat};
use crate::text::{ParseError, pad, parse_radical};

/// A signed product of rational powers of primes, such as `2∛3·√2/5`, or zero.
///
/// A `Radical` needs no declared field. Radicals can be multiplied, divided, raised to rational
/// powers and compared exactly, but they cannot be added. Each value has a single normal form, so
/// equal values compare, hash and print the same. The printed form never has a root in its
/// denominator.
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
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Radical(radical::Radical);

impl Radical {
    /// Zero.
    pub const ZERO: Self = Self(radical::Radical::ZERO);

    /// One.
    pub const ONE: Self = Self(radical::Radical::ONE);

    /// Returns the sign, as the `Ordering` of the number compared with zero.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert!(Radical::from(-2).sign().is_lt());
    /// ```
    pub fn sign(&self) -> Ordering {
        self.0.sign()
    }

    /// Returns the absolute value.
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

    /// Returns `1 / self`, or `None` if the number is zero.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::ZERO.checked_recip(), None);
    /// ```
    pub fn checked_recip(&self) -> Option<Self> {
        self.0.recip().map(Self)
    }

    /// Returns the reciprocal, `1 / self`.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!("√2".parse::<Radical>()?.recip().to_string(), "√2/2");
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    ///
    /// # Panics
    /// Panics if the number is zero.
    #[must_use]
    #[track_caller]
    pub fn recip(&self) -> Self {
        self.checked_recip().expect("attempt to divide by zero")
    }

    /// Returns `self / divisor`, or `None` if `divisor` is zero.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::ONE.checked_div(&Radical::ZERO), None);
    /// ```
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        Some(divisor.checked_recip()? * self)
    }

    /// Returns the number raised to a rational power.
    ///
    /// An odd root of a negative number is real, and zero to the power 0 is 1.
    ///
    /// The length of the result grows in proportion to the exponent. A fractional exponent also has
    /// to factor the rational part of the number, which is slow if that part has large prime
    /// factors. The total work is capped by a fixed limit.
    ///
    /// ```
    /// # use based_numbers::{Radical, Rat};
    /// let two_thirds = Rat::new(2.into(), 3.into());
    /// assert_eq!(Radical::from(-4).pow(&two_thirds)?.to_string(), "2∛2");
    /// # Ok::<(), based_numbers::RadicalError>(())
    /// ```
    ///
    /// # Errors
    /// - [`RadicalError::NotReal`] if the number is negative and the exponent, in lowest terms, has
    ///   an even denominator.
    /// - [`RadicalError::DivisionByZero`] if the number is zero and the exponent is negative.
    /// - [`RadicalError::TooHardToFactor`] if the exponent is not an integer and factoring fails.
    /// - [`RadicalError::TooLarge`] if the result or the work would exceed a limit.
    pub fn pow(&self, exponent: &Rat) -> Result<Self, RadicalError> {
        self.0
            .power(&from_rat(exponent), &mut Budget::default())
            .map(Self)
    }

    /// Returns the real root with the given index. For an even index the root is non-negative.
    ///
    /// This has to factor the rational part of the number, which is slow if that part has large
    /// prime factors. The work is capped by a fixed limit.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::from(72).nth_root(6)?.to_string(), "∛3·√2");
    /// # Ok::<(), based_numbers::RadicalError>(())
    /// ```
    ///
    /// # Errors
    /// - [`RadicalError::NotReal`] if the number is negative and `index` is even.
    /// - [`RadicalError::DivisionByZero`] if `index` is 0.
    /// - [`RadicalError::TooHardToFactor`] if factoring fails.
    /// - [`RadicalError::TooLarge`] if the result or the work would exceed a limit.
    pub fn nth_root(&self, index: u32) -> Result<Self, RadicalError> {
        self.0.nth_root(index).map(Self)
    }

    /// Returns the non-negative square root.
    ///
    /// This has to factor the rational part of the number, which is slow if that part has large
    /// prime factors. The work is capped by a fixed limit.
    ///
    /// ```
    /// # use based_numbers::{Radical, RadicalError};
    /// assert_eq!(Radical::from(12).sqrt()?.to_string(), "2√3");
    /// assert_eq!(Radical::from(-4).sqrt(), Err(RadicalError::NotReal));
    /// # Ok::<(), RadicalError>(())
    /// ```
    ///
    /// # Errors
    /// - [`RadicalError::NotReal`] if the number is negative.
    /// - [`RadicalError::TooHardToFactor`] if factoring fails.
    /// - [`RadicalError::TooLarge`] if the result or the work would exceed a limit.
    pub fn sqrt(&self) -> Result<Self, RadicalError> {
        self.nth_root(2)
    }

    /// Returns the number as a fraction, or `None` if it is irrational.
    ///
    /// ```
    /// # use based_numbers::{Radical, Rat};
    /// assert_eq!("√4".parse::<Radical>()?.to_rational(), Some(Rat::from_integer(2.into())));
    /// assert_eq!("√2".parse::<Radical>()?.to_rational(), None);
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    pub fn to_rational(&self) -> Option<Rat> {
        self.0.as_rational().map(to_rat)
    }

    /// Returns the nearest `f64`, with ties rounded to even.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::from(2).sqrt()?.to_f64(), std::f64::consts::SQRT_2);
    /// # Ok::<(), based_numbers::RadicalError>(())
    /// ```
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64()
    }

    /// Returns the number as LaTeX, for use in math mode.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!("1/∛2".parse::<Radical>()?.to_latex(), r"\frac{\sqrt[3]{4}}{2}");
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    pub fn to_latex(&self) -> String {
        self.0.print(Notation::Latex)
    }
}

impl Default for Radical {
    fn default() -> Self {
        Self::ZERO
    }
}

/// Parses an expression whose value is a radical, such as `72^(1/6)` or `√8 + √2`.
///
/// Each number under a root has to be factored. The work is capped by a fixed limit.
///
/// # Errors
/// Returns an error if the text is not a valid expression, exceeds a limit, or does not evaluate to
/// a radical.
impl FromStr for Radical {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_radical(text).map(Self)
    }
}

/// Writes the exact number in Unicode, as in `2∛3·√2/5`, or in ASCII with `{:#}`. With a precision,
/// as in `{:.5}`, writes a correctly rounded decimal.
impl fmt::Display for Radical {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match DecimalForm::fixed(f) {
            Some(form) => self.0.rounded(form),
            None => self.0.print(Notation::of(f)),
        };
        pad(&text, f)
    }
}

crate::scientific_formats!([] Radical, |value, form, f| pad(&value.0.rounded(form), f));

impl fmt::Debug for Radical {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Radical({self})")
    }
}

impl From<Rat> for Radical {
    fn from(value: Rat) -> Self {
        Self(radical::Radical::rational(from_rat(&value)))
    }
}

/// `$convert` makes each type one that `dashu` knows.
macro_rules! from_integers {
    ($convert:expr => $($Integer:ty)*) => {$(
        impl From<$Integer> for Radical {
            fn from(value: $Integer) -> Self {
                Self(radical::Radical::rational(Rational::from($convert(value))))
            }
        }
    )*};
}

from_integers!(identity => i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
from_integers!(|value| from_bigint(&value) => BigInt);

impl MulAssign<&Radical> for Radical {
    fn mul_assign(&mut self, factor: &Radical) {
        self.0 *= &factor.0;
    }
}

/// # Panics
/// Panics if the divisor is zero.
impl DivAssign<&Radical> for Radical {
    #[track_caller]
    fn div_assign(&mut self, divisor: &Radical) {
        self.mul_assign(divisor.recip());
    }
}

/// Derives an operator's other forms from the one that assigns and takes a reference.
macro_rules! other_forms {
    ($Operator:ident $operate:ident, $Assign:ident $assign:ident) => {
        /// # Panics
        /// Division panics if the divisor is zero. Multiplication does not panic.
        impl $Assign for Radical {
            #[track_caller]
            fn $assign(&mut self, right: Radical) {
                self.$assign(&right);
            }
        }
        other_forms!($Operator $operate $assign: Radical, Radical, identity);
        other_forms!($Operator $operate $assign: Radical, &Radical, identity);
        other_forms!($Operator $operate $assign: &Radical, Radical, Radical::clone);
        other_forms!($Operator $operate $assign: &Radical, &Radical, Radical::clone);
    };
    ($Operator:ident $operate:ident $assign:ident: $Left:ty, $Right:ty, $own:expr) => {
        /// # Panics
        /// Division panics if the divisor is zero. Multiplication does not panic.
        impl $Operator<$Right> for $Left {
            type Output = Radical;
            #[track_caller]
            fn $operate(self, right: $Right) -> Radical {
                let mut result = $own(self);
                result.$assign(right);
                result
            }
        }
    };
}

other_forms!(Mul mul, MulAssign mul_assign);
other_forms!(Div div, DivAssign div_assign);

impl Neg for Radical {
    type Output = Radical;
    fn neg(self) -> Radical {
        Self(-self.0)
    }
}

impl Neg for &Radical {
    type Output = Radical;
    fn neg(self) -> Radical {
        -self.clone()
    }
}

impl Product for Radical {
    fn product<I: Iterator<Item = Radical>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}

impl<'a> Product<&'a Radical> for Radical {
    fn product<I: Iterator<Item = &'a Radical>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}
