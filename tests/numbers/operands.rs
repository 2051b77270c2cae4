//! Seeded operands, and the running of properties on them.

use std::fmt::Debug;
use std::hash::{DefaultHasher, Hash, Hasher};

use based_numbers::{Based, Rat};
use num_bigint::BigInt;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Runs fewer cases in larger fields, where each costs more, but never under a quarter or under 8.
#[track_caller]
pub fn for_all<T: Based, S: Strategy>(cases: usize, strategy: S, check: impl Fn(S::Value)) {
    let config = Config {
        cases: (2 * cases / T::DEGREE.clamp(2, 8)).max(8) as u32,
        rng_seed: RngSeed::Fixed(0x5eed),
        failure_persistence: None,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        check(value);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

pub fn array<T: Based, Item: Clone + Debug + Eq>(items: Vec<Item>) -> T::Array<Item> {
    items.try_into().unwrap()
}

pub fn rat(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Rat {
    Rat::new(numerator.into(), denominator.into())
}

pub fn hash_of(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// Numerators of one random size, often with zeros or a factor shared with the denominator.
pub fn words(degree: usize) -> impl Strategy<Value = (Vec<i64>, u64)> {
    let numerator =
        prop_oneof![4 => any::<i64>(), 1 => Just(0), 1 => Just(i64::MIN), 1 => Just(i64::MAX)];
    let shift = || prop_oneof![0..64_u32, 52..62_u32, Just(0)];
    (
        vec(numerator, degree),
        shift(),
        any::<u64>(),
        shift(),
        1..8_i64,
    )
        .prop_map(
            |(numerators, numerator_shift, denominator, denominator_shift, factor)| {
                let shared = |value: i64| (value >> numerator_shift) / factor * factor;
                let denominator =
                    (denominator >> denominator_shift) / factor as u64 * factor as u64;
                (
                    numerators.into_iter().map(shared).collect(),
                    denominator.max(1),
                )
            },
        )
}

pub fn inline<T: Based + Debug>() -> impl Strategy<Value = T> + use<T> {
    words(T::DEGREE).prop_map(|(numerators, denominator)| {
        T::from_fraction(array::<T, _>(numerators), denominator)
    })
}

/// Inline or spilled.
pub fn number<T: Based>() -> impl Strategy<Value = T> + use<T> {
    let spilled = (inline::<T>(), inline::<T>(), any::<i128>())
        .prop_map(|(a, b, scale)| a * rat(scale, 7) + b);
    prop_oneof![3 => inline::<T>(), 1 => spilled]
}

pub fn small<T: Based>() -> impl Strategy<Value = T> + use<T> {
    (vec(-9..=9_i64, T::DEGREE), 1..9_u64).prop_map(|(numerators, denominator)| {
        T::from_fraction(array::<T, _>(numerators), denominator)
    })
}
