//! The exact value of an expression, for `basis!` and for text read at run time.
//!
//! Both evaluate in a [`Tower`], a field that grows to hold each number that it meets.

mod error;
mod power;
pub mod price;
mod root_of;
mod symbolic;
mod tower;
mod trigonometry;
mod within;

use alloc::vec::Vec;

use dashu_int::IBig;

use crate::expression::syntax::{Expr, ExprKind, Span};
use crate::field::{Element, Field};
use crate::integer::Rational;
use crate::roots::algebraic::{Algebraic, Monic};
pub use error::{EvalError, EvalErrorKind};
pub use price::Operation;
pub use tower::Tower;
pub use within::trigonometric;

/// The numbers among which an expression is evaluated: a [`Tower`], or approximations for a guess.
pub trait Scope {
    /// The present field. It may grow, provided that its old basis stays at the front.
    fn field(&self) -> &Field;

    /// Refuses an operation that would be too much work, before it starts.
    fn foresee(&mut self, operation: Operation<'_>) -> Result<(), EvalErrorKind>;

    /// Refuses a value that is too large. Every intermediate value passes through here.
    fn admit(&self, value: Element) -> Result<Element, EvalErrorKind>;

    /// Refuses a number that needs a field of at least this degree, if there can be none.
    fn check_room(&self, degree: usize) -> Result<(), EvalErrorKind>;

    /// The positive root of a positive element of the present field.
    fn root(&mut self, radicand: &Element, index: u32) -> Result<Element, EvalErrorKind>;

    /// An irrational number as an element. A `factor` of its polynomial saves a search.
    fn algebraic(
        &mut self,
        number: &Algebraic,
        factor: Option<Monic>,
    ) -> Result<Element, EvalErrorKind>;

    /// π, outside an angle.
    fn pi(&self) -> Result<Element, EvalErrorKind> {
        Err(EvalErrorKind::Pi)
    }
}

/// A basis element as a run of factors, which is matched rather than evaluated.
pub struct Spelling {
    /// At least one.
    pub factors: Vec<Expr>,
    /// The element's place in the basis.
    pub index: usize,
}

impl Spelling {
    /// The first of `spellings` that `factors` start with.
    pub fn find<'a>(spellings: &'a [Self], factors: &[Expr]) -> Option<&'a Self> {
        (spellings.iter()).find(|spelling| factors.starts_with(&spelling.factors))
    }
}

/// The value of `expr`, in the scope's field as it is afterwards. The first spelling that matches counts.
pub fn evaluate(
    scope: &mut dyn Scope,
    spellings: &[Spelling],
    expr: &Expr,
) -> Result<Element, EvalError> {
    let mut evaluator = Evaluator { scope, spellings };
    let value = evaluator.value(expr)?;
    Ok(evaluator.current(&value))
}

/// The results of steps that do not know where they were written.
type Step<T = Element> = Result<T, EvalErrorKind>;

struct Evaluator<'a> {
    scope: &'a mut dyn Scope,
    spellings: &'a [Spelling],
}

