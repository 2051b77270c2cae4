//! What users see of a declared type: the [`Based`] trait, and the macros that give the type its
//! methods, operators and standard traits. Each of those is one call into generic code.

mod based;
mod conversions;
mod declare;
pub mod derived;
mod error;
mod methods;
mod operand;
pub mod operate;
mod operators;
pub mod scope;
pub mod stored;
mod traits;

pub use based::Based;
pub use error::ConversionError;
pub use operand::{Operand, Rational};
