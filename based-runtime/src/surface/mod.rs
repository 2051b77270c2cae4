//! The macros that give a declared type its methods, operators and traits. Each of those is one
//! call into generic code.

mod based;
mod conversions;
mod declare;
pub mod derived;
mod inherent;
pub mod literal;
mod methods;
mod operand;
pub mod operate;
mod operators;
mod opt_in;
pub mod scope;
mod traits;

pub use based::Based;
pub use operand::{FormulaOperand, Operand, PlainNumber, StepOfExpression, exact_quotient};
