//! An element of a field from text.
//!
//! Text is read whenever its value is in the field. Most text stays there at every step, so the
//! field grows only once a step has left it, and only if the rest could undo that step.

use alloc::vec::Vec;

use based_algebra::budget::Budget;
use based_algebra::expression::evaluate::{EvalError, EvalErrorKind, Spelling, Tower, evaluate};
use based_algebra::expression::print::{Name, stands_bare};
use based_algebra::expression::syntax::{
    self, Expr, ExprKind, Glossary, MAX_TEXT_CHARS, Notation, Span,
};
use based_algebra::field::{Element, Field};
use based_algebra::radical::Radical;

use super::error::read_with_names;
use super::{ParseError, read_with};

/// Reads an expression whose value is in `field`, whose basis is spelt out in `names`.
pub fn parse(
    field: &Field,
    names: &[Name],
    glossary: &Glossary,
    text: &str,
) -> Result<Element, ParseError> {
    read_with_names(glossary, MAX_TEXT_CHARS, text, |expr| {
        Reader::new(field, names, text).element(expr)
    })
}

/// Reads an expression whose value is a radical.
pub fn parse_radical(text: &str) -> Result<Radical, ParseError> {
    read_with(text, |expr| {
        match Radical::from_expr(expr, Budget::default()) {
            Err(EvalError {
                kind: EvalErrorKind::NoRadicalForm,
                ..
            }) => {
                let rationals = Field::rationals();
                let mut reader = Reader::new(&rationals, &[], text);
                reader.tower.open();
                let value = reader
                    .value(expr)
                    .map_err(|error| reader.explain(expr, error))?;
                (reader.tower.algebraic_of(&value))
                    .and_then(|number| Radical::from_algebraic(&number))
                    .map_err(|kind| kind.at(expr.span))
            }
            outcome => outcome,
        }
    })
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
    let mut spellings: Vec<Spelling> = Vec::new();
    for (index, name) in names.iter().enumerate().skip(1) {
        for expr in notations
            .iter()
            .flat_map(|&notation| syntax::parse(name.get(notation)))
        {
            let factors: Vec<Expr> = if stands_bare(&expr) {
                expr.factors().into()
            } else {
                [expr].into()
            };
            let place = spellings.partition_point(|other| other.factors.len() >= factors.len());
            spellings.insert(place, Spelling { factors, index });
        }
    }

    spellings
}

/// Evaluates the parts of one text, under one limit on work.
pub(crate) struct Reader<'a> {
    field: &'a Field,
    spellings: Vec<Spelling>,
    tower: Tower,
}

impl<'a> Reader<'a> {
    pub fn new(field: &'a Field, names: &[Name], text: &str) -> Self {
        Self {
            field,
            spellings: spellings(names, text),
            tower: Tower::closed(field),
        }
    }

    /// The basis element that `factors` start with, if any.
    pub fn spelled(&self, factors: &[Expr]) -> Option<&Spelling> {
        Spelling::find(&self.spellings, factors)
    }

    fn value(&mut self, expr: &Expr) -> Result<Element, EvalError> {
        evaluate(&mut self.tower, &self.spellings, expr)
    }

    /// The value, which must be in the field.
    pub fn element(&mut self, expr: &Expr) -> Result<Element, EvalError> {
        match self.value(expr) {
            // An earlier part of the text made the tower grow.
            Ok(value) if value.degree() > self.field.degree() => self.element_by_growing(expr),
            Err(EvalError {
                kind: EvalErrorKind::OutsideField,
                span,
            }) if !self.carries(expr, span) => {
                self.tower.open();
                self.element_by_growing(expr)
            }
            outcome => outcome,
        }
        .map_err(|error| self.explain(expr, error))
    }

    fn element_by_growing(&mut self, expr: &Expr) -> Result<Element, EvalError> {
        let ungrown = self.tower.clone();
        match self.value(expr) {
            Ok(value) if self.holds(&value) => Ok(value.resized(self.field.degree())),
            Ok(_) => Err(EvalErrorKind::OutsideField.at(self.part_outside(expr))),
            Err(EvalError {
                kind: EvalErrorKind::DegreeOverLimit { .. } | EvalErrorKind::WorkOverLimit,
                ..
            }) if self.field.degree() > 1 => (ungrown.locate_alone(expr, self.field)?)
                .ok_or(EvalErrorKind::OutsideField.at(expr.span)),
            Err(error) => Err(error),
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
    fn explain(&mut self, expr: &Expr, error: EvalError) -> EvalError {
        match error.kind {
            EvalErrorKind::Pi if self.carries(expr, error.span) => {
                EvalErrorKind::Transcendental.at(error.span)
            }
            _ => error,
        }
    }
}
