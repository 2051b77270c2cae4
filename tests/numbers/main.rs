//! The number types, with one suite run over every field.

#[macro_use]
mod fields;

mod algebra;
mod allocation;
mod axioms;
mod bounds;
mod ecosystem;
mod fixed;
mod floats;
mod formulas;
mod long_formulas;
mod near_ties;
mod operands;
mod operators;
mod rows;
#[cfg(feature = "serde")]
mod stored;
mod tiers;
mod vectors;
