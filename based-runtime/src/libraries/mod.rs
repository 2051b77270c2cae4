//! Other libraries' traits, each behind the feature of that library's name.
//!
//! A declared type lives in the user's crate, so a trait that cannot be implemented for every
//! [`Based`](crate::based::Based) at once is implemented there, by a macro. The features that count are
//! this crate's, and the user need not depend on the library.

#[cfg(feature = "geo")]
pub mod geo;
#[cfg(feature = "nalgebra")]
pub mod nalgebra;
#[cfg(feature = "proptest")]
pub mod proptest;
#[cfg(feature = "rand")]
pub mod rand;
#[cfg(any(feature = "proptest", feature = "rand"))]
mod random_bits;
#[cfg(feature = "serde")]
pub mod serde;

#[cfg(any(feature = "proptest", feature = "rand"))]
pub use random_bits::RandomBits;

/// Stands in for the macro of a feature that is off.
#[doc(hidden)]
#[macro_export]
macro_rules! no_impls {
    ($($ignored:tt)*) => {};
}

#[cfg(not(feature = "geo"))]
pub use no_impls as geo_impls;
#[cfg(not(feature = "nalgebra"))]
pub use no_impls as nalgebra_impls;
#[cfg(not(feature = "proptest"))]
pub use no_impls as proptest_impls;
#[cfg(not(feature = "rand"))]
pub use no_impls as rand_impls;
#[cfg(not(feature = "serde"))]
pub use no_impls as serde_impls;

#[cfg(feature = "geo")]
pub use crate::geo_impls;
#[cfg(feature = "nalgebra")]
pub use crate::nalgebra_impls;
#[cfg(feature = "proptest")]
pub use crate::proptest_impls;
#[cfg(feature = "rand")]
pub use crate::rand_impls;
#[cfg(feature = "serde")]
pub use crate::serde_impls;

/// Implements the traits of every library whose feature is on.
#[doc(hidden)]
#[macro_export]
macro_rules! number_libraries {
    ($width:ident $name:ident) => {
        $crate::libraries::geo_impls!($width $name);
        $crate::libraries::nalgebra_impls!($name);
        $crate::libraries::proptest_impls!($name);
        $crate::libraries::rand_impls!($name);
        $crate::libraries::serde_impls!($name);
    };
}
