//! `basis!` in a crate that renames the dependency, uses edition 2021 and has no `std`.
#![no_std]

// The shared tests find the dependency at `crate::renamed`.
extern crate renamed;

pub mod forbidding;
pub mod published;
pub mod surroundings;
