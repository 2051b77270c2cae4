use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::integer::primitive_part;

/// An integer of up to `bits` bits and either sign.
fn random(rng: &mut StdRng, bits: usize) -> IBig {
    let mut bytes = vec![0; bits / 8 + 1];
    rng.fill(&mut bytes[..]);
    IBig::from_le_bytes(&bytes) >> (7 - bits % 8)
}

/// The first plausible row, with its last coefficient positive.
fn relation(values: &[IBig]) -> Option<Vec<IBig>> {
    let mut search = Search::new(values);
    loop {
        if let Some(row) = search.rows().iter().find(|row| row.is_plausible()) {
            return Some(primitive_part(row.coefficients.clone()));
        }
        if !search.advance(32) {
            return None;
        }
    }
}

/// Hides a relation with coefficients of `heights` bits among numbers of `lengths` bits.
fn assert_recovers(seed: u64, heights: &[usize], lengths: &[usize]) {
    let mut rng = StdRng::seed_from_u64(seed);
    let mut hidden: Vec<IBig> = heights.iter().map(|&h| random(&mut rng, h)).collect();
    let mut values: Vec<IBig> = lengths.iter().map(|&l| random(&mut rng, l)).collect();
    let last = hidden.last_mut().unwrap();
    *last = &*last * 2 + 1;
    values.push(-dot(&hidden, &values) / &hidden[lengths.len()]);
    let found = relation(&values);
    assert!(
        found == Some(primitive_part(hidden)),
        "{seed} {heights:?} {lengths:?}"
    );
}

#[test]
fn recovers_relations_with_little_precision_to_spare() {
    for (count, height) in [(2, 3000), (3, 1000), (5, 200), (9, 50), (17, 20), (33, 10)] {
        let bits = count * (height + 4) + 64;
        for seed in 0..3 {
            assert_recovers(seed, &vec![height; count], &vec![bits; count - 1]);
        }
    }
}

#[test]
fn recovers_relations_of_unequal_coefficients_among_unequal_numbers() {
    let mut rng = StdRng::seed_from_u64(1);
    for seed in 0..150 {
        let count = 2 + rng.random_range(0..7);
        let spread = [40, 100, 1500][rng.random_range(0..3)];
        let heights: Vec<usize> = (0..count)
            .map(|_| 1 + rng.random_range(0..spread / 5))
            .collect();
        let bits = count * (spread / 5 + 4) + 64;
        let lengths: Vec<usize> = (1..count)
            .map(|_| bits + rng.random_range(0..spread))
            .collect();
        assert_recovers(seed, &heights, &lengths);
    }
}

#[test]
fn a_near_relation_does_not_hide_the_true_one() {
    for gap in [20, 45, 60, 200, 2000] {
        let mut rng = StdRng::seed_from_u64(gap as u64);
        let mut values: Vec<IBig> = (0..4).map(|_| random(&mut rng, 5 * gap + 100)).collect();
        let scale = (IBig::ONE << gap) + 1;
        values.push(&values[1] + &values[2] / &scale);
        let expected = vec![IBig::ZERO, -&scale, IBig::NEG_ONE, IBig::ZERO, scale];
        assert_eq!(relation(&values), Some(expected));
    }
}

#[test]
fn unrelated_numbers_have_no_relation() {
    let mut rng = StdRng::seed_from_u64(7);
    for count in 0..12 {
        let values: Vec<IBig> = (0..count).map(|_| random(&mut rng, 300)).collect();
        assert_eq!(relation(&values), None);
    }
}

#[test]
fn a_zero_is_a_relation_by_itself() {
    let values = [IBig::ONE << 100, IBig::ZERO];
    assert_eq!(relation(&values), Some(vec![IBig::ZERO, IBig::ONE]));
}
