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
    };
}
