//! The crates whose types and traits appear in this library's API, at the versions that it uses.
//!
//! ```
//! use based_numbers::fields::Deg22_5;
//! use based_numbers::reexports::{num_bigint::BigUint, num_traits::Signed};
//!
//! let norm = Deg22_5::TAN.norm();
//! assert!(norm.is_negative());
//! assert_eq!(*norm.numer().magnitude(), BigUint::from(1_u8));
//! ```

// At the root, these would clash with a user's own versions after `use based_numbers::*`.
#[cfg(feature = "geo")]
pub use geo;
#[cfg(feature = "nalgebra")]
pub use nalgebra;
pub use num_bigint;
pub use num_rational;
pub use num_traits;
#[cfg(feature = "proptest")]
pub use proptest;
#[cfg(feature = "rand")]
pub use rand;
