//! The three rules of a basis: it starts with 1, it is independent, and it is closed.

use based_runtime::algebraic::{Algebraic, MAX_DEGREE};
use based_runtime::evaluate::{Failure, Obstacle, Scope};
use based_runtime::field::{Element, Field, Table, coordinates, first_dependency, independent};
use based_runtime::syntax::{Expr, Span};

use super::audit::audit;
use super::products::{Named, span};
use super::tower::Tower;
use super::{Combination, Reason, Rejection};
use crate::declaration::{Elements, List};

/// A basis that keeps all three rules.
pub struct ProvedBasis {
    /// The field, over this basis.
    pub field: Field,
    elements: Named,
    /// Where the elements were evaluated. It may be larger than the field.
    tower: Tower,
}

impl ProvedBasis {
    pub fn prove(elements: &Elements) -> Result<Self, Rejection> {
        let mut tower: Tower = Tower::new();
        let (elements, whole): (Named, Span) = match elements {
            Elements::Listed(list) => (independent_list(&mut tower, list)?, list.span),
            Elements::Spanned(list) => {
                let generators: Named = Named::evaluate(&mut tower, &list.exprs)?;
                (span(&tower, &generators), list.span)
            }
        };
        let table: Table = multiplication_table(&tower, &elements)?;
        let field: Field = Field::new(table, |bits| tower.approximate(&elements.values, bits));
        if !audit(&field) {
            return Err(Reason::AuditFailed.at(whole));
        }
        Ok(Self {
            field,
            elements,
            tower,
        })
    }

    /// The elements, as they were written or as `span` named them.
    pub fn names(&self) -> &[Expr] {
        &self.elements.names
    }

    /// The coefficients of a number that must be in the span.
    pub fn express(&self, number: &Expr) -> Result<Element, Rejection> {
        self.locate(number)?.ok_or_else(|| {
            let (number, basis): (Expr, Vec<Expr>) = (number.clone(), self.names().to_vec());
            let span: Span = number.span;
            Reason::NotInSpan { number, basis }.at(span)
        })
    }

    /// The coefficients of a number, or `None` if it is not in the span.
    pub(super) fn locate(&self, number: &Expr) -> Result<Option<Element>, Failure> {
        let mut tower: Tower = self.tower.clone();
        match tower.evaluate([number]) {
            Ok(value) => Ok(coordinates(&tower.lift(&self.elements.values), &value).remove(0)),
            // There may be room for the number alone, and its polynomial can then be asked about.
            Err(Failure {
                obstacle: Obstacle::DegreeOverLimit,
                ..
            }) => {
                let mut alone: Tower = Tower::new();
                let value: Element = alone.evaluate([number])?.remove(0);
                (Algebraic::of(alone.field(), &value).locate(&self.field))
                    .map_err(|exhausted| Obstacle::from(exhausted).at(number.span))
            }
            Err(failure) => Err(failure),
        }
    }
}

impl Named {
    pub(super) fn evaluate(tower: &mut Tower, exprs: &[Expr]) -> Result<Self, Failure> {
        Ok(Self {
            values: tower.evaluate(exprs)?,
            names: exprs.to_vec(),
        })
    }
}

/// Checks the first two rules.
fn independent_list(tower: &mut Tower, list: &List) -> Result<Named, Rejection> {
    if let Some(excess) = list.exprs.get(MAX_DEGREE) {
        return Err(Reason::TooManyElements.at(excess.span));
    }
    let elements: Named = Named::evaluate(tower, &list.exprs)?;
    let Named { names, values } = &elements;
    if values.first() != Some(&Element::one(tower.degree())) {
        let irrationals = (names.iter().zip(values))
            .filter(|(_, value)| !value.is_rational())
            .map(|(name, _)| name.clone());
        let suggestion: Vec<Expr> = [Expr::integer(1_u8)]
            .into_iter()
            .chain(irrationals)
            .collect();
        let span: Span = names.first().map_or(list.span, |first| first.span);
        return Err(Reason::DoesNotStartWithOne { suggestion }.at(span));
    }
    if let Some(dependency) = first_dependency(values) {
        let element: Expr = names[dependency.index].clone();
        let relation: Combination = Combination {
            names: names[..dependency.index].to_vec(),
            coefficients: dependency.combination,
        };
        let span: Span = element.span;
        return Err(Reason::Dependent { element, relation }.at(span));
    }
    Ok(elements)
}

/// Checks the third rule, by finding every product.
fn multiplication_table(tower: &Tower, elements: &Named) -> Result<Table, Rejection> {
    let Named { names, values } = elements;
    let pairs: Vec<[usize; 2]> = (0..values.len())
        .flat_map(|right| (0..=right).map(move |left| [left, right]))
        .collect();
    let products: Vec<Element> = pairs
        .iter()
        .map(|&[left, right]| tower.table().multiply(&values[left], &values[right]))
        .collect();
    let entries: Vec<Element> = (coordinates(values, &products).into_iter().zip(pairs))
        .map(|(entry, [left, right])| {
            entry.ok_or_else(|| {
                Reason::NotClosed {
                    left: names[left].clone(),
                    right: names[right].clone(),
                    completion: completion(tower, elements),
                }
                .at(names[right].span)
            })
        })
        .collect::<Result<_, _>>()?;
    Ok(Table::new(values.len(), |left, right| {
        entries[right * (right + 1) / 2 + left].clone()
    }))
}

/// The elements, followed by as many of their products as make a basis.
fn completion(tower: &Tower, elements: &Named) -> Vec<Expr> {
    let products: Named = span(tower, elements);
    let names: Vec<&Expr> = elements.names.iter().chain(&products.names).collect();
    independent(&[&elements.values[..], &products.values].concat())
        .into_iter()
        .map(|index| names[index].clone())
        .collect()
}
