//! The serde form: a sequence of coefficients as strings, such as `["3/4","-1/2"]`.
//!
//! This is a stored format. It never changes.

#[cfg(feature = "serde")]
mod coefficients;

#[cfg(feature = "serde")]
pub use coefficients::{deserialize, serialize};

/// Defines `Serialize` and `Deserialize`. The feature that counts is this crate's, not the user's.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! number_serde {
    ($name:ident) => {
        impl serde::Serialize for $name {
            fn serialize<Format: serde::Serializer>(
                &self,
                serializer: Format,
            ) -> Result<Format::Ok, Format::Error> {
                stored::serialize(&Based::to_element(self), serializer)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<Format: serde::Deserializer<'de>>(
                deserializer: Format,
            ) -> Result<Self, Format::Error> {
                stored::deserialize(deserializer)
            }
        }
    };
}

/// Defines nothing, as the feature `serde` is off.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! number_serde {
    ($name:ident) => {};
}
