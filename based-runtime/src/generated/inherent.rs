//! The constants and methods of a declared type, which need no import.
//!
//! Their examples stand on [`Based`](crate::based::Based): here they would run as the user's doctests.

/// Defines them on the type itself. The list is closed, as a new name could be one of the user's own.
#[doc(hidden)]
#[macro_export]
macro_rules! number_inherent {
    ($width:ident $name:ident, $degree:tt) => {
        impl __Inherent {
            /// The number of basis elements.
            pub const DEGREE: usize = $degree;
            /// Zero.
            pub const ZERO: Self = Self::from_ints([0; $degree]);
            /// One.
            pub const ONE: Self = $crate::number_type!(@inline $width Words::unit(0));

            /// Returns the number that has these integer coefficients.
            #[inline]
            #[must_use]
            pub const fn from_ints(numerators: [i64; $degree]) -> Self {
                Self::from_fraction(numerators, 1)
            }

            /// Returns the number whose coefficients are `numerators` divided by `denominator`.
            ///
            /// # Panics
            /// Panics if `denominator` is zero.
            #[inline]
            #[must_use]
            #[track_caller]
            pub const fn from_fraction(numerators: [i64; $degree], denominator: u64) -> Self {
                $crate::number_type!(@inline $width Words::new(numerators, denominator))
            }

            /// Returns the number that has these coefficients.
            ///
            /// # Panics
            /// Panics if a `#[basis(fixed)]` type cannot hold the number.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn new(coeffs: [Rat; $degree]) -> Self {
                Based::new(coeffs)
            }

            /// Guesses a simple number within `tolerance` of `x`, or returns `None` if none is
            /// found.
            #[inline]
            #[must_use]
            pub fn recognize(x: f64, tolerance: f64) -> Option<Self> {
                Based::recognize(x, tolerance)
            }

            /// Returns the coefficient of each basis element, in lowest terms.
            #[inline]
            #[must_use]
            pub fn coeffs(&self) -> [Rat; $degree] {
                Based::coeffs(self)
            }

            /// Returns the number as a fraction, or `None` if it is irrational.
            #[inline]
            #[must_use]
            pub fn to_rational(&self) -> Option<Rat> {
                Based::to_rational(self)
            }

            /// Returns the nearest `f64`, with ties rounded to even.
            #[inline]
            #[must_use]
            pub fn to_f64(&self) -> f64 {
                Based::to_f64(self)
            }

            /// Returns the number as LaTeX, for use in math mode.
            #[inline]
            #[must_use]
            pub fn to_latex(&self) -> String {
                Based::to_latex(self)
            }

            /// Returns the matrix of multiplication by this number, as an array of rows.
            #[inline]
            #[must_use]
            pub fn matrix(&self) -> [[Rat; $degree]; $degree] {
                Based::matrix(self)
            }

            /// Returns the number raised to the power `exponent`.
            ///
            /// # Panics
            /// Panics if the number is zero and `exponent` is negative, or if a `#[basis(fixed)]`
            /// type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn pow(&self, exponent: i32) -> Self {
                Based::pow(self, exponent)
            }

            /// Returns the reciprocal, `1 / self`.
            ///
            /// # Panics
            /// Panics if the number is zero, or if a `#[basis(fixed)]` type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn recip(&self) -> Self {
                Based::recip(self)
            }

            /// Returns `1 / self`, or `None` if the number is zero or a `#[basis(fixed)]` type
            /// cannot hold the result.
            #[inline]
            #[must_use]
            pub fn checked_recip(&self) -> Option<Self> {
                Based::checked_recip(self)
            }

            /// Returns `self / divisor`, or `None` if `divisor` is zero or a `#[basis(fixed)]` type
            /// cannot hold the result.
            #[inline]
            #[must_use]
            pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
                Based::checked_div(self, divisor)
            }

            /// Returns the sign, as the `Ordering` of the number compared with zero.
            #[inline]
            #[must_use]
            pub fn sign(&self) -> Ordering {
                Based::sign(self)
            }

            /// Returns the absolute value.
            ///
            /// # Panics
            /// Panics if a `#[basis(fixed)]` type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn abs(&self) -> Self {
                Based::abs(self)
            }

            /// Returns the largest integer that is less than or equal to the number.
            ///
            /// # Panics
            /// Panics if a `#[basis(fixed)]` type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn floor(&self) -> Self {
                Based::floor(self)
            }

            /// Returns the smallest integer that is greater than or equal to the number.
            ///
            /// # Panics
            /// Panics if a `#[basis(fixed)]` type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn ceil(&self) -> Self {
                Based::ceil(self)
            }

            /// Returns the nearest integer, with ties rounded away from zero.
            ///
            /// # Panics
            /// Panics if a `#[basis(fixed)]` type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn round(&self) -> Self {
                Based::round(self)
            }

            /// Returns the integer part, which is the number rounded towards zero.
            ///
            /// # Panics
            /// Panics if a `#[basis(fixed)]` type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn trunc(&self) -> Self {
                Based::trunc(self)
            }

            /// Returns the fractional part, `self - self.trunc()`.
            ///
            /// # Panics
            /// Panics if a `#[basis(fixed)]` type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn fract(&self) -> Self {
                Based::fract(self)
            }

            /// Returns the non-negative square root, or `None` if the field does not contain it.
            ///
            /// # Panics
            /// Panics if a `#[basis(fixed)]` type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn sqrt(&self) -> Option<Self> {
                Based::sqrt(self)
            }

            /// Returns the real root with the given index, or `None` if the field does not contain
            /// it. For an even index the root is non-negative.
            ///
            /// # Panics
            /// Panics if a `#[basis(fixed)]` type cannot hold the result.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn nth_root(&self, index: u32) -> Option<Self> {
                Based::nth_root(self, index)
            }

            /// Returns the field norm, which is the determinant of `self.matrix()`.
            #[inline]
            #[must_use]
            pub fn norm(&self) -> Rat {
                Based::norm(self)
            }

            /// Returns the field trace, which is the trace of `self.matrix()`.
            #[inline]
            #[must_use]
            pub fn trace(&self) -> Rat {
                Based::trace(self)
            }

            /// Returns the minimal polynomial as coprime integers, with the constant term first.
            #[inline]
            #[must_use]
            pub fn min_poly(&self) -> Vec<BigInt> {
                Based::min_poly(self)
            }
        }

        $crate::number_inherent!(@only $width $name, $degree);
    };

    (@only growing $name:ident, $degree:tt) => {};
    (@only fixed $name:ident, $degree:tt) => {
        impl __Inherent {
            /// Returns `self + other`, or `None` if the result does not fit in 64-bit words.
            #[inline]
            #[must_use]
            pub fn checked_add(&self, other: &Self) -> Option<Self> {
                numeric_traits::checked_add(self, other)
            }
            /// Returns `self - other`, or `None` if the result does not fit in 64-bit words.
            #[inline]
            #[must_use]
            pub fn checked_sub(&self, other: &Self) -> Option<Self> {
                numeric_traits::checked_sub(self, other)
            }
            /// Returns `self * other`, or `None` if the result does not fit in 64-bit words.
            #[inline]
            #[must_use]
            pub fn checked_mul(&self, other: &Self) -> Option<Self> {
                numeric_traits::checked_mul(self, other)
            }
        }
    };
}
