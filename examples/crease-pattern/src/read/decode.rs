//! Bytes to text.

use std::borrow::Cow;

use super::{ReadError, limits};

/// How files of other formats begin.
const SIGNATURES: [(&[u8], &str); 5] = [
    (b"%PDF", "PDF"),
    (b"\x89PNG", "PNG"),
    (b"\xFF\xD8\xFF", "JPEG"),
    (b"GIF8", "GIF"),
    (b"PK\x03\x04", "ZIP"),
];

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    limits::BYTES.check(bytes.len())?;
    if let Some((_, name)) = SIGNATURES
        .iter()
        .find(|(start, _)| bytes.starts_with(start))
    {
        return Err(ReadError::Unsupported((*name).into()));
    }
    // Every format starts with an ASCII character, so a zero byte there gives UTF-16 away.
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
            return Err(ReadError::at(
                "line 1",
                "binary or UTF-32; save the file as UTF-8",
            ));
        }
        [0xFE, 0xFF, rest @ ..] | rest @ [0, _, ..] => utf_16(rest, u16::from_be_bytes)?.into(),
        [0xFF, 0xFE, rest @ ..] | rest @ [_, 0, ..] => utf_16(rest, u16::from_le_bytes)?.into(),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => Cow::from(utf_8(rest)?),
    };
    if text.trim().is_empty() {
        return Err(ReadError::NoPattern("the file is empty".into()));
    }
    Ok(text)
}

fn utf_8(bytes: &[u8]) -> Result<&str, ReadError> {
    str::from_utf8(bytes).map_err(|error| damaged(&bytes[..error.valid_up_to()], "UTF-8"))
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, ReadError> {
    let (pairs, odd) = bytes.as_chunks();
    let mut text = String::new();
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(character.map_err(|_| damaged(text.as_bytes(), "UTF-16"))?);
    }
    match odd {
        [] => Ok(text),
        _ => Err(damaged(text.as_bytes(), "UTF-16")),
    }
}

fn damaged(intact: &[u8], encoding: &str) -> ReadError {
    ReadError::after(
        intact,
        format!("not valid {encoding}; save the file as UTF-8"),
    )
}
