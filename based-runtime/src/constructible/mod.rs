//! Numbers that square roots reach from a field.
//!
//! Each number carries its own tower of independent roots. An operation on two numbers first finds
//! each root of one in the tower of the other, or proves that it is missing and adds it.

mod error;
mod formula;
mod operators;
mod order;
mod print;
mod read;
mod real;
mod shared;
mod square_root;
mod terms;
mod tower;
mod value;

use core::cmp::Ordering;

use based_algebra::integer::{fraction_to_f64, power};
use dashu_int::IBig;
use dashu_int::ops::DivEuclid;

use crate::based::Based;
use crate::number::{BaseNumber, Twin};
pub use error::RootLimitError;
use error::{Limited, within_limit};
use value::Value;

/// Any number that `+ - * /` and square roots reach from the declared type `K`.
///
/// Order, equality and hashing are exact. Equal numbers are equal however they were reached, though
/// they may print differently.
///
/// ```
/// use based_numbers::{Constructible, fields::Deg22_5};
///
/// type Number = Constructible<Deg22_5>;
/// let root = |x: Number| x.sqrt().unwrap();
///
/// let x = root(2.into()) + root(3.into());
/// assert_eq!(x, root(5 + 2 * root(6.into())));
/// assert_eq!(format!("{x} = {x:.5}"), "√2 + √3 = 3.14626");
/// assert_eq!((&x - x.recip()).to_base(), Some(Deg22_5::from_ints([0, 2])));
/// ```
///
/// The operators take numbers by value or by reference, or an `i64` on either side. `sign!` and
/// `fused!` work too.
///
/// A number that lies in `K` costs about what a `K` does. Any other is on the heap, with just the
/// roots that appear in it, and cloning it is cheap. Each root can double its size, so a number may
/// hold at most [`MAX_ROOTS`](Self::MAX_ROOTS). Past that the `checked_` methods return an error,
/// and the others panic. `==`, `cmp` and `Hash` never meet the limit. Inside a formula a step may hold
/// twice as many, unless it is a divisor or is multiplied by another number with roots. `sign!` takes
/// those steps only when floats cannot decide.
///
/// Coefficients can grow to any size, even if `K` is a `#[basis(fixed)]` type.
#[derive(Clone)]
pub struct Constructible<K: Based>(Value<K::__Unbounded>);

impl<K: Based> Constructible<K> {
    /// Zero.
    pub const ZERO: Self = Self::base(BaseNumber::ZERO);
    /// One.
    pub const ONE: Self = Self::base(BaseNumber::ONE);
    /// The most square roots that one number may hold. A root under another counts, and one that the
    /// others can express does not. A number may hold more than it needs: √2·√3 holds two, and √6 one.
    pub const MAX_ROOTS: usize = error::MAX_ROOTS;

    /// Returns the number as a `K`. `None` is a proof that it lies outside that field.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat};
    /// let root = Constructible::<BoxPleat>::from(2).sqrt().unwrap();
    /// assert_eq!(root.to_base(), None);
    /// assert_eq!(root.pow(2).to_base(), Some(2.into()));
    /// ```
    ///
    /// # Panics
    /// Panics if the number is in the field, but `K` is a fixed type that cannot hold it.
    #[must_use]
    #[track_caller]
    pub fn to_base(&self) -> Option<K> {
        match &self.0 {
            Value::Base(number) => Some(number.to_declared()),
            Value::Rooted(_) => None,
        }
    }

