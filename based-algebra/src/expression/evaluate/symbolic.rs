//! Expressions in one symbol: a polynomial in x, or an angle in π.
//!
//! While it is expanded, such an expression is an element of ℚ(x) or ℚ(π), over the powers of the
//! symbol. So its sums, prices and limits on size are those of any other element.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::{IBig, UBig};

use super::{EvalError, EvalErrorKind, Evaluator, Operation, Step};
use crate::expression::syntax::{Expr, ExprKind};
use crate::field::Element;
use crate::integer::{Rational, has_more_digits};
use crate::polynomial;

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

impl Evaluator<'_> {
    /// A whole multiple of a polynomial that is not zero and is within the limits.
    pub(super) fn polynomial(&mut self, expr: &Expr) -> Result<Vec<IBig>, EvalError> {
        let coefficients = trimmed(self.expand(expr, Symbol::X)?);
        if coefficients.is_zero() {
            return Err(EvalErrorKind::ZeroPolynomial.at(expr.span));
        }
        check_size(&coefficients).map_err(|kind| kind.at(expr.span))?;
        Ok(coefficients.into_parts().0)
    }

    /// The angle over π.
    pub(super) fn half_turns(&mut self, angle: &Expr) -> Result<Rational, EvalError> {
        match &trimmed(self.expand(angle, Symbol::Pi)?).coeffs()[..] {
            [zero] if zero.is_zero() => Ok(Rational::ZERO),
            [zero, multiple] if zero.is_zero() => Ok(multiple.clone()),
            _ => Err(EvalErrorKind::NotAnAngle.at(angle.span)),
        }
    }

    fn expand(&mut self, expr: &Expr, symbol: Symbol) -> Result<Element, EvalError> {
        if !symbol.occurs_in(expr) {
            return Ok(Element::from_rational(
                1,
                self.rational(expr, symbol.misuse())?,
            ));
        }
        let here = |kind: EvalErrorKind| kind.at(expr.span);
        match &expr.kind {
            ExprKind::Sum(terms) => terms.iter().try_fold(Element::zero(1), |sum, term| {
                let term = self.expand(term, symbol)?;
                self.add(&sum, &term).map_err(here)
            }),
            ExprKind::Product(factors) => {
                factors.iter().try_fold(Element::one(1), |product, factor| {
                    let factor = self.expand(factor, symbol)?;
                    self.convolve(&product, &factor).map_err(here)
                })
            }
            ExprKind::Negation(inner) => Ok(-&self.expand(inner, symbol)?),
            ExprKind::Power { base, exponent } => {
                let base = self.expand(base, symbol)?;
                let exponent = self.rational(exponent, symbol.misuse())?;
                let count = (UBig::try_from(exponent.numerator().clone()).ok())
                    .filter(|_| exponent.is_int())
                    .ok_or_else(|| here(symbol.misuse()))?;
                self.power(&base, &count, Self::convolve).map_err(here)
            }
            ExprKind::Degree => Ok(Element::new(vec![IBig::ZERO, IBig::ONE], IBig::from(180))),
            _ => Ok(Element::unit(2, 1)),
        }
    }

    fn convolve(&mut self, left: &Element, right: &Element) -> Step {
        self.scope.foresee(Operation::Product(left, right))?;
        let numerators = polynomial::multiply(left.numerators(), right.numerators());
        let product = trimmed(Element::new(
            numerators,
            left.denominator() * right.denominator(),
        ));
        check_size(&product)?;
        self.scope.admit(product)
    }
}

/// Drops leading zeros, but keeps the constant term.
fn trimmed(coefficients: Element) -> Element {
    let last = coefficients
        .numerators()
        .iter()
        .rposition(|term| !term.is_zero());
    coefficients.resized(last.unwrap_or(0) + 1)
}

fn check_size(coefficients: &Element) -> Step<()> {
    let degree = coefficients.degree() - 1;
    let is_too_long = |term: &IBig| has_more_digits(term, MAX_POLYNOMIAL_SIZE / (degree * degree));
    if degree > MAX_POLYNOMIAL_DEGREE
        || (degree > 1 && coefficients.numerators().iter().any(is_too_long))
    {
        return Err(EvalErrorKind::PolynomialOverLimit);
    }
    Ok(())
}
