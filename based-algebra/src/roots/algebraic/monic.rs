//! Monic polynomials over a field, and the algebra that a root of one generates.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use crate::field::{Element, Table};
use crate::function::Polynomial;
use crate::polynomial::{Division, long_division};

/// xᵈ plus lower terms, with d ≥ 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Monic {
    /// The d lower coefficients, constant term first.
    pub lower: Vec<Element>,
}

impl Monic {
    /// An integer polynomial over its leading coefficient, in a field of the given degree.
    pub fn from_integers(polynomial: &[IBig], field_degree: usize) -> Self {
        let (lower, leading) = polynomial.split_at(polynomial.len() - 1);
        let coefficient =
            |term: &IBig| Element::rational(field_degree, term.clone(), leading[0].clone());
        Self {
            lower: lower.iter().map(coefficient).collect(),
        }
    }

    /// A polynomial over its leading coefficient, which must be rational.
    pub(super) fn from_polynomial(polynomial: &Polynomial) -> Self {
        let mut terms = polynomial.terms();
        let leading: &IBig = &terms.next_back().expect("it is not zero")[0];
        let coefficient = |term: &[IBig]| Element::new(term.to_vec(), leading.clone());
        Self {
            lower: terms.map(coefficient).collect(),
        }
    }

    /// A whole multiple.
    pub(super) fn to_polynomial<'a>(&self, table: &'a Table) -> Polynomial<'a> {
        let terms = [&self.lower[..], &[Element::one(table.degree)]].concat();
        Polynomial::new(
            table,
            Element::concatenate(&terms).into_parts().0,
            IBig::ONE,
        )
    }

    /// x^`degree` − `value`.
    pub fn binomial(degree: usize, value: &Element) -> Self {
        let mut lower = vec![Element::zero(value.degree()); degree];
        lower[0] = -value;
        Self { lower }
    }

    /// The polynomial with the same roots, none of them repeated.
    pub(crate) fn square_free_part(&self, table: &Table) -> Self {
        Self::from_polynomial(&self.to_polynomial(table).square_free_part().standard_form())
    }

    /// d.
    pub fn degree(&self) -> usize {
        self.lower.len()
    }

    /// The value at a fraction.
    pub(super) fn evaluate(&self, numerator: &IBig, denominator: &IBig) -> Element {
        let step = |value: Element, term: &Element| &value.scale(numerator, denominator) + term;
        (self.lower.iter().rev()).fold(Element::one(self.lower[0].degree()), step)
    }

    /// The quotient by a divisor of lower degree, if there is no remainder.
    pub(super) fn divide_exactly(&self, divisor: &Self, table: &Table) -> Option<Self> {
        let terms = [&self.lower[..], &[Element::one(table.degree)]].concat();
        let Division {
            quotient: mut lower,
            remainder,
        } = divisor.divide(terms, table);
        lower.pop();
        remainder
            .iter()
            .all(Element::is_zero)
            .then_some(Self { lower })
    }

    /// The table of K\[x\] modulo this polynomial, where bᵢ·xᵏ stands at i + k·(degree of K).
    ///
    /// An element of K is therefore its old coefficients followed by zeros.
    pub fn extend(&self, table: &Table) -> Table {
        let base = table.degree;
        let mut power = vec![Element::zero(base); self.degree()];
        power[0] = Element::one(base);
        let mut powers = vec![power.clone()];
        for _ in 2..2 * self.degree() {
            power.insert(0, Element::zero(base));
            power = self.divide(power, table).remainder;
            powers.push(power.clone());
        }
        Table::new(base * self.degree(), &|left, right| {
            let [first, second] = [left, right].map(|at| Element::unit(base, at % base));
            let factor = table.multiply(&first, &second);
            let blocks: Vec<Element> = (powers[left / base + right / base].iter())
                .map(|term| match term.is_zero() {
                    true => term.clone(),
                    false => table.multiply(&factor, term),
                })
                .collect();
            Element::concatenate(&blocks)
        })
    }

    /// Divides `terms` by this polynomial.
    fn divide(&self, terms: Vec<Element>, table: &Table) -> Division<Element> {
        let subtract_multiple = |terms: &mut [Element], factor: &[Element], lower: &[Element]| {
            for (term, own) in terms.iter_mut().zip(lower) {
                *term = &*term - &table.multiply(&factor[0], own);
            }
        };
        long_division(terms, &self.lower, 1, |_, _| {}, subtract_multiple)
    }
}
