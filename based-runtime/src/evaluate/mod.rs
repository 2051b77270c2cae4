//! The exact value of an expression, for `basis!` and for text read at run time.
//!
//! The two differ only in their [`Scope`]: on meeting a new number, the macro's field grows to
//! hold it, while a declared type's field refuses it.

mod obstacle;
pub mod price;
mod symbolic;
mod trigonometry;

use core::cmp::Ordering;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::algebraic::{Algebraic, NoNearestRoot};
use crate::field::{Element, Field, Table};
use crate::syntax::{Decimal, Expr, ExprKind};
pub use obstacle::{Failure, Obstacle};

/// The field in which an expression is evaluated.
///
/// It may grow, provided that its old basis stays at the front of the new one.
pub trait Scope {
    /// The present multiplication table.
    fn table(&self) -> &Table;

    /// How an element of the present field compares with zero.
    fn sign(&self, value: &Element) -> Ordering;

    /// Refuses a value that is too large. Every intermediate value passes through here, and so
    /// does each list of a polynomial's coefficients.
    fn admit(&mut self, value: &Element) -> Result<(), Obstacle>;

    /// The positive root of a positive element of the present field.
    fn root(&mut self, radicand: &Element, index: u32) -> Result<Element, Obstacle>;

    /// An irrational number as an element.
    fn algebraic(&mut self, number: &Algebraic) -> Result<Element, Obstacle>;

    /// Refuses an operation that would be too much work, before it starts.
    fn foresee(&mut self, _operation: Operation<'_>) -> Result<(), Obstacle> {
        Ok(())
    }

    /// The product of the first few of `factors`, if that is known without evaluating them.
    fn known(&self, _factors: &[Expr]) -> Option<Known> {
        None
    }
}

