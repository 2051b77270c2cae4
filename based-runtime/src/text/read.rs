//! An element of a field from text.
//!
//! Text is read whenever its value is in the field. Most text stays there at every step, so the
//! field grows only once a step has left it, and only if the rest could undo that step.

use alloc::vec::Vec;
use core::cmp::Reverse;

use super::name::stands_bare;
use super::{Cause, Name, ParseError, StepError, read_with};
use crate::algebraic::Algebraic;
use crate::evaluate::{Failure, Obstacle, Spelling, Tower, evaluate};
use crate::field::{Element, Field};
use crate::syntax::{self, Expr, ExprKind, Notation, Span};

/// Reads an expression whose value is in `field`, whose basis has these names.
pub fn parse(field: &Field, names: &[Name], text: &str) -> Result<Element, ParseError> {
    read_with(text, |expr| {
        Reader::new(field, spellings(names, text)).element(expr)
    })
}

/// The value of an expression, in no field.
pub(crate) fn algebraic_value(expr: &Expr) -> Result<Algebraic, StepError> {
    let rationals = Field::rationals();
    let mut reader = Reader::new(&rationals, Vec::new());
    reader.tower.open();
    let value = reader
        .value(expr)
        .map_err(|failure| reader.explain(expr, failure))?;
    (reader.tower.algebraic_of(&value)).map_err(|obstacle| obstacle.at(expr.span).into())
}

/// The spellings that `text` may use, longest first, so that no name hides one that it starts.
///
/// With these, whatever a type prints reads back, however much its names would cost to evaluate.
fn spellings(names: &[Name], text: &str) -> Vec<Spelling> {
    // Unicode reads as the same tree as ASCII, but LaTeX's fractions do not.
    let notations: &[Notation] = match text.contains('\\') {
        true => &[Notation::Ascii, Notation::Latex],
        false => &[Notation::Ascii],
    };
    let mut spellings = Vec::new();
    for (index, name) in names.iter().enumerate().skip(1) {
        for expr in notations
            .iter()
            .flat_map(|&notation| syntax::parse(name.get(notation)))
        {
            let factors = if stands_bare(&expr) {
                expr.factors().into()
            } else {
                [expr].into()
            };
            spellings.push(Spelling { factors, index });
        }
    }
    spellings.sort_by_key(|spelling| Reverse(spelling.factors.len()));
    spellings
}

struct Reader<'a> {
    field: &'a Field,
    spellings: Vec<Spelling>,
    tower: Tower,
}

impl<'a> Reader<'a> {
    fn new(field: &'a Field, spellings: Vec<Spelling>) -> Self {
        Self {
            field,
            spellings,
            tower: Tower::closed(field),
        }
    }

    fn value(&mut self, expr: &Expr) -> Result<Element, Failure> {
        evaluate(&mut self.tower, &self.spellings, expr)
    }

    fn element(&mut self, expr: &Expr) -> Result<Element, StepError> {
        match self.value(expr) {
            Err(Failure {
                obstacle: Obstacle::OutsideField,
                span,
            }) if !self.carries(expr, span) => {
                self.tower.open();
                self.element_by_growing(expr)
            }
            outcome => outcome,
        }
        .map_err(|failure| self.explain(expr, failure))
    }

    fn element_by_growing(&mut self, expr: &Expr) -> Result<Element, Failure> {
        let ungrown = self.tower.clone();
        match self.value(expr) {
            Ok(value) if self.holds(&value) => Ok(value.resized(self.field.degree())),
            Ok(_) => Err(Obstacle::OutsideField.at(self.part_outside(expr))),
            Err(Failure {
                obstacle: Obstacle::DegreeOverLimit { .. } | Obstacle::WorkOverLimit,
                ..
            }) if self.field.degree() > 1 => (ungrown.locate_alone(expr, self.field)?)
                .ok_or(Obstacle::OutsideField.at(expr.span)),
            Err(failure) => Err(failure),
        }
    }

    /// The field's own basis is at the front of the tower's.
    fn holds(&self, value: &Element) -> bool {
        value.numerators()[self.field.degree()..]
            .iter()
            .all(|numerator| numerator.is_zero())
    }

    /// Whether `expr` must leave the tower because its part at `step` does. That is so if the part
    /// could be worked back from the whole by field operations on numbers of the tower.
    fn carries(&mut self, expr: &Expr, step: Span) -> bool {
        let has_step = |part: &Expr| part.span.start <= step.start && step.end <= part.span.end;
        match &expr.kind {
            _ if expr.span == step => true,
            ExprKind::Negation(inner)
            | ExprKind::Reciprocal(inner)
            | ExprKind::Root {
                radicand: inner, ..
            } => self.carries(inner, step),
            ExprKind::Sum(parts) | ExprKind::Product(parts) => parts.iter().all(|part| {
                let may_vanish = matches!(expr.kind, ExprKind::Sum(_));
                match has_step(part) {
                    true => self.carries(part, step),
                    false => self
                        .value(part)
                        .is_ok_and(|value| may_vanish || !value.is_zero()),
                }
            }),
            _ => false,
        }
    }

    /// The first term of a sum outside the field that is itself outside it.
    fn part_outside(&mut self, expr: &Expr) -> Span {
        let ExprKind::Sum(terms) = &expr.kind else {
            return expr.span;
        };
        let mut is_outside = |term: &&Expr| self.value(term).is_ok_and(|value| !self.holds(&value));
        terms.iter().find(&mut is_outside).unwrap_or(expr).span
    }

    /// Tells π that stays in the value from π that might cancel.
    fn explain(&mut self, expr: &Expr, failure: Failure) -> StepError {
        match failure.obstacle {
            Obstacle::Pi if self.carries(expr, failure.span) => {
                Cause::Transcendental.at(failure.span)
            }
            _ => failure.into(),
        }
    }
}
