//! Exact matrices and linear systems.

mod display;
mod laplace;
mod matrix;
mod method;
mod operators;
mod product;
mod scalar;
mod shape;
mod solve;

pub use matrix::Matrix;
pub use scalar::Scalar;
pub use shape::ShapeError;
pub use solve::Solution;
