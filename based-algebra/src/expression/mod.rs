//! Numbers as they are written.
//!
//! ```text
//! text ─syntax→ Expr ─evaluate→ Element ─print→ text
//! ```

pub mod evaluate;
pub mod print;
pub mod syntax;

/// What is wrong with an expression, and the smallest part of it that is at fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Located<Kind> {
    /// What is wrong. Its `Display` is the message.
    pub kind: Kind,
    /// Where it is wrong. At the end of the input this is empty.
    pub span: syntax::Span,
}
