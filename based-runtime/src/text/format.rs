//! What a format string asks for: a notation, a precision, a sign and a width.

use alloc::borrow::Cow;
use alloc::format;
use core::fmt::{self, Alignment, Formatter, Write};

use based_algebra::expression::print::{DecimalForm, Name, print, rounded};
use based_algebra::expression::syntax::Notation;
use based_algebra::field::{Element, Field};

/// `Display` for an element: exact in Unicode, in ASCII with `{:#}`, or rounded with `{:.N}`.
pub fn display(
    field: &Field,
    names: &[Name],
    element: &Element,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let text = match DecimalForm::fixed(f) {
        Some(form) => rounded(field, element, form),
        None => print(names, element, Notation::of(f)),
    };
    pad(&text, f)
}

/// Writes a printed number with the sign, width, fill and alignment that `f` asks for.
///
/// `Formatter::pad` would cut the text to the precision, and `pad_integral` counts bytes.
pub fn pad(text: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let text = signed(text, f);
    align(&zero_padded(&text, f), f.width().unwrap_or(0), f)
}

/// A printed number with the `+` that `f` may ask for.
pub fn signed<'a>(text: &'a str, f: &Formatter<'_>) -> Cow<'a, str> {
    match f.sign_plus() && !text.starts_with('-') {
        true => format!("+{text}").into(),
        false => text.into(),
    }
}

/// A printed number with the zeros that `f` may ask for after its sign.
pub fn zero_padded<'a>(text: &'a str, f: &Formatter<'_>) -> Cow<'a, str> {
    let (sign, body) = text.split_at(usize::from(text.starts_with(['+', '-'])));
    // Zeros before anything but a digit would read as a factor: `00√2`.
    if !(f.sign_aware_zero_pad() && body.starts_with(|c: char| c.is_ascii_digit())) {
        return text.into();
    }
    let missing = f.width().unwrap_or(0).saturating_sub(text.chars().count());
    format!("{sign}{}{body}", "0".repeat(missing)).into()
}

/// Writes `text` in at least `width` characters, with the fill and alignment of `f`.
pub fn align(text: &str, width: usize, f: &mut Formatter<'_>) -> fmt::Result {
    let missing = width.saturating_sub(text.chars().count());
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => missing / 2,
        Some(Alignment::Right) | None => missing,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_str(text)?;
    (before..missing).try_for_each(|_| f.write_char(fill))
}

/// Implements `LowerExp` and `UpperExp` from one body, which is given the [`DecimalForm`].
#[doc(hidden)]
#[macro_export]
macro_rules! scientific_formats {
    ([$($generics:tt)*] $Type:ty, |$value:ident, $form:ident, $f:ident| $body:expr) => {
        $crate::scientific_formats!(LowerExp 'e' [$($generics)*] $Type, $value $form $f $body);
        $crate::scientific_formats!(UpperExp 'E' [$($generics)*] $Type, $value $form $f $body);
    };
    ($Trait:ident $letter:literal [$($generics:tt)*] $Type:ty, $value:ident $form:ident $f:ident $body:expr) => {
        /// Writes scientific notation, rounded as `Display` rounds. With no precision, it writes at
        /// most 17 significant digits.
        impl<$($generics)*> fmt::$Trait for $Type {
            fn fmt(&self, $f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let ($value, $form) = (self, $crate::text::DecimalForm::scientific($f, $letter));
                $body
            }
        }
    };
}
