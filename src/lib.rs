//! Exact real arithmetic in a number field chosen at compile time.
#![no_std]

pub use based_runtime::radical::{Radical, RadicalError};
pub use based_runtime::text::{ParseError, ParseErrorKind};
