//! The number types, with one suite run over every field.

#[macro_use]
mod fields;
#[macro_use]
mod long_formulas;

mod algebra;
mod allocation;
mod axioms;
mod bounds;
mod division;
mod ecosystem;
mod fixed;
mod floats;
mod formula_programs;
#[cfg(debug_assertions)]
mod formula_stack;
mod formulas;
mod near_ties;
mod operands;
mod operators;
mod rows;
#[cfg(feature = "serde")]
mod stored;
mod tiers;
mod trimming;
mod vectors;
