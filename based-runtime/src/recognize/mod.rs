//! Guessing exact numbers from their digits.

mod combination;
mod in_field;
mod reading;
mod significance;
mod sub_bases;

pub use in_field::in_field;
