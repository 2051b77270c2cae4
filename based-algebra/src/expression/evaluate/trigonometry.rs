//! The trigonometric functions at rational multiples of π.
//!
//! Every number on the way lies in the field that the result generates, so a field that holds the
//! result holds them all, and one that grows does so no more than it must.

use dashu_int::IBig;
use dashu_int::ops::RemEuclid;

use super::{EvalErrorKind, Evaluator, Step};
use crate::expression::syntax::Trig;
use crate::field::Element;
use crate::integer::Rational;
use crate::roots::algebraic::{Algebraic, cosine_degree};

impl Evaluator<'_> {
    /// The function's value at `half_turns` times π.
    pub(super) fn trigonometric(&mut self, function: Trig, half_turns: &Rational) -> Step {
        let complement = Rational::ONE / IBig::from(2) - half_turns;
        let (angle, divisor) = match function {
            Trig::Cos | Trig::Sec | Trig::Tan => (half_turns, Trig::Cos),
            Trig::Sin | Trig::Csc | Trig::Cot => (&complement, Trig::Sin),
        };
        let (above, below) = match function {
            Trig::Cos | Trig::Sin => return self.cosine(angle),
            Trig::Sec | Trig::Csc => (Element::one(1), self.cosine(angle)?),
            // sin 2θ/(1 + cos 2θ), both of which are rational functions of tan θ.
            Trig::Tan | Trig::Cot => {
                let doubled = angle + angle;
                let cosine = self.cosine(&doubled)?;
                let sine = self.trigonometric(Trig::Sin, &doubled)?;
                (sine, self.add(&cosine, &Element::one(1))?)
            }
        };
        if below.is_zero() {
            return Err(EvalErrorKind::Pole(divisor));
        }
        let recip = self.recip(&below)?;
        self.multiply(&above, &recip)
    }

    fn cosine(&mut self, half_turns: &Rational) -> Step {
        let turns = half_turns / IBig::from(2);
        self.scope
            .check_room(cosine_degree(turns.denominator().as_ibig()).unwrap_or(usize::MAX))?;
        let order =
            usize::try_from(turns.denominator()).expect("a cosine with room has a small order");
        let multiple = usize::try_from(turns.numerator().rem_euclid(IBig::from(order)))
            .expect("a residue is below the order");
        let step = self.twice_cosine(order)?;
        let twice = self.multiple_angle(&step, multiple.min(order - multiple))?;
        Ok(twice.scale(&IBig::ONE, &IBig::from(2)))
    }

    /// 2cos(2π/`order`). Halving an angle takes a square root, which is cheaper to decide than a
    /// general polynomial and keeps the field a tower of quadratic steps.
    fn twice_cosine(&mut self, order: usize) -> Step {
        if order % 2 == 1 {
            return self.algebraic(&Algebraic::twice_cosine(order), None);
        }
        let half = order / 2;
        let of_double = self.twice_cosine(half)?;
        if half % 2 == 1 {
            // The angle's supplement is a multiple of its double.
            return Ok(-&self.multiple_angle(&of_double, half / 2)?);
        }
        let square = self.add(&of_double, &two())?;
        self.root(&square, 2)
    }

    /// Cₖ = 2cos kθ from C₁, by C₂ₖ = Cₖ² − C₀ and C₂ₖ₊₁ = Cₖ·Cₖ₊₁ − C₁.
    fn multiple_angle(&mut self, first: &Element, multiple: usize) -> Step {
        let mut pair = [two(), first.clone()];
        for bit in (0..usize::BITS - multiple.leading_zeros()).rev() {
            let side = multiple >> bit & 1;
            let product = self.multiply(&pair[0], &pair[1])?;
            let square = self.multiply(&pair[side], &pair[side])?;
            pair[side] = self.add(&square, &-&two())?;
            pair[1 - side] = self.add(&product, &-first)?;
        }
        let [value, _] = pair;
        Ok(value)
    }
}

fn two() -> Element {
    Element::integral(alloc::vec![IBig::from(2)])
}
