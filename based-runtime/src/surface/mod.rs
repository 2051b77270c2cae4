//! The macros that give a declared type its methods, operators and traits. Each of those is one
//! call into generic code.

mod conversions;
mod declare;
pub mod derived;
mod methods;
mod operand;
pub mod operate;
mod operators;
pub mod scope;
pub mod stored;
mod traits;

pub use operand::{Operand, PlainNumber};
