//! Recognising numbers, and roots inside a field.

mod chance;
mod digits;
mod fit;
mod relation;
mod surd;
