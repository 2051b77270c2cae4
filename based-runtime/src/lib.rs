//! The run-time half of `based-numbers`. Depend on that crate: nothing here is stable
//! unless it re-exports it.
#![no_std]

extern crate alloc;

mod budget;
pub mod elimination;
pub mod field;
pub mod integer;
pub mod modular;
pub mod pslq;
pub mod radical;
pub mod rational;
pub mod roots;
pub mod syntax;
pub mod text;

/// A rational number of any size.
pub type Rat = num_rational::BigRational;
