//! Integers of a few machine words, on the stack.
//!
//! Up to about a thousand bits, `dashu` spends longer allocating and dispatching than computing,
//! and has no operations that work in place across a whole vector. These do the two hot jobs,
//! kernels and reducing, at those sizes. Everything larger goes to `dashu`.

mod accumulator;
mod common_divisor;
mod convert;
mod natural;
mod natural_gcd;
mod word_gcd;

pub use crate::with_accumulator;
pub use accumulator::{Accumulator, Long};
pub use common_divisor::{CommonDivisor, ShortDivisor};
pub use convert::Leading;
pub(super) use convert::{blocks_of, limbs_of};
use natural::Natural;
pub(super) use natural::inverse_modulo_word;
pub use word_gcd::{double_word_gcd, word_gcd, word_gcd_pair};

#[cfg(test)]
mod tests;
