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

/// A quotient of two polynomials in one formal symbol, such as π or a measurement's error, with
/// coefficients in [`Rat`](crate::number::Rat) or any declared type.
///
/// It is always in lowest terms, so equal functions are `==` and hash alike. It has no order.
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
/// The operators take, on the right, anything that converts into a function: another one, a
/// coefficient, a `Rat` or an integer. On the left they also take an `i64` or a `Rat`.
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

    /// The symbol itself, which is displayed as `x` unless it is [named](Self::named).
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

    /// The value when the symbol is `point`, or `None` at a pole.
    ///
    /// A factor that has cancelled leaves no hole: x/x is 1 at 0 too.
    ///
    /// # Panics
    /// If `T` is a fixed type that cannot hold the value.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// let f = 1 / (RationalFn::<Rat>::symbol() - 3);
    /// assert_eq!(f.eval(&Rat::from_integer(5.into())), Some(Rat::new(1.into(), 2.into())));
    /// assert_eq!(f.eval(&Rat::from_integer(3.into())), None);
    /// ```
    #[track_caller]
    pub fn eval(&self, point: &T) -> Option<T> {
        Some(fitted(T::__raise(self.fraction.evaluate(point.__lower())?)))
    }

    /// The value, if it does not depend on the symbol.
    ///
    /// # Panics
    /// If `T` is a fixed type that cannot hold the value.
    ///
    /// ```
    /// use based_numbers::{RationalFn, fields::Sqrt5};
    ///
    /// let x = RationalFn::<Sqrt5>::symbol();
    /// assert_eq!(x.to_constant(), None);
    /// assert_eq!((3 * &x / &x).to_constant(), Some(Sqrt5::from(3)));
    /// ```
    #[track_caller]
    pub fn to_constant(&self) -> Option<T> {
        Some(fitted(T::__raise(self.fraction.clone().into_constant()?)))
    }

    /// The numerator's coefficients, constant term first. Zero has none.
    ///
    /// Numerator and denominator are scaled so that every coefficient is a whole combination of
    /// the basis, no integer divides them all, and the denominator's last is a positive integer.
    ///
    /// # Panics
    /// If `T` is a fixed type that cannot hold a coefficient.
    ///
    /// ```
    /// use based_numbers::{RationalFn, fields::Deg15};
    ///
    /// let x = RationalFn::<Deg15>::symbol();
    /// let f = &x / (&x / 2 - 3);
    /// assert_eq!(f.numer(), [0, 2].map(Deg15::from));
    /// assert_eq!(f.denom(), [-6, 1].map(Deg15::from));
    /// ```
    #[track_caller]
    pub fn numer(&self) -> Vec<T> {
        coefficients(self.fraction.numerator())
    }

    /// The denominator's coefficients, constant term first, scaled as in [`numer`](Self::numer).
    ///
    /// # Panics
    /// If `T` is a fixed type that cannot hold a coefficient.
    ///
    /// ```
    /// use based_numbers::{RationalFn, fields::Deg15};
    ///
    /// assert_eq!(RationalFn::<Deg15>::symbol().pow(-2).denom(), [0, 0, 1].map(Deg15::from));
    /// ```
    #[track_caller]
    pub fn denom(&self) -> Vec<T> {
        coefficients(self.fraction.denominator())
    }

    /// The power. Any function to the power 0 is 1.
    ///
    /// # Panics
    /// If the function is zero and the exponent negative.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// let x = RationalFn::<Rat>::symbol();
    /// assert_eq!((x + 1).pow(-2).to_string(), "1/(1 + 2x + x²)");
    /// ```
    #[track_caller]
    pub fn pow(&self, exponent: i32) -> Self {
        let power = Self::new(self.fraction.pow(exponent.unsigned_abs()));
        if exponent < 0 { power.recip() } else { power }
    }

    /// The reciprocal.
    ///
    /// # Panics
    /// If the function is zero.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// let x = RationalFn::<Rat>::symbol();
    /// assert_eq!((&x / 2).recip(), 2 / x);
    /// ```
    #[track_caller]
    pub fn recip(&self) -> Self {
        self.checked_recip().expect("attempt to divide by zero")
    }

    /// The reciprocal, or `None` if the function is zero.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// assert_eq!(RationalFn::<Rat>::from(0).checked_recip(), None);
    /// ```
    pub fn checked_recip(&self) -> Option<Self> {
        self.fraction.recip().map(Self::new)
    }

    /// The quotient, or `None` if `divisor` is zero.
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
