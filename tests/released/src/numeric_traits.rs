//! The constant, checked and Euclidean traits of `num-traits`, and those behind its feature.

use based_numbers::reexports;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedNeg, CheckedRem, CheckedSub,
    ConstOne, ConstZero, Euclid,
};

use crate::{Q2, Word, rat};

#[test]
fn the_num_crates_are_reexported_at_their_versions() {
    let integer: reexports::num_bigint::BigInt = num_bigint::BigInt::from(1);
    let fraction: reexports::num_rational::BigRational = rat(1, 1);
    assert!(reexports::num_traits::One::is_one(
        &(Q2::from(integer) * fraction)
    ));
}

#[test]
fn checked_and_euclidean_operations_are_exact() {
    for_types!(T in [Q2, Word] {
        let (x, two) = (T::from_ints([-3, -1]), T::from_ints([2, 0]));
        const ZERO: T = <T as ConstZero>::ZERO;
        shows! {
            <T as ConstOne>::ONE => "1",
            CheckedAdd::checked_add(&x, &two).unwrap() => "-1 - √2",
            CheckedSub::checked_sub(&x, &two).unwrap() => "-5 - √2",
            CheckedMul::checked_mul(&x, &two).unwrap() => "-6 - 2√2",
            CheckedDiv::checked_div(&x, &two).unwrap() => "(-3 - √2)/2",
            CheckedRem::checked_rem(&x, &two).unwrap() => "1 - √2",
            CheckedNeg::checked_neg(&x).unwrap() => "3 + √2",
            Euclid::div_euclid(&x, &two) => "-3",
            Euclid::rem_euclid(&x, &two) => "3 - √2",
            CheckedEuclid::checked_div_euclid(&x, &two).unwrap() => "-3",
            CheckedEuclid::checked_rem_euclid(&x, &two).unwrap() => "3 - √2",
        }
        assert_eq!(CheckedRem::checked_rem(&x, &ZERO), None);
        assert_eq!(CheckedEuclid::checked_div_euclid(&x, &ZERO), None);
    });
    let large = Word::from(i64::MAX);
    assert_eq!(CheckedMul::checked_mul(&large, &large), None);
}

#[cfg(feature = "num-traits")]
#[test]
fn the_feature_adds_casts_and_mul_add() {
    use num_traits::{MulAdd, MulAddAssign, cast};

    for_types!(T in [Q2, Word] {
        const ROOT: T = T::from_ints([0, 1]);
        let mut x: T = MulAdd::mul_add(ROOT, ROOT, T::ONE);
        MulAddAssign::mul_add_assign(&mut x, ROOT, T::ONE);
        shows! {
            x => "1 + 3√2",
            cast::<_, T>(i64::MAX).unwrap() => i64::MAX.to_string(),
            cast::<_, T>(-0.375).unwrap() => "-3/8",
        }
        assert_eq!(cast::<_, T>(f64::NAN), None);
    });
    shows!(cast::<_, Q2>(u128::MAX).unwrap() => u128::MAX.to_string());
    assert_eq!(cast::<_, Word>(u128::MAX), None);
}
