//! Evaluation inside one field, with no limit on work, so that a number not found is not there.

use super::{EvalErrorKind, Evaluator, Operation, Scope, Step};
use crate::expression::syntax::Trig;
use crate::field::{Element, Field};
use crate::integer::Rational;
use crate::roots::algebraic::{Algebraic, Monic};
use crate::roots::{find, nth_root};

/// The function's value at `half_turns` times π, or `None` at a pole or if `field` lacks it.
pub fn trigonometric(field: &Field, function: Trig, half_turns: &Rational) -> Option<Element> {
    let mut evaluator = Evaluator {
        scope: &mut Within(field),
        spellings: &[],
    };
    let value = evaluator.trigonometric(function, half_turns).ok()?;
    Some(evaluator.current(&value))
}

struct Within<'a>(&'a Field);

impl Scope for Within<'_> {
    fn field(&self) -> &Field {
        self.0
    }

    fn foresee(&mut self, _: Operation<'_>) -> Step<()> {
        Ok(())
    }

    fn admit(&self, value: Element) -> Step {
        Ok(value)
    }

    /// A cosine asks with its own degree, which must divide that of a field that holds it.
    fn check_room(&self, degree: usize) -> Step<()> {
        (self.0.degree().is_multiple_of(degree).then_some(())).ok_or(EvalErrorKind::OutsideField)
    }

    fn root(&mut self, radicand: &Element, index: u32) -> Step {
        let radicand = radicand.resized(self.0.degree());
        nth_root(self.0, &radicand, index).ok_or(EvalErrorKind::OutsideField)
    }

    fn algebraic(&mut self, number: &Algebraic, _: Option<Monic>) -> Step {
        find(number, self.0).ok_or(EvalErrorKind::OutsideField)
    }
}
