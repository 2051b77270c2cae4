//! Basis elements as they are printed.

use alloc::borrow::Cow;

use crate::expression::syntax::{Expr, ExprKind, Notation};

/// A basis element in each notation, written so that it can stand as a factor: `√2`, but
/// `((1 + √5)/2)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    /// For `{}`.
    pub unicode: Cow<'static, str>,
    /// For `{:#}`.
    pub ascii: Cow<'static, str>,
    /// For `to_latex`.
    pub latex: Cow<'static, str>,
    /// Whether it starts with a name that its declaration gave, as `φ²` does.
    pub is_own: bool,
}

impl Name {
    /// A name with these texts, which does not start with one that a declaration gave.
    pub const fn new(unicode: &'static str, ascii: &'static str, latex: &'static str) -> Self {
        Self {
            unicode: Cow::Borrowed(unicode),
            ascii: Cow::Borrowed(ascii),
            latex: Cow::Borrowed(latex),
            is_own: false,
        }
    }

    /// The name of the element that `expr` declares.
    pub fn of(expr: &Expr) -> Self {
        let print = |notation: Notation| -> Cow<'static, str> {
            let text = expr.print(notation);
            let is_bare = expr.as_number().is_some() || stands_bare(expr);
            Cow::Owned(if is_bare {
                text
            } else {
                notation.parenthesise(&text)
            })
        };
        Self {
            unicode: print(Notation::Unicode),
            ascii: print(Notation::Ascii),
            latex: print(Notation::Latex),
            is_own: expr.starts_with_name(),
        }
    }

    /// The name in one notation.
    pub fn get(&self, notation: Notation) -> &str {
        match notation {
            Notation::Unicode => &self.unicode,
            Notation::Ascii => &self.ascii,
            Notation::Latex => &self.latex,
        }
    }
}

/// Whether `expr` needs no parentheses to be told from a coefficient before it and a
/// denominator after it.
pub fn stands_bare(expr: &Expr) -> bool {
    !matches!(expr.kind, ExprKind::Sum(_) | ExprKind::Negation(_))
        && !expr
            .factors()
            .iter()
            .any(|factor| matches!(factor.kind, ExprKind::Number(_) | ExprKind::Reciprocal(_)))
}
