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
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Radical(radical::Radical);

impl Radical {
    /// Zero.
    pub const ZERO: Self = Self(radical::Radical::ZERO);

    /// One.
    pub const ONE: Self = Self(radical::Radical::ONE);

    /// How the number compares with zero.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert!(Radical::from(-2).sign().is_lt());
    /// ```
    pub fn sign(&self) -> Ordering {
        self.0.sign()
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

    /// The reciprocal, or `None` for zero.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::ZERO.checked_recip(), None);
    /// ```
    pub fn checked_recip(&self) -> Option<Self> {
        self.0.recip().map(Self)
    }

    /// The reciprocal.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!("√2".parse::<Radical>()?.recip().to_string(), "√2/2");
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    ///
    /// # Panics
    /// If the number is zero.
    #[must_use]
    #[track_caller]
    pub fn recip(&self) -> Self {
        self.checked_recip().expect("attempt to divide by zero")
    }

    /// The quotient, or `None` when `divisor` is zero.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::ONE.checked_div(&Radical::ZERO), None);
    /// ```
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        Some(divisor.checked_recip()? * self)
    }

    /// The number to a rational power. Odd roots of negative numbers are real, and 0⁰ is 1.
    ///
    /// ```
    /// # use based_numbers::{Radical, Rat};
    /// let two_thirds = Rat::new(2.into(), 3.into());
    /// assert_eq!(Radical::from(-4).pow(&two_thirds)?.to_string(), "2∛2");
    /// # Ok::<(), based_numbers::RadicalError>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`RadicalError`]. A whole exponent needs no factoring.
    pub fn pow(&self, exponent: &Rat) -> Result<Self, RadicalError> {
        self.0
            .power(&from_rat(exponent), &mut Budget::default())
            .map(Self)
    }

    /// The real root with this index, which for an even index is not negative.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::from(72).nth_root(6)?.to_string(), "∛3·√2");
    /// # Ok::<(), based_numbers::RadicalError>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`RadicalError`].
    pub fn nth_root(&self, index: u32) -> Result<Self, RadicalError> {
        self.0.nth_root(index).map(Self)
    }

    /// The non-negative square root.
    ///
    /// ```
    /// # use based_numbers::{Radical, RadicalError};
    /// assert_eq!(Radical::from(12).sqrt()?.to_string(), "2√3");
    /// assert_eq!(Radical::from(-4).sqrt(), Err(RadicalError::NotReal));
    /// # Ok::<(), RadicalError>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`RadicalError`].
    pub fn sqrt(&self) -> Result<Self, RadicalError> {
        self.nth_root(2)
    }

    /// The value, if it is rational.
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

    /// The nearest `f64`, ties to even.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!(Radical::from(2).sqrt()?.to_f64(), std::f64::consts::SQRT_2);
    /// # Ok::<(), based_numbers::RadicalError>(())
    /// ```
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64()
    }

    /// The number in LaTeX, for use in mathematics mode.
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

/// Reads any expression whose value is a radical.
impl FromStr for Radical {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_radical(text).map(Self)
    }
}

/// Writes `2∛3·√2/5`, or ASCII with `{:#}`, or the correctly rounded decimal with `{:.N}`.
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

impl DivAssign<&Radical> for Radical {
    #[track_caller]
    fn div_assign(&mut self, divisor: &Radical) {
        self.mul_assign(divisor.recip());
    }
}

/// Derives an operator's other forms from the one that assigns and takes a reference.
macro_rules! other_forms {
    ($Operator:ident $operate:ident, $Assign:ident $assign:ident) => {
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
