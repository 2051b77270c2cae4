//! The constants and functions of the grammar.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::{Parsed, Parser};
use crate::expression::syntax::{
    Decimal, Dialect, Expected, Expr, ExprKind, RootChoice, Style, SyntaxErrorKind, Token,
    TokenKind, Trig,
};

impl Parser<'_> {
    /// Reads the rest of what starts with the word `name`, which is `token`.
    pub(super) fn named(&mut self, name: &str, token: &Token) -> Parsed {
        let is_text = self.dialect != Dialect::Declaration;
        if let Some((function, unit)) = trigonometric(name) {
            return self.trig(function, unit);
        }
        match name {
            "pi" => Ok(ExprKind::Pi.into()),
            "deg" => Ok(ExprKind::Degree.into()),
            "sqrt" => self.square_root(token.style),
            "cbrt" => self.radicand().map(|radicand| radicand.root(3)),
            "frac" => self.fraction(),
            "root_of" => self.arguments(Self::nearest_root),
            "crootof" if is_text => self.arguments(|parser| parser.ranked_root(0)),
            "root" if is_text && self.peek() == Some(&TokenKind::Symbol('[')) => {
                self.arguments(|parser| parser.ranked_root(1))
            }
            "surd" => self.pair().map(root),
            "sqrtn" => self.pair().map(|pair| self.maybe_complex(root(pair))),
            "power" => self
                .pair()
                .map(|[base, exponent]| self.maybe_complex(base.power(exponent))),
            "rational" => self.pair().map(|[above, below]| above.over(below)),
            _ => self
                .variable(name)
                .ok_or_else(|| SyntaxErrorKind::UnknownName(name.into()).at(token.span)),
        }
    }

    /// The variable of the polynomial being read. Where any letter may be, the first one met is.
    pub(super) fn variable(&mut self, name: &str) -> Option<Expr> {
        let variable = self.variable.as_mut()?;
        // These two are constants in computer algebra.
        if variable.is_empty()
            && name.trim_start_matches('_').len() == 1
            && !["e", "i"].contains(&name)
        {
            *variable = name.into();
        }
        (variable == name).then(|| ExprKind::Variable.into())
    }

    /// Brackets after it hold Mathematica's argument, `Sqrt[5]`, or TeX's index, `\sqrt[5]{2}`.
    fn square_root(&mut self, style: Style) -> Parsed {
        let has_index = self.peek() == Some(&TokenKind::Symbol('['))
            && match style {
                Style::Command => true,
                Style::Plain => self.peek_at(2) == Some(&TokenKind::Symbol(']')),
                _ => false,
            };
        let index = if has_index { self.root_index()? } else { 2 };
        if style == Style::Command {
            self.check_one_digit(r"\sqrt")?;
        }
        let root = self.radicand()?.root(index);
        Ok(if has_index {
            self.maybe_complex(root)
        } else {
            root
        })
    }

    fn root_index(&mut self) -> Parsed<u32> {
        let start = self.next_span();
        self.expect('[', Expected::Symbol('['))?;
        let is_braced = self.eat('{');
        let index = self.small_integer(1, Expected::RootIndex)?;
        if is_braced {
            self.expect('}', Expected::Symbol('}'))?;
        }
        self.expect(']', Expected::Symbol(']'))?;
        if !self.rest().first().is_some_and(Token::starts_operand) {
            let error =
                SyntaxErrorKind::ambiguous(format!("sqrt({index})"), format!("(…)^(1/{index})"));
            return Err(error.at(self.span_from(start)));
        }
        Ok(index)
    }

    /// What stands under a root sign: a group, or else one power.
    pub(super) fn radicand(&mut self) -> Parsed {
        if self.at_group() {
            return self.group();
        }
        self.nested(|parser| {
            parser.signed(|parser| match parser.joined_fraction() {
                Some((fraction, span)) => Self::joined_or_not(fraction, ["√", ""], span),
                None => parser.power(),
            })
        })
    }

    /// The angle counts in `unit`, if there is one.
    fn trig(&mut self, function: Trig, unit: Option<ExprKind>) -> Parsed {
        let name = function.name();
        let exponent = if self.eat('^') {
            Some(self.function_power(name)?)
        } else {
            None
        };
        let start = self.next;
        let group = if self.at_group() {
            Some(self.group()?)
        } else {
            None
        };
        let angle = match group {
            Some(angle) if self.shows_brackets(start) => angle,
            _ => {
                let angle = self.nested(|parser| parser.bare_angle(group))?;
                self.check_after_bare_angle(name, &angle)?;
                angle
            }
        };
        let angle = match unit {
            Some(unit) => Expr::product(vec![angle.clone(), Expr::from(unit).at(angle.span)]),
            None => angle,
        };
        let span = self.span_from(self.tokens[start].span);
        let value = Expr::from(ExprKind::Trig {
            function,
            angle: Box::new(angle),
        })
        .at(span);
        Ok(match exponent {
            Some(exponent) => value.power(exponent),
            None => value,
        })
    }

    /// The 2 of `cos²`. A negative one may name the inverse function.
    fn function_power(&mut self, name: &str) -> Parsed {
        self.check_one_digit("^")?;
        let exponent = self.nested(|parser| parser.signed(Self::primary))?;
        match exponent.as_number() {
            Some(number) if number.is_plain_integer() => Ok(exponent),
            _ => Err(SyntaxErrorKind::ambiguous(
                format!("{name}(…)^({exponent:#})"),
                format!("arc{name}(…)"),
            )
            .at(exponent.span)),
        }
    }

    /// A number or a stacked fraction, and a unit: `30°`, `2π`, `\frac{\pi}{5}`, `\frac{2}{7}\pi`.
    /// What stood in TeX's braces has been read already.
    fn bare_angle(&mut self, braced: Option<Expr>) -> Parsed {
        let mut factors = Vec::from_iter(braced);
        let is_unit = |token: &Token| token.is_word("pi") || token.is_word("deg");
        if let [first, second, ..] = self.rest()
            && factors.is_empty()
            && (first.is_word("frac")
                || (matches!(first.kind, TokenKind::Number(_)) && is_unit(second)))
        {
            factors.push(self.primary()?);
        }
        if self.rest().first().is_some_and(is_unit) {
            factors.push(self.primary()?);
        }
        if factors.is_empty() {
            return Err(self.unexpected(Expected::Symbol('(')));
        }
        Ok(Expr::product(factors))
    }

    /// TeX's `\frac{a}{b}`, or `\frac34`.
    fn fraction(&mut self) -> Parsed {
        if let [
            token @ Token {
                kind: TokenKind::Number(number),
                span,
                ..
            },
            rest @ ..,
        ] = self.rest()
            && self.dialect == Dialect::Tex
            && token.is_plain_number()
            && span.end - span.start == 2
            && !rest.first().is_some_and(|next| next.is('{'))
            && let Some(digits) = number.to_u32()
        {
            self.next += 1;
            let [above, below] =
                [digits / 10, digits % 10].map(|digit| Expr::integer(digit).at(*span));
            return Ok(above.over(below));
        }
        Ok(self.tex_argument()?.over(self.tex_argument()?))
    }

    fn tex_argument(&mut self) -> Parsed {
        self.check_one_digit(r"\frac…")?;
        match self.rest().first() {
            Some(token)
                if self.dialect == Dialect::Tex
                    && (token.is_plain_number() || token.is_word("pi")) =>
            {
                self.primary()
            }
            _ => self.group(),
        }
    }

    /// Reads a function's arguments between brackets, which SymPy puts in braces too.
    fn arguments<T>(&mut self, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let is_braced = self.peek_at(1) == Some(&TokenKind::Symbol('(')) && self.eat('{');
        let arguments = self.bracketed(read)?;
        if is_braced {
            self.expect('}', Expected::Symbol('}'))?;
        }
        Ok(arguments)
    }

    fn pair(&mut self) -> Parsed<[Expr; 2]> {
        self.arguments(|parser| {
            let first = parser.expression()?;
            parser.expect(',', Expected::OperatorOr(','))?;
            Ok([first, parser.expression()?])
        })
    }

    /// The arguments of `root_of(x^3 - x - 1, near = 1.3)`.
    fn nearest_root(&mut self) -> Parsed {
        let polynomial = self.expression_in(Some("x".into()))?;
        if !self.eat(',')
            || !self
                .rest()
                .first()
                .is_some_and(|token| token.is_word("near"))
        {
            return Err(self.error(SyntaxErrorKind::unexpected(Expected::Hint, self.peek())));
        }
        self.next += 1;
        self.expect('=', Expected::Symbol('='))?;
        let choice = RootChoice::Near(self.expression_in(None)?);
        Ok(ExprKind::RootOf { polynomial, choice }.into())
    }

    /// The arguments of SymPy's `CRootOf(x**2 - 2, 1)` or Mathematica's `Root[#^2 - 2 &, 2]`. Both
    /// count the real roots before the others, in rising order, from `first`.
    fn ranked_root(&mut self, first: u32) -> Parsed {
        let polynomial = self.expression_in(Some(String::new()))?;
        let is_function = self.eat('&');
        self.expect(',', Expected::OperatorOr(','))?;
        let choice = RootChoice::Rank(self.small_integer(first, Expected::Rank(first))? - first);
        // Mathematica adds how it isolates the roots that are not real.
        if is_function && self.eat(',') {
            self.small_integer(0, Expected::Rank(0))?;
        }
        Ok(ExprKind::RootOf { polynomial, choice }.into())
    }

    fn expression_in(&mut self, variable: Option<String>) -> Parsed<Box<Expr>> {
        let outer = core::mem::replace(&mut self.variable, variable);
        let expr = self.expression()?;
        self.variable = outer;
        Ok(Box::new(expr))
    }

    fn small_integer(&mut self, least: u32, expected: Expected) -> Parsed<u32> {
        let integer = self
            .rest()
            .first()
            .and_then(Token::as_number)
            .and_then(Decimal::to_u32);
        let integer = integer
            .filter(|&integer| integer >= least)
            .ok_or_else(|| self.unexpected(expected))?;
        self.next += 1;
        Ok(integer)
    }
}

/// The function of this name, and its unit if that is in the name, as in Julia's `cospi` and `cosd`.
fn trigonometric(name: &str) -> Option<(Trig, Option<ExprKind>)> {
    Trig::ALL
        .into_iter()
        .find_map(|function| match name.strip_prefix(function.name())? {
            "" => Some((function, None)),
            "pi" => Some((function, Some(ExprKind::Pi))),
            "d" => Some((function, Some(ExprKind::Degree))),
            _ => None,
        })
}

fn root([radicand, index]: [Expr; 2]) -> Expr {
    radicand.power(Expr::integer(1_u8).at(index.span).over(index))
}
