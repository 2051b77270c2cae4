//! One string of a stored form.

use alloc::format;
use alloc::string::{String, ToString};
use core::any::type_name;
use core::fmt;
use core::str::FromStr;

use based_algebra::expression::syntax::MAX_TEXT_CHARS;
use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use crate::{ParseError, Radical};

/// Writes ASCII text, unless it is too long to be read back.
pub fn write<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    if text.len() > MAX_TEXT_CHARS {
        return Err(ser::Error::custom(format_args!(
            "the number's text has {} characters, and at most {MAX_TEXT_CHARS} can be read back",
            text.len()
        )));
    }
    serializer.serialize_str(text)
}

/// Reads any text that `FromStr` does.
pub fn read<'de, T: FromStr<Err = ParseError>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    let Text(text) = Text::deserialize(deserializer)?;
    text.parse().map_err(de::Error::custom)
}

/// As ASCII text.
impl Serialize for Radical {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write(&format!("{self:#}"), serializer)
    }
}

impl<'de> Deserialize<'de> for Radical {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer)
    }
}

/// A string, or the digits of an integer that stands in its place.
pub struct Text(pub String);

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // JSON shows an integer only when asked for any value. Other formats must not be asked:
        // a binary one cannot answer, and CSV, though it too is `is_human_readable`, would guess
        // that a long string of digits is a float. The error's type is what survives an adapter.
        if type_name::<D::Error>().contains("json") {
            deserializer.deserialize_any(TextVisitor).map(Self)
        } else {
            deserializer.deserialize_string(TextVisitor).map(Self)
        }
    }
}

struct TextVisitor;

macro_rules! visit_as_string {
    ($($method:ident($Value:ty))*) => {$(
        fn $method<E: de::Error>(self, value: $Value) -> Result<String, E> {
            Ok(value.to_string())
        }
    )*};
}

impl Visitor<'_> for TextVisitor {
    type Value = String;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a string, or an integer of at most 64 bits")
    }

    visit_as_string!(visit_str(&str) visit_i64(i64) visit_u64(u64));

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<String, E> {
        self.visit_str(str::from_utf8(bytes).map_err(E::custom)?)
    }
}
