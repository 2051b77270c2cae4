//! Tokens and their positions.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt;

use super::{Decimal, Definition, Notation};

/// A half-open range of the input: bytes of a text, or indices of the macro's Rust tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The first position inside.
    pub start: usize,
    /// The first position after.
    pub end: usize,
}

impl Span {
    /// The span of one of the macro's tokens.
    pub fn of_token(index: usize) -> Span {
        Span {
            start: index,
            end: index + 1,
        }
    }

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
    pub(super) style: Style,
    pub(super) follows_space: bool,
    /// Whether that space is one that TeX sets, such as `\,`, and not just a blank.
    pub(super) follows_set_space: bool,
}

/// How a token was written, where that can change what stands beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    Plain,
    /// A word with a capital, as Mathematica's are.
    Capital,
    /// A word with a backslash.
    Command,
    /// A number with a point.
    Pointed,
    /// Part of an exponent in raised characters.
    Raised,
}

impl Token {
    /// A name, as the Rust token at `index`.
    pub fn named(definition: Definition, index: usize) -> Self {
        Self {
            kind: TokenKind::Named(Box::new(definition)),
            span: Span::of_token(index),
            style: Style::Plain,
            follows_space: true,
            follows_set_space: false,
        }
    }

    pub(super) fn is(&self, symbol: char) -> bool {
        self.kind == TokenKind::Symbol(symbol)
    }

    pub(super) fn is_word(&self, word: &str) -> bool {
        matches!(&self.kind, TokenKind::Word(own) if own == word)
    }

    pub(super) fn is_sign(&self) -> bool {
        self.is('+') || self.is('-')
    }

    pub(super) fn as_number(&self) -> Option<&Decimal> {
        match &self.kind {
            TokenKind::Number(number) => Some(number),
            _ => None,
        }
    }

    /// Whether it is digits alone, on the line.
    pub(super) fn is_plain_number(&self) -> bool {
        self.style == Style::Plain && self.as_number().is_some_and(Decimal::is_plain_integer)
    }

    pub(super) fn starts_operand(&self) -> bool {
        match self.kind {
            TokenKind::Symbol(symbol) => {
                "([{#".contains(symbol) || vulgar_fraction(symbol).is_some()
            }
            TokenKind::Infix(_) => false,
            _ => true,
        }
    }

    pub(super) fn ends_operand(&self) -> bool {
        match &self.kind {
            TokenKind::Symbol(symbol) => {
                ")]}#".contains(*symbol) || vulgar_fraction(*symbol).is_some()
            }
            TokenKind::Word(word) => word == "pi" || word == "deg" || word.len() == 1,
            kind => matches!(kind, TokenKind::Number(_) | TokenKind::Named(_)),
        }
    }
}

/// The numerator and denominator of a character such as `¾`.
pub(super) fn vulgar_fraction(character: char) -> Option<[u8; 2]> {
    let place = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞".chars().position(|own| own == character)?;
    Some([
        b"112131234151357"[place] - b'0',
        b"233445555668888"[place] - b'0',
    ])
}

/// A token, in its ASCII spelling: `√` is the word `sqrt`, and `×` the symbol `*`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A number without a sign.
    Number(Decimal),
    /// Letters and underscores, in lower case.
    Word(String),
    /// A name that a declaration gave to a number.
    Named(Box<Definition>),
    /// A root sign with this index.
    RootSign(Decimal),
    /// An operator of several characters: Julia's `//` or TeX's `\over`.
    Infix(&'static str),
    /// Any other character, whether or not the grammar has a use for it.
    Symbol(char),
}

impl fmt::Display for TokenKind {
    /// Describes the token in a message, which stays short however long the token is.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(_) => f.write_str("a number"),
            Self::RootSign(_) => f.write_str("a root sign"),
            Self::Infix(operator) => write!(f, "`{operator}`"),
            Self::Word(word) => write!(f, "`{word:.24}`"),
            Self::Named(definition) => write!(f, "`{:.24}`", definition.name(Notation::Unicode)),
            Self::Symbol(symbol) if symbol.is_ascii_graphic() => write!(f, "`{symbol}`"),
            Self::Symbol(symbol) => write!(f, "`{}`", symbol.escape_debug()),
        }
    }
}
