//! The standard and `num-traits` traits of a declared type.

/// Defines order, hashing, text and the numeric traits.
#[doc(hidden)]
#[macro_export]
macro_rules! number_traits {
    ($name:ident, $degree:tt) => {
        impl Default for $name {
            #[inline]
            fn default() -> Self {
                Self::ZERO
            }
        }

        impl PartialEq for $name {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                number::equal(Basis::view(self), Basis::view(other))
            }
        }

        impl Eq for $name {}

        impl PartialOrd for $name {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(Ord::cmp(self, other))
            }
        }

        impl Ord for $name {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                number::compare::<Self, $degree>(Basis::view(self), Basis::view(other))
            }
        }

        impl Hash for $name {
            #[inline]
            fn hash<State: Hasher>(&self, state: &mut State) {
                number::hash(Basis::view(self), state);
            }
        }

        impl fmt::Display for $name {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                text::display(&FIELD, OWN_NAMES.elements, &Based::to_element(self), formatter)
            }
        }

        $crate::scientific_formats!([] $name, |value, form, formatter| {
            text::pad(&rounded(&FIELD, &Based::to_element(value), form), formatter)
        });

        impl fmt::Debug for $name {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, formatter)
            }
        }

        impl FromStr for $name {
            type Err = ParseError;

            #[inline]
            fn from_str(source: &str) -> Result<Self, ParseError> {
                derived::parse(source, 10)
            }
        }

        impl num_traits::Num for $name {
            type FromStrRadixErr = ParseError;

            #[inline]
            fn from_str_radix(source: &str, radix: u32) -> Result<Self, ParseError> {
                derived::parse(source, radix)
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

        impl num_traits::Euclid for $name {
            #[inline]
            #[track_caller]
            fn div_euclid(&self, divisor: &Self) -> Self {
                Basis::store(derived::div_euclid(self, divisor))
            }
            #[inline]
            #[track_caller]
            fn rem_euclid(&self, divisor: &Self) -> Self {
                Basis::store(derived::rem_euclid(self, divisor))
            }
        }

        impl num_traits::CheckedEuclid for $name {
            #[inline]
            fn checked_div_euclid(&self, divisor: &Self) -> Option<Self> {
                derived::checked_division(self, divisor, derived::div_euclid)
            }
            #[inline]
            fn checked_rem_euclid(&self, divisor: &Self) -> Option<Self> {
                derived::checked_division(self, divisor, derived::rem_euclid)
            }
        }

        impl num_traits::CheckedNeg for $name {
            #[inline]
            fn checked_neg(&self) -> Option<Self> {
                Basis::try_store(number::negate(Basis::view(self)))
            }
        }

        // None is implemented for references, so a type's own method of that name still comes first.
        $crate::number_traits! {
            @checked $name,
            CheckedAdd checked_add derived::checked_add,
            CheckedSub checked_sub derived::checked_sub,
            CheckedMul checked_mul derived::checked_mul,
            CheckedDiv checked_div Based::checked_div,
            CheckedRem checked_rem derived::checked_rem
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
