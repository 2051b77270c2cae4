//! The feature `proptest`.

use based_numbers::fields::Deg5_625;
use based_numbers::{BigInt, RandomBits, Rat};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

use crate::{Cubic, Q2, Word};

/// What a search for a value that `is_wanted` shrinks to.
fn least<S: Strategy>(strategy: S, is_wanted: impl Fn(S::Value) -> bool) -> S::Value {
    let config = Config {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        prop_assert!(!is_wanted(value));
        Ok(())
    });
    match outcome {
        Err(TestError::Fail(_, value)) => value,
        other => panic!("found none: {other:?}"),
    }
}

#[test]
fn shrinking_finds_the_boundary_at_any_size() {
    let bound = Rat::from(BigInt::from(1000));
    for bits in [16, 63, 300] {
        let numbers = any_with::<Deg5_625>(RandomBits::new(bits));
        assert_eq!(
            least(numbers, |x| x.coeffs()[5] >= bound),
            &Deg5_625::BASIS[5] * 1000
        );
    }
    let negative = |x: Word| x.coeffs()[1] < Rat::default();
    assert_eq!(least(any::<Word>(), negative), Word::from_ints([0, -1]));
}

#[test]
fn everything_shrinks_to_zero() {
    let numbers = RandomBits::new(100).strategy::<Cubic>();
    assert_eq!(least(numbers, |_| true), Cubic::ZERO);
}

#[test]
fn both_long_and_rational_numbers_turn_up() {
    let numbers = || any_with::<Q2>(RandomBits::new(70).with_denominator_bits(0));
    let long = Rat::from(BigInt::from(1) << 68);
    assert_eq!(
        least(numbers(), |x| x.coeffs()[0] >= long),
        Q2::from(1_i128 << 68)
    );
    assert_eq!(
        least(numbers(), |x| x > Q2::ZERO && x.to_rational().is_some()),
        Q2::ONE
    );
}

#[test]
#[should_panic(expected = "cannot draw 64 bits for a fixed type")]
fn a_fixed_type_refuses_a_size_that_might_not_fit() {
    let _ = any_with::<Word>(RandomBits::new(64));
}

proptest! {
    #[test]
    fn sizes_are_never_passed(x in any_with::<Cubic>(RandomBits::new(9).with_denominator_bits(2))) {
        for coeff in x.coeffs() {
            prop_assert!(coeff.numer().bits() <= 9 && *coeff.denom() <= BigInt::from(4));
        }
    }
}
