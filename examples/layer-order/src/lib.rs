//! Finds and counts the orders of the layers of flat-folded paper.
//!
//! This crate sees no coordinates. An [`Overlay`] says which faces cover each cell of the folded
//! picture, and which edges lie between the cells. [`solve`] searches for the orders, and [`check`]
//! judges one without any of the search's code.

mod causes;
mod check;
mod conflict;
mod overlay;
mod rules;
mod search;
mod solve;
mod trail;

pub use check::{Violation, check};
pub use overlay::{Edge, Face, Joint, Order, Overlay, Stretch};
pub use solve::{Limits, States, Verdict, solve};
