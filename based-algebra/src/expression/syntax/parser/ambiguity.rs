//! Spellings that are each clear alone, but that real systems read differently together.
//!
//! Each check refuses one combination, and shows both readings. None applies to anything that
//! the printer writes.

use alloc::format;

use super::{Parsed, Parser};
use crate::expression::syntax::token::vulgar_fraction;
use crate::expression::syntax::{
    Decimal, Dialect, Expr, ExprKind, Span, Style, SyntaxErrorKind, Token, TokenKind,
};

impl<'a> Parser<'a> {
    /// Whether the next token starts a factor, with no `*` before it.
    pub(super) fn factor_adjoins(&self) -> Parsed<bool> {
        use TokenKind::{Named, Number, Symbol};
        let (Some(before), Some(next)) = (self.tokens[..self.next].last(), self.rest().first())
        else {
            return Ok(false);
        };
        let is_allowed = self.dialect != Dialect::Declaration || self.depth > 0;
        Ok(match (&before.kind, &next.kind) {
            _ if next.is_word("deg") => true,
            // `1 000` and `1 1/2` are no products, but Mathematica and Maxima write `3 2^(1/3)`.
            (Number(_), Number(_)) => {
                let may_be_thousands = next.span.end - next.span.start == 3;
                self.dialect != Dialect::Declaration
                    && before.is_plain_number()
                    && next.is_plain_number()
                    && !may_be_thousands
                    && self.peek_at(1) == Some(&Symbol('^'))
            }
            // `22°30` has minutes, and `x2` has lost an exponent or is part of `0x2`.
            (TokenKind::Word(word), Number(_)) => is_allowed && word != "deg" && next.follows_space,
            (Named(_), Number(_)) => is_allowed && next.follows_space,
            // `3φ` is one Rust token, so no comma is missing from it.
            (Number(_), Named(_)) if !next.follows_space => true,
            (Number(_), Symbol('('))
                if before.style == Style::Pointed
                    && matches!(self.peek_at(1), Some(Number(digits)) if digits.is_plain_integer())
                    && self.peek_at(2) == Some(&Symbol(')')) =>
            {
                return Err(self.error(SyntaxErrorKind::AmbiguousPeriod));
            }
            // `1½` is a mixed number.
            (_, Symbol(symbol)) if vulgar_fraction(*symbol).is_some() => false,
            _ => is_allowed && next.starts_operand() && !next.is_word("near"),
        })
    }

    /// Checks two factors that stand side by side, of which `right` began at the token `start`.
    pub(super) fn check_neighbours(&self, left: &Expr, right: &Expr, start: usize) -> Parsed<()> {
        let (before, first) = (&self.tokens[start - 1], &self.tokens[start]);
        let visible = self.visible_from(start).unwrap_or(first);
        let refuse =
            |one, other| Err(SyntaxErrorKind::ambiguous(one, other).at(left.span.to(right.span)));

        let operand = left.as_divisor().unwrap_or(left);
        let follows_digits = operand.as_number().is_some() && !before.is(')') && !before.is(']');
        let is_digits = matches!(visible.kind, TokenKind::Number(_));
        if follows_digits
            && (visible.is_word("frac") || (is_digits && first.is('{')))
            && right.as_integer_fraction().is_some()
        {
            return refuse(
                format!("({operand:#} + {right:#})"),
                format!("{operand:#}*({right:#})"),
            );
        }
        // TeX does not show braces, so digits on both sides of one run together.
        if follows_digits
            && is_digits
            && (first.is('{') || before.is('}'))
            && right.as_number().is_some()
        {
            return refuse(
                format!("{operand:#}{right:#}"),
                format!("{operand:#}*{right:#}"),
            );
        }

        // Julia, and many a hand, binds a factor tighter when nothing parts it from the last. A
        // unit of angle or a variable could stand in no divisor or exponent.
        let is_symbol =
            matches!(right.kind, ExprKind::Pi | ExprKind::Degree) || self.variable.is_some();
        let sees_blanks = self.dialect != Dialect::Declaration || right.starts_with_name();
        if first.follows_space || is_symbol || !sees_blanks {
            return Ok(());
        }
        let right = right.print_as_factor();
        match &left.kind {
            ExprKind::Reciprocal(divisor) => {
                let divisor = divisor.print_as_factor();
                refuse(
                    format!("…/({divisor}*{right})"),
                    format!("…/{divisor}*{right}"),
                )
            }
            ExprKind::Power { exponent, .. }
                if self.dialect == Dialect::Text && first.is('(') && before.is_plain_number() =>
            {
                refuse(
                    format!("…^({exponent:#}*{right})"),
                    format!("…^{exponent:#}*{right}"),
                )
            }
            _ => Ok(()),
        }
    }

