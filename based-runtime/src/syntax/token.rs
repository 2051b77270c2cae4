//! Tokens and their positions.

use alloc::string::String;
use core::fmt;

use super::Decimal;

/// A half-open range of the input: bytes of a text, or indices of the macro's Rust tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The first position inside.
    pub start: usize,
    /// The first position after.
    pub end: usize,
}

impl Span {
    /// The span from the start of `self` to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span {
            start: self.start,
            end: last.end,
        }
    }
}

/// A token and where it was written.
#[derive(Clone, Debug)]
pub struct Token {
    /// What was written.
    pub kind: TokenKind,
    /// Where it was written.
    pub span: Span,
}

/// A token, in its ASCII spelling: `√` is the word `sqrt`, and `×` the symbol `*`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A number without a sign.
    Number(Decimal),
    /// Letters and underscores, in lower case.
    Word(String),
    /// Any other character, whether or not the grammar has a use for it.
    Symbol(char),
}

impl fmt::Display for TokenKind {
    /// Describes the token in a message, which stays short however long the token is.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(_) => f.write_str("a number"),
            Self::Word(word) => write!(f, "`{word:.24}`"),
            Self::Symbol(symbol) if symbol.is_ascii_graphic() => write!(f, "`{symbol}`"),
            Self::Symbol(symbol) => write!(f, "`{}`", symbol.escape_debug()),
        }
    }
}
