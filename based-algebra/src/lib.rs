//! The mathematics of `based-numbers` at a degree known only at run time, which its macro and its
//! runtime share. Depend on that crate: nothing here is stable unless it re-exports it.
#![no_std]

extern crate alloc;

pub mod budget;
pub mod elimination;
pub mod expression;
pub mod field;
pub mod function;
pub mod integer;
pub mod linear;
pub mod polynomial;
pub mod pslq;
pub mod radical;
pub mod roots;
mod tuning;
#[cfg(test)]
mod unlucky;
