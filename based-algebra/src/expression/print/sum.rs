//! The one way to print a sum of terms over a denominator.

use alloc::format;
use alloc::string::{String, ToString};

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, Sign, UBig};

use super::Name;
use crate::expression::syntax::Notation;

/// An integer multiple of a named number.
#[derive(Clone, Copy, Debug)]
pub struct Term<'a> {
    /// The multiple. A term where it is zero is left out.
    pub coefficient: &'a IBig,
    /// `None` for the number 1.
    pub name: Option<&'a Name>,
}

/// Prints terms in the order given, over a positive denominator: `(3 - 2√2)/4`, `-√2/2`, `0`.
pub fn print_sum<'a>(
    terms: impl IntoIterator<Item = Term<'a>>,
    denominator: &UBig,
    notation: Notation,
) -> String {
    let text = print_terms(terms, denominator, notation);
    // A name that stands alone is no factor, and needs no parentheses.
    notation
        .unparenthesise(&text)
        .map(String::from)
        .unwrap_or(text)
}

/// [`print_sum`] for a part of a longer text: a lone term can still stand before `/`.
pub fn print_terms<'a>(
    terms: impl IntoIterator<Item = Term<'a>>,
    denominator: &UBig,
    notation: Notation,
) -> String {
    let mut terms = terms
        .into_iter()
        .filter(|term| !term.coefficient.is_zero())
        .peekable();
    let Some(first) = terms.next() else {
        return "0".into();
    };
    let sign = if first.is_negative() { "-" } else { "" };
    let magnitude = first.magnitude(notation);
    if terms.peek().is_none() {
        return format!("{sign}{}", over(magnitude, denominator, notation));
    }

    let mut sum = format!("{sign}{magnitude}");
    for term in terms {
        sum += if term.is_negative() { " - " } else { " + " };
        sum += &term.magnitude(notation);
    }
    if !denominator.is_one() && notation != Notation::Latex {
        sum = notation.parenthesise(&sum);
    }
    over(sum, denominator, notation)
}

fn over(numerator: String, denominator: &UBig, notation: Notation) -> String {
    match notation {
        _ if denominator.is_one() => numerator,
        Notation::Latex => format!(r"\frac{{{numerator}}}{{{denominator}}}"),
        _ => format!("{numerator}/{denominator}"),
    }
}

impl Term<'_> {
    fn is_negative(&self) -> bool {
        self.coefficient.sign() == Sign::Negative
    }

    /// The term without its sign.
    fn magnitude(&self, notation: Notation) -> String {
        let size = self.coefficient.unsigned_abs();
        match self.name.map(|name| (name.get(notation), name.is_own)) {
            None => size.to_string(),
            Some((name, _)) if size.is_one() => name.into(),
            Some((name, is_own)) => {
                format!("{size}{}{name}", notation.times_after_integer(name, is_own))
            }
        }
    }
}
