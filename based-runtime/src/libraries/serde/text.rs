//! One string of a stored form.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::str::FromStr;

use based_algebra::expression::syntax::MAX_TEXT_CHARS;
use serde::de::{self, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::source::Source;
use crate::radical::Radical;
use crate::text::ParseError;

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

/// Reads such a text, or its absence.
pub fn read_optional<'de, T: FromStr<Err = ParseError>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    // CSV writes `None` as an empty cell, which serde's buffer holds as a string.
    let is_absent = |text: &str| text.is_empty() && Source::of::<D>() == Source::BufferedCsv;
    match Option::deserialize(deserializer)? {
        Some(Text(text)) if !is_absent(&text) => text.parse().map(Some).map_err(de::Error::custom),
        _ => Ok(None),
    }
}

/// Writes the number as a string of ASCII text, such as `"2*sqrt(3)"`.
///
/// # Errors
/// Returns an error if the serialiser fails, or if the text has more than 100,000 characters and so
/// could not be parsed back.
impl Serialize for Radical {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write(&format!("{self:#}"), serializer)
    }
}

/// # Errors
/// Returns an error if the deserialiser fails, or if the text cannot be parsed as a `Radical`.
impl<'de> Deserialize<'de> for Radical {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer)
    }
}

/// A string, or the digits of an integer that stands in its place.
pub struct Text(pub String);

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Source::of::<D>() {
            Source::Json | Source::BufferedCsv => deserializer.deserialize_any(TextVisitor),
            Source::JsonCore => deserializer.deserialize_str(TextVisitor),
            Source::Other => deserializer.deserialize_string(TextVisitor),
        }
        .map(Self)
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

    fn visit_f64<E: de::Error>(self, float: f64) -> Result<String, E> {
        let mismatch: E = E::invalid_type(Unexpected::Float(float), &self);
        Err(E::custom(format_args!(
            "{mismatch}; the format has rounded this number, as JSON does outside a string and CSV \
             does under `#[serde(flatten)]`, so write a fraction such as \"1/10\""
        )))
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<String, E> {
        self.visit_str(str::from_utf8(bytes).map_err(E::custom)?)
    }
}
