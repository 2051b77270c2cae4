//! Numbers of a field as text, in both directions.

mod name;
mod sum;

pub use name::Name;
pub use sum::{Term, print_sum};
