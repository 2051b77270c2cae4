//! Polynomials and rational functions of one symbol, with coefficients in a number field.

mod fraction;
mod polynomial;

pub use fraction::Fraction;
pub use polynomial::Polynomial;
pub(crate) use polynomial::make_primitive;
