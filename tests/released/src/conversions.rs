//! To and from integers, fractions and floats.

use std::error::Error;

use based_numbers::{Based, BigInt, ConversionError, Rat};
use num_traits::{FromPrimitive, ToPrimitive};

use crate::{Q2, Word, rat};

implements!(ConversionError: Error + Copy + Eq);

#[test]
fn big_numbers_are_those_of_the_num_crates() {
    let integer: num_bigint::BigInt = BigInt::from(3);
    let fraction: num_rational::Ratio<num_bigint::BigInt> = Rat::new(integer.clone(), 4.into());
    shows!(Q2::from(integer) => "3", Q2::from(fraction) => "3/4");
}

#[test]
fn integers_convert_and_can_fail_only_if_too_wide_for_a_fixed_type() {
    for_types!(Integer in [i8, i16, i32, i64, isize, u8, u16, u32] {
        shows! {
            Q2::from(Integer::MAX) => Integer::MAX.to_string(),
            Word::from(Integer::MIN) => Integer::MIN.to_string(),
        }
    });
    for_types!(Integer in [i128, u64, u128, usize] {
        shows!(Q2::from(Integer::MAX) => Integer::MAX.to_string());
        assert_eq!(Word::try_from(Integer::from(true)), Ok(Word::ONE));
    });
    assert_eq!(Word::try_from(BigInt::from(1)), Ok(Word::ONE));
    assert_eq!(Word::try_from(rat(1, 2)), Ok(Word::ONE / 2));
    assert_eq!(Word::try_from(u64::MAX), Err(ConversionError::DoesNotFit));
}

#[test]
fn floats_convert_exactly() {
    fn generic<T: Based>() {
        shows!(T::try_from(0.1).unwrap() => "3602879701896397/36028797018963968");
        assert_eq!(T::try_from(f64::NAN), Err(ConversionError::NotFinite));
        assert_eq!(T::from_f64(0.75), Some(T::from(3) / 4));
        assert_eq!(T::from_u128(1), Some(T::ONE));
    }
    generic::<Q2>();
    generic::<Word>();
}

#[test]
fn primitives_come_and_go_through_num_traits() {
    for_types!(T in [Q2, Word] {
        let x = T::from_ints([0, -2]);
        assert_eq!((x.to_i64(), x.to_i128()), (Some(-2), Some(-2)));
        assert_eq!((x.to_u64(), x.to_u128()), (None, None));
        assert_eq!(x.to_f32(), Some(-8_f32.sqrt()));
        assert_eq!(ToPrimitive::to_f64(&x), Some(-8_f64.sqrt()));
        assert_eq!(T::from_i64(-2), Some(x.trunc()));
    });
    assert_eq!(Word::from_i128(i128::MAX), None);
}
