//! Numbers, with their points, repeating digits and exponents.

use alloc::string::String;

use super::Lexer;
use crate::expression::syntax::{Decimal, Dialect};

impl Lexer<'_> {
    pub(super) fn at_number(&self) -> bool {
        starts_with_digit(self.rest.strip_prefix('.').unwrap_or(self.rest))
    }

    /// The number, and whether it was written with a point.
    pub(super) fn number(&mut self) -> (Decimal, bool) {
        let mut number = Decimal::whole(&self.digits());
        let has_point = !self.rest.starts_with("..") && self.eat(".");
        if has_point {
            number.fraction = self.digits();
            number.period = self.attempt(Self::period).unwrap_or_default();
        }
        number.exponent = self.attempt(|lexer| lexer.exponent(has_point)).unwrap_or(0);
        (number, has_point)
    }

    fn period(&mut self) -> Option<String> {
        let close = match () {
            () if self.eat("(") => ")",
            () if self.eat_phrase(r"\overline {") => "}",
            () if self.eat_phrase(r"{ \overline {") => "} }",
            () => return None,
        };
        Some(self.digits()).filter(|digits| !digits.is_empty() && self.eat_phrase(close))
    }

    /// Mathematica writes `*^`. After a point, PARI writes a blank before its `E`, and Maxima a `b`.
    fn exponent(&mut self, has_point: bool) -> Option<i32> {
        // A type's own `b` comes before Maxima's.
        self.glossary.split(self.rest).is_none().then_some(())?;
        let marks = ["e", "E", "*^", " E", "b", "B"];
        let allowed = if has_point { &marks[..] } else { &marks[..3] };
        allowed.iter().find(|mark| self.eat(mark))?;
        let is_negative = !self.eat("+") && (self.eat("-") || self.eat("−"));
        let digits = Some(self.digits()).filter(|digits| !digits.is_empty())?;
        // An exponent too large for the type is far over the limit on digits as well.
        let size = digits.parse().unwrap_or(i32::MAX);
        Some(if is_negative { -size } else { size })
    }

    /// Reads digits, with underscores after the first as in Rust. In TeX those are subscripts.
    fn digits(&mut self) -> String {
        if !starts_with_digit(self.rest) {
            return String::new();
        }
        let may_group = self.dialect != Dialect::Tex;
        self.take_while(|c| c.is_ascii_digit() || (c == '_' && may_group))
            .replace('_', "")
    }
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}
