//! Exact matrices and linear systems.
//!
//! `det`, `rank` and `solve` each have one function that chooses among the methods. Those in
//! machine words are `laplace` and `number::rows`, and the rest are `based_algebra::linear`.

mod augmented;
mod det;
mod display;
mod laplace;
mod matrix;
mod operators;
mod product;
mod rank;
mod scalar;
mod shape;
mod solve;

pub use matrix::Matrix;
pub use scalar::Scalar;
pub use shape::ShapeError;
pub use solve::Solution;
