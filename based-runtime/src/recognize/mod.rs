//! Guessing exact numbers from their digits.
//!
//! ```text
//! float or decimal ─reading→ interval ─combination (PSLQ)→ guesses ─significance→ the simplest
//! ```

mod combination;
mod constant;
mod fit;
mod float;
mod in_field;
mod quadratic;
mod reading;
mod relation;
mod significance;
mod sub_bases;
mod surd;
mod written;

pub use fit::Fit;
pub use in_field::in_field;
pub use quadratic::surd;
pub use relation::pslq;
pub use surd::Surd;
