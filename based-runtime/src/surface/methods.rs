//! The constants and methods of a declared type.
//!
//! Their examples stand on [`Based`](crate::Based): here they would run as the user's doctests.

/// Defines the constants and methods, on the type itself and through `Based`.
#[doc(hidden)]
#[macro_export]
macro_rules! number_methods {
    ($width:ident $name:ident, $degree:tt) => {
        impl $name {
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
        }

        $crate::number_methods!(@only $width $name, $degree);
        $crate::number_methods! {
            @shared $name, $degree,

            /// The number with these coefficients.
            fn new(; coeffs: [Rat; $degree]) -> Self {
                derived::from_coeffs(&coeffs)
            }
            /// Guesses a simple number within `tolerance` of `x`.
            fn recognize(; x: f64, tolerance: f64) -> Option<Self> {
                derived::recognize(x, tolerance)
            }
            /// The coefficients, each in lowest terms.
            fn coeffs(self;) -> [Rat; $degree] {
                derived::array(Declared::to_element(self).coeffs())
            }
            /// The value, if it is rational.
            fn to_rational(self;) -> Option<Rat> {
                Declared::to_element(self).to_rational()
            }
            /// The nearest `f64`, ties to even.
            fn to_f64(self;) -> f64 {
                number::to_f64::<Self, $degree>(Basis::view(self))
            }
            /// The value in LaTeX.
            fn to_latex(self;) -> String {
                text::latex(&NAMES, &Declared::to_element(self))
            }
            /// The matrix of multiplication by this number, by rows.
            fn matrix(self;) -> [[Rat; $degree]; $degree] {
                derived::array(FIELD.table.matrix(&Declared::to_element(self))).map(derived::array)
            }
            /// The power. Panics at a negative power of zero.
            fn pow(self; exponent: i32) -> Self {
                Basis::store(number::power::<Self, $degree>(Basis::view(self), exponent))
            }
            /// The reciprocal. Panics at zero.
            fn recip(self;) -> Self {
                Basis::store(number::reciprocal::<Self, $degree>(Basis::view(self)))
            }
            /// The reciprocal, or `None` at zero or if a fixed type cannot hold it.
            fn checked_recip(self;) -> Option<Self> {
                Basis::try_store(number::reciprocal::<Self, $degree>(Basis::view(self).non_zero()?))
            }
            /// The quotient, or `None` for a divisor of zero or if a fixed type cannot hold it.
            fn checked_div(self; divisor: &Self) -> Option<Self> {
                Basis::try_store(number::divide::<Self, $degree>(Basis::view(self), Basis::view(divisor).non_zero()?))
            }
            /// How the number compares with zero.
            fn sign(self;) -> Ordering {
                number::sign::<Self, $degree>(Basis::view(self))
            }
            /// The absolute value.
            fn abs(self;) -> Self {
                derived::abs(self)
            }
            /// The greatest integer not above the number.
            fn floor(self;) -> Self {
                derived::round(self, Rounding::Floor)
            }
            /// The least integer not below the number.
            fn ceil(self;) -> Self {
                derived::round(self, Rounding::Ceil)
            }
            /// The nearest integer, ties away from zero.
            fn round(self;) -> Self {
                derived::round(self, Rounding::Nearest)
            }
            /// The integer part, rounded towards zero.
            fn trunc(self;) -> Self {
                derived::round(self, Rounding::Trunc)
            }
            /// The number less its integer part.
            fn fract(self;) -> Self {
                derived::fract(self)
            }
            /// The non-negative square root, or `None` if the field holds none.
            fn sqrt(self;) -> Option<Self> {
                derived::nth_root(self, 2)
            }
            /// The real root, non-negative for an even index, or `None` if the field holds none.
            fn nth_root(self; index: u32) -> Option<Self> {
                derived::nth_root(self, index)
            }
            /// The product of the conjugates.
            fn norm(self;) -> Rat {
                FIELD.table.norm(&Declared::to_element(self))
            }
            /// The sum of the conjugates.
            fn trace(self;) -> Rat {
                FIELD.table.trace(&Declared::to_element(self))
            }
            /// The primitive minimal polynomial, constant term first.
            fn min_poly(self;) -> Vec<BigInt> {
                derived::min_poly(self)
            }
        }
    };

    (@only growing $name:ident, $degree:tt) => {};
    (@only fixed $name:ident, $degree:tt) => {
        impl $name {
            /// The sum, or `None` if it does not fit the words even in lowest terms.
            #[inline]
            #[must_use]
            pub fn checked_add(&self, other: &Self) -> Option<Self> {
                Basis::try_store(number::add(Basis::view(self), Basis::view(other)))
            }
            /// The difference, or `None` if it does not fit the words even in lowest terms.
            #[inline]
            #[must_use]
            pub fn checked_sub(&self, other: &Self) -> Option<Self> {
                Basis::try_store(number::subtract(Basis::view(self), Basis::view(other)))
            }
            /// The product, or `None` if it does not fit the words even in lowest terms.
            #[inline]
            #[must_use]
            pub fn checked_mul(&self, other: &Self) -> Option<Self> {
                Basis::try_store(number::multiply::<Self, $degree>(Basis::view(self), Basis::view(other)))
            }
        }
    };

    (@shared $name:ident, $degree:tt, $(
        $(#[$doc:meta])*
        fn $method:ident($($this:ident)?; $($argument:ident: $Argument:ty),*) -> $Output:ty $body:block
    )*) => {
        impl $name {$(
            $(#[$doc])*
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn $method($(&$this,)? $($argument: $Argument),*) -> $Output $body
        )*}

        impl Based for $name {
            type Array<Item: Clone + fmt::Debug + Eq> = [Item; $degree];

            const DEGREE: usize = $degree;
            const ZERO: Self = Self::ZERO;
            const ONE: Self = Self::ONE;
            const BASIS: [Self; $degree] = Self::BASIS;

            #[inline]
            fn from_ints(numerators: [i64; $degree]) -> Self {
                Self::from_ints(numerators)
            }
            #[inline]
            fn from_fraction(numerators: [i64; $degree], denominator: u64) -> Self {
                Self::from_fraction(numerators, denominator)
            }
            $(
                #[inline]
                fn $method($(&$this,)? $($argument: $Argument),*) -> $Output {
                    Self::$method($($this,)? $($argument),*)
                }
            )*
        }
    };
}
