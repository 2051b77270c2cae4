//! The expression tree.

use alloc::boxed::Box;
use alloc::vec::Vec;

use dashu_int::UBig;

use super::{Decimal, Definition, Span};

/// An expression and where it was written. Equality compares the trees alone.
#[derive(Clone, Debug, Eq)]
pub struct Expr {
    /// The outermost operation.
    pub kind: ExprKind,
    /// Where it was written, with any parentheses around it.
    pub span: Span,
    /// Whether this is a power or root in a spelling by which some systems mean a complex one.
    pub may_mean_complex: bool,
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
    /// A number by a name that a declaration gave it. The spans inside are of that declaration.
    Named(Box<Definition>),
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
    /// `cos(angle)` and its kin.
    Trig {
        /// Which of them.
        function: Trig,
        /// In radians.
        angle: Box<Expr>,
    },
    /// A real root of a polynomial.
    RootOf {
        /// An expression in [`Variable`](Self::Variable).
        polynomial: Box<Expr>,
        /// Which root.
        choice: RootChoice,
    },
}

/// How one real root of a polynomial is singled out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RootChoice {
    /// The nearest to a hint: `root_of(polynomial, near = hint)`.
    Near(Box<Expr>),
    /// The one with this many before it in rising order, repeats included. Only text has these.
    Rank(u32),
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
    /// The secant.
    Sec,
    /// The cosecant.
    Csc,
    /// The cotangent.
    Cot,
}

impl Trig {
    pub(super) const ALL: [Self; 6] = [
        Self::Cos,
        Self::Sin,
        Self::Tan,
        Self::Sec,
        Self::Csc,
        Self::Cot,
    ];

    /// The function's name as it is written.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cos => "cos",
            Self::Sin => "sin",
            Self::Tan => "tan",
            Self::Sec => "sec",
            Self::Csc => "csc",
            Self::Cot => "cot",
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
            may_mean_complex: false,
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
        let span = parts.first()?.span.to(parts.last()?.span);
        Some(Self::from(join(parts)).at(span))
    }

    /// `-self`.
    pub fn negated(self) -> Self {
        self.wrapped(ExprKind::Negation)
    }

    /// `self` as a factor that divides.
    pub fn reciprocal(self) -> Self {
        self.wrapped(ExprKind::Reciprocal)
    }

    /// `self/divisor`.
    pub fn over(self, divisor: Expr) -> Self {
        Self::product(alloc::vec![self, divisor.reciprocal()])
    }

    /// The root of `self` with a positive index.
    pub fn root(self, index: u32) -> Self {
        match index {
            1 => self,
            _ => self.wrapped(|radicand| ExprKind::Root { index, radicand }),
        }
    }

    /// `self^exponent`. An exponent `1/n` makes a root, so that a root is the same tree in
    /// every notation.
    pub fn power(self, exponent: Expr) -> Self {
        let span = self.span.to(exponent.span);
        let power = match exponent
            .as_integer_fraction()
            .map(|pair| pair.map(Decimal::to_u32))
        {
            Some([Some(1), Some(index @ 2..)]) => self.root(index),
            _ => self.wrapped(|base| ExprKind::Power {
                base,
                exponent: Box::new(exponent),
            }),
        };
        power.at(span)
    }

    fn wrapped(self, wrap: impl FnOnce(Box<Expr>) -> ExprKind) -> Self {
        let span = self.span;
        Self::from(wrap(Box::new(self))).at(span)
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

    /// What a factor divides by, if it divides.
    pub(crate) fn as_divisor(&self) -> Option<&Expr> {
        match &self.kind {
            ExprKind::Reciprocal(divisor) => Some(divisor),
            _ => None,
        }
    }

    /// The two integers of `m/n`.
    pub(super) fn as_integer_fraction(&self) -> Option<[&Decimal; 2]> {
        let [above, below] = self.factors() else {
            return None;
        };
        Some([above.as_number()?, below.as_divisor()?.as_number()?])
            .filter(|pair| pair.iter().all(|number| number.is_plain_integer()))
    }
}
