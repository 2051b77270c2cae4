//! Numbers as text, in both directions.

mod error;
mod format;
mod name;
mod read;
mod sum;
mod write;

pub(crate) use error::{Cause, StepError, read_with};
pub use error::{ParseError, ParseErrorKind};
pub use format::pad;
pub(crate) use format::{Floor, print_decimal};
pub use name::Name;
pub(crate) use read::algebraic_value;
pub use read::parse;
pub use sum::{Term, print_sum};
pub use write::{decimal, display, latex, print};