impl Evaluator<'_> {
    fn value(&mut self, expr: &Expr) -> Result<Element, EvalError> {
        if let Some((value, _)) = self.spelled(core::slice::from_ref(expr)) {
            return Ok(value);
        }
        let here = |kind: EvalErrorKind| kind.at(expr.span);
        match &expr.kind {
            ExprKind::Number(number) => {
                self.scope
                    .foresee(Operation::Number(number))
                    .map_err(here)?;
                let (numerator, denominator) = number.to_fraction();
                self.scope
                    .admit(Element::rational(1, numerator.into(), denominator.into()))
            }
            ExprKind::Pi => self.scope.pi(),
            ExprKind::Degree => (self.scope.pi()).map(|pi| pi.scale(&IBig::ONE, &IBig::from(180))),
            ExprKind::Variable => Err(EvalErrorKind::NotAPolynomial),
            ExprKind::Named(definition) => {
                self.value(&definition.value).map_err(|error| error.kind)
            }
            ExprKind::Sum(terms) => return self.sum(expr.span, terms),
            ExprKind::Product(factors) => return self.product(expr.span, factors),
            ExprKind::Negation(inner) => Ok(-&self.value(inner)?),
            ExprKind::Reciprocal(divisor) => {
                let divisor = self.value(divisor)?;
                self.recip(&divisor)
            }
            ExprKind::Power { .. } | ExprKind::Root { .. } => {
                let power = self.as_power(expr)?.expect("it is written as one");
                self.rational_power(&power)
            }
            ExprKind::Trig { function, angle } => {
                let half_turns = self.half_turns(angle)?;
                self.trigonometric(*function, &half_turns)
            }
            ExprKind::RootOf { polynomial, choice } => {
                let root = self.real_root(polynomial, choice)?;
                self.algebraic(&root.number, root.factor)
            }
        }
        .map_err(here)
    }

    /// The basis element that `factors` start with, and how many of them spell it.
    fn spelled(&self, factors: &[Expr]) -> Option<(Element, usize)> {
        let Spelling { factors, index } = Spelling::find(self.spellings, factors)?;
        Some((
            Element::unit(self.scope.field().degree(), *index),
            factors.len(),
        ))
    }

    /// The value, or `otherwise` if it is irrational.
    fn rational(&mut self, expr: &Expr, otherwise: EvalErrorKind) -> Result<Rational, EvalError> {
        (self.value(expr)?.to_rational()).ok_or(otherwise.at(expr.span))
    }

    fn sum(&mut self, whole: Span, terms: &[Expr]) -> Result<Element, EvalError> {
        let first = self.value(&terms[0])?;
        terms[1..].iter().try_fold(first, |sum, term| {
            let term = self.value(term)?;
            self.add(&sum, &term).map_err(|kind| kind.at(whole))
        })
    }

    /// Roots that a closed field lacks are put under one sign at the end, as it may hold that.
    fn product(&mut self, whole: Span, mut factors: &[Expr]) -> Result<Element, EvalError> {
        let here = |kind: EvalErrorKind| kind.at(whole);
        let mut product = Element::one(1);
        let (mut lacking, mut blamed) = (Vec::new(), whole);
        while let Some(factor) = factors.first() {
            let (value, count) = match self.spelled(factors) {
                Some((value, count)) => (Ok(value), count),
                None => (self.value(factor), 1),
            };
            factors = &factors[count..];
            match value {
                Ok(value) => product = self.multiply(&product, &value).map_err(here)?,
                Err(error) if error == EvalErrorKind::OutsideField.at(factor.span) => {
                    blamed = if lacking.is_empty() {
                        factor.span
                    } else {
                        whole
                    };
                    lacking.push(self.as_power(factor)?.ok_or(error)?);
                }
                Err(error) => return Err(error),
            }
        }
        if lacking.is_empty() || product.is_zero() {
            return Ok(product);
        }
        let roots = self.joint_power(&lacking).map_err(|kind| kind.at(blamed))?;
        self.multiply(&product, &roots).map_err(here)
    }

    /// A value from before the field last grew, in the field as it is now.
    fn current(&self, value: &Element) -> Element {
        value.resized(self.scope.field().degree())
    }

    fn add(&mut self, left: &Element, right: &Element) -> Step {
        self.scope.foresee(Operation::Sum(left, right))?;
        let degree = left.degree().max(right.degree());
        self.scope
            .admit(&left.resized(degree) + &right.resized(degree))
    }

    fn multiply(&mut self, left: &Element, right: &Element) -> Step {
        if *left == Element::one(1) {
            return Ok(right.clone());
        }
        self.scope.foresee(Operation::Product(left, right))?;
        let scaled =
            |value: &Element, by: &Element| value.scale(&by.numerators()[0], by.denominator());
        self.scope
            .admit(match (left.is_rational(), right.is_rational()) {
                (true, _) => scaled(right, left),
                (_, true) => scaled(left, right),
                _ => self
                    .scope
                    .field()
                    .table
                    .multiply(&self.current(left), &self.current(right)),
            })
    }

    fn recip(&mut self, value: &Element) -> Step {
        self.scope.foresee(Operation::Recip(value))?;
        let recip = self.scope.field().table.recip(&self.current(value));
        self.scope
            .admit(recip.ok_or(EvalErrorKind::DivisionByZero)?)
    }

    fn algebraic(&mut self, number: &Algebraic, factor: Option<Monic>) -> Step {
        let value = match number.min_poly() {
            [constant, leading] => Element::rational(1, -constant, leading.clone()),
            _ => self.scope.algebraic(number, factor)?,
        };
        self.scope.admit(value)
    }
}
