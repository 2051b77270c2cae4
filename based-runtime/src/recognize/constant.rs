//! The numbers that a guess may combine, and their values from text.

use alloc::format;

use based_algebra::budget::{Budget, check_size};
use based_algebra::expression::evaluate::{
    EvalError, EvalErrorKind, Operation, Scope, evaluate, price,
};
use based_algebra::expression::print::Name;
use based_algebra::expression::syntax::Expr;
use based_algebra::field::{Element, Field};
use based_algebra::integer::{Rational, from_fixed_point, magnitude_bits};
use based_algebra::roots::algebraic::{Algebraic, MAX_DEGREE, Monic};
use based_algebra::roots::approximate_root;
use dashu_int::ops::SquareRoot;
use dashu_int::{IBig, UBig};

use crate::text::{ParseError, ParseErrorKind, read_with};

/// The bits of a constant that are relied on, far more than any `f64` can use.
const TRUSTED_BITS: usize = 192;
/// A constant is evaluated at both of these precisions, and the results must agree.
const PRECISIONS: [usize; 2] = [384, 512];

/// A named number.
#[derive(Clone, Debug)]
pub(super) struct Constant {
    pub name: Name,
    pub expr: Expr,
    /// A rational close to it.
    pub value: Rational,
}

impl Constant {
    /// The number 1, which comes first in every list of constants.
    pub(super) fn one() -> Self {
        Self {
            name: Name::new("1", "1", "1"),
            expr: Expr::integer(UBig::ONE),
            value: Rational::ONE,
        }
    }

    /// A square root, to more than `bits` bits.
    pub(super) fn square_root(radicand: &UBig, bits: usize) -> Self {
        let bits = bits + TRUSTED_BITS;
        let expr = Expr::integer(radicand.clone()).root(2);
        Self {
            name: Name::of(&expr),
            expr,
            value: from_fixed_point((radicand << (2 * bits)).sqrt().into(), bits),
        }
    }

    /// Reads an expression, in which π may stand anywhere. A rational one is `None`.
    pub(super) fn parse(text: &str) -> Result<Option<Self>, ParseError> {
        let (rough, constant) = read_with(text, |expr| {
            let [rough, value] = PRECISIONS.map(|bits| approximate(expr, bits, Budget::default()));
            let name = Name::of(expr);
            Ok((
                rough?,
                Self {
                    name,
                    expr: expr.clone(),
                    value: value?,
                },
            ))
        })?;
        let error = &rough - &constant.value;
        if error.is_zero() {
            return Ok(None);
        }
        let refuse = |problem: &str| {
            let message = format!("the constant `{text:.40}` {problem}");
            Err(ParseError::whole(ParseErrorKind::Limit, message))
        };
        let size = magnitude_bits(&constant.value);
        if constant.value.is_zero() || magnitude_bits(&error) > size - TRUSTED_BITS as isize {
            return refuse("cancels past the limit on precision: a part of it may be exactly 0");
        }
        if !(f64::MIN_EXP as isize..f64::MAX_EXP as isize).contains(&size) {
            return refuse("is past the limits of an f64");
        }
        Ok(Some(constant))
    }
}

/// The rationals, with every irrational number replaced by one nearby.
struct Approximating {
    rationals: Field,
    bits: usize,
    budget: Budget,
}

/// A rational near the value of `expr`, from about `bits` bits of each irrational step.
pub(super) fn approximate(expr: &Expr, bits: usize, budget: Budget) -> Result<Rational, EvalError> {
    let mut scope = Approximating {
        rationals: Field::rationals(),
        bits,
        budget,
    };
    Ok(evaluate(&mut scope, &[], expr)?.coeffs().remove(0))
}

impl Scope for Approximating {
    fn field(&self) -> &Field {
        &self.rationals
    }

    fn admit(&self, value: Element) -> Result<Element, EvalErrorKind> {
        check_size(value.height())?;
        Ok(value)
    }

    fn check_room(&self, degree: usize) -> Result<(), EvalErrorKind> {
        match degree {
            ..=MAX_DEGREE => Ok(()),
            _ => Err(EvalErrorKind::DegreeOverLimit { limit: MAX_DEGREE }),
        }
    }

    fn root(&mut self, radicand: &Element, index: u32) -> Result<Element, EvalErrorKind> {
        let length = radicand.height() + self.bits;
        self.budget.spend_on_pair(length, 64 * length)?;
        let leading_zeros =
            magnitude_bits(&radicand.coeffs()[0]).min(0).unsigned_abs() / index as usize;
        let bits = self.bits + leading_zeros;
        Ok(dyadic(
            approximate_root(&self.rationals, radicand, index, bits),
            bits,
        ))
    }

    fn algebraic(
        &mut self,
        number: &Algebraic,
        _: Option<Monic>,
    ) -> Result<Element, EvalErrorKind> {
        Ok(dyadic(number.approximate(self.bits), self.bits))
    }

    fn foresee(&mut self, operation: Operation<'_>) -> Result<(), EvalErrorKind> {
        Ok(self
            .budget
            .spend(1, price::of(&self.rationals.table, operation))?)
    }

    fn pi(&self) -> Result<Element, EvalErrorKind> {
        Ok(dyadic(pi(self.bits), self.bits))
    }
}

/// π times 2^`bits`, but for the last few, by Machin's formula.
fn pi(bits: usize) -> IBig {
    let arccotangent = |x: i32| {
        let mut sum = IBig::ZERO;
        let mut power = (IBig::ONE << bits) / x;
        for odd in (1_u32..).step_by(2) {
            if power.is_zero() {
                break;
            }
            sum += &power / odd;
            power /= -x * x;
        }
        sum
    };
    arccotangent(5) * 16 - arccotangent(239) * 4
}

fn dyadic(numerator: IBig, bits: usize) -> Element {
    Element::from_rational(1, from_fixed_point(numerator, bits))
}
