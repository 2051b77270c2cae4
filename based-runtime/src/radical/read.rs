//! Radicals from text.

use core::str::FromStr;

use dashu_int::{IBig, UBig};

use super::{Radical, RadicalError};
use crate::algebraic::Algebraic;
use crate::budget::{Budget, check_size, number_price};
use crate::evaluate::Obstacle;
use crate::integer::bit_length;
use crate::rational::Rational;
use crate::syntax::{Decimal, Expr, ExprKind};
use crate::text::{Cause, ParseError, StepError, algebraic_value, read_with};

/// Reads any expression whose value is a radical.
impl FromStr for Radical {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read_with(text, |expr| match Reader::default().evaluate(expr) {
            Err(StepError {
                cause: Cause::NoRadicalForm,
                ..
            }) => from_algebraic(&algebraic_value(expr)?).map_err(|cause| cause.at(expr.span)),
            outcome => outcome,
        })
    }
}

/// If the d-th is the first rational power of a real number, its minimal polynomial has degree d.
/// So the radicals are the numbers whose polynomial has two terms.
fn from_algebraic(number: &Algebraic) -> Result<Radical, Cause> {
    let [constant, middle @ .., leading] = number.min_poly() else {
        unreachable!("a minimal polynomial is not constant");
    };
    if !middle.iter().all(IBig::is_zero) {
        return Err(Cause::NoRadicalForm);
    }
    let power = Radical::rational(Rational::new(constant.clone(), leading.clone()));
    let magnitude = power.abs().nth_root(number.degree() as u32)?;
    // The number is 0 or beyond 1/`leading`, so at this precision its estimate has its sign.
    let is_negative = number.approximate(bit_length(leading) + 1) < IBig::ZERO;
    Ok(if is_negative { -magnitude } else { magnitude })
}

/// The value of `expr`, or `None` where reading it as text within `budget` would fail.
pub fn from_expr(expr: &Expr, budget: Budget) -> Option<Radical> {
    Reader { budget }.evaluate(expr).ok()
}

#[derive(Default)]
struct Reader {
    budget: Budget,
}

type Operation = fn(&mut Reader, Radical, Radical) -> Result<Radical, Cause>;

impl Reader {
    fn evaluate(&mut self, expr: &Expr) -> Result<Radical, StepError> {
        let step: Result<Radical, Cause> = match &expr.kind {
            ExprKind::Number(number) => self.number(number),
            ExprKind::Sum(terms) => Ok(self.fold(terms, Radical::ZERO, Self::add)?),
            ExprKind::Product(factors) => Ok(self.fold(factors, Radical::ONE, Self::multiply)?),
            ExprKind::Negation(inner) => Ok(-self.evaluate(inner)?),
            ExprKind::Reciprocal(divisor) => {
                return self.power(divisor, &Rational::integer(IBig::NEG_ONE), expr);
            }
            ExprKind::Root { index, radicand } => {
                return self.power(radicand, &Rational::new(IBig::ONE, (*index).into()), expr);
            }
            ExprKind::Power { base, exponent } => {
                let value: Radical = self.evaluate(exponent)?;
                if !value.roots.is_empty() {
                    return Err(Cause::from(Obstacle::IrrationalExponent).at(exponent.span));
                }
                return self.power(base, &value.coefficient, expr);
            }
            _ => Err(Cause::NoRadicalForm),
        };
        step.map_err(|cause| cause.at(expr.span))
    }

    fn fold(
        &mut self,
        parts: &[Expr],
        start: Radical,
        operation: Operation,
    ) -> Result<Radical, StepError> {
        parts.iter().try_fold(start, |result, part| {
            let value: Radical = self.evaluate(part)?;
            operation(self, result, value).map_err(|cause| cause.at(part.span))
        })
    }

    fn number(&mut self, number: &Decimal) -> Result<Radical, Cause> {
        self.budget.spend(1, number_price(number))?;
        let (numerator, denominator): (UBig, UBig) = number.to_fraction();
        Ok(Radical::rational(Rational::new(
            numerator.into(),
            denominator.into(),
        )))
    }

    fn add(&mut self, left: Radical, right: Radical) -> Result<Radical, Cause> {
        if left.sign().is_eq() || right.sign().is_eq() {
            return Ok(if left.sign().is_eq() { right } else { left });
        }
        if left.roots != right.roots {
            return Err(Cause::NoRadicalForm);
        }
        self.budget.spend_on_pair(
            left.coefficient.bit_length(),
            4 * right.coefficient.bit_length(),
        )?;
        let sum: Rational = &left.coefficient + &right.coefficient;
        check_size(sum.bit_length())?;
        Ok(left.with_coefficient(sum))
    }

    fn multiply(&mut self, left: Radical, right: Radical) -> Result<Radical, Cause> {
        let bits: usize = left.coefficient.bit_length();
        self.budget
            .spend_on_pair(bits, 4 * right.coefficient.bit_length())?;
        for (prime, exponent) in &right.roots {
            let present: usize = left.roots.get(prime).map_or(0, Rational::bit_length);
            self.budget
                .spend_on_pair(bits + present, exponent.bit_length())?;
        }
        let product: Radical = left * right;
        check_size(product.coefficient.bit_length())?;
        Ok(product)
    }

    fn power(
        &mut self,
        base: &Expr,
        exponent: &Rational,
        whole: &Expr,
    ) -> Result<Radical, StepError> {
        let base = self.evaluate(base)?;
        let is_ambiguous =
            whole.may_mean_complex && !exponent.is_integer() && base == -Radical::ONE;
        match base.power(exponent, &mut self.budget) {
            Ok(_) if is_ambiguous => Err(Obstacle::PowerOfMinusOne.into()),
            outcome => outcome.map_err(Cause::from),
        }
        .map_err(|cause: Cause| cause.at(whole.span))
    }
}

impl From<RadicalError> for Cause {
    fn from(error: RadicalError) -> Self {
        match error {
            RadicalError::NotReal => Obstacle::NegativeRadicand.into(),
            RadicalError::DivisionByZero => Obstacle::DivisionByZero.into(),
            RadicalError::TooHardToFactor => Self::TooHardToFactor,
            RadicalError::TooLarge => Self::PowerTooLarge,
        }
    }
}
