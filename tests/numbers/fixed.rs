//! A fixed type gives the growing type's answer whenever that fits, and fails cleanly otherwise.

use based_numbers::{Based, ConversionError};
use num_traits::{FromPrimitive, ToPrimitive};

use crate::fields::*;
use crate::operands::{array, for_all, rat, words};
use crate::operators::assert_panics_here;

/// Whether the coefficients fit an `i64` each over a `u64`, worked out apart from the library.
fn fits<T: Based>(value: &T) -> bool {
    let coeffs = value.coeffs();
    let common = coeffs.as_ref().iter().fold(1.into(), |common, coeff| {
        num_integer::lcm(common, coeff.denom().clone())
    });
    common.to_u64().is_some()
        && coeffs
            .into_iter()
            .all(|coeff| (coeff * &common).to_integer().to_i64().is_some())
}

macro_rules! agrees_with_growing {
    ($($test:ident: $Fixed:ty, $Growing:ty;)*) => {$(
        #[test]
        fn $test() {
            fn both((numerators, denominator): (Vec<i64>, u64)) -> ($Fixed, $Growing) {
                let numerators = array::<$Fixed, _>(numerators);
                (<$Fixed>::from_fraction(numerators, denominator), <$Growing>::from_fraction(numerators, denominator))
            }
            let same = |fixed: Option<$Fixed>, growing: Option<$Growing>| {
                assert_eq!(fixed.map(|value| value.coeffs()), growing.filter(fits).map(|value| value.coeffs()));
            };
            for_all::<$Fixed, _>(1000, (words(<$Fixed>::DEGREE), words(<$Fixed>::DEGREE)), |(left, right)| {
                let ((a, x), (b, y)) = (both(left), both(right));
                same(a.checked_add(&b), Some(&x + &y));
                same(a.checked_sub(&b), Some(&x - &y));
                same(a.checked_mul(&b), Some(&x * &y));
                same(a.checked_div(&b), x.checked_div(&y));
                same(a.checked_recip(), x.checked_recip());
                same(fits(&x.floor()).then(|| a.floor()), Some(x.floor()));
                assert_eq!((a.cmp(&b), a.to_f64(), a.to_i128()), (x.cmp(&y), x.to_f64(), x.to_i128()));
                assert_eq!(a.to_string(), x.to_string());
            });
        }
    )*};
}

agrees_with_growing! {
    degree_1_agrees_with_growing: Word1, BoxPleat;
    degree_2_agrees_with_growing: Word2, Deg22_5;
    degree_3_agrees_with_growing: Word3, Heptagon;
    degree_4_agrees_with_growing: Word4, Deg11_25;
}

const MAX: Word2 = Word2::from_ints([i64::MAX; 2]);
const MIN: Word2 = Word2::from_ints([i64::MIN; 2]);

#[test]
fn a_fixed_type_is_plain_data() {
    let copies = [MAX; 2];
    assert_eq!(copies[0] - copies[1], Word2::ZERO);
    assert!(!std::mem::needs_drop::<Word2>());
    assert_eq!(size_of::<Word2>(), 24);
}

#[test]
fn overflow_panics_at_the_callers_line() {
    assert_panics_here("overflow", || MAX + 1);
    assert_panics_here("overflow", || MAX * MAX);
    assert_panics_here("overflow", || -MIN);
    assert_panics_here("overflow", || MIN.abs());
    assert_panics_here("overflow", || MAX.floor());
    assert_panics_here("overflow", || Word2::new([rat(u64::MAX, 1), rat(0, 1)]));
}

#[test]
fn a_hopeless_power_fails_without_being_computed() {
    assert_panics_here("overflow", || Word2::from_ints([1, 1]).pow(i32::MAX));
    assert_panics_here("overflow", || Word2::from(3).pow(i32::MIN));
    assert_eq!(Word2::BASIS[1].pow(125), Word2::from_ints([0, 1 << 62]));
}

#[test]
fn only_the_final_result_must_fit() {
    assert_eq!(
        [MAX, MAX, MIN, MIN].iter().sum::<Word2>(),
        Word2::from_ints([-2, -2])
    );
    assert_eq!(MAX % Word2::from_fraction([1, 1], u64::MAX), Word2::ZERO);
    assert_eq!(
        Word2::from_fraction([1, 0], u64::MAX) * u64::MAX,
        Word2::ONE
    );
}

#[test]
fn conversions_that_could_fail_say_so() {
    assert_eq!(Word2::try_from(u64::MAX), Err(ConversionError::DoesNotFit));
    assert_eq!(Word2::try_from(1e-30), Err(ConversionError::DoesNotFit));
    assert_eq!(
        Word2::try_from(rat(-6, 4)),
        Ok(Word2::from_fraction([-3, 0], 2))
    );
    assert_eq!(Word2::from_i128(i128::MIN), None);
    assert!("2^63".parse::<Word2>().is_err());
}
