//! The three rules of a basis: it starts with 1, it is independent, and it is closed.

use based_algebra::expression::evaluate::{EvalError, EvalErrorKind, Tower};
use based_algebra::expression::syntax::{Expr, Span};
use based_algebra::field::{Element, Field, Table, coordinates, first_dependency, independent};
use based_algebra::roots::algebraic::MAX_DEGREE;

use super::audit::Testimony;
use super::products::{Named, span};
use super::witness::Witness;
use super::{Combination, ProofError, ProofErrorKind};
use crate::parse::declaration::{DeclaredBasis, List};

/// A basis that keeps all three rules.
pub struct ProvedBasis {
    /// The field, over this basis.
    pub field: Field,
    pub(super) elements: Named,
    /// Where the elements were evaluated. It may be larger than the field.
    pub(super) tower: Tower,
}

impl ProvedBasis {
    pub fn prove(declared: &DeclaredBasis) -> Result<Self, ProofError> {
        let mut tower = Tower::new();
        let (DeclaredBasis::Listed(list) | DeclaredBasis::Spanned(list)) = declared;
        let whole = list.span;
        let (generators, elements) = match declared {
            DeclaredBasis::Listed(_) => (None, independent_list(&mut tower, list)?),
            DeclaredBasis::Spanned(_) => {
                let generators = Named::evaluate(&mut tower, &list.exprs)?;
                let products = span(&mut tower, &generators).map_err(|kind| kind.at(whole))?;
                (Some(generators), products)
            }
        };
        let table = multiplication_table(&mut tower, &elements, whole)?;
        let field = (tower.subfield(&elements.values, table)).map_err(|kind| kind.at(whole))?;
        let witness = Witness::new(&tower, &list.exprs);
        let testimony = Testimony {
            declared: generators.as_ref().unwrap_or(&elements),
            elements: &elements,
            field: &field,
            tower: &tower.field().generator,
            propose: &|expr| witness.propose(expr),
        };
        testimony
            .audit()
            .map_err(|_| ProofErrorKind::AuditFailed.at(whole))?;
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
    pub fn express(&self, number: &Expr) -> Result<Combination, ProofError> {
        let coefficients = self.locate(number)?.ok_or_else(|| {
            let (number, basis) = (number.clone(), self.names().to_vec());
            let span = number.span;
            ProofErrorKind::NotInSpan { number, basis }.at(span)
        })?;
        Ok(Combination {
            names: self.names().to_vec(),
            coefficients,
        })
    }

    /// The coefficients of a number, or `None` if it is not in the span.
    pub(super) fn locate(&self, number: &Expr) -> Result<Option<Element>, EvalError> {
        let mut tower = self.tower.branch();
        match tower.evaluate([number]) {
            Ok(value) => {
                let basis = tower.lift(&self.elements.values);
                (tower.afford(&basis, &value)).map_err(|kind| kind.at(number.span))?;
                Ok(coordinates(&basis, &value).remove(0))
            }
            Err(EvalError {
                kind: EvalErrorKind::DegreeOverLimit { .. },
                ..
            }) => self.tower.branch().locate_alone(number, &self.field),
            Err(error) => Err(error),
        }
    }
}

/// Checks the first two rules.
fn independent_list(tower: &mut Tower, list: &List) -> Result<Named, ProofError> {
    if let Some(excess) = list.exprs.get(MAX_DEGREE) {
        return Err(ProofErrorKind::TooManyElements.at(excess.span));
    }
    let elements = Named::evaluate(tower, &list.exprs)?;
    let Named { names, values } = &elements;
    if values.first() != Some(&Element::one(tower.degree())) {
        let irrationals = (names.iter().zip(values))
            .filter(|(_, value)| !value.is_rational())
            .map(|(name, _)| name.clone());
        let suggestion: Vec<Expr> = [Expr::integer(1_u8)]
            .into_iter()
            .chain(irrationals)
            .collect();
        let span = names.first().map_or(list.span, |first| first.span);
        return Err(ProofErrorKind::DoesNotStartWithOne { suggestion }.at(span));
    }
    (tower.afford(values, &[])).map_err(|kind| kind.at(list.span))?;
    if let Some(dependency) = first_dependency(values) {
        let element = names[dependency.index].clone();
        let relation = Combination {
            names: names[..dependency.index].to_vec(),
            coefficients: dependency.combination,
        };
        let span = element.span;
        return Err(ProofErrorKind::Dependent { element, relation }.at(span));
    }
    Ok(elements)
}

/// Checks the third rule, by finding every product.
fn multiplication_table(
    tower: &mut Tower,
    elements: &Named,
    whole: Span,
) -> Result<Table, ProofError> {
    let Named { names, values } = elements;
    let pairs: Vec<[usize; 2]> = (0..values.len())
        .flat_map(|right| (0..=right).map(move |left| [left, right]))
        .collect();
    let products = pairs
        .iter()
        .map(|&[left, right]| tower.multiply(&values[left], &values[right]))
        .collect::<Result<Vec<Element>, EvalErrorKind>>()
        .and_then(|products| tower.afford(values, &products).map(|()| products))
        .map_err(|kind| kind.at(whole))?;
    let entries: Vec<Element> = (coordinates(values, &products).into_iter().zip(pairs))
        .map(|(entry, [left, right])| {
            entry.ok_or_else(|| {
                ProofErrorKind::NotClosed {
                    left: names[left].clone(),
                    right: names[right].clone(),
                    completion: completion(&mut tower.branch(), elements).ok(),
                }
                .at(names[right].span)
            })
        })
        .collect::<Result<_, _>>()?;
    Ok(Table::new(values.len(), &|left, right| {
        entries[right * (right + 1) / 2 + left].clone()
    }))
}

/// The elements, followed by as many of their products as make a basis.
fn completion(tower: &mut Tower, elements: &Named) -> Result<Vec<Expr>, EvalErrorKind> {
    let products = span(tower, elements)?;
    let names: Vec<&Expr> = elements.names.iter().chain(&products.names).collect();
    let values = [&elements.values[..], &products.values].concat();
    tower.afford(&values, &[])?;
    let places = independent(&values).into_iter();
    Ok(places.map(|place| names[place].clone()).collect())
}
