//! The checks that hold for every type that is read from text.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use based_numbers::ParseError;

/// The most characters that `FromStr` reads.
const MAX_CHARS: usize = 100_000;

/// Reads `text`, checking any error.
pub fn read<T: FromStr<Err = ParseError>>(text: &str) -> Option<T> {
    text.parse()
        .inspect_err(|error| check_error(error, text))
        .ok()
}

/// An error must be short, and must point into the text.
pub fn check_error(error: &ParseError, text: &str) {
    assert!(error.to_string().chars().count() < 300, "{error}");
    assert!(
        error.span().is_none_or(|span| text.get(span).is_some()),
        "{error:?}"
    );
}

/// Every notation must read back as `value`, unless it is too long to be read at all.
pub fn assert_reads_back<T>(value: &T, to_latex: fn(&T) -> String)
where
    T: FromStr<Err = ParseError> + Display + Debug + PartialEq,
{
    for text in [format!("{value}"), format!("{value:#}"), to_latex(value)] {
        if text.chars().count() <= MAX_CHARS {
            assert_eq!(text.parse::<T>().as_ref(), Ok(value), "{text}");
        }
    }
}
