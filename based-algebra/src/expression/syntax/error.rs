//! Why input is not an expression.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::{MAX_NESTING, Span, TokenKind};
use crate::expression::Located;

/// Why input is not an expression, and where.
pub type SyntaxError = Located<SyntaxErrorKind>;

/// What is wrong with the input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SyntaxErrorKind {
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
    /// TeX's `2 \,.\, 3`, which may be a product or a decimal.
    AmbiguousDot,
    /// TeX's `1 / 2 \phi`, whose last factor may be part of the divisor. Both readings are here.
    AmbiguousDivisor([String; 2]),
    /// Any other spelling that is meant in two ways, each of which is spelt out here.
    Ambiguous([String; 2]),
    /// A line break that no printer made to wrap a long line.
    SeveralLines,
    /// A tab, or as wide a gap, between two numbers.
    SeveralCells,
    /// A row of dashes.
    DrawnBar,
    /// Square brackets around everything.
    List,
    /// A mark that says that a number's digits are not all of it.
    Inexact,
    /// Text that is too long.
    TextTooLong {
        /// The most characters allowed.
        limit: usize,
    },
    /// Nesting over `MAX_NESTING`.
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
    /// Which root of a polynomial, counting from this.
    Rank(u32),
}

impl SyntaxErrorKind {
    pub(super) fn at(self, span: Span) -> SyntaxError {
        SyntaxError { kind: self, span }
    }

    pub(super) fn ambiguous(one: impl AsRef<str>, other: impl AsRef<str>) -> Self {
        Self::Ambiguous([one.as_ref(), other.as_ref()].map(shortened))
    }

    pub(super) fn ambiguous_divisor(one: impl AsRef<str>, other: impl AsRef<str>) -> Self {
        Self::AmbiguousDivisor([one.as_ref(), other.as_ref()].map(shortened))
    }

    pub(super) fn unexpected(expected: Expected, found: Option<&TokenKind>) -> Self {
        let found: String = found.map_or("nothing more".into(), alloc::string::ToString::to_string);
        Self::Unexpected { expected, found }
    }
}

/// Keeps both ends of a long reading, since that is where two of them differ.
fn shortened(reading: &str) -> String {
    const END: usize = 24;
    let characters: Vec<char> = reading.chars().collect();
    match characters.len().checked_sub(2 * END) {
        Some(dropped @ 2..) => (characters[..END].iter().chain(&['…']))
            .chain(&characters[END + dropped..])
            .collect(),
        _ => reading.into(),
    }
}

impl fmt::Display for SyntaxErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unexpected { expected, found } => write!(f, "expected {expected}, found {found}"),
            Self::UnknownName(name) => write!(
                f,
                "unknown name `{name:.24}`: expected `sqrt`, `cbrt`, `cos`, `sin`, `tan`, \
                 `sec`, `csc`, `cot`, \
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
            Self::AmbiguousDot => f.write_str(
                "a dot after a space is ambiguous: write `\\cdot` for a product, \
                 or a decimal point with no space around it",
            ),
            Self::AmbiguousDivisor([one, other]) => write!(
                f,
                "a factor after a divisor is ambiguous in TeX, which ignores blanks: \
                 write `{one}` or `{other}`"
            ),
            Self::Ambiguous([one, other]) => {
                write!(f, "this is ambiguous: write `{one}` or `{other}`")
            }
            Self::SeveralLines => f.write_str(
                "a line break is ambiguous here: the lines may be one formula drawn in two \
                 dimensions, or several numbers. Write one number on one line",
            ),
            Self::SeveralCells => f.write_str(
                "a tab or wide gap is ambiguous here: it may part two numbers, as in the cells \
                 of a table. Write one number, with single spaces",
            ),
            Self::DrawnBar => f.write_str(
                "a row of dashes is ambiguous: it may be the bar of a fraction drawn on several \
                 lines. Write `/` for a fraction, or one sign",
            ),
            Self::List => {
                f.write_str("square brackets around everything make a list, not a number")
            }
            Self::Inexact => f.write_str(
                "the digits are marked as inexact: leave the mark out to read them as they \
                 stand, or give them to `recognize` to guess the number",
            ),
            Self::TextTooLong { limit } => {
                write!(f, "the text is over the limit of {limit} characters")
            }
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
            Self::Rank(first) => write!(f, "the number of a root, counting from {first}"),
            Self::RootIndex => write!(f, "the index of a root, from 1 to {}", u32::MAX),
        }
    }
}
