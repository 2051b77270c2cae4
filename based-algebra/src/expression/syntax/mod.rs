//! The one expression grammar, shared by `basis!` and by text read at run time.
//!
//! ```text
//! text ─lex→ [Token] ─Parser→ Expr ─print→ text
//! ```
//!
//! Nothing here evaluates: an [`Expr`] says what was written, not whether it is a real number.

mod decimal;
mod error;
mod expr;
mod glossary;
mod lexer;
mod limits;
mod parser;
mod print;
mod token;

pub use decimal::Decimal;
pub use error::{Expected, SyntaxError, SyntaxErrorKind};
pub use expr::{Expr, ExprKind, RootChoice, Trig};
pub use glossary::{Definition, Glossary, NameError};
pub use lexer::lex_rust_token;
pub use limits::Dialect;
pub use limits::MAX_TEXT_CHARS;
pub(crate) use limits::{MAX_DECLARED_DIGITS, MAX_NESTING};
pub use parser::Parser;
pub use print::{Notation, superscript};
use token::Style;
pub use token::{Span, Token, TokenKind};

/// [`Glossary::parse`], with no names.
pub fn parse(text: &str) -> Result<Expr, SyntaxError> {
    Glossary::default().parse(text)
}

#[cfg(test)]
mod tests;
