//! A real root of a polynomial f, whose coefficients may be irrational.
//!
//! The roots are found among those of a polynomial with whole coefficients, which is f or a
//! multiple of its square-free part.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::symbolic::{Expansion, MAX_POLYNOMIAL_DEGREE, is_within_limits};
use super::{EvalError, EvalErrorKind, Evaluator, Operation, Step};
use crate::expression::syntax::{Expr, RootChoice};
use crate::field::{Element, relation_among};
use crate::integer::height;
use crate::roots::algebraic::{Monic, Nearest, Root};

impl Evaluator<'_> {
    pub(super) fn real_root(
        &mut self,
        polynomial: &Expr,
        choice: &RootChoice,
    ) -> Result<Root, EvalError> {
        let here = |kind: EvalErrorKind| kind.at(polynomial.span);
        let expansion = self.polynomial(polynomial)?;
        match choice {
            RootChoice::Rank(rank) => {
                let roots = self.real_roots(&expansion, 0).map_err(here)?;
                Root::ranked(&roots, *rank as usize)
                    .map_err(|limit| here(limit.into()))?
                    .ok_or_else(|| here(EvalErrorKind::TooFewRealRoots))
            }
            RootChoice::Near(near) => {
                let hint = self.rational(near, EvalErrorKind::IrrationalHint)?;
                let roots = self.real_roots(&expansion, height(&hint)).map_err(here)?;
                match Root::nearest(roots, &hint).map_err(|limit| here(limit.into()))? {
                    Nearest::Root(root) => Ok(root),
                    Nearest::Nothing => Err(here(EvalErrorKind::NoRealRoot)),
                    Nearest::Tie(roots) => Err(EvalErrorKind::AmbiguousHint(roots).at(near.span)),
                }
            }
        }
    }

    fn real_roots(&mut self, expansion: &Expansion, hint_bits: usize) -> Step<Vec<Root>> {
        if expansion.width == 1 {
            return self.roots_over_integers(expansion.terms.numerators(), hint_bits);
        }
        let mut lower = expansion.coefficients();
        let recip = self.recip(&lower.pop().expect("f is not zero"))?;
        if lower.is_empty() {
            return Ok(Vec::new());
        }
        for term in &mut lower {
            let quotient = self.multiply(term, &recip)?;
            *term = self.current(&quotient);
        }
        let monic = Monic { lower };
        let multiple = self.whole_multiple(&monic.square_free_part(&self.scope.field().table))?;
        let mut roots = self.roots_over_integers(&multiple, hint_bits)?;
        Root::keep_those_of(&mut roots, &monic, self.scope.field());
        Ok(roots)
    }

    fn roots_over_integers(&mut self, polynomial: &[IBig], hint_bits: usize) -> Step<Vec<Root>> {
        self.scope.foresee(Operation::RealRoots {
            polynomial,
            hint_bits,
        })?;
        Ok(Root::all(polynomial)?)
    }

    /// The multiple of least degree is the first relation over ℚ among the powers of x modulo f.
    fn whole_multiple(&mut self, monic: &Monic) -> Step<Vec<IBig>> {
        let zero = Element::zero(self.scope.field().degree());
        let mut power: Vec<Element> = vec![zero.clone(); monic.degree()];
        power[0] = Element::one(zero.degree());
        let mut powers: Vec<Element> = vec![Element::concatenate(&power)];
        for exponent in 1..=MAX_POLYNOMIAL_DEGREE {
            let top = -&power.pop().expect("f is not constant");
            power.insert(0, zero.clone());
            for (own, term) in power.iter_mut().zip(&monic.lower) {
                let carried = self.multiply(&top, term)?;
                *own = self.add(own, &carried)?;
            }
            powers.push(Element::concatenate(&power));
            // Searching only at powers of two makes all the searches cost little more than the last.
            if exponent.is_power_of_two() {
                self.scope.foresee(Operation::Relation(&powers))?;
                if let Some(multiple) = relation_among(&powers) {
                    return (is_within_limits(multiple.len() - 1, &multiple).then_some(multiple))
                        .ok_or(EvalErrorKind::MultipleOverLimit);
                }
            }
        }
        Err(EvalErrorKind::MultipleOverLimit)
    }
}
