//! The serde forms. These are stored formats, and never change.
//!
//! | type | form |
//! | --- | --- |
//! | a number | `["3/4","-1/2"]`, or `"(3 - 2*sqrt(2))/4"` with [`as_text`] |
//! | `Radical` | `"2*sqrt(3)"` |
//! | `Matrix` | `{"ncols":1,"rows":[[entry],[entry]]}` |
//! | `RationalFn` | `{"numer":[number],"denom":[number,number]}` |

pub mod as_text;
mod coefficients;
mod function;
mod matrix;
mod source;
mod text;

pub use coefficients::{deserialize, serialize};

/// Implements `Serialize` and `Deserialize`.
#[doc(hidden)]
#[macro_export]
macro_rules! serde_impls {
    ($name:ident) => {
        /// Writes the coefficients as a list of strings, such as `["3/4","-1/2"]`.
        impl serde::Serialize for $name {
            fn serialize<Format: serde::Serializer>(
                &self,
                serializer: Format,
            ) -> Result<Format::Ok, Format::Error> {
                $crate::libraries::serde::serialize(&Based::to_element(self), serializer)
            }
        }

        /// # Errors
        /// Fails unless the input has one integer or fraction for each basis element, or if a
        /// `#[basis(fixed)]` type cannot hold the number.
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<Format: serde::Deserializer<'de>>(
                deserializer: Format,
            ) -> Result<Self, Format::Error> {
                $crate::libraries::serde::deserialize(deserializer)
            }
        }
    };
}
