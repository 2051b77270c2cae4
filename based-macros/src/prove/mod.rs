//! The mathematics: both verdicts on a basis, a claim, a constant or an embedding are proofs.
//!
//! Every expression is evaluated exactly in a tower of fields that grows to hold it. With each
//! number a vector, all the other questions are linear algebra over ℚ.

mod audit;
mod basis;
mod claim;
mod embedding;
mod error;
mod products;
mod witness;

pub use basis::ProvedBasis;
pub use embedding::Embedding;
pub use error::{Combination, ProofError, ProofErrorKind, Value};
