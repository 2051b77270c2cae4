//! Tokens to an expression, by recursive descent.
//!
//! ```text
//! sum     = signs product { ("+" | "-") signs product }
//! product = power { ("*" | "/") signs power | power }
//! power   = primary [ "^" signs power ]
//! primary = number | "pi" | "deg" | "x" | group
//!         | ("sqrt" [ "[" integer "]" ] | "cbrt") (group | signs power)
//!         | ("cos" | "sin" | "tan") (group | number "deg")
//!         | "root_of" "(" sum "," "near" "=" sum ")"
//!         | "frac" group group
//! group   = "(" sum ")" | "{" sum "}"
//! signs   = { "+" | "-" }
//! ```

mod named;

use alloc::vec;
use alloc::vec::Vec;

use super::{
    Dialect, Expected, Expr, ExprKind, Fault, MAX_NESTING, Span, SyntaxError, Token, TokenKind,
};

type Parsed<T = Expr> = Result<T, SyntaxError>;

/// Reads expressions from a run of tokens.
pub struct Parser<'a> {
    tokens: &'a [Token],
    /// The index of the first token not yet read.
    next: usize,
    dialect: Dialect,
    depth: usize,
    in_polynomial: bool,
}

impl<'a> Parser<'a> {
    /// A parser at the first of `tokens`.
    pub fn new(tokens: &'a [Token], dialect: Dialect) -> Self {
        Self {
            tokens,
            next: 0,
            dialect,
            depth: 0,
            in_polynomial: false,
        }
    }

    /// Reads one expression, and stops at the first token that cannot continue it.
    pub fn expression(&mut self) -> Parsed {
        let mut terms: Vec<Expr> = vec![self.signed(Self::product)?];
        while matches!(self.peek(), Some(TokenKind::Symbol('+' | '-'))) {
            terms.push(self.signed(Self::product)?);
        }
        Ok(Expr::sum(terms))
    }

    /// Reads one expression that takes up all the remaining tokens.
    pub fn whole_expression(mut self) -> Parsed {
        let expr: Expr = self.expression()?;
        match self.peek() {
            None => Ok(expr),
            Some(_) => Err(self.unexpected(Expected::Operator)),
        }
    }

    /// Reads all the remaining tokens as expressions between commas. The list may be empty or
    /// end in a comma.
    pub fn whole_list(mut self) -> Parsed<Vec<Expr>> {
        let mut list: Vec<Expr> = Vec::new();
        while self.peek().is_some() {
            list.push(self.expression()?);
            if self.peek().is_some() {
                self.expect(',', Expected::OperatorOr(','))?;
            }
        }
        Ok(list)
    }

    /// The tokens not yet read.
    pub fn rest(&self) -> &'a [Token] {
        &self.tokens[self.next..]
    }

    fn signed(&mut self, operand: fn(&mut Self) -> Parsed) -> Parsed {
        let start: Span = self.next_span();
        let mut is_negative: bool = false;
        while let Some(TokenKind::Symbol(sign @ ('+' | '-'))) = self.peek() {
            is_negative ^= *sign == '-';
            self.next += 1;
        }
        let expr: Expr = operand(self)?;
        Ok(if is_negative {
            expr.negated().at(self.span_from(start))
        } else {
            expr
        })
    }

    fn product(&mut self) -> Parsed {
        let mut factors: Vec<Expr> = vec![self.power()?];
        loop {
            factors.push(if self.eat('*') {
                self.signed(Self::power)?
            } else if self.eat('/') {
                self.signed(Self::power)?.reciprocal()
            } else if self.factor_adjoins()? {
                self.power()?
            } else {
                return Ok(Expr::product(factors));
            });
        }
    }

    /// Whether the next token starts a factor, with no `*` before it.
    fn factor_adjoins(&self) -> Parsed<bool> {
        use TokenKind::{Number, Symbol, Word};
        let is_allowed: bool = self.dialect == Dialect::Text || self.depth > 0;
        Ok(match (self.previous(), self.peek()) {
            (_, Some(Word(word))) => word == "deg" || (is_allowed && word != "near"),
            // `1 000` and `1 1/2` are not meant as products.
            (Some(Number(_)), Some(Number(_))) => false,
            (Some(Number(number)), Some(Symbol('(')))
                if !number.fraction.is_empty()
                    && matches!(self.peek_at(1), Some(Number(n)) if n.is_plain_integer())
                    && self.peek_at(2) == Some(&Symbol(')')) =>
            {
                return Err(self.fault(Fault::AmbiguousPeriod));
            }
            (_, Some(Number(_) | Symbol('(' | '{'))) => is_allowed,
            _ => false,
        })
    }

    fn power(&mut self) -> Parsed {
        let base: Expr = self.primary()?;
        self.raise(base)
    }

    fn raise(&mut self, base: Expr) -> Parsed {
        if !self.eat('^') {
            return Ok(base);
        }
        Ok(base.power(self.signed(Self::exponent)?))
    }

    fn exponent(&mut self) -> Parsed {
        let base: Expr = self.primary()?;
        if self.peek() != Some(&TokenKind::Symbol('^')) {
            return Ok(base);
        }
        self.nested(|parser| parser.raise(base))
    }

    fn primary(&mut self) -> Parsed {
        let start: Span = self.next_span();
        let expr: Expr = match self.peek() {
            Some(TokenKind::Number(number)) => {
                self.next += 1;
                ExprKind::Number(number.clone()).into()
            }
            Some(TokenKind::Word(word)) => {
                self.next += 1;
                self.named(word, start)?
            }
            _ if self.at_group() => self.group()?,
            _ => return Err(self.unexpected(Expected::Operand)),
        };
        Ok(expr.at(self.span_from(start)))
    }

    fn at_group(&self) -> bool {
        matches!(self.peek(), Some(TokenKind::Symbol('(' | '{')))
    }

    fn group(&mut self) -> Parsed {
        self.nested(|parser| {
            let close: char = if parser.eat('{') {
                '}'
            } else {
                parser.expect('(', Expected::Symbol('('))?;
                ')'
            };
            let inside: Expr = parser.expression()?;
            parser.expect(close, Expected::OperatorOr(close))?;
            Ok(inside)
        })
    }

    /// Every cycle of the grammar passes through here, so this bounds the stack.
    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        if self.depth == MAX_NESTING {
            return Err(self.fault(Fault::NestedTooDeeply));
        }
        self.depth += 1;
        let parsed: Parsed = parse(self);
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
        let is_there: bool = self.peek() == Some(&TokenKind::Symbol(symbol));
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
        let end: usize = self.tokens.last().map_or(0, |token| token.span.end);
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
        self.fault(match (self.previous(), self.peek(), self.peek_at(1)) {
            (Some(Number(_)), Some(Symbol(',')), Some(Number(_))) => Fault::AmbiguousComma,
            (_, found, _) => Fault::unexpected(expected, found),
        })
    }

    fn fault(&self, fault: Fault) -> SyntaxError {
        SyntaxError {
            fault,
            span: self.next_span(),
        }
    }
}
