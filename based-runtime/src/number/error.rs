//! Why a conversion failed.

use core::fmt;

/// The error returned when a `TryFrom` conversion into a declared type fails.
///
/// ```
/// use based_numbers::{ConversionError, fields::Deg22_5};
///
/// assert_eq!(Deg22_5::try_from(f64::NAN), Err(ConversionError::NotFinite));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ConversionError {
    /// The float is infinite or NaN.
    NotFinite,
    /// The number is not in the field of the target type.
    NotInField,
    /// The target is a `#[basis(fixed)]` type, and the number does not fit in its 64-bit words.
    DoesNotFit,
}

impl fmt::Display for ConversionError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::NotFinite => "the float is infinite or NaN",
            Self::NotInField => "the number is not in the span of the target's basis",
            Self::DoesNotFit => "the number does not fit the 64-bit words of a fixed type",
        })
    }
}

impl core::error::Error for ConversionError {}
