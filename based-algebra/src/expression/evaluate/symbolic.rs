//! Expressions in one symbol: a polynomial in x, or an angle in π.
//!
//! While it is expanded, such an expression is one vector of rationals, in order of the powers of
//! the symbol. So its sums, prices and limits on size are those of any other element.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::repeat;

use dashu_int::{IBig, UBig};

use super::{EvalError, EvalErrorKind, Evaluator, Operation, Step};
use crate::expression::syntax::{Expr, ExprKind};
use crate::field::{Element, Table};
use crate::function::Polynomial;
use crate::integer::{Rational, has_more_digits};

/// The highest degree of a polynomial, whose factors may be of lower degree.
pub(super) const MAX_POLYNOMIAL_DEGREE: usize = 64;
/// The most digits in a coefficient, times the square of the degree. Remainder sequences and
/// the gaps between roots both grow with that product.
pub(super) const MAX_POLYNOMIAL_SIZE: usize = 40_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Symbol {
    X,
    Pi,
}

impl Symbol {
    fn occurs_in(self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Variable => self == Self::X,
            ExprKind::Pi | ExprKind::Degree => self == Self::Pi,
            ExprKind::Sum(parts) | ExprKind::Product(parts) => {
                parts.iter().any(|part| self.occurs_in(part))
            }
            ExprKind::Negation(inner) | ExprKind::Power { base: inner, .. } => {
                self.occurs_in(inner)
            }
            // Anywhere else the symbol is out of place, and evaluating it says so.
            _ => false,
        }
    }

    fn misuse(self) -> EvalErrorKind {
        match self {
            Self::X => EvalErrorKind::NotAPolynomial,
            Self::Pi => EvalErrorKind::NotAnAngle,
        }
    }
}

/// A polynomial in the symbol, with no leading zero but for a constant term.
pub(super) struct Expansion {
    /// The coefficients, constant term first, as runs of `width` rationals.
    pub terms: Element,
    /// 1 if every number in it is written as a rational, and otherwise a degree of the field.
    pub width: usize,
}

impl Expansion {
    fn new(terms: &Element, width: usize) -> Self {
        let last = terms.numerators().iter().rposition(|term| !term.is_zero());
        let terms = terms.resized((last.unwrap_or(0) + 1).next_multiple_of(width));
        Self { terms, width }
    }

    pub fn coefficients(&self) -> Vec<Element> {
        let coefficient =
            |run: &[IBig]| Element::new(run.to_vec(), self.terms.denominator().clone());
        (self.terms.numerators().chunks(self.width).map(coefficient)).collect()
    }

    /// The terms, in runs of a `width` that is no less.
    fn widened(&self, width: usize) -> Element {
        let mut numerators: Vec<IBig> = Vec::new();
        for run in self.terms.numerators().chunks(self.width) {
            numerators.extend_from_slice(run);
            numerators.resize(numerators.len() + width - self.width, IBig::ZERO);
        }
        Element::from_reduced(numerators, self.terms.denominator().clone())
    }

    fn check_size(&self) -> Step<()> {
        let degree = self.terms.degree() / self.width - 1;
        (is_within_limits(degree, self.terms.numerators()).then_some(()))
            .ok_or(EvalErrorKind::PolynomialOverLimit)
    }
}

