//! Numbers as text, in both directions.

mod error;
mod format;
mod read;

pub(crate) use error::read_with;
pub use error::{ParseError, ParseErrorKind};
pub use format::{display, pad};
pub use read::{parse, parse_radical};