    /// In TeX, a further factor could belong to the divisor after the token `slash`. SymPy writes
    /// 1/(2φ) as `1 / 2 \phi`, which TeX sets just as it does the `1/2 \phi` that means φ/2.
    ///
    /// A product sign or a set space ends the divisor, unless the slash is spaced more widely than
    /// it is: SymPy can be told to write `1 / 2*\phi` or `1 / 2\,\phi` too.
    pub(super) fn check_after_divisor(&mut self, divisor: &Expr, slash: usize) -> Parsed<()> {
        // A variable could stand in no divisor.
        if self.dialect != Dialect::Tex || self.variable.is_some() {
            return Ok(());
        }
        let has_blanks_around = |operator: usize| {
            (self.tokens[operator..].iter().take(2))
                .all(|token| token.follows_space && !token.follows_set_space)
        };
        let Span { start, end } = self.tokens[slash].span;
        // `\div` needs its blank, which therefore says nothing.
        let is_spaced = end - start == 1 && has_blanks_around(slash);
        let may_belong = match self.rest().first() {
            Some(next) if next.is('*') => is_spaced && !has_blanks_around(self.next),
            Some(next) if !next.is_word("deg") => {
                self.factor_adjoins()? && (is_spaced || !next.follows_set_space)
            }
            _ => false,
        };
        if !may_belong {
            return Ok(());
        }
        self.eat('*');
        let factor = self.signed(Self::power)?;
        let span = divisor.span.to(factor.span);
        let [divisor, factor] = [divisor, &factor].map(Expr::print_as_factor);
        let error = SyntaxErrorKind::ambiguous_divisor(
            format!("…/({divisor}*{factor})"),
            format!("(…/{divisor})*{factor}"),
        );
        Err(error.at(span))
    }

    /// After an angle without brackets, a further factor could belong to it, as in `cos 360°/5`.
    /// A root or another function could not.
    pub(super) fn check_after_bare_angle(&mut self, name: &str, angle: &Expr) -> Parsed<()> {
        let operator = ['*', '/', '⁄']
            .into_iter()
            .find(|&operator| self.eat(operator));
        let is_function = |token: &Token| match &token.kind {
            TokenKind::Word(word) => !["frac", "pi", "deg"].contains(&&**word),
            kind => matches!(kind, TokenKind::RootSign(_)),
        };
        let has_factor =
            operator.is_some() || self.rest().first().is_some_and(Token::starts_operand);
        if !has_factor || self.visible_from(self.next).is_some_and(is_function) {
            self.next -= usize::from(operator.is_some());
            return Ok(());
        }
        let factor = self.nested(|parser| parser.signed(Self::power))?;
        let rest = format!("{}{}", operator.unwrap_or('*'), factor.print_as_factor());
        let error = SyntaxErrorKind::ambiguous(
            format!("{name}({angle:#}{rest})"),
            format!("{name}({angle:#}){rest}"),
        );
        Err(error.at(angle.span.to(factor.span)))
    }

    /// TeX does not show braces, so `2{1 + x}` is set as 21 + x. They opened at the token `start`.
    pub(super) fn check_braces(&self, inside: &Expr, start: usize) -> Parsed<()> {
        let before = self.tokens[..start].last();
        let after = self.rest().first();
        let is_tight =
            |token: &Token| matches!(token.kind, TokenKind::Symbol('*' | '/' | '⁄' | '^'));
        let follows_operand = before.is_some_and(Token::ends_operand);
        let matters = match inside.kind {
            _ if self.shows_brackets(start) => false,
            ExprKind::Sum(_) => {
                follows_operand
                    || before.is_some_and(|token| is_tight(token) || token.is('-'))
                    || after.is_some_and(|token| is_tight(token) || token.starts_operand())
            }
            ExprKind::Negation(_) => follows_operand || after.is_some_and(|token| token.is('^')),
            _ => false,
        };
        match matters {
            true => Err(
                SyntaxErrorKind::ambiguous(format!("({inside:#})"), format!("{inside:#}"))
                    .at(inside.span),
            ),
            false => Ok(()),
        }
    }

    /// TeX takes one digit as an argument without braces, where people mean the whole number.
    pub(super) fn check_one_digit(&self, command: &str) -> Parsed<()> {
        match self.rest().first() {
            Some(
                token @ Token {
                    kind: TokenKind::Number(number),
                    span,
                    ..
                },
            ) if self.dialect == Dialect::Tex
                && token.style != Style::Raised
                && span.end - span.start > 1 =>
            {
                let digits = number.mantissa();
                let (first, rest) = digits.split_at(1);
                let readings = [
                    format!("{command}{{{first}}} {rest}"),
                    format!("{command}{{{digits}}}"),
                ];
                Err(SyntaxErrorKind::ambiguous(&readings[0], &readings[1]).at(*span))
            }
            _ => Ok(()),
        }
    }

    /// Refuses a fraction of two integers that is joined by `⁄` or `//` in a place where a
    /// plain `/` would read otherwise, and so do some systems: `√3⁄2`, `3//2^2`.
    pub(super) fn joined_or_not(
        [above, below]: [&Decimal; 2],
        [before, after]: [&str; 2],
        span: Span,
    ) -> Parsed {
        let fraction = format!("{}/{}", above.whole, below.whole);
        let error = SyntaxErrorKind::ambiguous(
            format!("{before}({fraction}){after}"),
            format!("{before}{fraction}{after}"),
        );
        Err(error.at(span))
    }

    /// Whether the group that opens at the token `start` is seen to be one.
    pub(super) fn shows_brackets(&self, start: usize) -> bool {
        let Some(open) = self.visible_from(start) else {
            return false;
        };
        let closes_last = self.tokens[start..self.next]
            .iter()
            .rfind(|token| !token.is('}'));
        self.dialect != Dialect::Tex
            || ((open.is('(') || open.is('['))
                && closes_last.is_some_and(|close| close.is(')') || close.is(']')))
    }

    /// The first token from `start` on that TeX would show.
    fn visible_from(&self, start: usize) -> Option<&'a Token> {
        self.tokens[start..]
            .iter()
            .find(|token| self.dialect != Dialect::Tex || !token.is('{'))
    }
}
