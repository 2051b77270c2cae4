//! Integers of a few machine words, on the stack.
//!
//! Up to about a thousand bits, `dashu` spends longer allocating and dispatching than computing,
//! and has no operations that work in place across a whole vector. These do the two hot jobs,
//! kernels and reducing, at those sizes. Everything larger goes to `dashu`.
//!
//! The crates for integers of fixed width are slower overall. These are their times over ours, on
//! random operands and with the conversions from and to `IBig`. A product is 16 multiplications
//! into four sums, and `bnum` was not tried for the gcd.
//!
//! | limbs | 2 | 3 to 7 | 12 and 16 |
//! | --- | --- | --- | --- |
//! | product, `ruint` 1.21 | 2.0 | 0.9 to 1.0 | 1.2 to 1.9 |
//! | product, `bnum` 0.13 | 2.2 | 1.3 to 2.3 | 2.0 to 3.0 |
//! | gcd, `ruint` 1.21 | 1.7 | 1.1 to 1.5 | 0.9 to 1.4 |

mod accumulator;
mod common_divisor;
mod convert;
mod natural;
mod natural_gcd;
mod word_gcd;

pub use crate::with_accumulator;
pub use accumulator::{Accumulator, Long};
pub(crate) use common_divisor::CommonDivisor;
pub use common_divisor::ShortDivisor;
pub use convert::Leading;
pub(super) use convert::{blocks_of, limbs_of};
use natural::Natural;
pub use natural::inverse_modulo_word;
use word_gcd::double_word_gcd;
pub use word_gcd::{large_odd_gcd, word_gcd, word_gcd_pair};

#[cfg(test)]
mod tests;
