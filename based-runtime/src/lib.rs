//! The run-time half of `based-numbers`. Depend on that crate: nothing here is stable
//! unless it re-exports it.
#![no_std]

extern crate alloc;

mod based;
pub mod generated;
pub mod libraries;
pub mod linalg;
pub mod number;
mod operand;
mod radical;
mod rational_fn;
pub mod recognize;
pub mod text;
mod tuning;

pub use based_algebra::radical::RadicalError;

pub use based::Based;
pub use radical::Radical;
pub use rational_fn::{Coefficient, RationalFn};
pub use text::{ParseError, ParseErrorKind};

/// A rational number of any size.
pub type Rat = num_rational::BigRational;
