//! The macros that give a declared type its methods, operators and traits. Each of those is one
//! call into generic code.

mod based;
mod conversions;
mod declare;
pub mod derived;
mod inherent;
pub mod literal;
mod numeric_traits;
pub mod operate;
mod operators;
pub mod scope;
mod std_traits;

pub use crate::operand::{FormulaOperand, Operand, PlainNumber, StepOfExpression, exact_quotient};
