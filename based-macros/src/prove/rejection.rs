//! Why a declaration is refused, with the evidence.

use based_runtime::evaluate::{Failure, Obstacle};
use based_runtime::field::Element;
use based_runtime::syntax::{Expr, Span};

/// A reason, and the part of the declaration that is at fault.
#[derive(Debug)]
pub struct Rejection {
    pub reason: Box<Reason>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Reason {
    /// An expression has no value, or passes a limit.
    Unevaluable(Obstacle),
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

impl Reason {
    pub(super) fn at(self, span: Span) -> Rejection {
        Rejection {
            reason: Box::new(self),
            span,
        }
    }
}

impl From<Failure> for Rejection {
    fn from(failure: Failure) -> Self {
        Reason::Unevaluable(failure.obstacle).at(failure.span)
    }
}
