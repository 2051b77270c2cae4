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

            /// The number with these whole coefficients.
            #[inline]
            #[must_use]
            pub const fn from_ints(numerators: [i64; $degree]) -> Self {
                Self::from_fraction(numerators, 1)
            }

            /// The number with these numerators over one denominator. Panics if that is zero.
            #[inline]
            #[must_use]
            #[track_caller]
            pub const fn from_fraction(numerators: [i64; $degree], denominator: u64) -> Self {
                $crate::number_type!(@inline $width Words::new(numerators, denominator))
            }

            /// The number with these coefficients.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn new(coeffs: [Rat; $degree]) -> Self {
                Based::new(coeffs)
            }

            /// Guesses a simple number within `tolerance` of `x`.
            #[inline]
            #[must_use]
            pub fn recognize(x: f64, tolerance: f64) -> Option<Self> {
                Based::recognize(x, tolerance)
            }

            /// The coefficients, each in lowest terms.
            #[inline]
            #[must_use]
            pub fn coeffs(&self) -> [Rat; $degree] {
                Based::coeffs(self)
            }

            /// The value, if it is rational.
            #[inline]
            #[must_use]
            pub fn to_rational(&self) -> Option<Rat> {
                Based::to_rational(self)
            }

            /// The nearest `f64`, ties to even.
            #[inline]
            #[must_use]
            pub fn to_f64(&self) -> f64 {
                Based::to_f64(self)
            }

            /// The value in LaTeX.
            #[inline]
            #[must_use]
            pub fn to_latex(&self) -> String {
                Based::to_latex(self)
            }

            /// The matrix of multiplication by this number, by rows.
            #[inline]
            #[must_use]
            pub fn matrix(&self) -> [[Rat; $degree]; $degree] {
                Based::matrix(self)
            }

            /// The power. Panics at a negative power of zero.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn pow(&self, exponent: i32) -> Self {
                Based::pow(self, exponent)
            }

            /// The reciprocal. Panics at zero.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn recip(&self) -> Self {
                Based::recip(self)
            }

            /// The reciprocal, or `None` at zero or if a fixed type cannot hold it.
            #[inline]
            #[must_use]
            pub fn checked_recip(&self) -> Option<Self> {
                Based::checked_recip(self)
            }

            /// The quotient, or `None` for a divisor of zero or if a fixed type cannot hold it.
            #[inline]
            #[must_use]
            pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
                Based::checked_div(self, divisor)
            }

            /// How the number compares with zero.
            #[inline]
            #[must_use]
            pub fn sign(&self) -> Ordering {
                Based::sign(self)
            }

            /// The absolute value.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn abs(&self) -> Self {
                Based::abs(self)
            }

            /// The greatest integer not above the number.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn floor(&self) -> Self {
                Based::floor(self)
            }

            /// The least integer not below the number.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn ceil(&self) -> Self {
                Based::ceil(self)
            }

            /// The nearest integer, ties away from zero.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn round(&self) -> Self {
                Based::round(self)
            }

            /// The integer part, rounded towards zero.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn trunc(&self) -> Self {
                Based::trunc(self)
            }

            /// The number less its integer part.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn fract(&self) -> Self {
                Based::fract(self)
            }

            /// The non-negative square root, or `None` if the field holds none.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn sqrt(&self) -> Option<Self> {
                Based::sqrt(self)
            }

            /// The real root, non-negative for an even index, or `None` if the field holds none.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn nth_root(&self, index: u32) -> Option<Self> {
                Based::nth_root(self, index)
            }

            /// The product of the conjugates.
            #[inline]
            #[must_use]
            pub fn norm(&self) -> Rat {
                Based::norm(self)
            }

            /// The sum of the conjugates.
            #[inline]
            #[must_use]
            pub fn trace(&self) -> Rat {
                Based::trace(self)
            }

            /// The primitive minimal polynomial, constant term first.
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
            /// The sum, or `None` if it does not fit the words even in lowest terms.
            #[inline]
            #[must_use]
            pub fn checked_add(&self, other: &Self) -> Option<Self> {
                numeric_traits::checked_add(self, other)
            }
            /// The difference, or `None` if it does not fit the words even in lowest terms.
            #[inline]
            #[must_use]
            pub fn checked_sub(&self, other: &Self) -> Option<Self> {
                numeric_traits::checked_sub(self, other)
            }
            /// The product, or `None` if it does not fit the words even in lowest terms.
            #[inline]
            #[must_use]
            pub fn checked_mul(&self, other: &Self) -> Option<Self> {
                numeric_traits::checked_mul(self, other)
            }
        }
    };
}
