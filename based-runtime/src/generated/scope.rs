//! Every name that emitted code uses. It imports them all into a block of its own, so that
//! nothing the user has defined, shadowed or left out can change their meaning.

pub use alloc::borrow::Cow;
pub use alloc::string::String;
pub use alloc::vec::Vec;
pub use core::clone::Clone;
pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
pub use core::convert::{From, TryFrom, identity};
pub use core::default::Default;
pub use core::hash::{Hash, Hasher};
pub use core::iter::{self, Iterator};
pub use core::marker::Copy;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{
    bool, f32, f64, i8, i16, i32, i64, i128, isize, str, u8, u16, u32, u64, u128, usize,
};
pub use core::result::Result::{self, Ok};
pub use core::str::FromStr;
pub use core::{fmt, ops};

#[cfg(feature = "geo")]
pub use geo;
#[cfg(feature = "nalgebra")]
pub use nalgebra;
pub use num_bigint::BigInt;
pub use num_traits;
#[cfg(feature = "proptest")]
pub use proptest;
#[cfg(feature = "rand")]
pub use rand;
#[cfg(feature = "serde")]
pub use serde;

pub use super::{based, conversions, numeric_traits, operators, std_traits};
pub use crate::based::Based;
pub use crate::number::formula::{self, Formula};
pub use crate::number::rows::{self, Declined};
pub use crate::number::{
    self, AdjugateBits, Basis, ConversionError, FixedPoint, Growing, Kernels, LinearMap, Product,
    Rat, Rounding, Word, Words,
};
pub use crate::operand::{Operand, PlainNumber};
pub use crate::recognize;
pub use crate::text::{self, ParseError};
pub use based_algebra::elimination::{Domain, solve_regular};
pub use based_algebra::expression::print::{DecimalForm, Name, rounded};
pub use based_algebra::field::{
    Adjugate, Element, Entry, Field, Generator, IndexSet, Literal, ModularBasis, RealRoot, Table,
};
pub use based_algebra::linear::cramer::Question;
