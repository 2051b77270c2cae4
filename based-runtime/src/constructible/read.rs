//! A number from text.

use core::cmp::Ordering;
use core::str::FromStr;

use based_algebra::budget::{Budget, words};
use based_algebra::expression::evaluate::{EvalError, EvalErrorKind};
use based_algebra::expression::syntax::{Expr, ExprKind};
use based_algebra::field::Element;
use based_algebra::integer::{Rational, try_power};
use dashu_int::IBig;
use dashu_int::ops::{PowerOfTwo, UnsignedAbs};

use super::Constructible;
use super::error::{Limited, TOO_MANY_ROOTS};
use super::value::Value;
use crate::based::Based;
use crate::number::BaseNumber;
use crate::text::{self, ParseError};

/// A number with all its roots has 256 coefficients, and can outgrow the limit of other types.
const MAX_CHARS: usize = 10_000_000;

/// Parses an expression such as `sqrt(5 + 2*sqrt(6))/3`, or one that `Display` wrote.
///
/// Square roots, and powers whose exponent is a fraction over a power of two, may leave `K`. Any
/// other part, such as a cube root or a cosine, must have its value in `K`.
///
/// # Errors
/// Fails if the text is not a valid expression, has a part that is not allowed, or exceeds a limit
/// on work or roots. The text may have ten million characters.
impl<K: Based> FromStr for Constructible<K> {
    type Err = ParseError;

    fn from_str(source: &str) -> Result<Self, ParseError> {
        text::read_with_names(&K::__OWN_NAMES.glossary(), MAX_CHARS, source, |expr| {
            let mut reader: Reader = Reader {
                base: text::Reader::new(K::FIELD, K::NAMES, source),
                budget: Budget::default(),
            };
            reader.value(expr).map(Self)
        })
    }
}

/// The result of a step that does not know where it was written.
type Step<C> = Result<Value<C>, EvalErrorKind>;

enum Operation {
    Sum,
    Product,
}

struct Reader {
    base: text::Reader<'static>,
    budget: Budget,
}

impl Reader {
    fn value<C: BaseNumber>(&mut self, expr: &Expr) -> Result<Value<C>, EvalError> {
        self.by_parts(expr).or_else(|error| match error.kind {
            // The whole may lie in K although a part does not.
            EvalErrorKind::NoSquareRoot | TOO_MANY_ROOTS => self.in_base(expr).or(Err(error)),
            _ => Err(error),
        })
    }

    fn by_parts<C: BaseNumber>(&mut self, expr: &Expr) -> Result<Value<C>, EvalError> {
        let here = |kind: EvalErrorKind| kind.at(expr.span);
        match &expr.kind {
            _ if self.base.spelled(core::slice::from_ref(expr)).is_some() => self.in_base(expr),
            ExprKind::Sum(terms) => terms.iter().try_fold(Value::Base(C::ZERO), |sum, term| {
                let term: Value<C> = self.value(term)?;
                self.binary(&sum, Operation::Sum, &term).map_err(here)
            }),
            ExprKind::Product(factors) => {
                let (mut product, mut factors) = (Value::Base(C::ONE), &factors[..]);
                while let Some(first) = factors.first() {
                    let (factor, count): (Value<C>, usize) = match self.base.spelled(factors) {
                        Some(spelling) => {
                            let unit: Element = Element::unit(C::FIELD.degree(), spelling.index);
                            (Value::Base(C::from_element(unit)), spelling.factors.len())
                        }
                        None => (self.value(first)?, 1),
                    };
                    product = self
                        .binary(&product, Operation::Product, &factor)
                        .map_err(here)?;
                    factors = &factors[count..];
                }
                Ok(product)
            }
            ExprKind::Negation(inner) => Ok(self.value(inner)?.negated()),
            ExprKind::Reciprocal(divisor) => self.power(expr, divisor, Rational::NEG_ONE),
            ExprKind::Root { index, radicand } => self.power(
                expr,
                radicand,
                Rational::from_parts(IBig::ONE, (*index).into()),
            ),
            ExprKind::Power { base, exponent } => {
                match self.base.element(exponent).map(|own| own.to_rational()) {
                    Ok(Some(exponent)) => self.power(expr, base, exponent),
                    _ => self.in_base(expr),
                }
            }
            _ => self.in_base(expr),
        }
    }

