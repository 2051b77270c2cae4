//! Arithmetic on numbers whose degree `N` is known at compile time.
//!
//! Each operation reads [`View`]s and returns a [`Growing`], in up to three tiers: checked
//! `i64`, inlined into the caller; then `i128`; then big integers.

mod add;
mod basis;
mod big;
mod checked;
mod cofactors;
pub(crate) mod convert;
mod divide;
mod enclosure;
mod erased;
mod error;
mod estimate;
mod float;
pub mod formula;
mod linear_map;
mod multiply;
mod order;
mod power;
mod power_basis;
mod round;
pub mod rows;
mod spill;
mod storage;
mod symmetry;
mod tracked;
mod trim;
mod unbounded;
mod wide;
mod words;

pub use add::{add, combine_assign, negate, subtract};
pub use basis::{AdjugateBits, Basis, Kernels, Product, Word, word_product};
pub use convert::Rat;
pub use divide::{divide, divide_assign, divide_by_rational, reciprocal, remainder};
pub use enclosure::FixedPoint;
pub use error::ConversionError;
pub use float::{from_f64, to_f32, to_f64};
pub use linear_map::LinearMap;
pub use multiply::{multiply, multiply_assign, multiply_by_rational};
pub use order::{compare, equal, hash, sign};
pub use power::power;
pub use power_basis::PowerBasis;
pub use round::{Rounding, round};
use spill::Spill;
pub use storage::{Growing, Storage, View, fitted, overflow};
pub use symmetry::Symmetry;
pub use tracked::Tracked;
pub use unbounded::{BaseNumber, Twin, Unbounded};
pub use words::Words;