    /// Returns the nearest `f64`, with ties rounded to even.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat};
    /// let root = Constructible::<BoxPleat>::from(2).sqrt().unwrap();
    /// assert_eq!(root.to_f64(), std::f64::consts::SQRT_2);
    /// ```
    #[must_use]
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Value::Base(number) => number.to_f64(),
            // Comparing bits keeps −0 and +0 apart, so an underflow has the right sign.
            Value::Rooted(own) => f64::from_bits((own.tower).round(&own.terms, |above, below| {
                fraction_to_f64(above, below).to_bits()
            })),
        }
    }

    /// Returns the sign, as the `Ordering` of the number compared with zero.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat};
    /// let root = Constructible::<BoxPleat>::from(2).sqrt().unwrap();
    /// assert!((470_832 * root - 665_857).sign().is_lt());
    /// ```
    #[inline]
    #[must_use]
    pub fn sign(&self) -> Ordering {
        self.0.sign()
    }

    /// Returns the absolute value.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat};
    /// let root = Constructible::<BoxPleat>::from(2).sqrt().unwrap();
    /// assert_eq!((1 - &root).abs(), root - 1);
    /// ```
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.sign().is_lt() {
            -self
        } else {
            self.clone()
        }
    }

    /// Returns the largest integer that is less than or equal to the number.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat};
    /// let root = Constructible::<BoxPleat>::from(2).sqrt().unwrap();
    /// assert_eq!((-root).floor(), (-2).into());
    /// ```
    #[must_use]
    pub fn floor(&self) -> Self {
        Self::base(match &self.0 {
            Value::Base(number) => number.floor(),
            Value::Rooted(own) => {
                let floor: IBig = own
                    .tower
                    .round(&own.terms, |above, below| above.div_euclid(below));
                BaseNumber::fraction(floor, IBig::ONE)
            }
        })
    }

    /// Returns the reciprocal, `1 / self`. With k roots, its coefficients can be 2ᵏ times as long.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat};
    /// let x: Constructible<BoxPleat> = "1 + √2 + √3".parse()?;
    /// assert_eq!(x.recip().to_string(), "(2 + √2 - √2·√3)/4");
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    ///
    /// # Panics
    /// Panics if the number is zero.
    #[must_use]
    #[track_caller]
    pub fn recip(&self) -> Self {
        assert!(!self.0.is_zero(), "attempt to divide by zero");
        Self(within_limit(self.0.recip()))
    }

    /// Returns the number raised to the power `exponent`. Zero to the power 0 is 1.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat};
    /// let root = Constructible::<BoxPleat>::from(2).sqrt().unwrap();
    /// assert_eq!((root + 1).pow(-2).to_string(), "3 - 2√2");
    /// ```
    ///
    /// # Panics
    /// Panics if the number is zero and `exponent` is negative.
    #[must_use]
    #[track_caller]
    pub fn pow(&self, exponent: i32) -> Self {
        let raised =
            |base: &Self| power(base, &exponent.unsigned_abs(), |left, right| left * right);
        match (&self.0, exponent) {
            (Value::Base(number), _) => Self::base(number.pow(exponent)),
            (_, ..0) => raised(&self.recip()),
            (_, 0) => Self::ONE,
            (_, 1..) => raised(self),
        }
    }

    /// Returns the non-negative square root, or `None` if the number is negative.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat};
    /// let root = Constructible::<BoxPleat>::from(8).sqrt().unwrap();
    /// assert_eq!(root.to_string(), "2√2");
    /// assert_eq!((3 + root).sqrt().unwrap().to_string(), "1 + √2");
    /// ```
    ///
    /// # Panics
    /// Panics if the result would hold too many roots.
    #[must_use]
    #[track_caller]
    pub fn sqrt(&self) -> Option<Self> {
        within_limit(self.checked_sqrt())
    }

    /// Returns the non-negative square root, or `None` if the number is negative.
    ///
    /// # Errors
    /// Fails if the result would hold too many roots.
    pub fn checked_sqrt(&self) -> Result<Option<Self>, RootLimitError> {
        match self.sign() {
            Ordering::Less => Ok(None),
            Ordering::Equal => Ok(Some(Self::ZERO)),
            Ordering::Greater => Self::limited(self.0.sqrt()).map(Some),
        }
    }

    /// Returns `self + other`.
    ///
    /// ```
    /// # use based_numbers::{Constructible, fields::BoxPleat};
    /// let root = |n: i64| Constructible::<BoxPleat>::from(n).sqrt().unwrap();
    /// let sum: Constructible<_> = [2, 3, 5, 7, 11, 13, 17, 19].map(root).iter().sum();
    /// assert!(sum.checked_add(&root(6)).is_ok());
    /// assert!(sum.checked_add(&root(23)).is_err());
    /// ```
    ///
    /// # Errors
    /// Fails if the result would hold too many roots.
    pub fn checked_add(&self, other: &Self) -> Result<Self, RootLimitError> {
        Self::limited(self.0.plus(&other.0))
    }

    /// Returns `self - other`.
    ///
    /// # Errors
    /// Fails if the result would hold too many roots.
    pub fn checked_sub(&self, other: &Self) -> Result<Self, RootLimitError> {
        Self::limited(self.0.minus(&other.0))
    }

    /// Returns `self * other`.
    ///
    /// # Errors
    /// Fails if the result would hold too many roots.
    pub fn checked_mul(&self, other: &Self) -> Result<Self, RootLimitError> {
        Self::limited(self.0.times(&other.0))
    }

    /// Returns `self / divisor`, or `None` if `divisor` is zero.
    ///
    /// # Errors
    /// Fails if the result would hold too many roots.
    pub fn checked_div(&self, divisor: &Self) -> Result<Option<Self>, RootLimitError> {
        (!divisor.0.is_zero())
            .then(|| Self::limited(self.0.over(&divisor.0)))
            .transpose()
    }

    #[inline(always)]
    const fn base(number: K::__Unbounded) -> Self {
        Self(Value::Base(number))
    }

    fn limited(value: Limited<Value<K::__Unbounded>>) -> Limited<Self> {
        value.and_then(Value::checked).map(Self)
    }
}

/// The default is zero.
impl<K: Based> Default for Constructible<K> {
    fn default() -> Self {
        Self::ZERO
    }
}

impl<K: Based> From<K> for Constructible<K> {
    #[inline]
    fn from(number: K) -> Self {
        Self::base(Twin::from_declared(number))
    }
}

impl<K: Based> From<i64> for Constructible<K> {
    #[inline]
    fn from(integer: i64) -> Self {
        Self::base(BaseNumber::integer(integer))
    }
}

impl<K: Based> From<i32> for Constructible<K> {
    #[inline]
    fn from(integer: i32) -> Self {
        i64::from(integer).into()
    }
}
