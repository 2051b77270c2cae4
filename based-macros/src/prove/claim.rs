//! `where` claims. Each has a field of its own, so that claims do not add up to the degree limit.

use based_algebra::expression::evaluate::{EvalError, Tower};
use based_algebra::expression::print::{DecimalForm, rounded};
use based_algebra::expression::syntax::{Expr, ExprKind};
use based_algebra::field::{Element, Field, coordinates};

use super::products::{Named, span};
use super::{Combination, ProofError, ProofErrorKind, ProvedBasis, Value};
use crate::parse::declaration::{Claim, List, Side};

/// The decimal places tried, in turn, to show that two values differ.
const PLACES: [usize; 4] = [6, 20, 60, 200];

/// A value, and a field that gives its digits.
struct Evidence {
    exact: Combination,
    is_in_span: bool,
    field: Field,
    element: Element,
}

impl ProvedBasis {
    pub fn check(&self, claim: &Claim) -> Result<(), ProofError> {
        let holds = match &claim.sides {
            [Side::Number(left), Side::Number(right)] => {
                let values = Tower::new().evaluate([left, right])?;
                values[0] == values[1]
            }
            // A list of coefficients is in the span, so the other side must be too.
            [left, right] => self.coefficients(left)? == self.coefficients(right)?,
        };
        if holds {
            return Ok(());
        }
        let sides = self.true_values(claim)?;
        Err(ProofErrorKind::FalseClaim { sides }.at(claim.span))
    }

    fn coefficients(&self, side: &Side) -> Result<Option<Element>, ProofError> {
        match side {
            Side::Number(number) => Ok(self.locate(number)?),
            Side::Coefficients(list) => self.listed(list).map(Some),
        }
    }

    fn listed(&self, list: &List) -> Result<Element, ProofError> {
        let (found, degree) = (list.exprs.len(), self.field.degree());
        if found != degree {
            return Err(ProofErrorKind::WrongLength { found, degree }.at(list.span));
        }
        let coefficient = |expr: &Expr| {
            Tower::new().evaluate([expr])?[0]
                .to_rational()
                .ok_or_else(|| ProofErrorKind::IrrationalCoefficient.at(expr.span))
        };
        let coefficients = list.exprs.iter().map(coefficient);
        Ok(Element::from_coeffs(
            &coefficients.collect::<Result<Vec<_>, _>>()?,
        ))
    }

    fn true_values(&self, claim: &Claim) -> Result<[Value; 2], ProofError> {
        let [left, right]: &[Side; 2] = &claim.sides;
        let evidence = [self.evidence(left, claim)?, self.evidence(right, claim)?];
        let decimals_at = |places: usize| {
            evidence
                .each_ref()
                .map(|side| rounded(&side.field, &side.element, DecimalForm::Fixed(places)))
        };
        let decimals = (PLACES.into_iter().map(decimals_at))
            .find(|[left, right]| left != right)
            .unwrap_or_else(|| decimals_at(PLACES[0]));
        let value = |side: &Side, evidence: Evidence, decimal: String| Value {
            written: side.number().cloned(),
            exact: evidence.exact,
            is_in_span: evidence.is_in_span,
            decimal,
        };
        let [first, second] = evidence;
        let [first_decimal, second_decimal] = decimals;
        Ok([
            value(left, first, first_decimal),
            value(right, second, second_decimal),
        ])
    }

    fn evidence(&self, side: &Side, claim: &Claim) -> Result<Evidence, ProofError> {
        match (self.coefficients(side), side) {
            (Ok(Some(element)), _) => Ok(Evidence {
                exact: Combination {
                    names: self.names().to_vec(),
                    coefficients: element.clone(),
                },
                is_in_span: true,
                field: self.field.clone(),
                element,
            }),
            (_, Side::Number(number)) => Ok(in_own_terms(number, claim)?),
            (outcome, Side::Coefficients(_)) => Err(outcome.expect_err("a list is in the span")),
        }
    }
}

/// Writes a side over the roots and cosines of its claim, preferring those on the right.
fn in_own_terms(number: &Expr, claim: &Claim) -> Result<Evidence, EvalError> {
    let mut atoms: Vec<Expr> = Vec::new();
    for side in claim.sides.iter().rev().filter_map(Side::number) {
        collect_atoms(side, &mut atoms);
    }
    let mut tower = Tower::new();
    let mut generators = Named::evaluate(&mut tower, &atoms)?;
    let value = tower.evaluate([number])?;
    generators.values = tower.lift(&generators.values);
    let Named { names, values } =
        span(&mut tower, &generators).map_err(|kind| kind.at(number.span))?;
    let coefficients = (coordinates(&values, &value).remove(0))
        .expect("the four operations stay in the field of the atoms");
    Ok(Evidence {
        exact: Combination {
            names,
            coefficients,
        },
        is_in_span: false,
        field: tower.field().clone(),
        element: value[0].clone(),
    })
}

/// The parts of `expr` that are not made by the four operations, innermost first.
fn collect_atoms(expr: &Expr, atoms: &mut Vec<Expr>) {
    match &expr.kind {
        ExprKind::Sum(parts) | ExprKind::Product(parts) => {
            parts.iter().for_each(|part| collect_atoms(part, atoms));
        }
        ExprKind::Negation(inner) | ExprKind::Reciprocal(inner) => collect_atoms(inner, atoms),
        ExprKind::Root {
            radicand: inner, ..
        }
        | ExprKind::Power { base: inner, .. } => {
            collect_atoms(inner, atoms);
            atoms.push(expr.clone());
        }
        ExprKind::Named(_) | ExprKind::Trig { .. } | ExprKind::RootOf { .. } => {
            atoms.push(expr.clone())
        }
        ExprKind::Number(_) | ExprKind::Pi | ExprKind::Degree | ExprKind::Variable => {}
    }
}
