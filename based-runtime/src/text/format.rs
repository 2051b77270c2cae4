//! What a format string asks for: decimal places, a sign, a width.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{self, Alignment, Formatter, Write};

use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// The floor of a non-negative number.
pub(crate) struct Floor {
    pub value: UBig,
    /// Whether the number is that integer itself.
    pub is_exact: bool,
}

/// A number to `places` decimals, ties to even, given the floor of its magnitude times any scale.
///
/// As with `f64`, a negative number keeps its sign when it rounds to zero.
pub(crate) fn print_decimal(
    is_negative: bool,
    places: usize,
    scaled_magnitude: impl FnOnce(UBig) -> Floor,
) -> String {
    let halves: Floor = scaled_magnitude(UBig::from(10u8).pow(places) << 1);
    let rounds_up: bool = halves.value.bit(0) && (!halves.is_exact || halves.value.bit(1));
    let digits: String = ((halves.value >> 1) + UBig::from(rounds_up)).to_string();
    let digits: String = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction): (&str, &str) = digits.split_at(digits.len() - places);
    let sign: &str = if is_negative { "-" } else { "" };
    let point: &str = if places == 0 { "" } else { "." };
    format!("{sign}{whole}{point}{fraction}")
}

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
