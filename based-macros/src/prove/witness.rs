//! The prover's answers to the auditor, who asks for the values of parts of a declaration.

use std::cell::OnceCell;

use based_algebra::expression::evaluate::Tower;
use based_algebra::expression::syntax::{Expr, ExprKind, RootChoice};
use based_algebra::field::Element;

pub struct Witness<'a> {
    tower: &'a Tower,
    declared: &'a [Expr],
    /// The fields that the tower passed through, from ℚ up.
    stages: OnceCell<Vec<Tower>>,
}

impl<'a> Witness<'a> {
    /// The tower is the one that grew from evaluating `declared`.
    pub fn new(tower: &'a Tower, declared: &'a [Expr]) -> Self {
        Self {
            tower,
            declared,
            stages: OnceCell::new(),
        }
    }

    /// A part with long numbers can be over the limit on work in the whole tower, although it was
    /// within it where it was first met. The earlier stages are then asked.
    pub fn propose(&self, part: &Expr) -> Option<Element> {
        let ask = |stage: &Tower| stage.branch().evaluate([part]).ok();
        let value = ask(self.tower).or_else(|| self.stages().iter().rev().find_map(ask))?;
        self.tower.lift(&value).pop()
    }

    fn stages(&self) -> &[Tower] {
        self.stages.get_or_init(|| {
            let mut stages = vec![Tower::new()];
            self.declared
                .iter()
                .for_each(|expr| retrace(expr, &mut stages));
            stages
        })
    }
}

/// Adds the stages that evaluating `expr` passes through.
fn retrace(expr: &Expr, stages: &mut Vec<Tower>) {
    let latest = |stages: &[Tower]| stages[stages.len() - 1].branch();
    let mut after = latest(stages);
    // A polynomial or an angle has no value, but its parts may have.
    if after.evaluate([expr]).is_ok() && after.degree() == latest(stages).degree() {
        return;
    }
    for part in parts(expr) {
        retrace(part, stages);
    }
    if after.degree() > latest(stages).degree() {
        stages.push(after);
    }
}

/// In the order in which they are evaluated.
fn parts(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::Sum(parts) | ExprKind::Product(parts) => parts.iter().collect(),
        ExprKind::Named(definition) => vec![&definition.value],
        ExprKind::Negation(inner)
        | ExprKind::Reciprocal(inner)
        | ExprKind::Root {
            radicand: inner, ..
        }
        | ExprKind::Trig { angle: inner, .. } => vec![inner],
        ExprKind::Power {
            base: first,
            exponent: second,
        }
        | ExprKind::RootOf {
            polynomial: first,
            choice: RootChoice::Near(second),
        } => vec![first, second],
        _ => Vec::new(),
    }
}
