//! Numbers as text, in both directions.

mod decimal;
mod error;
mod format;
mod name;
mod read;
mod sum;
mod write;

pub use decimal::Style;
pub(crate) use error::{Cause, StepError, read_with};
pub use error::{ParseError, ParseErrorKind};
pub use format::pad;
pub use name::Name;
pub(crate) use read::algebraic_value;
pub use read::parse;
pub(crate) use sum::print_terms;
pub use sum::{Term, print_sum};
pub use write::{decimal, display, latex, print, rounded};