    fn in_base<C: BaseNumber>(&mut self, expr: &Expr) -> Result<Value<C>, EvalError> {
        match self.base.element(expr) {
            Ok(element) => Ok(Value::Base(C::from_element(element))),
            Err(EvalError {
                kind: EvalErrorKind::OutsideField,
                span,
            }) => Err(EvalErrorKind::NoSquareRoot.at(span)),
            Err(error) => Err(error),
        }
    }

    /// The value of `whole`, which is a power of `base`.
    fn power<C: BaseNumber>(
        &mut self,
        whole: &Expr,
        base: &Expr,
        exponent: Rational,
    ) -> Result<Value<C>, EvalError> {
        let (count, index) = exponent.into_parts();
        if !index.is_power_of_two() {
            return self.in_base(whole);
        }
        let base: Value<C> = self.value(base)?;
        let halvings: usize = index.trailing_zeros().unwrap_or(0);
        let root: Step<C> = (0..halvings).try_fold(base, |radicand, _| match radicand.sign() {
            Ordering::Less => Err(EvalErrorKind::NegativeRadicand),
            Ordering::Equal => Ok(radicand),
            Ordering::Greater => self.sqrt(&radicand),
        });
        let power: Step<C> = root.and_then(|root| {
            let factor: Value<C> = match count.cmp(&IBig::ZERO) {
                Ordering::Less if root.is_zero() => return Err(EvalErrorKind::DivisionByZero),
                Ordering::Less => self.unary(&root, Value::recip)?,
                Ordering::Equal => return Ok(Value::Base(C::ONE)),
                Ordering::Greater => root,
            };
            try_power(&factor, &count.unsigned_abs(), |left, right| {
                self.binary(left, Operation::Product, right)
            })
        });
        power.map_err(|kind| kind.at(whole.span))
    }

    /// Pays for each pair of coefficients that can meet, and for relating the two towers.
    fn binary<C: BaseNumber>(
        &mut self,
        left: &Value<C>,
        operation: Operation,
        right: &Value<C>,
    ) -> Step<C> {
        let [(first, first_most), (second, second_most)] = [left, right].map(|value| {
            let sizes = |(all, most): (u64, u64), bits: usize| {
                (all + words(bits) + 8, most.max(words(bits) + 8))
            };
            value.terms().lengths().fold((0, 0), sizes)
        });
        self.budget
            .spend(1 << (left.roots().len() + right.roots().len()), 256)?;
        admitted(match operation {
            Operation::Sum => {
                self.budget
                    .spend(first + second, first_most.min(second_most))?;
                left.plus(right)
            }
            Operation::Product => {
                self.budget.spend(first, second)?;
                left.times(right)
            }
        })
    }

    fn sqrt<C: BaseNumber>(&mut self, radicand: &Value<C>) -> Step<C> {
        match radicand {
            Value::Rooted(own) if own.tower.plainly_lacks_root(&own.terms) => {
                // What is left is to find the content, a gcd for each coefficient.
                own.terms
                    .lengths()
                    .try_for_each(|bits| self.budget.spend_on_pair(bits, bits))?;
                admitted(radicand.sqrt())
            }
            _ => self.unary(radicand, Value::sqrt),
        }
    }

    /// Pays for the norms down to K.
    fn unary<C: BaseNumber>(
        &mut self,
        value: &Value<C>,
        operation: fn(&Value<C>) -> Limited<Value<C>>,
    ) -> Step<C> {
        let size: u64 = match value {
            Value::Base(_) => words(value.terms().lengths().sum()) + 8,
            Value::Rooted(own) => {
                words(own.tower.norm_length(&own.terms)) + (8 << value.roots().len())
            }
        };
        self.budget.spend(size, 4 * size)?;
        admitted(operation(value))
    }
}

fn admitted<C: BaseNumber>(result: Limited<Value<C>>) -> Step<C> {
    result.and_then(Value::checked).or(Err(TOO_MANY_ROOTS))
}
