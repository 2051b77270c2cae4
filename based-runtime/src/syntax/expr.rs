//! The expression tree.

use alloc::boxed::Box;
use alloc::vec::Vec;

use dashu_int::UBig;

use super::{Decimal, Span};

/// An expression and where it was written. Equality compares the trees and ignores positions.
#[derive(Clone, Debug, Eq)]
pub struct Expr {
    /// The outermost operation.
    pub kind: ExprKind,
    /// Where it was written, with any parentheses around it.
    pub span: Span,
}

/// The outermost operation of an expression. Parentheses leave no node of their own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ExprKind {
    /// An unsigned number.
    Number(Decimal),
    /// π.
    Pi,
    /// One degree, π/180: `30 deg` is a product.
    Degree,
    /// The `x` of a polynomial, which the parser allows only in that of a `root_of`.
    Variable,
    /// Two or more terms. One that is subtracted is a [`Negation`](Self::Negation).
    Sum(Vec<Expr>),
    /// Two or more factors. One that divides is a [`Reciprocal`](Self::Reciprocal).
    Product(Vec<Expr>),
    /// `-a`.
    Negation(Box<Expr>),
    /// The `/a` of a product.
    Reciprocal(Box<Expr>),
    /// `base^exponent`, unless that is written as a [`Root`](Self::Root).
    Power {
        /// What is raised.
        base: Box<Expr>,
        /// Any expression: whether it is rational is for an evaluator to say.
        exponent: Box<Expr>,
    },
    /// `sqrt(a)`, `cbrt(a)`, `⁵√a` or `a^(1/5)`.
    Root {
        /// At least 2.
        index: u32,
        /// What stands under the sign.
        radicand: Box<Expr>,
    },
    /// `cos(angle)`, `sin(angle)` or `tan(angle)`.
    Trig {
        /// Which of the three.
        function: Trig,
        /// In radians.
        angle: Box<Expr>,
    },
    /// `root_of(polynomial, near = hint)`.
    RootOf {
        /// An expression in [`Variable`](Self::Variable).
        polynomial: Box<Expr>,
        /// The hint that picks a root.
        near: Box<Expr>,
    },
}

/// A trigonometric function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trig {
    /// The cosine.
    Cos,
    /// The sine.
    Sin,
    /// The tangent.
    Tan,
}

impl Trig {
    /// The function's name as it is written.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cos => "cos",
            Self::Sin => "sin",
            Self::Tan => "tan",
        }
    }
}

impl PartialEq for Expr {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

/// For expressions that were computed, not written: the span is empty.
impl From<ExprKind> for Expr {
    fn from(kind: ExprKind) -> Self {
        Self {
            kind,
            span: Span::default(),
        }
    }
}

impl Expr {
    /// A non-negative integer.
    pub fn integer(value: impl Into<UBig>) -> Self {
        ExprKind::Number(Decimal::from(&value.into())).into()
    }

    /// The sum of any number of terms.
    pub fn sum(terms: Vec<Expr>) -> Self {
        Self::joined(terms, ExprKind::Sum).unwrap_or_else(|| Self::integer(0u8))
    }

    /// The product of any number of factors.
    pub fn product(factors: Vec<Expr>) -> Self {
        Self::joined(factors, ExprKind::Product).unwrap_or_else(|| Self::integer(1u8))
    }

    fn joined(mut parts: Vec<Expr>, join: fn(Vec<Expr>) -> ExprKind) -> Option<Self> {
        if parts.len() < 2 {
            return parts.pop();
        }
        let span: Span = parts.first()?.span.to(parts.last()?.span);
        Some(Self {
            kind: join(parts),
            span,
        })
    }

    /// `-self`.
    pub fn negated(self) -> Self {
        Self {
            span: self.span,
            kind: ExprKind::Negation(Box::new(self)),
        }
    }

    /// `self` as a factor that divides.
    pub fn reciprocal(self) -> Self {
        Self {
            span: self.span,
            kind: ExprKind::Reciprocal(Box::new(self)),
        }
    }

    /// The root of `self` with a positive index.
    pub fn root(self, index: u32) -> Self {
        if index == 1 {
            return self;
        }
        Self {
            span: self.span,
            kind: ExprKind::Root {
                index,
                radicand: Box::new(self),
            },
        }
    }

    /// `self^exponent`. An exponent `1/n` makes a root, so that a root is the same tree in
    /// every notation.
    pub fn power(self, exponent: Expr) -> Self {
        let span: Span = self.span.to(exponent.span);
        match exponent.unit_fraction_denominator() {
            Some(index @ 2..) => self.root(index).at(span),
            _ => Self {
                kind: ExprKind::Power {
                    base: Box::new(self),
                    exponent: Box::new(exponent),
                },
                span,
            },
        }
    }

    /// The number, if that is all there is.
    pub fn as_number(&self) -> Option<&Decimal> {
        match &self.kind {
            ExprKind::Number(number) => Some(number),
            _ => None,
        }
    }

    /// The factors of a product, or else the expression alone.
    pub fn factors(&self) -> &[Expr] {
        match &self.kind {
            ExprKind::Product(factors) => factors,
            _ => core::slice::from_ref(self),
        }
    }

    pub(super) fn at(self, span: Span) -> Self {
        Self { span, ..self }
    }

    fn unit_fraction_denominator(&self) -> Option<u32> {
        let [
            one,
            Expr {
                kind: ExprKind::Reciprocal(denominator),
                ..
            },
        ] = self.factors()
        else {
            return None;
        };
        denominator
            .as_number()?
            .to_u32()
            .filter(|_| one.as_number().and_then(Decimal::to_u32) == Some(1))
    }
}
