//! The traits of `num-traits` for a declared type. A fixed type need only hold each final result.

use crate::based::Based;
use crate::number::{self, Basis, Growing, Rounding, Storage};
use crate::text::ParseError;

/// Defines `Num`, `Signed`, `Euclid`, the checked operations and their like.
#[doc(hidden)]
#[macro_export]
macro_rules! number_numeric_traits {
    ($name:ident) => {
        /// # Errors
        /// `from_str_radix` returns an error if the radix is not 10, or if `str::parse` would fail.
        impl num_traits::Num for $name {
            type FromStrRadixErr = ParseError;

            #[inline]
            fn from_str_radix(source: &str, radix: u32) -> Result<Self, ParseError> {
                numeric_traits::from_str_radix(source, radix)
            }
        }

        impl num_traits::Zero for $name {
            #[inline]
            fn zero() -> Self {
                Self::ZERO
            }
            #[inline]
            fn is_zero(&self) -> bool {
                Basis::view(self).is_zero()
            }
        }

        impl num_traits::One for $name {
            #[inline]
            fn one() -> Self {
                Self::ONE
            }
        }

        /// # Panics
        /// `abs` and `abs_sub` panic if a `#[basis(fixed)]` type cannot hold the result.
        impl num_traits::Signed for $name {
            #[inline]
            #[track_caller]
            fn abs(&self) -> Self {
                Self::abs(self)
            }
            #[inline]
            #[track_caller]
            fn abs_sub(&self, other: &Self) -> Self {
                if self > other {
                    self - other
                } else {
                    Self::ZERO
                }
            }
            #[inline]
            fn signum(&self) -> Self {
                From::from(Self::sign(self) as i8)
            }
            #[inline]
            fn is_positive(&self) -> bool {
                Self::sign(self).is_gt()
            }
            #[inline]
            fn is_negative(&self) -> bool {
                Self::sign(self).is_lt()
            }
        }

        impl num_traits::ConstZero for $name {
            const ZERO: Self = Self::ZERO;
        }

        impl num_traits::ConstOne for $name {
            const ONE: Self = Self::ONE;
        }

        /// # Panics
        /// Panics on division by zero, or if a `#[basis(fixed)]` type cannot hold the result.
        impl num_traits::Euclid for $name {
            #[inline]
            #[track_caller]
            fn div_euclid(&self, divisor: &Self) -> Self {
                Basis::store(numeric_traits::div_euclid(self, divisor))
            }
            #[inline]
            #[track_caller]
            fn rem_euclid(&self, divisor: &Self) -> Self {
                Basis::store(numeric_traits::rem_euclid(self, divisor))
            }
        }

        impl num_traits::CheckedEuclid for $name {
            #[inline]
            fn checked_div_euclid(&self, divisor: &Self) -> Option<Self> {
                numeric_traits::checked_division(self, divisor, numeric_traits::div_euclid)
            }
            #[inline]
            fn checked_rem_euclid(&self, divisor: &Self) -> Option<Self> {
                numeric_traits::checked_division(self, divisor, numeric_traits::rem_euclid)
            }
        }

        impl num_traits::CheckedNeg for $name {
            #[inline]
            fn checked_neg(&self) -> Option<Self> {
                Basis::try_store(number::negate(Basis::view(self)))
            }
        }

        // None is implemented for references, so a type's own method of that name still comes first.
        $crate::number_numeric_traits! {
            @checked $name,
            CheckedAdd checked_add numeric_traits::checked_add,
            CheckedSub checked_sub numeric_traits::checked_sub,
            CheckedMul checked_mul numeric_traits::checked_mul,
            CheckedDiv checked_div Based::checked_div,
            CheckedRem checked_rem numeric_traits::checked_rem
        }
        $crate::number_opt_in!($name);
    };

    (@checked $name:ident, $($Trait:ident $method:ident $function:path),*) => {$(
        impl num_traits::$Trait for $name {
            #[inline]
            fn $method(&self, other: &Self) -> Option<Self> {
                $function(self, other)
            }
        }
    )*};
}

