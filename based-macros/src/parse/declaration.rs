//! What a declaration says, as mathematics. Spans are positions among the macro's tokens.

use based_algebra::expression::syntax::{Expr, Glossary, Span};

/// Everything between the `=` of a `struct` and its `;`, and its one option.
pub struct Declaration {
    pub basis: DeclaredBasis,
    /// The names that the basis gives.
    pub glossary: Glossary,
    /// The basis as it was written, with a space between tokens.
    pub source: String,
    pub claims: Vec<Claim>,
    /// Whether it has `#[basis(fixed)]`.
    pub fixed: bool,
}

/// The two ways to give a basis.
pub enum DeclaredBasis {
    /// `[1, sqrt(2)]`.
    Listed(List),
    /// `span(sqrt(2))`.
    Spanned(List),
}

/// Expressions between commas.
pub struct List {
    pub exprs: Vec<Expr>,
    /// The whole list, with its brackets.
    pub span: Span,
}

/// `left == right`.
pub struct Claim {
    pub sides: [Side; 2],
    pub span: Span,
}

/// One side of a claim.
pub enum Side {
    /// Any number, inside the declared field or not.
    Number(Expr),
    /// A number by its coefficients over the declared basis.
    Coefficients(List),
}

impl Side {
    /// The expression, unless this is a list of coefficients.
    pub fn number(&self) -> Option<&Expr> {
        match self {
            Self::Number(number) => Some(number),
            Self::Coefficients(_) => None,
        }
    }
}
