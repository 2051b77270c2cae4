//! Why text is not a number.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::ops::Range;

use based_algebra::expression::evaluate::{EvalError, EvalErrorKind};
use based_algebra::expression::syntax::{
    Expr, Glossary, MAX_TEXT_CHARS, Span, SyntaxError, SyntaxErrorKind,
};

/// The error returned when text cannot be parsed as a number.
///
/// Its message gives the cause and, where possible, the position in the text, counting characters
/// from 1.
///
/// ```
/// use based_numbers::{ParseErrorKind, Radical};
///
/// let error = "3 + 1/0".parse::<Radical>().unwrap_err();
/// assert_eq!(error.kind(), ParseErrorKind::DivisionByZero);
/// assert_eq!(error.span(), Some(6..7));
/// assert_eq!(error.to_string(), "division by zero, at character 7");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    kind: ParseErrorKind,
    message: String,
    span: Option<Span>,
}

/// The cause of a [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The text is empty or blank.
    Empty,
    /// The text is not a valid expression, or is ambiguous, as `1,5` is.
    Syntax,
    /// The text is too long or too deeply nested, or evaluating it would exceed a limit on size or
    /// work.
    Limit,
    /// The expression divides by zero, or evaluates a function at a pole, as in `tan(90°)`.
    DivisionByZero,
    /// A part of the expression has no real value, as in `√-1`.
    NotReal,
    /// The value is proved to be outside the type, as `√3` is outside ℚ(√2).
    OutsideType,
    /// The parser cannot evaluate a part of the expression, such as `2^√2`, `cos(1)` or `π/π`, or
    /// `from_str_radix` was given a radix other than 10.
    Unsupported,
    /// The number does not fit in the 64-bit words of a `#[basis(fixed)]` type.
    Overflow,
}

impl ParseError {
    /// Returns the cause of the error.
    pub fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// Returns the byte range of the text that caused the error, or `None` if no single part did.
    ///
    /// The range is empty if the text ended too soon.
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.map(|span| span.start..span.end)
    }

    /// The number does not fit the words of a `fixed` type.
    pub(crate) fn overflow() -> Self {
        Self::whole(
            ParseErrorKind::Overflow,
            "the number does not fit the words of a fixed type".into(),
        )
    }

    /// `from_str_radix` was asked for a radix other than 10.
    pub(crate) fn unsupported_radix(radix: u32) -> Self {
        Self::whole(
            ParseErrorKind::Unsupported,
            format!("only radix 10 can be read, not radix {radix}"),
        )
    }

    pub(crate) fn from_syntax(text: &str, error: SyntaxError) -> Self {
        let kind: ParseErrorKind = match error.kind {
            // Only a text without tokens has an error that ends at its very start.
            _ if error.span.end == 0 => {
                return Self::whole(ParseErrorKind::Empty, "the text is empty".into());
            }
            SyntaxErrorKind::TextTooLong { .. }
            | SyntaxErrorKind::NestedTooDeeply
            | SyntaxErrorKind::NumberTooLong { .. } => ParseErrorKind::Limit,
            _ => ParseErrorKind::Syntax,
        };
        Self::located(kind, &error.kind.to_string(), text, error.span)
    }

    fn from_evaluation(text: &str, EvalError { kind, span }: EvalError) -> Self {
        use EvalErrorKind::*;
        let part = excerpt(&text[span.start..span.end]);
        let message = match kind {
            DivisionByZero => "division by zero".into(),
            OutsideField => format!("`{part}` is outside the field"),
            WorkOverLimit => format!("`{part}` takes the text over the limit on work"),
            TooHardToFactor => {
                format!("the number in `{part}` is too hard to factor within the limit on work")
            }
            PowerTooLarge => format!("`{part}` is over the limit on the size of a power"),
            _ => kind.to_string(),
        };
        let kind = match kind {
            DivisionByZero | Pole(_) => ParseErrorKind::DivisionByZero,
            NegativeRadicand | NoRealRoot | TooFewRealRoots => ParseErrorKind::NotReal,
            PowerOfMinusOne => ParseErrorKind::Syntax,
            OutsideField | Transcendental | NoRadicalForm => ParseErrorKind::OutsideType,
            DegreeOverLimit { .. }
            | TooManyRoots { .. }
            | IndexOverLimit
            | PolynomialOverLimit
            | MultipleOverLimit
            | TooManyDigits { .. }
            | WorkOverLimit
            | TooHardToFactor
            | PowerTooLarge => ParseErrorKind::Limit,
            _ => ParseErrorKind::Unsupported,
        };
        Self::located(kind, &message, text, span)
    }

    pub(crate) fn whole(kind: ParseErrorKind, message: String) -> Self {
        Self {
            kind,
            message,
            span: None,
        }
    }

    fn located(kind: ParseErrorKind, message: &str, text: &str, span: Span) -> Self {
        let character = text[..span.start].chars().count() + 1;
        Self {
            kind,
            message: format!("{message}, at character {character}"),
            span: Some(span),
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl core::error::Error for ParseError {}

/// Parses `text` and evaluates it, placing the errors of either stage in it.
pub(crate) fn read_with<Value>(
    text: &str,
    evaluate: impl FnOnce(&Expr) -> Result<Value, EvalError>,
) -> Result<Value, ParseError> {
    read_with_names(&Glossary::default(), MAX_TEXT_CHARS, text, evaluate)
}

/// [`read_with`], for a text that may use these names and this many characters.
pub(crate) fn read_with_names<Value>(
    glossary: &Glossary,
    limit: usize,
    text: &str,
    evaluate: impl FnOnce(&Expr) -> Result<Value, EvalError>,
) -> Result<Value, ParseError> {
    let expr = glossary
        .parse_at_most(limit, text)
        .map_err(|error| ParseError::from_syntax(text, error))?;
    evaluate(&expr).map_err(|error| ParseError::from_evaluation(text, error))
}

/// The start of `text`, on one line.
fn excerpt(text: &str) -> String {
    const LENGTH: usize = 40;
    let mut characters = text
        .chars()
        .map(|c| if c.is_whitespace() { ' ' } else { c });
    let mut start: String = characters.by_ref().take(LENGTH).collect();
    start.extend(characters.next().map(|_| '…'));
    start
}
