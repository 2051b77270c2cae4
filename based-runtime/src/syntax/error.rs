//! Why input is not an expression.

use alloc::string::String;
use core::fmt;

use super::{MAX_NESTING, MAX_TEXT_CHARS, Span, TokenKind};

/// A fault and its place. At the end of the input the span is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// What is wrong. Its `Display` is the message.
    pub fault: Fault,
    /// Where it is wrong.
    pub span: Span,
}

/// What is wrong with the input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The grammar needs something else here.
    Unexpected {
        /// What it needs.
        expected: Expected,
        /// A description of what stands here instead.
        found: String,
    },
    /// A word that is no function or constant.
    UnknownName(String),
    /// `1,5`, which may be 3/2 or a list, as `1,500` may be 3/2 or 1500.
    AmbiguousComma,
    /// `0.1 (6)`, which may be a product or a repeating decimal.
    AmbiguousPeriod,
    /// Text over [`MAX_TEXT_CHARS`].
    TextTooLong,
    /// Nesting over [`MAX_NESTING`].
    NestedTooDeeply,
    /// A number with too many digits.
    NumberTooLong {
        /// The most digits allowed.
        limit: usize,
    },
}

/// What the grammar needs at some point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    /// The start of an expression.
    Operand,
    /// An operator, as the expression must go on to the end of the input.
    Operator,
    /// An operator, or this symbol, which ends the expression.
    OperatorOr(char),
    /// This symbol.
    Symbol(char),
    /// The second argument of `root_of`.
    Hint,
    /// The n of an n-th root.
    RootIndex,
}

impl Fault {
    pub(super) fn unexpected(expected: Expected, found: Option<&TokenKind>) -> Self {
        let found: String = found.map_or("nothing more".into(), alloc::string::ToString::to_string);
        Self::Unexpected { expected, found }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unexpected { expected, found } => write!(f, "expected {expected}, found {found}"),
            Self::UnknownName(name) => write!(
                f,
                "unknown name `{name:.24}`: expected `sqrt`, `cbrt`, `cos`, `sin`, `tan`, \
                 `root_of`, `pi` or `deg`, or `x` in the polynomial of a `root_of`"
            ),
            Self::AmbiguousComma => f.write_str(
                "a comma in a number is ambiguous: write `.` for a decimal point, \
                 and nothing between thousands",
            ),
            Self::AmbiguousPeriod => f.write_str(
                "digits in parentheses after a decimal are ambiguous here: \
                 write `*` for a product, or a fraction for a repeating decimal",
            ),
            Self::TextTooLong => write!(
                f,
                "the text is over the limit of {MAX_TEXT_CHARS} characters"
            ),
            Self::NestedTooDeeply => {
                write!(f, "the nesting is over the limit of {MAX_NESTING} levels")
            }
            Self::NumberTooLong { limit } => {
                write!(f, "the number is over the limit of {limit} digits")
            }
        }
    }
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Operand => f.write_str("a number, a function or `(`"),
            Self::Operator => f.write_str("an operator"),
            Self::OperatorOr(symbol) => write!(f, "`{symbol}` or an operator"),
            Self::Symbol(symbol) => write!(f, "`{symbol}`"),
            Self::Hint => f.write_str("`, near = ` and a number close to the root"),
            Self::RootIndex => write!(f, "the index of a root, from 1 to {}", u32::MAX),
        }
    }
}
