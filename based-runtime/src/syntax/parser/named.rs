//! The constants and functions of the grammar.

use alloc::boxed::Box;
use alloc::vec;

use super::{Parsed, Parser};
use crate::syntax::{Expected, Expr, ExprKind, Fault, Span, SyntaxError, TokenKind, Trig};

impl Parser<'_> {
    /// Reads the rest of what starts with the word `name`, which stood at `span`.
    pub(super) fn named(&mut self, name: &str, span: Span) -> Parsed {
        match name {
            "pi" => Ok(ExprKind::Pi.into()),
            "deg" | "degree" | "degrees" => Ok(ExprKind::Degree.into()),
            "x" if self.in_polynomial => Ok(ExprKind::Variable.into()),
            "sqrt" => self.root_index().and_then(|index| self.root(index)),
            "cbrt" => self.root(3),
            "cos" => self.trig(Trig::Cos),
            "sin" => self.trig(Trig::Sin),
            "tan" => self.trig(Trig::Tan),
            "root_of" => self.nested(Self::root_of),
            "frac" | "dfrac" | "tfrac" => self.fraction(),
            _ => Err(SyntaxError {
                fault: Fault::UnknownName(name.into()),
                span,
            }),
        }
    }

    fn root_index(&mut self) -> Parsed<u32> {
        if !self.eat('[') {
            return Ok(2);
        }
        let index: Option<u32> = match self.peek() {
            Some(TokenKind::Number(number)) => number.to_u32().filter(|&index| index > 0),
            _ => None,
        };
        let index: u32 = index.ok_or_else(|| self.unexpected(Expected::RootIndex))?;
        self.next += 1;
        self.expect(']', Expected::Symbol(']'))?;
        Ok(index)
    }

    fn root(&mut self, index: u32) -> Parsed {
        let radicand: Expr = if self.at_group() {
            self.group()?
        } else {
            self.nested(|parser| parser.signed(Self::power))?
        };
        Ok(radicand.root(index))
    }

    /// Only `cos 30 deg` may go without parentheses: `cos pi/8` would be −1/8.
    fn trig(&mut self, function: Trig) -> Parsed {
        let angle: Expr = match (self.peek(), self.peek_at(1)) {
            (Some(TokenKind::Number(_)), Some(TokenKind::Word(unit)))
                if unit.starts_with("deg") =>
            {
                Expr::product(vec![self.primary()?, self.primary()?])
            }
            _ => self.group()?,
        };
        Ok(ExprKind::Trig {
            function,
            angle: Box::new(angle),
        }
        .into())
    }

    fn root_of(&mut self) -> Parsed {
        self.expect('(', Expected::Symbol('('))?;
        let was_in_polynomial: bool = core::mem::replace(&mut self.in_polynomial, true);
        let polynomial: Box<Expr> = Box::new(self.expression()?);
        if !self.eat(',') || !matches!(self.peek(), Some(TokenKind::Word(word)) if word == "near") {
            return Err(self.fault(Fault::unexpected(Expected::Hint, self.peek())));
        }
        self.next += 1;
        self.expect('=', Expected::Symbol('='))?;
        self.in_polynomial = false;
        let near: Box<Expr> = Box::new(self.expression()?);
        self.in_polynomial = was_in_polynomial;
        self.expect(')', Expected::OperatorOr(')'))?;
        Ok(ExprKind::RootOf {
            polynomial,
            choice: crate::syntax::RootChoice::Near(near),
        }
        .into())
    }

    /// LaTeX's `\frac{a}{b}`.
    fn fraction(&mut self) -> Parsed {
        Ok(Expr::product(vec![
            self.group()?,
            self.group()?.reciprocal(),
        ]))
    }
}
