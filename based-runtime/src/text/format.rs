//! What a format string asks for: a sign and a width.

use core::fmt::{self, Alignment, Formatter, Write};

/// Writes a printed number with the sign, width, fill and alignment that `f` asks for.
///
/// `Formatter::pad` would cut the text to the precision, and `pad_integral` counts bytes.
pub fn pad(text: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let (sign, body): (&str, &str) = match text.strip_prefix('-') {
        Some(body) => ("-", body),
        None => (if f.sign_plus() { "+" } else { "" }, text),
    };
    let missing: usize = f
        .width()
        .unwrap_or(0)
        .saturating_sub(sign.len() + body.chars().count());
    // Zeros before anything but a digit would read as a factor: `00√2`.
    if f.sign_aware_zero_pad() && body.starts_with(|c: char| c.is_ascii_digit()) {
        return write!(f, "{sign}{}{body}", "0".repeat(missing));
    }
    let before: usize = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => missing / 2,
        Some(Alignment::Right) | None => missing,
    };
    let fill: char = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write!(f, "{sign}{body}")?;
    (before..missing).try_for_each(|_| f.write_char(fill))
}
