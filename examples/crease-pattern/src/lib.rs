//! Turns origami crease patterns from floats into proved exact coordinates.
//!
//! ```
//! use crease_pattern::{Field, Options, Pattern, recover};
//!
//! // A square folded at 30°, saved to six places.
//! let pattern = Pattern::from_cp(
//!     b"1 0 0 1 0\n1 1 0 1 1\n1 1 1 0 1\n1 0 1 0 0\n2 0 0 1 0.577350",
//! )?;
//! let outcome = recover(&pattern, &Options::default());
//! assert_eq!(outcome.report().field, Field::Deg15);
//! assert!(outcome.to_svg().contains("(1, √3/3)"));
//! # Ok::<(), crease_pattern::ReadError>(())
//! ```
//!
//! Exact means that Kawasaki's condition holds at every interior vertex. The condition is local:
//! [`Outcome::fold_in_layers`] finds whether the whole sheet folds flat.

mod conditions;
mod document;
mod exact;
mod field;
mod folding;
mod gaps;
mod graph;
mod layers;
mod mesh;
mod number;
mod options;
mod outcome;
mod read;
mod recover;
mod repair;
mod report;
mod sheet;
mod vector;
mod verify;
mod winding;
mod write;

pub use field::{Field, UnknownField};
pub use options::Options;
pub use outcome::{Outcome, recover, recover_in};
pub use read::{Pattern, ReadError};
pub use report::{Cause, Conflict, Doubt, Fault, Gap, Layers, Line, Problem, Report};
pub use write::{Folded, Format, WriteError};

/// Runs the example in the manual.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/crease-patterns.md")]
mod manual {}
