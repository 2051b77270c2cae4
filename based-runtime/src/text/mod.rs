//! Numbers as text, in both directions.

mod error;
mod format;
mod own_names;
mod read;

pub use based_algebra::expression::print::DecimalForm;

pub use error::{ParseError, ParseErrorKind};
pub(crate) use error::{read_with, read_with_names};
pub(crate) use format::{align, signed, zero_padded};
pub use format::{display, pad};
pub use own_names::OwnNames;
pub(crate) use read::Reader;
pub use read::{parse, parse_radical};
