//! An element of a field as text.

use alloc::string::String;
use core::fmt::{self, Formatter};

use dashu_int::ops::UnsignedAbs;

use super::{Name, Style, Term, pad, print_sum};
use crate::field::{Element, Field};
use crate::syntax::Notation;

/// `Display` for an element: exact in Unicode, in ASCII with `{:#}`, or rounded with `{:.N}`.
pub fn display(
    field: &Field,
    names: &[Name],
    element: &Element,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let text: String = match f.precision() {
        Some(places) => decimal(field, element, places),
        None => print(names, element, Notation::of(f)),
    };
    pad(&text, f)
}

/// An element in LaTeX, for use in mathematics mode.
pub fn latex(names: &[Name], element: &Element) -> String {
    print(names, element, Notation::Latex)
}

/// An element over a basis with these names. The first is not used, as that element is 1.
pub fn print(names: &[Name], element: &Element, notation: Notation) -> String {
    let terms = element
        .numerators()
        .iter()
        .enumerate()
        .map(|(index, coefficient)| Term {
            coefficient,
            name: (index > 0).then(|| &names[index]),
        });
    print_sum(terms, &element.denominator().unsigned_abs(), notation)
}

/// An element correctly rounded to this many decimal places.
pub fn decimal(field: &Field, element: &Element, places: usize) -> String {
    rounded(field, element, Style::Fixed(places))
}

/// An element as a correctly rounded decimal.
pub fn rounded(field: &Field, element: &Element, style: Style) -> String {
    field.round(element, style.bits(0), |numerator, denominator| {
        style.print(numerator, denominator)
    })
}
