//! Exact conversion from floats, and correct rounding to them.

use based_numbers::ConversionError;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use proptest::prelude::*;

use crate::fields::Deg22_5 as Q2;
use crate::operands::{for_all, rat};

fn power_of_two(exponent: i32) -> Q2 {
    Q2::from(2).pow(exponent)
}

/// A positive irrational far below the smallest subnormal.
fn hair() -> Q2 {
    power_of_two(-1200) * &Q2::BASIS[1]
}

#[test]
fn every_finite_float_converts_exactly_and_returns() {
    for_all::<Q2, _>(
        2000,
        any::<u64>().prop_map(f64::from_bits),
        |float| match Q2::try_from(float) {
            Ok(number) => {
                assert_eq!(
                    number.to_rational(),
                    num_rational::BigRational::from_float(float)
                );
                assert_eq!(number.to_f64(), float);
            }
            Err(error) => assert!(!float.is_finite() && error == ConversionError::NotFinite),
        },
    );
    assert_eq!(
        Q2::try_from(f64::NEG_INFINITY),
        Err(ConversionError::NotFinite)
    );
    assert_eq!(Q2::try_from(-0.0), Ok(Q2::ZERO));
}

#[test]
fn ties_go_to_even_and_a_hair_breaks_them() {
    let magnitudes = prop_oneof![
        0..f64::MAX.to_bits(),
        0..4_u64,
        1_f64.to_bits()..1e18_f64.to_bits()
    ];
    for_all::<Q2, _>(300, magnitudes.prop_map(f64::from_bits), |low| {
        let high = low.next_up();
        let tie = (Q2::try_from(low).unwrap() + Q2::try_from(high).unwrap()) / 2;
        let even = if low.to_bits() % 2 == 0 { low } else { high };
        assert_eq!(tie.to_f64(), even);
        assert_eq!((-&tie).to_f64(), -even);
        assert_eq!((&tie + hair()).to_f64(), high);
        assert_eq!((&tie - hair()).to_f64(), low);
    });
}

#[test]
fn overflow_starts_at_the_tie_above_the_largest_float() {
    let tie = power_of_two(1024) - power_of_two(970);
    assert_eq!((&tie - hair()).to_f64(), f64::MAX);
    assert_eq!(tie.to_f64(), f64::INFINITY);
    assert_eq!(
        (-power_of_two(5000) * &Q2::BASIS[1]).to_f64(),
        f64::NEG_INFINITY
    );
}

#[test]
fn underflow_keeps_the_sign() {
    assert_eq!(hair().to_f64().to_bits(), 0.0_f64.to_bits());
    assert_eq!((-hair()).to_f64().to_bits(), (-0.0_f64).to_bits());
    assert_eq!(Q2::ZERO.to_f64().to_bits(), 0.0_f64.to_bits());
}

#[test]
fn single_precision_is_not_rounded_twice() {
    let tie = Q2::ONE + power_of_two(-24);
    assert_eq!(tie.to_f32(), Some(1.0));
    assert_eq!((tie + hair()).to_f32(), Some(1.0_f32.next_up()));
    let odd_tie = Q2::ONE + power_of_two(-24) * 3;
    assert_eq!((odd_tie - hair()).to_f32(), Some(1.0_f32.next_up()));
}

#[test]
fn rationals_round_as_num_rational_rounds_them() {
    let numerator = prop_oneof![
        (-20..20_i128),
        any::<i64>().prop_map(i128::from),
        any::<i128>()
    ];
    let denominator = prop_oneof![1..5_u64, 1..=u64::MAX];
    for_all::<Q2, _>(
        1000,
        (numerator, denominator),
        |(numerator, denominator)| {
            let expected = rat(numerator, denominator);
            let number = Q2::from(expected.clone());
            assert_eq!(
                [
                    number.floor(),
                    number.ceil(),
                    number.round(),
                    number.trunc(),
                    number.fract()
                ],
                [
                    expected.floor(),
                    expected.ceil(),
                    expected.round(),
                    expected.trunc(),
                    expected.fract()
                ]
                .map(Q2::from)
            );
            assert_eq!(Some(number.to_f64()), expected.to_f64());
            assert_eq!(number.to_i64(), expected.to_i64());
            assert_eq!(number.to_u128(), BigInt::to_u128(&expected.to_integer()));
        },
    );
}
