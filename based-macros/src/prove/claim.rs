//! `where` claims. Each has a field of its own, so that claims do not add up to the degree limit.

use based_runtime::evaluate::{Failure, Tower};
use based_runtime::field::{Element, Field, coordinates};
use based_runtime::syntax::{Expr, ExprKind};
use based_runtime::text::decimal;

use super::products::{Named, span};
use super::{Combination, ProvedBasis, Reason, Rejection, Value};
use crate::declaration::{Claim, List, Side};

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
    pub fn check(&self, claim: &Claim) -> Result<(), Rejection> {
        let holds: bool = match &claim.sides {
            [Side::Number(left), Side::Number(right)] => {
                let values: Vec<Element> = Tower::new().evaluate([left, right])?;
                values[0] == values[1]
            }
            // A list of coefficients is in the span, so the other side must be too.
            [left, right] => self.coefficients(left)? == self.coefficients(right)?,
        };
        if holds {
            return Ok(());
        }
        let sides: [Value; 2] = self.true_values(claim)?;
        Err(Reason::FalseClaim { sides }.at(claim.span))
    }

    fn coefficients(&self, side: &Side) -> Result<Option<Element>, Rejection> {
        match side {
            Side::Number(number) => Ok(self.locate(number)?),
            Side::Coefficients(list) => self.listed(list).map(Some),
        }
    }

    fn listed(&self, list: &List) -> Result<Element, Rejection> {
        let (found, degree): (usize, usize) = (list.exprs.len(), self.field.degree());
        if found != degree {
            return Err(Reason::WrongLength { found, degree }.at(list.span));
        }
        let coefficient = |expr: &Expr| {
            Tower::new().evaluate([expr])?[0]
                .to_rational()
                .ok_or_else(|| Reason::IrrationalCoefficient.at(expr.span))
        };
        let coefficients = list.exprs.iter().map(coefficient);
        Ok(Element::from_coeffs(
            &coefficients.collect::<Result<Vec<_>, _>>()?,
        ))
    }

    fn true_values(&self, claim: &Claim) -> Result<[Value; 2], Rejection> {
        let [left, right]: &[Side; 2] = &claim.sides;
        let evidence: [Evidence; 2] = [self.evidence(left, claim)?, self.evidence(right, claim)?];
        let rounded = |places: usize| {
            evidence
                .each_ref()
                .map(|side| decimal(&side.field, &side.element, places))
        };
        let decimals: [String; 2] = (PLACES.into_iter().map(rounded))
            .find(|[left, right]| left != right)
            .unwrap_or_else(|| rounded(PLACES[0]));
        let value = |side: &Side, evidence: Evidence, decimal: String| Value {
            written: side.number().cloned(),
            exact: evidence.exact,
            is_in_span: evidence.is_in_span,
            decimal,
        };
        let [first, second]: [Evidence; 2] = evidence;
        let [first_decimal, second_decimal]: [String; 2] = decimals;
        Ok([
            value(left, first, first_decimal),
            value(right, second, second_decimal),
        ])
    }

    fn evidence(&self, side: &Side, claim: &Claim) -> Result<Evidence, Rejection> {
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
fn in_own_terms(number: &Expr, claim: &Claim) -> Result<Evidence, Failure> {
    let mut atoms: Vec<Expr> = Vec::new();
    for side in claim.sides.iter().rev().filter_map(Side::number) {
        collect_atoms(side, &mut atoms);
    }
    let mut tower: Tower = Tower::new();
    let mut generators: Named = Named::evaluate(&mut tower, &atoms)?;
    let value: Vec<Element> = tower.evaluate([number])?;
    generators.values = tower.lift(&generators.values);
    let Named { names, values } =
        span(&mut tower, &generators).map_err(|obstacle| obstacle.at(number.span))?;
    let coefficients: Element = (coordinates(&values, &value).remove(0))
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
        ExprKind::Trig { .. } | ExprKind::RootOf { .. } => atoms.push(expr.clone()),
        ExprKind::Number(_) | ExprKind::Pi | ExprKind::Degree | ExprKind::Variable => {}
    }
}
