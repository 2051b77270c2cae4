//! Radicals from expressions.

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::{Radical, RadicalError};
use crate::budget::{Budget, check_size, number_price};
use crate::expression::evaluate::{EvalError, EvalErrorKind};
use crate::expression::syntax::{Decimal, Expr, ExprKind};
use crate::integer::{Rational, bit_length, height};
use crate::roots::algebraic::Algebraic;

impl Radical {
    /// The value of an expression of numbers, roots and rational powers whose sums are of like
    /// radicals. Any other is [`EvalErrorKind::NoRadicalForm`], although its value may be one.
    pub fn from_expr(expr: &Expr, budget: Budget) -> Result<Self, EvalError> {
        Reader { budget }.evaluate(expr)
    }

    /// If the d-th is the first rational power of a real number, its minimal polynomial has degree
    /// d. So the radicals are the numbers whose polynomial has two terms.
    pub fn from_algebraic(number: &Algebraic) -> Result<Self, EvalErrorKind> {
        let [constant, middle @ .., leading] = number.min_poly() else {
            unreachable!("a minimal polynomial is not constant");
        };
        if !middle.iter().all(IBig::is_zero) {
            return Err(EvalErrorKind::NoRadicalForm);
        }
        let power = Self::rational(Rational::from_parts_signed(constant.abs(), leading.clone()));
        let magnitude = power.nth_root(number.degree() as u32)?;
        // The number is 0 or beyond 1/`leading`, so at this precision its estimate has its sign.
        let is_negative = number.approximate(bit_length(leading) + 1) < IBig::ZERO;
        Ok(if is_negative { -magnitude } else { magnitude })
    }
}

struct Reader {
    budget: Budget,
}

type Operation = fn(&mut Reader, Radical, Radical) -> Result<Radical, EvalErrorKind>;

impl Reader {
    fn evaluate(&mut self, expr: &Expr) -> Result<Radical, EvalError> {
        let step = match &expr.kind {
            ExprKind::Number(number) => self.number(number),
            ExprKind::Sum(terms) => Ok(self.fold(terms, Radical::ZERO, Self::add)?),
            ExprKind::Product(factors) => Ok(self.fold(factors, Radical::ONE, Self::multiply)?),
            ExprKind::Negation(inner) => Ok(-self.evaluate(inner)?),
            ExprKind::Reciprocal(divisor) => {
                return self.power(divisor, &Rational::NEG_ONE, expr);
            }
            ExprKind::Root { index, radicand } => {
                return self.power(
                    radicand,
                    &Rational::from_parts(IBig::ONE, (*index).into()),
                    expr,
                );
            }
            ExprKind::Power { base, exponent } => {
                let value = self.evaluate(exponent)?;
                if !value.roots.is_empty() {
                    return Err(EvalErrorKind::IrrationalExponent.at(exponent.span));
                }
                return self.power(base, &value.coefficient, expr);
            }
            _ => Err(EvalErrorKind::NoRadicalForm),
        };
        step.map_err(|kind| kind.at(expr.span))
    }

    fn fold(
        &mut self,
        parts: &[Expr],
        start: Radical,
        operation: Operation,
    ) -> Result<Radical, EvalError> {
        parts.iter().try_fold(start, |result, part| {
            let value = self.evaluate(part)?;
            operation(self, result, value).map_err(|kind| kind.at(part.span))
        })
    }

    fn number(&mut self, number: &Decimal) -> Result<Radical, EvalErrorKind> {
        self.budget.spend(1, number_price(number.digit_count()))?;
        let (numerator, denominator) = number.to_fraction();
        Ok(Radical::rational(Rational::from_parts(
            numerator.into(),
            denominator,
        )))
    }

    fn add(&mut self, left: Radical, right: Radical) -> Result<Radical, EvalErrorKind> {
        if left.sign().is_eq() || right.sign().is_eq() {
            return Ok(if left.sign().is_eq() { right } else { left });
        }
        if left.roots != right.roots {
            return Err(EvalErrorKind::NoRadicalForm);
        }
        self.budget
            .spend_on_pair(height(&left.coefficient), 4 * height(&right.coefficient))?;
        let sum = &left.coefficient + &right.coefficient;
        check_size(height(&sum))?;
        Ok(left.with_coefficient(sum))
    }

    fn multiply(&mut self, left: Radical, right: Radical) -> Result<Radical, EvalErrorKind> {
        let bits = height(&left.coefficient);
        self.budget
            .spend_on_pair(bits, 4 * height(&right.coefficient))?;
        for (prime, exponent) in &right.roots {
            let present = left.roots.get(prime).map_or(0, height);
            self.budget
                .spend_on_pair(bits + present, height(exponent))?;
        }
        let product = left * &right;
        check_size(height(&product.coefficient))?;
        Ok(product)
    }

    fn power(
        &mut self,
        base: &Expr,
        exponent: &Rational,
        whole: &Expr,
    ) -> Result<Radical, EvalError> {
        let base = self.evaluate(base)?;
        let is_ambiguous = whole.may_mean_complex && !exponent.is_int() && base == -Radical::ONE;
        match base.power(exponent, &mut self.budget) {
            Ok(_) if is_ambiguous => Err(EvalErrorKind::PowerOfMinusOne),
            outcome => outcome.map_err(EvalErrorKind::from),
        }
        .map_err(|kind: EvalErrorKind| kind.at(whole.span))
    }
}

impl From<RadicalError> for EvalErrorKind {
    fn from(error: RadicalError) -> Self {
        match error {
            RadicalError::NotReal => EvalErrorKind::NegativeRadicand,
            RadicalError::DivisionByZero => EvalErrorKind::DivisionByZero,
            RadicalError::TooHardToFactor => Self::TooHardToFactor,
            RadicalError::TooLarge => Self::PowerTooLarge,
        }
    }
}