impl Evaluator<'_> {
    /// A polynomial that is not zero and is within the limits.
    pub(super) fn polynomial(&mut self, expr: &Expr) -> Result<Expansion, EvalError> {
        let expansion = self.expand(expr, Symbol::X)?;
        if expansion.terms.is_zero() {
            return Err(EvalErrorKind::ZeroPolynomial.at(expr.span));
        }
        expansion.check_size().map_err(|kind| kind.at(expr.span))?;
        Ok(expansion)
    }

    /// The angle over π.
    pub(super) fn half_turns(&mut self, angle: &Expr) -> Result<Rational, EvalError> {
        match &self.expand(angle, Symbol::Pi)?.terms.coeffs()[..] {
            [zero] if zero.is_zero() => Ok(Rational::ZERO),
            [zero, multiple] if zero.is_zero() => Ok(multiple.clone()),
            _ => Err(EvalErrorKind::NotAnAngle.at(angle.span)),
        }
    }

    fn expand(&mut self, expr: &Expr, symbol: Symbol) -> Result<Expansion, EvalError> {
        let here = |kind: EvalErrorKind| kind.at(expr.span);
        let rational = |terms: Element| Expansion::new(&terms, 1);
        if !symbol.occurs_in(expr) {
            return match self.value(expr)? {
                value if value.is_rational() => Ok(rational(value)),
                value if symbol == Symbol::X => Ok(Expansion::new(&value, value.degree())),
                _ => Err(here(symbol.misuse())),
            };
        }
        match &expr.kind {
            ExprKind::Sum(terms) => {
                terms
                    .iter()
                    .try_fold(rational(Element::zero(1)), |sum, term| {
                        let term = self.expand(term, symbol)?;
                        let width = sum.width.max(term.width);
                        let sum = self.add(&sum.widened(width), &term.widened(width));
                        Ok(Expansion::new(&sum.map_err(here)?, width))
                    })
            }
            ExprKind::Product(factors) => {
                factors
                    .iter()
                    .try_fold(rational(Element::one(1)), |product, factor| {
                        let factor = self.expand(factor, symbol)?;
                        let width = self.table(product.width.max(factor.width)).degree;
                        let product =
                            self.convolve(&product.widened(width), &factor.widened(width), width);
                        Ok(Expansion::new(&product.map_err(here)?, width))
                    })
            }
            ExprKind::Negation(inner) => {
                let Expansion { terms, width } = self.expand(inner, symbol)?;
                Ok(Expansion::new(&-&terms, width))
            }
            ExprKind::Power { base, exponent } => {
                let base = self.expand(base, symbol)?;
                let exponent = self.rational(exponent, symbol.misuse())?;
                let count = (UBig::try_from(exponent.numerator().clone()).ok())
                    .filter(|_| exponent.is_int())
                    .ok_or_else(|| here(symbol.misuse()))?;
                let width = self.table(base.width).degree;
                let power = self.power(&base.widened(width), &count, |this, left, right| {
                    this.convolve(left, right, width)
                });
                Ok(Expansion::new(&power.map_err(here)?, width))
            }
            ExprKind::Degree => Ok(rational(Element::new(
                vec![IBig::ZERO, IBig::ONE],
                IBig::from(180),
            ))),
            _ => Ok(rational(Element::unit(2, 1))),
        }
    }

    /// The table that multiplies coefficients of this width, once they are widened to its degree.
    fn table(&self, width: usize) -> &Table {
        match width {
            1 => const { &Table::RATIONALS },
            _ => &self.scope.field().table,
        }
    }

    fn convolve(&mut self, left: &Element, right: &Element, width: usize) -> Step {
        self.scope.foresee(Operation::Product(left, right))?;
        if width > 1 {
            let [left, right] = [left, right].map(|own| Expansion::new(own, width).coefficients());
            for (first, second) in (left.iter()).flat_map(|own| repeat(own).zip(&right)) {
                self.scope.foresee(Operation::Product(first, second))?;
            }
        }
        let [left, right] = [left, right].map(|own| {
            let (numerators, denominator) = own.clone().into_parts();
            Polynomial::new(self.table(width), numerators, denominator)
        });
        let product = &left * &right;
        let product = Element::from_reduced(product.numerators, product.denominator);
        let product = Expansion::new(&product, width);
        product.check_size()?;
        self.scope.admit(product.terms)
    }
}

/// Whether a polynomial of this degree may have these integers in its coefficients.
pub(super) fn is_within_limits(degree: usize, integers: &[IBig]) -> bool {
    let is_too_long = |term: &IBig| has_more_digits(term, MAX_POLYNOMIAL_SIZE / (degree * degree));
    degree <= 1 || (degree <= MAX_POLYNOMIAL_DEGREE && !integers.iter().any(is_too_long))
}
