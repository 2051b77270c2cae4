//! The run-time half of `based-numbers`. Depend on that crate: nothing here is stable
//! unless it re-exports it.
#![no_std]

extern crate alloc;

pub mod algebraic;
mod based;
pub mod budget;
pub mod elimination;
pub mod evaluate;
pub mod field;
mod fraction;
pub mod integer;
mod limbs;
pub mod linalg;
pub mod modular;
pub mod number;
pub mod polynomial;
pub mod pslq;
pub mod radical;
pub mod rational;
pub mod rational_fn;
pub mod recognize;
pub mod roots;
pub mod surface;
pub mod syntax;
pub mod text;

pub use based::Based;

/// A rational number of any size.
pub type Rat = num_rational::BigRational;
