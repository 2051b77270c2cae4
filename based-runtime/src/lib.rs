//! The run-time half of `based-numbers`. Depend on that crate: nothing here is stable
//! unless it re-exports it.
#![no_std]

extern crate alloc;

pub mod automorphism;
pub mod based;
// It shares its roots through an `Arc`.
#[cfg(target_has_atomic = "ptr")]
pub mod constructible;
pub mod coordinate;
pub mod generated;
pub mod libraries;
pub mod linalg;
pub mod number;
pub mod operand;
pub mod radical;
pub mod rational_fn;
pub mod recognize;
pub mod text;
mod tuning;
