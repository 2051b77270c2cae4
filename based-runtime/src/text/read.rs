//! An element of a field from text.

use alloc::vec::Vec;
use core::cmp::{Ordering, Reverse};

use super::name::stands_bare;
use super::{Name, ParseError, read_with};
use crate::algebraic::Algebraic;
use crate::budget::{Budget, check_size};
use crate::evaluate::{Known, Obstacle, Operation, Scope, evaluate, price};
use crate::field::{Element, Field, Table};
use crate::roots::nth_root_within;
use crate::syntax::{self, Expr, Notation};

/// Reads an expression whose steps stay in the field, or are basis elements as they are named.
pub fn parse(field: &Field, names: &[Name], text: &str) -> Result<Element, ParseError> {
    read_with(text, |expr| {
        let mut scope: DeclaredField = DeclaredField {
            field,
            spellings: Spelling::all(names, text),
            budget: Budget::default(),
        };
        Ok(evaluate(&mut scope, expr)?.resized(field.degree()))
    })
}

/// A basis element as a run of factors.
///
/// Names are matched before they are evaluated, since the steps of one may leave the field, as
/// those of `√2·√3` leave ℚ(√6).
struct Spelling {
    factors: Vec<Expr>,
    index: usize,
}

impl Spelling {
    /// The spellings that `text` may use, longest first, so that no name hides one that it starts.
    fn all(names: &[Name], text: &str) -> Vec<Self> {
        // Unicode reads as the same tree as ASCII, but LaTeX's fractions do not.
        let notations: &[Notation] = if text.contains('\\') {
            &[Notation::Ascii, Notation::Latex]
        } else {
            &[Notation::Ascii]
        };
        let mut spellings: Vec<Self> = Vec::new();
        for (index, name) in names.iter().enumerate().skip(1) {
            for expr in notations
                .iter()
                .filter_map(|&notation| syntax::parse(name.get(notation)).ok())
            {
                let factors: Vec<Expr> = if stands_bare(&expr) {
                    expr.factors().into()
                } else {
                    [expr].into()
                };
                spellings.push(Self { factors, index });
            }
        }
        spellings.sort_by_key(|spelling| Reverse(spelling.factors.len()));
        spellings
    }
}

/// A field that cannot grow, and the work still allowed in it.
struct DeclaredField<'a> {
    field: &'a Field,
    spellings: Vec<Spelling>,
    budget: Budget,
}

impl Scope for DeclaredField<'_> {
    fn table(&self) -> &Table {
        &self.field.table
    }

    fn sign(&self, value: &Element) -> Ordering {
        self.field.sign(value)
    }

    fn admit(&mut self, value: &Element) -> Result<(), Obstacle> {
        Ok(check_size(value.height())?)
    }

    fn root(&mut self, radicand: &Element, index: u32) -> Result<Element, Obstacle> {
        for attempt in price::root_attempts(&self.field.table, radicand, index) {
            self.budget.spend(1, attempt.price)?;
            if let Ok(root) = nth_root_within(self.field, radicand, index, attempt.bits) {
                return root.ok_or(Obstacle::OutsideField);
            }
        }
        Err(Obstacle::WorkOverLimit)
    }

    fn algebraic(&mut self, number: &Algebraic) -> Result<Element, Obstacle> {
        self.budget
            .spend(1, price::location(self.table(), number))?;
        number.locate(self.field)?.ok_or(Obstacle::OutsideField)
    }

    fn foresee(&mut self, operation: Operation<'_>) -> Result<(), Obstacle> {
        Ok(self.budget.spend(1, price::of(self.table(), operation))?)
    }

    fn known(&self, factors: &[Expr]) -> Option<Known> {
        let spelling: &Spelling = self
            .spellings
            .iter()
            .find(|spelling| factors.starts_with(&spelling.factors))?;
        Some(Known {
            value: Element::unit(self.field.degree(), spelling.index),
            factors: spelling.factors.len(),
        })
    }
}
