//! Which format a string is read from.
//!
//! Serde cannot ask a format what it supports, and the first request uses the deserializer up.
//! `is_human_readable` is no guide, since it is true of JSON, CSV and `serde-json-core` alike. So
//! the few formats that need another request than the one for a `String` are known by name.

use core::any::type_name;

use serde::Deserializer;

/// The formats that differ in how a string must be asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    /// It shows an integer only when asked for any value.
    Json,
    /// `serde-json-core` cannot be asked for any value, and panics if asked for an owned key.
    JsonCore,
    /// Cells that serde has read ahead, as under `flatten`. CSV has guessed their types already,
    /// so they are like JSON's values.
    BufferedCsv,
    /// It must not be asked for any value: a binary format cannot answer, and CSV would guess that
    /// a long string of digits is a float.
    Other,
}

impl Source {
    pub fn of<'de, D: Deserializer<'de>>() -> Self {
        // The error's type is what survives an adapter.
        let format: &str = type_name::<D::Error>();
        if format.contains("json_core") {
            Self::JsonCore
        } else if format.contains("json") {
            Self::Json
        } else if format.contains("csv") && type_name::<D>().contains("::content::Content") {
            Self::BufferedCsv
        } else {
            Self::Other
        }
    }
}
