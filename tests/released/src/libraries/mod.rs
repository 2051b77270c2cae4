//! The features that are named for other libraries.
//!
//! Each module takes some names from `reexports` and some from the library itself, so that it
//! compiles only while the two are of one version.

#[cfg(feature = "geo")]
mod geo;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(any(feature = "proptest", feature = "rand"))]
mod random;
#[cfg(feature = "serde")]
mod serde;
