//! The size of a random number.

use alloc::vec::Vec;

use based_algebra::field::Element;
use dashu_int::{IBig, UBig};

use crate::based::Based;

/// The size of the random numbers to generate, for any type declared with `basis!`.
///
/// It is a `Distribution` for `rand`, and the parameter of `Arbitrary` for `proptest`. The default
/// size is 8 bits, which is small enough for a `#[basis(fixed)]` type to multiply a few numbers
/// without overflow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RandomBits {
    pub(super) numerator: usize,
    pub(super) denominator: usize,
}

impl RandomBits {
    /// Returns the size with numerators of magnitude below 2^`bits`, over a common denominator from
    /// 1 to 2^`bits`.
    ///
    /// A `#[basis(fixed)]` type allows at most 63 bits. Generating such a type with a larger size
    /// panics.
    #[must_use]
    pub const fn new(bits: usize) -> Self {
        Self {
            numerator: bits,
            denominator: bits,
        }
    }

    /// Sets the range of the denominator to be from 1 to 2^`bits`, and keeps the numerators' size.
    ///
    /// With 0 bits, every coefficient is an integer.
    #[must_use]
    pub const fn with_denominator_bits(self, bits: usize) -> Self {
        Self {
            denominator: bits,
            ..self
        }
    }

    /// Refuses before any draw, so that whether a program panics never depends on luck.
    #[track_caller]
    pub(super) fn assert_fits<T: Based>(self) {
        let bits = self.numerator.max(self.denominator);
        let grows = || T::from_u64(u64::MAX).is_some();
        assert!(
            bits <= 63 || grows(),
            "cannot draw {bits} bits for a fixed type, which holds 63"
        );
    }
}

impl Default for RandomBits {
    fn default() -> Self {
        Self::new(8)
    }
}

/// The integer in the first `bits` of some random bytes.
pub(super) fn low_bits(bytes: &[u8], bits: usize) -> UBig {
    UBig::from_le_bytes(bytes).split_bits(bits).0
}

/// The number with these numerators over 1 + `excess`.
pub(super) fn number<T: Based>(numerators: Vec<IBig>, excess: UBig) -> T {
    T::from_element(Element::new(numerators, IBig::ONE + excess)).expect("the size was checked")
}