/// Work that the evaluator is about to do.
#[derive(Clone, Copy)]
pub enum Operation<'a> {
    /// Converting a written number.
    Number(&'a Decimal),
    /// Adding.
    Sum(&'a Element, &'a Element),
    /// Multiplying.
    Product(&'a Element, &'a Element),
    /// Taking a reciprocal.
    Recip(&'a Element),
    /// Comparing with zero.
    Sign(&'a Element),
    /// Finding the root of a polynomial that is nearest to a hint.
    NearestRoot {
        /// The coefficients.
        polynomial: &'a Element,
        /// The hint.
        hint: &'a Element,
    },
}

/// The value of a run of factors.
pub struct Known {
    /// Their product.
    pub value: Element,
    /// How many they are, which is at least one.
    pub factors: usize,
}

/// The value of `expr`, in the scope's field as it is afterwards.
pub fn evaluate(scope: &mut dyn Scope, expr: &Expr) -> Result<Element, Failure> {
    let mut evaluator: Evaluator = Evaluator { scope };
    let value: Element = evaluator.value(expr)?;
    Ok(evaluator.current(&value))
}

/// The results of steps that do not know where they were written.
type Step<T = Element> = Result<T, Obstacle>;

struct Evaluator<'a> {
    scope: &'a mut dyn Scope,
}

impl Evaluator<'_> {
    fn value(&mut self, expr: &Expr) -> Result<Element, Failure> {
        if let Some(known) = self.scope.known(core::slice::from_ref(expr)) {
            return Ok(known.value);
        }
        let here = |obstacle: Obstacle| obstacle.at(expr.span);
        match &expr.kind {
            ExprKind::Number(number) => {
                self.scope
                    .foresee(Operation::Number(number))
                    .map_err(here)?;
                let (numerator, denominator): (UBig, UBig) = number.to_fraction();
                self.admitted(Element::rational(1, numerator.into(), denominator.into()))
            }
            ExprKind::Pi | ExprKind::Degree => Err(Obstacle::Pi),
            ExprKind::Variable => Err(Obstacle::NotAPolynomial),
            ExprKind::Sum(terms) => return self.sum(expr, terms),
            ExprKind::Product(factors) => return self.product(expr, factors),
            ExprKind::Negation(inner) => Ok(-&self.value(inner)?),
            ExprKind::Reciprocal(divisor) => {
                let divisor: Element = self.value(divisor)?;
                self.recip(&divisor)
            }
            ExprKind::Power { base, exponent } => {
                let base: Element = self.value(base)?;
                let exponent: Element = self.rational(exponent, Obstacle::IrrationalExponent)?;
                self.rational_power(&base, &exponent)
            }
            ExprKind::Root { index, radicand } => {
                let radicand: Element = self.value(radicand)?;
                self.root(&radicand, *index)
            }
            ExprKind::Trig { function, angle } => {
                let half_turns: Element = self.half_turns(angle)?;
                self.trigonometric(*function, &half_turns)
            }
            ExprKind::RootOf { polynomial, near } => {
                let number: Algebraic = self.nearest_root(polynomial, near)?;
                self.algebraic(&number)
            }
        }
        .map_err(here)
    }

    /// The value as an element of ℚ, or `otherwise` if it is irrational.
    fn rational(&mut self, expr: &Expr, otherwise: Obstacle) -> Result<Element, Failure> {
        let value: Element = self.value(expr)?;
        match value.is_rational() {
            true => Ok(value.resized(1)),
            false => Err(otherwise.at(expr.span)),
        }
    }

    fn sum(&mut self, whole: &Expr, terms: &[Expr]) -> Result<Element, Failure> {
        let first: Element = self.value(&terms[0])?;
        terms[1..].iter().try_fold(first, |sum, term| {
            let term: Element = self.value(term)?;
            self.add(&sum, &term)
                .map_err(|obstacle| obstacle.at(whole.span))
        })
    }

    fn product(&mut self, whole: &Expr, factors: &[Expr]) -> Result<Element, Failure> {
        let mut done: Known = self.leading(factors)?;
        while done.factors < factors.len() {
            let next: Known = self.leading(&factors[done.factors..])?;
            done = Known {
                value: self
                    .multiply(&done.value, &next.value)
                    .map_err(|obstacle| obstacle.at(whole.span))?,
                factors: done.factors + next.factors,
            };
        }
        Ok(done.value)
    }

    /// The known run that `factors` start with, or else the first of them alone.
    fn leading(&mut self, factors: &[Expr]) -> Result<Known, Failure> {
        match self.scope.known(factors) {
            Some(known) => Ok(known),
            None => Ok(Known {
                value: self.value(&factors[0])?,
                factors: 1,
            }),
        }
    }

    fn nearest_root(&mut self, polynomial: &Expr, near: &Expr) -> Result<Algebraic, Failure> {
        let coefficients: Element = self.polynomial(polynomial)?;
        let hint: Element = self.rational(near, Obstacle::IrrationalHint)?;
        let search: Operation = Operation::NearestRoot {
            polynomial: &coefficients,
            hint: &hint,
        };
        self.scope
            .foresee(search)
            .map_err(|obstacle| obstacle.at(polynomial.span))?;
        Algebraic::nearest_root(coefficients.numerators(), &hint).map_err(|reason| match reason {
            NoNearestRoot::NoRealRoot => Obstacle::NoRealRoot.at(polynomial.span),
            NoNearestRoot::Exhausted => Obstacle::WorkOverLimit.at(polynomial.span),
            NoNearestRoot::Tie(roots) => {
                Obstacle::AmbiguousHint(roots.map(|root| Field::rationals().to_f64(&root)))
                    .at(near.span)
            }
        })
    }

    /// A value from before the field last grew, in the field as it is now.
    fn current(&self, value: &Element) -> Element {
        value.resized(self.scope.table().degree)
    }

    fn admitted(&mut self, value: Element) -> Step {
        self.scope.admit(&value).map(|()| value)
    }

    fn add(&mut self, left: &Element, right: &Element) -> Step {
        self.scope.foresee(Operation::Sum(left, right))?;
        let degree: usize = left.degree().max(right.degree());
        self.admitted(&left.resized(degree) + &right.resized(degree))
    }

    fn multiply(&mut self, left: &Element, right: &Element) -> Step {
        self.scope.foresee(Operation::Product(left, right))?;
        let scaled =
            |value: &Element, by: &Element| value.scale(&by.numerators()[0], by.denominator());
        self.admitted(match (left.is_rational(), right.is_rational()) {
            (true, _) => scaled(right, left),
            (_, true) => scaled(left, right),
            _ => (self.scope.table()).multiply(&self.current(left), &self.current(right)),
        })
    }

    fn recip(&mut self, value: &Element) -> Step {
        self.scope.foresee(Operation::Recip(value))?;
        let recip: Option<Element> = self.scope.table().recip(&self.current(value));
        self.admitted(recip.ok_or(Obstacle::DivisionByZero)?)
    }

    fn rational_power(&mut self, base: &Element, exponent: &Element) -> Step {
        let index: u32 =
            u32::try_from(exponent.denominator()).map_err(|_| Obstacle::IndexOverLimit)?;
        let root: Element = self.root(base, index)?;
        let count: &IBig = &exponent.numerators()[0];
        let base: Element = if *count < IBig::ZERO {
            self.recip(&root)?
        } else {
            root
        };
        self.power(&base, &count.unsigned_abs(), Self::multiply)
    }

    /// Repeated squaring. The powers of anything but 0 and ±1 soon grow too large to be admitted.
    fn power(
        &mut self,
        base: &Element,
        exponent: &UBig,
        multiply: fn(&mut Self, &Element, &Element) -> Step,
    ) -> Step {
        if exponent.is_zero() {
            return Ok(Element::one(1));
        }
        let is_stable: bool = base.is_rational()
            && base.denominator().is_one()
            && (&base.numerators()[0]).unsigned_abs() <= UBig::ONE;
        let steps: usize = match is_stable {
            true => usize::from(!exponent.bit(0)),
            false => exponent.bit_len() - 1,
        };
        (0..steps).rev().try_fold(base.clone(), |power, bit| {
            let square: Element = multiply(self, &power, &power)?;
            match exponent.bit(bit) {
                true => multiply(self, &square, base),
                false => Ok(square),
            }
        })
    }

    /// The real root, which is not negative for an even index.
    fn root(&mut self, radicand: &Element, index: u32) -> Step {
        if index == 1 {
            return Ok(radicand.clone());
        }
        let radicand: Element = self.current(radicand);
        self.scope.foresee(Operation::Sign(&radicand))?;
        let root: Element = match self.scope.sign(&radicand) {
            Ordering::Equal => radicand,
            Ordering::Greater => self.scope.root(&radicand, index)?,
            Ordering::Less if index % 2 == 1 => -&self.scope.root(&-&radicand, index)?,
            Ordering::Less => return Err(Obstacle::NegativeRadicand),
        };
        self.admitted(root)
    }

    fn algebraic(&mut self, number: &Algebraic) -> Step {
        let value: Element = match number.min_poly() {
            [constant, leading] => Element::rational(1, -constant, leading.clone()),
            _ => self.scope.algebraic(number)?,
        };
        self.admitted(value)
    }
}