/// Defines `NumCast`, `MulAdd` and `MulAddAssign`, which need the feature `num-traits` because they
/// take over names that programs use already. With them in scope, `K::from(1)` is ambiguous, and
/// `x.mul_add(…)` no longer finds a user's own method that takes `&self`.
#[cfg(feature = "num-traits")]
#[doc(hidden)]
#[macro_export]
macro_rules! number_opt_in {
    ($name:ident) => {
        /// The cast is exact from primitive integers and finite floats. From any other type it may
        /// round to the precision of an `f64`.
        impl num_traits::NumCast for $name {
            #[inline]
            fn from<__Source: num_traits::ToPrimitive>(source: __Source) -> Option<Self> {
                numeric_traits::cast(&source)
            }
        }

        /// # Panics
        /// Panics if a `#[basis(fixed)]` type cannot hold the final result.
        impl num_traits::MulAdd for $name {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn mul_add(self, factor: Self, addend: Self) -> Self {
                Based::dot(&[self, addend], &[factor, Self::ONE])
            }
        }

        /// # Panics
        /// Panics if a `#[basis(fixed)]` type cannot hold the final result.
        impl num_traits::MulAddAssign for $name {
            #[inline]
            #[track_caller]
            fn mul_add_assign(&mut self, factor: Self, addend: Self) {
                *self = num_traits::MulAdd::mul_add(Clone::clone(self), factor, addend);
            }
        }
    };
}

/// Defines nothing, as the feature `num-traits` is off.
#[cfg(not(feature = "num-traits"))]
#[doc(hidden)]
#[macro_export]
macro_rules! number_opt_in {
    ($name:ident) => {};
}

/// Reads text, which is always decimal.
pub fn from_str_radix<B: Based>(source: &str, radix: u32) -> Result<B, ParseError> {
    match radix {
        10 => source.parse(),
        _ => Err(ParseError::unsupported_radix(radix)),
    }
}

/// The sum, unless a fixed type cannot hold it.
#[inline]
pub fn checked_add<B: Basis<N>, const N: usize>(left: &B, right: &B) -> Option<B> {
    B::try_store(number::add(left.view(), right.view()))
}

/// The difference, unless a fixed type cannot hold it.
#[inline]
pub fn checked_sub<B: Basis<N>, const N: usize>(left: &B, right: &B) -> Option<B> {
    B::try_store(number::subtract(left.view(), right.view()))
}

/// The product, unless a fixed type cannot hold it.
#[inline]
pub fn checked_mul<B: Basis<N>, const N: usize>(left: &B, right: &B) -> Option<B> {
    B::try_store(number::multiply::<B, N>(left.view(), right.view()))
}

/// The remainder, unless the divisor is zero or a fixed type cannot hold it.
pub fn checked_rem<B: Basis<N>, const N: usize>(dividend: &B, divisor: &B) -> Option<B> {
    let divisor = divisor.view().non_zero()?;
    B::try_store(number::remainder::<B, N>(dividend.view(), divisor))
}

/// What `divide` gives, unless the divisor is zero or a fixed type cannot hold it.
pub fn checked_division<B: Basis<N>, const N: usize>(
    dividend: &B,
    divisor: &B,
    divide: fn(&B, &B) -> Growing<N>,
) -> Option<B> {
    divisor.view().non_zero()?;
    B::try_store(divide(dividend, divisor))
}

/// The whole quotient that leaves the least remainder which is not negative.
#[track_caller]
pub fn div_euclid<B: Basis<N>, const N: usize>(dividend: &B, divisor: &B) -> Growing<N> {
    let quotient = number::divide::<B, N>(dividend.view(), divisor.view());
    let rounding = match number::sign::<B, N>(divisor.view()).is_lt() {
        true => Rounding::Ceil,
        false => Rounding::Floor,
    };
    Growing::whole(number::round::<B, N>(quotient.view(), rounding))
}

/// That remainder.
#[track_caller]
pub fn rem_euclid<B: Basis<N>, const N: usize>(dividend: &B, divisor: &B) -> Growing<N> {
    let times = div_euclid(dividend, divisor);
    let multiple = number::multiply::<B, N>(divisor.view(), times.view());
    number::subtract(dividend.view(), multiple.view())
}

/// The exact value of a primitive integer or a finite float, and of anything else to within half a
/// unit in the last place of an `f64`.
///
/// `ToPrimitive` shows only the integer part and the nearest `f64`. If the first rounds to the
/// second, it lies within that distance too, and is exact for an integer. If not, the source is no
/// integer, and the float is the nearer.
#[cfg(feature = "num-traits")]
pub fn cast<B: Based>(source: &impl num_traits::ToPrimitive) -> Option<B> {
    let nearest: Option<f64> = source.to_f64();
    let is_nearest = |rounded: f64| nearest.is_none_or(|nearest| nearest == rounded);
    match (source.to_i128(), source.to_u128()) {
        (Some(integer), _) if is_nearest(integer as f64) => B::from_i128(integer),
        (_, Some(integer)) if is_nearest(integer as f64) => B::from_u128(integer),
        _ => B::from_f64(nearest?),
    }
}
