//! Rational functions of one formal symbol.

mod coefficient;
mod convert;
mod display;
mod operators;

use alloc::vec::Vec;
use core::marker::PhantomData;

use based_algebra::function::{Fraction, Polynomial};

use crate::number::fitted;
pub use coefficient::Coefficient;

/// A quotient of two polynomials in one symbol, which can stand for π or a measurement error.
///
/// The coefficients have type `T`, which is [`Rat`](crate::number::Rat) or any type declared with
/// `basis!`. The quotient is always in lowest terms, so equal functions compare and hash as equal.
/// Functions are not ordered.
///
/// ```
/// use based_numbers::{Rat, RationalFn};
///
/// let x = RationalFn::<Rat>::symbol();
/// let f = (x.pow(2) - 1) / (2 * &x + 2);
/// assert_eq!(f, (&x - 1) / 2);
/// assert_eq!(f.to_string(), "(-1 + x)/2");
/// ```
///
/// The right operand of `+ - * /` can be anything that converts into a function: another function,
/// a `T`, a `Rat` or an integer. The left operand can be a function, an `i64` or a `Rat`.
///
/// Each of these operators takes two polynomial gcds to stay in lowest terms, and its number of
/// coefficient operations grows quadratically with the degree of the polynomials. Coefficients are
/// stored at any size, so arithmetic never overflows, even if `T` is a `#[basis(fixed)]` type.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RationalFn<T> {
    pub(crate) fraction: Fraction<'static>,
    coefficients: PhantomData<T>,
}

impl<T: Coefficient> RationalFn<T> {
    pub(crate) fn new(fraction: Fraction<'static>) -> Self {
        Self {
            fraction,
            coefficients: PhantomData,
        }
    }

    /// Returns the function f(x) = x, which is the symbol itself.
    ///
    /// The symbol is displayed as `x`, unless you choose another name with [`named`](Self::named).
    ///
    /// ```
    /// use based_numbers::{RationalFn, fields::Deg22_5};
    ///
    /// let x = RationalFn::<Deg22_5>::symbol();
    /// let root_two = Deg22_5::from_ints([0, 1]);
    /// assert_eq!((x.pow(2) - 2) / (&x - &root_two), x + root_two);
    /// ```
    pub fn symbol() -> Self {
        Self::new(Fraction::symbol(T::__TABLE))
    }

    /// Returns the value of the function at `point`, or `None` if it has a pole there.
    ///
    /// The function is evaluated in lowest terms, so x/x is 1 even at 0.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// let f = 1 / (RationalFn::<Rat>::symbol() - 3);
    /// assert_eq!(f.eval(&Rat::from_integer(5.into())), Some(Rat::new(1.into(), 2.into())));
    /// assert_eq!(f.eval(&Rat::from_integer(3.into())), None);
    /// ```
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold the value.
    #[track_caller]
    pub fn eval(&self, point: &T) -> Option<T> {
        Some(fitted(T::__raise(self.fraction.evaluate(point.__lower())?)))
    }

    /// Returns the value of a constant function, or `None` if the function depends on the symbol.
    ///
    /// ```
    /// use based_numbers::{RationalFn, fields::Sqrt5};
    ///
    /// let x = RationalFn::<Sqrt5>::symbol();
    /// assert_eq!(x.to_constant(), None);
    /// assert_eq!((3 * &x / &x).to_constant(), Some(Sqrt5::from(3)));
    /// ```
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold the value.
    #[track_caller]
    pub fn to_constant(&self) -> Option<T> {
        Some(fitted(T::__raise(self.fraction.clone().into_constant()?)))
    }

    /// Returns the coefficients of the numerator, with the constant term first.
    ///
    /// The list is empty for the zero function. The numerator and denominator are scaled together
    /// so that every coefficient is an integer combination of the basis elements, those integers
    /// have no common factor, and the denominator's leading coefficient is a positive integer.
    ///
    /// ```
    /// use based_numbers::{RationalFn, fields::Deg15};
    ///
    /// let x = RationalFn::<Deg15>::symbol();
    /// let f = &x / (&x / 2 - 3);
    /// assert_eq!(f.numer(), [0, 2].map(Deg15::from));
    /// assert_eq!(f.denom(), [-6, 1].map(Deg15::from));
    /// ```
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold one of the coefficients.
    #[track_caller]
    pub fn numer(&self) -> Vec<T> {
        coefficients(self.fraction.numerator())
    }

    /// Returns the coefficients of the denominator, with the constant term first.
    ///
    /// The last coefficient is a positive integer. [`numer`](Self::numer) describes how the two
    /// polynomials are scaled.
    ///
    /// ```
    /// use based_numbers::{RationalFn, fields::Deg15};
    ///
    /// assert_eq!(RationalFn::<Deg15>::symbol().pow(-2).denom(), [0, 0, 1].map(Deg15::from));
    /// ```
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type that cannot hold one of the coefficients.
    #[track_caller]
    pub fn denom(&self) -> Vec<T> {
        coefficients(self.fraction.denominator())
    }

    /// Returns the function raised to the power `exponent`. Any function to the power 0 is 1.
    ///
    /// The degree of the result and the length of its coefficients grow in proportion to the
    /// exponent, and the number of coefficient multiplications grows with the square of that
    /// degree.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// let x = RationalFn::<Rat>::symbol();
    /// assert_eq!((x + 1).pow(-2).to_string(), "1/(1 + 2x + x²)");
    /// ```
    ///
    /// # Panics
    /// Panics if the function is zero and `exponent` is negative.
    #[track_caller]
    pub fn pow(&self, exponent: i32) -> Self {
        let power = Self::new(self.fraction.pow(exponent.unsigned_abs()));
        if exponent < 0 { power.recip() } else { power }
    }

    /// Returns the reciprocal, `1 / self`.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// let x = RationalFn::<Rat>::symbol();
    /// assert_eq!((&x / 2).recip(), 2 / x);
    /// ```
    ///
    /// # Panics
    /// Panics if the function is zero.
    #[track_caller]
    pub fn recip(&self) -> Self {
        self.checked_recip().expect("attempt to divide by zero")
    }

    /// Returns `1 / self`, or `None` if the function is zero.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// assert_eq!(RationalFn::<Rat>::from(0).checked_recip(), None);
    /// ```
    pub fn checked_recip(&self) -> Option<Self> {
        self.fraction.recip().map(Self::new)
    }

    /// Returns `self / divisor`, or `None` if `divisor` is zero.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// let x = RationalFn::<Rat>::symbol();
    /// assert_eq!(x.checked_div(&x), Some(1.into()));
    /// assert_eq!(x.checked_div(&(&x - &x)), None);
    /// ```
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        Some(self * divisor.checked_recip()?)
    }
}

#[track_caller]
fn coefficients<T: Coefficient>(polynomial: &Polynomial) -> Vec<T> {
    fitted(polynomial.coefficients().map(T::__raise).collect())
}
