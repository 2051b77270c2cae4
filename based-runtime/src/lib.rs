//! The run-time half of `based-numbers`. Depend on that crate: nothing here is stable
//! unless it re-exports it.
#![no_std]

extern crate alloc;

pub mod libraries;
pub mod linalg;
pub mod number;
mod radical;
mod rational_fn;
pub mod recognize;
pub mod surface;
pub mod text;
mod tuning;

pub use based_algebra::radical::RadicalError;

pub use radical::Radical;
pub use rational_fn::{Coefficient, RationalFn};
pub use surface::Based;
pub use text::{ParseError, ParseErrorKind};

/// A rational number of any size.
pub type Rat = num_rational::BigRational;
