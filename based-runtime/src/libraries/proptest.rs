//! Numbers that shrink towards small whole coefficients.

use dashu_int::{IBig, UBig};
use proptest::arbitrary::any;
use proptest::collection::vec;
use proptest::strategy::{BoxedStrategy, NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use super::random_bits::{RandomBits, low_bits, number};
use crate::based::Based;

impl RandomBits {
    /// Returns a `proptest` strategy that generates numbers of this size.
    ///
    /// It is the same strategy as `any_with::<T>(self)`, but needs only the bound `T: Based`.
    ///
    /// Short integers are as likely as long ones, so zeros and small values appear at any size.
    /// Shrinking moves the denominator towards 1, and then each numerator towards 0.
    ///
    /// ```
    /// use based_numbers::{RandomBits, fields::Deg15};
    ///
    /// proptest::proptest!(|(x in RandomBits::new(100).strategy::<Deg15>())| {
    ///     assert_eq!(&x - &x, Deg15::ZERO);
    /// });
    /// ```
    ///
    /// # Panics
    /// Panics if `T` is a `#[basis(fixed)]` type and the size is more than 63 bits.
    #[track_caller]
    pub fn strategy<T: Based>(self) -> BoxedStrategy<T> {
        self.assert_fits::<T>();
        let numerator =
            (Magnitude(self.numerator), any::<bool>()).prop_map(|(magnitude, is_negative)| {
                match is_negative {
                    true => -magnitude,
                    false => IBig::from(magnitude),
                }
            });
        (Magnitude(self.denominator), vec(numerator, T::DEGREE))
            .prop_map(|(excess, numerators)| number(numerators, excess))
            .boxed()
    }
}

/// Natural numbers of at most this many bits.
#[derive(Clone, Copy, Debug)]
struct Magnitude(usize);

impl Strategy for Magnitude {
    type Tree = Search;
    type Value = UBig;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let bits = (0..=self.0).new_tree(runner)?.current();
        let bytes = vec(any::<u8>(), bits.div_ceil(8)).new_tree(runner)?;
        let value = low_bits(&bytes.current(), bits);
        Ok(Search {
            low: UBig::ZERO,
            high: value.clone(),
            current: value,
        })
    }
}

/// A search for the least integer that fails a test, between `low` and `high`, which fails.
struct Search {
    low: UBig,
    current: UBig,
    high: UBig,
}

impl Search {
    /// Doubles `low` until it nears `high`, and then bisects. So the steps follow the length of
    /// the answer, and a coefficient that does not matter takes one.
    fn advance(&mut self) -> bool {
        let next = (&self.low << 1).min((&self.low + &self.high) >> 1);
        let has_moved = next != self.current;
        self.current = next;
        has_moved
    }
}

impl ValueTree for Search {
    type Value = UBig;

    fn current(&self) -> UBig {
        self.current.clone()
    }

    fn simplify(&mut self) -> bool {
        self.high = self.current.clone();
        self.advance()
    }

    fn complicate(&mut self) -> bool {
        if self.current == self.high {
            return false;
        }
        self.low = &self.current + UBig::ONE;
        self.advance()
    }
}

/// Implements `Arbitrary`.
#[doc(hidden)]
#[macro_export]
macro_rules! proptest_impls {
    ($name:ident) => {
        /// # Panics
        /// Panics if a `#[basis(fixed)]` type is asked for more than 63 bits.
        impl proptest::arbitrary::Arbitrary for $name {
            type Parameters = $crate::libraries::RandomBits;
            type Strategy = proptest::strategy::BoxedStrategy<Self>;

            #[track_caller]
            fn arbitrary_with(size: Self::Parameters) -> Self::Strategy {
                size.strategy()
            }
        }
    };
}
