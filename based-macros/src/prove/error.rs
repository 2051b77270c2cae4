//! Why a declaration is refused, with the evidence.

use based_algebra::expression::evaluate::{EvalError, EvalErrorKind};
use based_algebra::expression::syntax::{Expr, Span};
use based_algebra::field::Element;
use dashu_int::Sign;
use dashu_int::ops::UnsignedAbs;

/// What is wrong, and where. It is no `Located`, since `?` could not turn an [`EvalError`] into one.
#[derive(Debug)]
pub struct ProofError {
    pub kind: Box<ProofErrorKind>,
    pub span: Span,
}

#[derive(Debug)]
pub enum ProofErrorKind {
    /// An expression has no value, or passes a limit.
    Unevaluable(EvalErrorKind),
    /// A list is longer than the highest degree.
    TooManyElements,
    /// The first element is not 1.
    DoesNotStartWithOne { suggestion: Vec<Expr> },
    /// An element is a combination of those before it.
    Dependent {
        element: Expr,
        relation: Combination,
    },
    /// A product lies outside the span.
    NotClosed {
        left: Expr,
        right: Expr,
        /// `None` if finding it is over the limit on work.
        completion: Option<Vec<Expr>>,
    },
    /// A constant, or an element of an embedded basis, lies outside the span.
    NotInSpan { number: Expr, basis: Vec<Expr> },
    /// A list of coefficients in a claim has the wrong length.
    WrongLength { found: usize, degree: usize },
    /// A coefficient in a claim is irrational.
    IrrationalCoefficient,
    /// A claim's sides differ.
    FalseClaim { sides: [Value; 2] },
    /// The independent check of a table disagrees with the prover.
    AuditFailed,
}

/// A rational combination of named numbers, of which the first is 1.
#[derive(Debug)]
pub struct Combination {
    pub names: Vec<Expr>,
    pub coefficients: Element,
}

/// The true value of one side of a claim.
#[derive(Debug)]
pub struct Value {
    /// As the user wrote it, unless that was as coefficients.
    pub written: Option<Expr>,
    /// Over the declared basis if that holds it, and otherwise over the claim's own numbers.
    pub exact: Combination,
    /// Whether `exact` is over the declared basis.
    pub is_in_span: bool,
    /// Correctly rounded.
    pub decimal: String,
}

impl Combination {
    /// The same number, as one expression.
    pub fn to_expr(&self) -> Expr {
        let terms = (self.coefficients.numerators().iter().zip(&self.names))
            .filter(|(numerator, _)| !numerator.is_zero())
            .map(|(numerator, name)| {
                let term =
                    Expr::product(vec![Expr::integer(numerator.unsigned_abs()), name.clone()]);
                match numerator.sign() {
                    Sign::Positive => term,
                    Sign::Negative => term.negated(),
                }
            });
        let denominator = self.coefficients.denominator().unsigned_abs();
        Expr::sum(terms.collect()).over(Expr::integer(denominator))
    }
}

impl ProofErrorKind {
    pub(super) fn at(self, span: Span) -> ProofError {
        ProofError {
            kind: Box::new(self),
            span,
        }
    }
}

impl From<EvalError> for ProofError {
    fn from(error: EvalError) -> Self {
        ProofErrorKind::Unevaluable(error.kind).at(error.span)
    }
}
