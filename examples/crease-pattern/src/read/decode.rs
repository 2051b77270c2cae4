//! Bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{ReadError, limits};

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    limits::BYTES.check(bytes.len())?;
    // Both formats start with an ASCII character, so a zero byte there gives UTF-16 away.
    let unmarked: &'static Encoding = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
            return Err(ReadError::at(
                "line 1",
                "binary or UTF-32; save the file as UTF-8",
            ));
        }
        [0, _, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        _ => UTF_8,
    };
    let (text, encoding, damaged) = unmarked.decode(bytes);
    if damaged {
        let intact: &str = text
            .split(char::REPLACEMENT_CHARACTER)
            .next()
            .unwrap_or_default();
        return Err(ReadError::at(
            format!("line {}", intact.matches('\n').count() + 1),
            format!("not valid {}; save the file as UTF-8", encoding.name()),
        ));
    }
    if text.trim().is_empty() {
        return Err(ReadError::NoPattern("the file is empty".into()));
    }
    Ok(text)
}
