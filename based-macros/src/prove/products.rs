//! The basis that some generators span: products of their powers, with readable names.

use based_algebra::budget::Budget;
use based_algebra::expression::evaluate::{EvalError, EvalErrorKind, Tower};
use based_algebra::expression::syntax::{Expr, ExprKind};
use based_algebra::field::{Element, first_dependency};
use based_algebra::radical::{Radical, Split};

/// A radical that takes more work than this to factor keeps the name that it was written with.
const FACTORING_WORK: u64 = 1 << 23;

/// Numbers of a tower, each with the expression that it is known by.
pub struct Named {
    pub names: Vec<Expr>,
    pub values: Vec<Element>,
}

impl Named {
    pub fn evaluate(tower: &mut Tower, exprs: &[Expr]) -> Result<Self, EvalError> {
        Ok(Self {
            values: tower.evaluate(exprs)?,
            names: exprs.to_vec(),
        })
    }
}

/// A product of powers of generators.
#[derive(Clone)]
struct Product {
    value: Element,
    /// The product of those that are radicals.
    radical: Radical,
    /// The powers of the others.
    others: Vec<Expr>,
}

/// A basis of the field that the generators span, with the first varying fastest.
///
/// The products so far span a field F. The first power gᵈ that depends on F·1, …, F·gᵈ⁻¹ gives g's
/// minimal polynomial over F, so the products with the lower powers are a basis of F(g).
pub fn span(tower: &mut Tower, generators: &Named) -> Result<Named, EvalErrorKind> {
    let mut basis = vec![Product {
        value: Element::one(tower.degree()),
        radical: Radical::ONE,
        others: Vec::new(),
    }];
    for (name, generator) in generators.names.iter().zip(&generators.values) {
        let block = basis.len();
        let mut values: Vec<Element> = basis.iter().map(|product| product.value.clone()).collect();
        for lower in 0..tower.degree() - block {
            values.push(tower.multiply(&values[lower], generator)?);
        }
        tower.afford(&values, &[])?;
        if let Some(dependency) = first_dependency(&values) {
            values.truncate(dependency.index);
        }
        let radical = (values.len() > block)
            .then(|| Radical::from_expr(name, Budget::of(FACTORING_WORK)).ok())
            .flatten();
        for (index, value) in values.into_iter().enumerate().skip(block) {
            let product = match &radical {
                Some(radical) => Product {
                    value,
                    radical: basis[index - block].radical.clone() * radical,
                    others: basis[index - block].others.clone(),
                },
                None => Product {
                    value,
                    radical: basis[index % block].radical.clone(),
                    others: [
                        &basis[index % block].others[..],
                        &power(name, index / block),
                    ]
                    .concat(),
                },
            };
            basis.push(product);
        }
    }
    let (names, values): (Vec<Expr>, Vec<Element>) =
        basis.into_iter().map(Product::normalised).unzip();
    Ok(Named { names, values })
}

impl Product {
    /// The name and the value, less the rational factor of the radical: √2 for √8.
    fn normalised(self) -> (Expr, Element) {
        let Split { coefficient, roots } = Split::of(&self.radical);
        let roots = roots.iter().flat_map(Expr::factors).cloned();
        (
            Expr::product(roots.chain(self.others).collect()),
            self.value
                .scale(coefficient.denominator().as_ibig(), coefficient.numerator()),
        )
    }
}

/// The factors of a power, in which a root raised to its index is its radicand.
fn power(base: &Expr, exponent: usize) -> Vec<Expr> {
    match (&base.kind, exponent) {
        (_, 0) => Vec::new(),
        (_, 1) => base.factors().to_vec(),
        (ExprKind::Root { index, radicand }, _) if exponent >= *index as usize => {
            let index = *index as usize;
            [
                power(radicand, exponent / index),
                power(base, exponent % index),
            ]
            .concat()
        }
        _ => vec![base.clone().power(Expr::integer(exponent))],
    }
}
