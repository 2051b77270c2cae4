//! Tokens to an expression, by recursive descent.
//!
//! `docs/text.md` has the grammar. It is the union of several systems' notations, less the
//! combinations in [`ambiguity`].

mod ambiguity;
mod named;

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::token::vulgar_fraction;
use super::{
    Decimal, Dialect, Expected, Expr, ExprKind, MAX_NESTING, Span, Style, SyntaxError,
    SyntaxErrorKind, Token, TokenKind,
};

type Parsed<T = Expr> = Result<T, SyntaxError>;

/// Reads expressions from a run of tokens.
pub struct Parser<'a> {
    tokens: &'a [Token],
    /// The index of the first token not yet read.
    next: usize,
    dialect: Dialect,
    depth: usize,
    /// Inside a polynomial, the name of its variable, which is empty until that is known.
    variable: Option<String>,
}

impl<'a> Parser<'a> {
    /// A parser at the first of `tokens`.
    pub fn new(tokens: &'a [Token], dialect: Dialect) -> Self {
        Self {
            tokens,
            next: 0,
            dialect,
            depth: 0,
            variable: None,
        }
    }

    /// Reads one expression that takes up all the remaining tokens.
    pub fn whole_expression(mut self) -> Parsed {
        let expr = self.expression()?;
        if self.peek().is_some() {
            return Err(self.unexpected(Expected::Operator));
        }
        // `[1 -2]` is a row of a matrix.
        let is_list = self.dialect == Dialect::Text && self.tokens[0].is('[');
        if is_list && Self::new(self.tokens, self.dialect).group_takes_all() {
            return Err(SyntaxErrorKind::List.at(expr.span));
        }
        Ok(expr)
    }

    fn group_takes_all(mut self) -> bool {
        self.group().is_ok() && self.peek().is_none()
    }

    /// Reads all the remaining tokens as expressions between commas. The list may be empty or
    /// end in a comma.
    pub fn whole_list(mut self) -> Parsed<Vec<Expr>> {
        let mut list = Vec::new();
        while self.peek().is_some() {
            list.push(self.expression()?);
            if self.peek().is_some() {
                self.expect(',', Expected::OperatorOr(','))?;
            }
        }
        Ok(list)
    }

    /// Reads one expression, and stops at the first token that cannot continue it.
    fn expression(&mut self) -> Parsed {
        let above = self.sum()?;
        if self.peek() != Some(&TokenKind::Infix(r"\over")) {
            return Ok(above);
        }
        self.next += 1;
        Ok(above.over(self.sum()?))
    }

    fn sum(&mut self) -> Parsed {
        let mut terms = vec![self.signed(Self::product)?];
        while self.rest().first().is_some_and(Token::is_sign) {
            terms.push(self.signed(Self::product)?);
        }
        Ok(Expr::sum(terms))
    }

