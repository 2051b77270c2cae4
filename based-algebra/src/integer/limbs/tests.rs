//! The stack arithmetic against `dashu`, on limbs chosen to provoke carries and false sketches.

use alloc::vec::Vec;

use dashu_int::ops::Gcd;
use dashu_int::{IBig, UBig};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn integer(most_limbs: usize) -> impl Strategy<Value = IBig> {
    let limb = prop_oneof![3 => any::<u64>(), 1 => Just(0), 1 => Just(u64::MAX), 1 => (0..64).prop_map(|bit| 1_u64 << bit), 1 => 0..4_u64];
    (vec(limb, 0..=most_limbs), any::<bool>()).prop_map(|(limbs, negative)| {
        let magnitude = limbs
            .into_iter()
            .fold(IBig::ZERO, |value, limb| (value << 64) + limb);
        if negative { -magnitude } else { magnitude }
    })
}

fn check_common_divisor(first: &IBig, others: &[IBig]) {
    let expected = others
        .iter()
        .fold(first.gcd(first), |divisor, other| divisor.gcd(other));
    let divisor = CommonDivisor::new(first, others);
    assert_eq!(divisor.is_one(), expected.is_one());
    for value in others.iter().chain([first]) {
        assert_eq!(divisor.quotient(value), value / &expected);
    }
    assert_eq!(divisor.into_value(), expected.into());
}

fn check_multiples(factor: &IBig, first: &IBig, others: &[IBig]) {
    if !factor.is_zero() && !first.is_zero() {
        let others: Vec<IBig> = others.iter().map(|other| other * factor).collect();
        check_common_divisor(&(first * factor), &others);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn multiples_of_one_factor_share_what_dashu_finds(factor in integer(8), first in integer(8), others in vec(integer(8), 0..4)) {
        check_multiples(&factor, &first, &others);
    }

    #[test]
    fn short_numbers_share_what_dashu_finds(factor in integer(1), first in integer(1), others in vec(integer(1), 0..4)) {
        check_multiples(&factor, &first, &others);
    }

    #[test]
    fn numbers_alike_at_both_ends_share_what_dashu_finds(first in integer(Natural::CAPACITY), middle in integer(3), shift in 0..700_usize) {
        let second = &first + (middle << shift);
        if !first.is_zero() {
            check_common_divisor(&first, &[second]);
        }
    }

    #[test]
    fn word_gcds_are_dashus(left in integer(2), right in integer(2)) {
        let [left, right] = [left, right].map(|value| u128::try_from(value.into_parts().1).unwrap());
        let expected = |left: u128, right: u128| u128::try_from(UBig::from(left).gcd(UBig::from(right))).unwrap();
        prop_assert_eq!(double_word_gcd(left.max(1), right), expected(left.max(1), right));
        let words = [left as u64, (left >> 64) as u64].map(|word| word.max(1));
        prop_assert_eq!(word_gcd_pair(words, right).map(u128::from), words.map(|word| expected(word.into(), right)));
        prop_assert_eq!(u128::from(word_gcd(words[0], right as u64)), expected(words[0].into(), (right as u64).into()));
    }
}

#[test]
fn every_accumulator_holds_the_largest_results_sent_to_it() {
    fn product<Sum: Accumulator>(factor: &IBig, multiplier: &IBig) -> IBig {
        let mut sum = Sum::ZERO;
        sum.add_product(&Sum::new(factor), multiplier);
        sum.into_big()
    }
    let ones = |bits: usize| IBig::from(UBig::ones(bits));
    for bits in 120..1040 {
        for (factor, multiplier) in [
            (ones(bits / 3), -ones(bits - bits / 3)),
            (-ones(bits - 5), -ones(5)),
        ] {
            assert_eq!(
                with_accumulator!(bits, Sum => product::<Sum>(&factor, &multiplier)),
                factor * multiplier
            );
        }
    }
}
