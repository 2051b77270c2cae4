//! Every fast path against the general one, which is all big integers, at the edges of its bound.
//!
//! The sweeps visit every power of two, so they cross each bound wherever a basis puts it.

use based_numbers::Based;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::fields::Dense32;
use crate::operands::{array, for_all, inline, number, rat, small};

in_every_field!(
    random_operands_agree,
    extreme_operands_agree,
    long_and_short_operands_agree
);

#[test]
fn products_with_weights_beyond_a_word_agree() {
    for_all::<Dense32, _>(64, (number::<Dense32>(), small::<Dense32>()), |(a, b)| {
        for (a, b) in [(&a, &b), (&b, &b)] {
            let float = a.to_f64() * b.to_f64();
            assert!(((a * b).to_f64() - float).abs() <= 1e-14 * float.abs());
            assert_eq!(
                (a * b).to_element(),
                Dense32::FIELD
                    .table
                    .multiply(&a.to_element(), &b.to_element())
            );
        }
    });
}

fn agree<T: Based>(a: &T, b: &T) {
    let (field, x, y) = (T::FIELD, a.to_element(), b.to_element());
    // `==` also checks that a result is inline exactly when it can be.
    let number = |element| T::from_element(element).unwrap();
    assert_eq!(a.clone() + b, number(&x + &y));
    assert_eq!(a.clone() - b, number(&x - &y));
    assert_eq!(-a.clone(), number(-&x));
    assert_eq!(a.clone() * b, number(field.table.multiply(&x, &y)));
    assert_eq!([a, b].into_iter().sum::<T>(), number(&x + &y));
    assert_eq!(a.cmp(b), field.sign(&(&x - &y)));
    assert_eq!(a.sign(), field.sign(&x));
    assert_eq!(a.to_f64().to_bits(), field.to_f64(&x).to_bits());
    assert_eq!(a.floor().to_element().numerators()[0], field.floor(&x));
    assert_eq!(b.checked_recip(), field.table.recip(&y).map(number));
    if let Some(quotient) = a.checked_div(b) {
        assert_eq!(field.table.multiply(&quotient.to_element(), &y), x);
        assert_eq!(a.clone() / b, quotient);
    }
}

fn random_operands_agree<T: Based>() {
    for_all::<T, _>(600, (number::<T>(), inline::<T>()), |(a, b)| {
        agree(&a, &b);
        agree(&b, &a);
    });
}

/// Each prime of the short operand, and of its norm, may cancel against the long one.
fn long_and_short_operands_agree<T: Based>() {
    let rational = || small::<T>().prop_map(|x| T::ONE * &x.coeffs()[0]);
    let short = prop_oneof![
        small::<T>(),
        rational(),
        rational().prop_map(|x| x * i64::MAX * 6)
    ];
    let long = prop_oneof![small::<T>(), rational()];
    for_all::<T, _>(
        32,
        (long, short, 100..900, -2..=2),
        |(long, short, length, shared)| {
            let power = T::ONE * rat(30, 77).pow(length);
            let scale = if short.is_zero() {
                T::ONE
            } else {
                short.pow(shared)
            };
            let long = long * power * scale;
            let (table, x) = (&T::FIELD.table, long.to_element());
            assert_eq!(
                long.pow(3).to_element(),
                table.multiply(&table.multiply(&x, &x), &x)
            );
            agree(&long, &short);
            agree(&short, &long);
            assert!((long.clone() - &long).is_zero());
        },
    );
}

/// Every numerator at ±2^`bits`, give or take `nudge`, so that the sums inside a kernel are as
/// large as the signs allow.
pub fn extreme<T: Based>(bits: u32, nudge: i128, negatives: &[bool], denominator_bits: u32) -> T {
    let numerator = |&negative: &bool| {
        let value = (1_i128 << bits) + nudge;
        // Positive numerators leave a bound one step before negative ones do.
        (if negative { -value } else { value - 1 }).clamp(i64::MIN.into(), i64::MAX.into()) as i64
    };
    let denominator = ((1_i128 << denominator_bits) + nudge - 1).clamp(1, u64::MAX.into()) as u64;
    T::from_fraction(
        array::<T, _>(negatives.iter().map(numerator).collect()),
        denominator,
    )
}

/// Which numerators are negative.
pub fn signs<T: Based>() -> impl Strategy<Value = Vec<bool>> {
    prop_oneof![
        Just(vec![false; T::DEGREE]),
        Just(vec![true; T::DEGREE]),
        vec(any::<bool>(), T::DEGREE)
    ]
}

fn extreme_operands_agree<T: Based>() {
    let step = if T::DEGREE > 8 { 9 } else { 1 };
    for bits in (0..=63).step_by(step) {
        let partner_bits = prop_oneof![2 => Just(bits), 1 => Just(63), 1 => 0..=63_u32];
        let denominator_bits = || prop_oneof![3 => Just(bits + 1), 1 => Just(64), 1 => Just(0)];
        let shapes = (
            0..=1_i128,
            signs::<T>(),
            signs::<T>(),
            partner_bits,
            denominator_bits(),
            denominator_bits(),
        );
        for_all::<T, _>(
            24,
            shapes,
            |(nudge, left_signs, right_signs, partner_bits, left_below, right_below)| {
                let a = extreme::<T>(bits, nudge, &left_signs, left_below);
                let b = extreme::<T>(partner_bits, 0, &right_signs, right_below);
                agree(&b, &a);
            },
        );
    }
}