    /// The tokens not yet read.
    fn rest(&self) -> &'a [Token] {
        &self.tokens[self.next..]
    }

    fn signed(&mut self, operand: fn(&mut Self) -> Parsed) -> Parsed {
        let start = self.next_span();
        let mut is_negative = false;
        while let Some(TokenKind::Symbol(sign @ ('+' | '-'))) = self.peek() {
            is_negative ^= *sign == '-';
            self.next += 1;
        }
        let expr = operand(self)?;
        Ok(if is_negative {
            expr.negated().at(self.span_from(start))
        } else {
            expr
        })
    }

    fn product(&mut self) -> Parsed {
        let mut factors = vec![self.power()?];
        loop {
            let (last, start) = (&factors[factors.len() - 1], self.next);
            let factor = if self.eat('*') {
                self.signed(Self::power)?
            } else if self.eat('/') {
                let divisor = self.signed(Self::power)?;
                self.check_after_divisor(&divisor, start)?;
                divisor.reciprocal()
            } else if self.eat('⁄') {
                let below = self.signed(Self::power)?;
                if let Some(above) = last.as_divisor() {
                    let fraction =
                        format!("{}/{}", above.print_as_factor(), below.print_as_factor());
                    let error = SyntaxErrorKind::ambiguous(
                        format!("…/({fraction})"),
                        format!("…/{fraction}"),
                    );
                    return Err(error.at(above.span.to(below.span)));
                }
                below.reciprocal()
            } else if self.factor_adjoins()? {
                let factor = self.power()?;
                self.check_neighbours(last, &factor, start)?;
                factor
            } else {
                return Ok(Expr::product(factors));
            };
            factors.push(factor);
        }
    }

    fn power(&mut self) -> Parsed {
        let Some((fraction, span)) = self.joined_fraction() else {
            let base = self.primary()?;
            return self.raise(base);
        };
        if self.peek() == Some(&TokenKind::Symbol('^')) {
            return Self::joined_or_not(fraction, ["", "^…"], span);
        }
        Ok(quotient(fraction, span))
    }

    /// Reads two integers that a fraction slash or Julia's `//` joins into one operand.
    fn joined_fraction(&mut self) -> Option<([&'a Decimal; 2], Span)> {
        let [above, slash, below, ..] = self.rest() else {
            return None;
        };
        let joins = slash.is('⁄') || slash.kind == TokenKind::Infix("//");
        if !(joins && above.is_plain_number() && below.is_plain_number()) {
            return None;
        }
        self.next += 3;
        Some((
            [above.as_number()?, below.as_number()?],
            above.span.to(below.span),
        ))
    }

    fn raise(&mut self, base: Expr) -> Parsed {
        if !self.eat('^') {
            return Ok(base);
        }
        self.check_one_digit("^")?;
        let power = base.power(self.signed(Self::exponent)?);
        Ok(self.maybe_complex(power))
    }

    fn exponent(&mut self) -> Parsed {
        let start = self.next;
        if let Some((fraction, span)) = self.joined_fraction() {
            return match self.tokens[start + 1].is('⁄') {
                true => Ok(quotient(fraction, span)),
                false => Self::joined_or_not(fraction, ["…^", ""], span),
            };
        }
        let base = if self.at_group() {
            self.group()?.at(self.span_from(self.tokens[start].span))
        } else {
            self.primary()?
        };
        if self.peek() != Some(&TokenKind::Symbol('^')) {
            return Ok(base);
        }
        // What is set above the line ends there, so the next exponent may be of the whole power.
        if self.tokens[start].style == Style::Raised {
            let error =
                SyntaxErrorKind::ambiguous(format!("(…^{base:#})^…"), format!("…^({base:#}^…)"));
            return Err(error.at(self.next_span()));
        }
        self.nested(|parser| parser.raise(base))
    }

    /// Marks a power or root in a spelling that computer algebra uses. In `basis!` all are real.
    fn maybe_complex(&self, power: Expr) -> Expr {
        Expr {
            may_mean_complex: self.dialect != Dialect::Declaration,
            ..power
        }
    }

    fn primary(&mut self) -> Parsed {
        let start = self.next;
        let Some(token) = self.rest().first().filter(|token| token.starts_operand()) else {
            return Err(self.unexpected(Expected::Operand));
        };
        if self.at_group() {
            let inside = self.group()?;
            if token.is('{') {
                self.check_braces(&inside, start)?;
            }
            return Ok(inside.at(self.span_from(token.span)));
        }
        self.next += 1;
        let missing =
            |expected| SyntaxErrorKind::unexpected(expected, Some(&token.kind)).at(token.span);
        let expr = match &token.kind {
            TokenKind::Number(number) => ExprKind::Number(number.clone()).into(),
            TokenKind::Word(word) => self.named(word, token)?,
            TokenKind::Named(definition) => ExprKind::Named(definition.clone()).into(),
            TokenKind::RootSign(index) => {
                let index = index.to_u32().filter(|&index| index > 0);
                let index = index.ok_or_else(|| missing(Expected::RootIndex))?;
                self.radicand()?.root(index)
            }
            TokenKind::Symbol(symbol) => match vulgar_fraction(*symbol) {
                Some(pair) => {
                    let [above, below] = pair.map(|digit| Expr::integer(digit).at(token.span));
                    above.over(below)
                }
                None => self
                    .variable("#")
                    .ok_or_else(|| missing(Expected::Operand))?,
            },
            TokenKind::Infix(_) => return Err(missing(Expected::Operand)),
        };
        Ok(expr.at(self.span_from(token.span)))
    }

    fn at_group(&self) -> bool {
        matches!(self.peek(), Some(TokenKind::Symbol('(' | '[' | '{')))
    }

    fn group(&mut self) -> Parsed {
        self.bracketed(Self::expression)
    }

    fn bracketed<T>(&mut self, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.nested(|parser| {
            let mut pairs = [['(', ')'], ['[', ']'], ['{', '}']].into_iter();
            let Some([_, close]) = pairs.find(|&[open, _]| parser.eat(open)) else {
                return Err(parser.unexpected(Expected::Symbol('(')));
            };
            let inside = read(parser)?;
            parser.expect(close, Expected::OperatorOr(close))?;
            Ok(inside)
        })
    }

    /// Every cycle of the grammar passes through here, so this bounds the stack.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == MAX_NESTING {
            return Err(self.error(SyntaxErrorKind::NestedTooDeeply));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn peek(&self) -> Option<&'a TokenKind> {
        self.peek_at(0)
    }

    fn peek_at(&self, ahead: usize) -> Option<&'a TokenKind> {
        self.rest().get(ahead).map(|token| &token.kind)
    }

    fn previous(&self) -> Option<&'a TokenKind> {
        self.tokens[..self.next].last().map(|token| &token.kind)
    }

    fn eat(&mut self, symbol: char) -> bool {
        let is_there = self.peek() == Some(&TokenKind::Symbol(symbol));
        self.next += usize::from(is_there);
        is_there
    }

    fn expect(&mut self, symbol: char, expected: Expected) -> Parsed<()> {
        if self.eat(symbol) {
            Ok(())
        } else {
            Err(self.unexpected(expected))
        }
    }

    fn next_span(&self) -> Span {
        let end = self.tokens.last().map_or(0, |token| token.span.end);
        self.rest()
            .first()
            .map_or(Span { start: end, end }, |token| token.span)
    }

    /// The span from `start` to the token last read.
    fn span_from(&self, start: Span) -> Span {
        start.to(self.tokens[self.next - 1].span)
    }

    fn unexpected(&self, expected: Expected) -> SyntaxError {
        use TokenKind::{Number, Symbol};
        self.error(match (self.previous(), self.peek(), self.peek_at(1)) {
            (Some(Number(_)), Some(Symbol(',')), Some(Number(_))) => {
                SyntaxErrorKind::AmbiguousComma
            }
            (Some(Number(_)), Some(Symbol('?' | '…' | '`')), _) => SyntaxErrorKind::Inexact,
            (_, Some(Symbol('.')), _) if self.rest()[0].follows_set_space => {
                SyntaxErrorKind::AmbiguousDot
            }
            (_, found, _) => SyntaxErrorKind::unexpected(expected, found),
        })
    }

    fn error(&self, error: SyntaxErrorKind) -> SyntaxError {
        error.at(self.next_span())
    }
}

fn quotient(fraction: [&Decimal; 2], span: Span) -> Expr {
    let [above, below] =
        fraction.map(|number| Expr::from(ExprKind::Number(number.clone())).at(span));
    above.over(below)
}
