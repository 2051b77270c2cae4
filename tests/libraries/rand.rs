//! The feature `rand`.

use std::collections::BTreeMap;

use based_numbers::fields::BoxPleat;
use based_numbers::{Based, RandomBits};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::{Cubic, Q2, Word};

fn draws<T: Based>(size: RandomBits, count: usize) -> Vec<T> {
    StdRng::seed_from_u64(1)
        .sample_iter(size)
        .take(count)
        .collect()
}

/// The bits of the longest numerator and of the longest denominator.
fn longest<T: Based>(numbers: &[T]) -> (u64, u64) {
    let coeffs = numbers.iter().flat_map(T::coeffs);
    coeffs.fold((0, 0), |(numer, denom), coeff| {
        (
            numer.max(coeff.numer().bits()),
            denom.max((coeff.denom() - 1_u8).bits()),
        )
    })
}

#[test]
fn sizes_are_reached_and_never_passed() {
    for bits in [0, 1, 7, 8, 9, 63, 64, 65, 200] {
        let size = RandomBits::new(bits as usize);
        assert_eq!(longest(&draws::<Cubic>(size, 50)), (bits, bits));
        assert_eq!(
            longest(&draws::<Q2>(size.with_denominator_bits(0), 50)),
            (bits, 0)
        );
    }
    assert_eq!(longest(&draws::<Word>(RandomBits::new(63), 50)), (63, 63));
}

#[test]
fn whole_numbers_are_uniform_zero_included() {
    let mut counts = BTreeMap::new();
    for x in draws::<BoxPleat>(RandomBits::new(2).with_denominator_bits(0), 7000) {
        *counts.entry(x).or_insert(0) += 1;
    }
    assert!(counts.keys().cloned().eq((-3..=3).map(BoxPleat::from)));
    // Five standard deviations.
    assert!(
        counts.values().all(|count| (850..1150).contains(count)),
        "{counts:?}"
    );
}

#[test]
fn random_draws_eight_bits() {
    let mut rng = StdRng::seed_from_u64(1);
    assert_eq!(longest(&rng.random::<[Q2; 30]>()), (8, 8));
    assert_eq!(longest(&rng.random::<[Word; 30]>()), (8, 8));
}

#[test]
#[should_panic(expected = "cannot draw 64 bits for a fixed type")]
fn a_fixed_type_refuses_a_size_that_might_not_fit() {
    draws::<Word>(RandomBits::new(1).with_denominator_bits(64), 1);
}
