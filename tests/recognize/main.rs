//! Recognising numbers, and roots inside a field.

mod chance;
mod digits;
mod fit;
mod in_field;
mod relation;
mod roots;
mod surd;
