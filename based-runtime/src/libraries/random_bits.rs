//! The size of a random number.

use alloc::vec::Vec;

use based_algebra::field::Element;
use dashu_int::{IBig, UBig};

use crate::based::Based;

/// Random numbers of a chosen size, in any declared type.
///
/// It is a `Distribution` of `rand`, and the parameter of `Arbitrary` in `proptest`.
/// The default is 8 bits, which leaves a fixed type room for a few products.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RandomBits {
    pub(super) numerator: usize,
    pub(super) denominator: usize,
}

impl RandomBits {
    /// Numerators of magnitude below 2^`bits`, over one denominator from 1 to 2^`bits`.
    ///
    /// A fixed type holds 63 bits, and asking it for more panics.
    #[must_use]
    pub const fn new(bits: usize) -> Self {
        Self {
            numerator: bits,
            denominator: bits,
        }
    }

    /// The same numerators over a denominator from 1 to 2^`bits`, so that 0 gives whole coefficients.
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
