//! The standard library's traits for a declared type, other than operators and conversions.

use crate::based::Based;
use crate::text::{self, ParseError};

/// Defines `Default`, equality, order, hashing, formatting and `FromStr`.
#[doc(hidden)]
#[macro_export]
macro_rules! number_std_traits {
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

        /// Writes the exact number in Unicode, or in ASCII with `{:#}`. With a precision, as in
        /// `{:.5}`, writes a correctly rounded decimal.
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

        /// Parses an expression such as `(1 + sqrt(2))/2`. The work depends on the numbers that the
        /// expression computes, and is capped by a limit that rises with the degree.
        ///
        /// # Errors
        /// Fails if the text is not a valid expression, exceeds a limit, or does not evaluate to a
        /// number that this type can hold.
        impl FromStr for $name {
            type Err = ParseError;

            #[inline]
            fn from_str(source: &str) -> Result<Self, ParseError> {
                std_traits::parse(source)
            }
        }
    };
}

/// Reads text.
pub fn parse<B: Based>(source: &str) -> Result<B, ParseError> {
    let element = text::parse(B::FIELD, B::NAMES, &B::__OWN_NAMES.glossary(), source)?;
    B::from_element(element).ok_or_else(ParseError::overflow)
}
