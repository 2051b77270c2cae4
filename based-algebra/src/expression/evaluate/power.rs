//! Rational powers and roots.

use core::cmp::Ordering;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{EvalError, EvalErrorKind, Evaluator, Operation, Step};
use crate::expression::syntax::{Expr, ExprKind};
use crate::field::Element;
use crate::integer::{Rational, lcm, try_power};

/// A power that is not yet worked out.
pub(super) struct Power {
    base: Element,
    exponent: Rational,
}

impl Evaluator<'_> {
    /// The base and exponent of a power or root, or of a divisor that is one.
    pub(super) fn as_power(&mut self, expr: &Expr) -> Result<Option<Power>, EvalError> {
        let (base, exponent) = match &expr.kind {
            ExprKind::Power { base, exponent } => (
                self.value(base)?,
                self.rational(exponent, EvalErrorKind::IrrationalExponent)?,
            ),
            ExprKind::Root { index, radicand } => (
                self.value(radicand)?,
                Rational::from_parts(IBig::ONE, (*index).into()),
            ),
            ExprKind::Reciprocal(divisor) => {
                let inverted = |power: Power| Power {
                    exponent: -&power.exponent,
                    ..power
                };
                return Ok(self.as_power(divisor)?.map(inverted));
            }
            _ => return Ok(None),
        };
        let is_odd_root = exponent.denominator().bit(0) && !exponent.is_int();
        if expr.may_mean_complex && is_odd_root && -&base == Element::one(base.degree()) {
            return Err(EvalErrorKind::PowerOfMinusOne.at(expr.span));
        }
        Ok(Some(Power { base, exponent }))
    }

    pub(super) fn rational_power(&mut self, Power { base, exponent }: &Power) -> Step {
        let index =
            u32::try_from(exponent.denominator()).map_err(|_| EvalErrorKind::IndexOverLimit)?;
        let root = self.root(base, index)?;
        let count = exponent.numerator();
        let base = if *count < IBig::ZERO {
            self.recip(&root)?
        } else {
            root
        };
        self.power(&base, &count.unsigned_abs(), Self::multiply)
    }

    /// The product of real powers, as one root of the least index that they share.
    pub(super) fn joint_power(&mut self, powers: &[Power]) -> Step {
        let index = lcm(powers
            .iter()
            .map(|power| power.exponent.denominator().as_ibig()));
        let mut radicand = Element::one(1);
        let mut is_negative = false;
        for Power { base, exponent } in powers {
            let flips = self.sign(base)?.is_lt();
            is_negative ^= flips && exponent.numerator().bit(0);
            let factor = self.rational_power(&Power {
                base: if flips { -base } else { base.clone() },
                exponent: exponent * &index,
            })?;
            radicand = self.multiply(&radicand, &factor)?;
        }
        let exponent = Rational::from_parts_signed(IBig::ONE, index);
        let magnitude = self.rational_power(&Power {
            base: radicand,
            exponent,
        })?;
        Ok(if is_negative { -&magnitude } else { magnitude })
    }

    fn sign(&mut self, value: &Element) -> Step<Ordering> {
        self.scope.foresee(Operation::Sign(value))?;
        Ok(self.scope.field().sign(&self.current(value)))
    }

    /// A whole power. Those of anything but 0 and ±1 soon grow too large to be admitted.
    pub(super) fn power(
        &mut self,
        base: &Element,
        exponent: &UBig,
        multiply: impl Fn(&mut Self, &Element, &Element) -> Step,
    ) -> Step {
        if exponent.is_zero() {
            return Ok(Element::one(1));
        }
        let is_stable = base.is_rational()
            && base.denominator().is_one()
            && (&base.numerators()[0]).unsigned_abs() <= UBig::ONE;
        let parity = UBig::from(2 - u8::from(exponent.bit(0)));
        let exponent = if is_stable { &parity } else { exponent };
        try_power(base, exponent, |left, right| multiply(self, left, right))
    }

    /// The real root, which is not negative for an even index.
    pub(super) fn root(&mut self, radicand: &Element, index: u32) -> Step {
        if index == 1 {
            return Ok(radicand.clone());
        }
        let radicand = self.current(radicand);
        let root = match self.sign(&radicand)? {
            Ordering::Equal => radicand,
            Ordering::Greater => self.scope.root(&radicand, index)?,
            Ordering::Less if index % 2 == 1 => -&self.scope.root(&-&radicand, index)?,
            Ordering::Less => return Err(EvalErrorKind::NegativeRadicand),
        };
        self.scope.admit(root)
    }
}
