//! Constants and methods: on a declared type with no import, and through `Based`.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::fmt::{Debug, Display};
use std::hash::Hash;

use based_numbers::{BigInt, Rat};

use crate::{Q2, Word, panics, rat};

implements!(Q2, Word: based_numbers::Based + Clone + Default + Ord + Hash + Debug + Display);
implements!(Word: Copy);

/// What both ways have, for a type over 1 and √2.
macro_rules! shared_methods {
    ($T:ident) => {{
        let ints = |a: i64, b: i64| $T::from_ints(vec![a, b].try_into().unwrap());
        let x = $T::from_fraction(vec![6_i64, -4].try_into().unwrap(), 8_u64);
        let negative = ints(0, -2);
        shows! {
            $T::ZERO => "0",
            $T::ONE => "1",
            $T::BASIS[1] => "√2",
            $T::default() => "0",
            $T::new(vec![rat(1, 2), rat(-1, 3)].try_into().unwrap()) => "(3 - 2√2)/6",
            x => "(3 - 2√2)/4",
            x.pow(-2_i32) => "272 + 192√2",
            x.recip() => "12 + 8√2",
            negative.abs() => "2√2",
            negative.floor() => "-3",
            negative.ceil() => "-2",
            negative.round() => "-3",
            negative.trunc() => "-2",
            negative.fract() => "2 - 2√2",
        }
        assert_eq!($T::DEGREE, 2_usize);
        assert_eq!($T::recognize(2.414_213_562_373, 1e-11), Some(ints(1, 1)));
        assert_eq!(x.coeffs().as_ref(), [rat(3, 4), rat(-1, 2)]);
        assert_eq!(x.to_rational(), None);
        assert_eq!(ints(7, 0).to_rational(), Some(rat(7, 1)));
        assert_eq!(ints(0, 1).to_f64(), std::f64::consts::SQRT_2);
        assert_eq!(x.to_latex(), String::from(r"\frac{3 - 2\sqrt{2}}{4}"));
        assert_eq!(ints(3, 5).matrix()[0].as_ref(), [rat(3, 1), rat(10, 1)]);
        assert_eq!(x.checked_recip(), Some(ints(12, 8)));
        assert_eq!($T::ZERO.checked_recip(), None);
        assert_eq!(ints(2, 0).checked_div(&negative), Some(ints(0, -1) / 2));
        assert_eq!(x.checked_div(&$T::ZERO), None);
        assert_eq!(negative.sign(), Ordering::Less);
        assert_eq!(ints(3, 2).sqrt(), Some(ints(1, 1)));
        assert_eq!(ints(2, 1).sqrt(), None);
        assert_eq!(ints(-7, -5).nth_root(3_u32), Some(ints(-1, -1)));
        assert_eq!((x.norm(), x.trace()), (rat(1, 16), rat(3, 2)));
        assert_eq!(x.min_poly(), Vec::from([1, -24, 16].map(BigInt::from)));
        assert!(ints(0, 470_832) < ints(665_857, 0));
        assert_eq!(HashSet::from([x.recip(), ints(12, 8), x]).len(), 2);
        assert!(panics(|| $T::ZERO.recip()));
    }};
}

#[test]
fn methods_need_no_import() {
    shared_methods!(Q2);
    shared_methods!(Word);
    for_types!(T in [Q2, Word] {
        let x = T::new([rat(1, 1), rat(2, 1)]);
        let _: ([T; 2], [Rat; 2], [[Rat; 2]; 2]) = (T::BASIS, x.coeffs(), x.matrix());
        assert_eq!(x.conjugate(), T::from_ints([1, -2]));
        assert_eq!(size_of::<T>(), 24);
    });
}

#[test]
fn based_has_the_same_methods() {
    fn generic<T: based_numbers::Based>() {
        shared_methods!(T);
    }
    generic::<Q2>();
    generic::<Word>();
}

#[test]
fn the_arrays_of_based_act_as_arrays() {
    fn generic<T: based_numbers::Based>() -> Vec<i64> {
        let too_long: Result<T::Array<i64>, Vec<i64>> = vec![1, 2, 3].try_into();
        assert_eq!(too_long, Err(vec![1, 2, 3]));
        let mut array = T::Array::<i64>::try_from(vec![1, 2]).unwrap();
        array[0] = 5;
        array.as_mut().reverse();
        array.clone().into_iter().collect()
    }
    assert_eq!(generic::<Q2>(), [2, 5]);
}

#[test]
fn numbers_are_built_while_compiling() {
    for_types!(T in [Q2, Word] {
        const HALF: T = T::from_fraction([1, 0], 2);
        const BORROWED: &T = &T::from_ints([1, 1]);
        static ROW: [T; T::DEGREE] = [T::ONE; T::DEGREE];
        static BASIS: [T; 2] = T::BASIS;
        shows!(HALF * BORROWED + &ROW[1] + &BASIS[1] => "(3 + 3√2)/2");
    });
}

#[test]
fn a_fixed_type_reports_overflow_where_a_growing_one_grows() {
    let (large, one) = (Word::from(i64::MAX), Word::ONE);
    assert_eq!(one.checked_add(&one), Some(Word::from(2)));
    assert_eq!(one.checked_sub(&one), Some(Word::ZERO));
    assert_eq!(large.checked_mul(&one), Some(large));
    assert_eq!(large.checked_add(&one), None);
    assert_eq!(large.checked_sub(&-one), None);
    assert_eq!(large.checked_mul(&large), None);
    assert!(panics(|| large + one));
    shows!(Q2::from(i64::MAX) + 1 => "9223372036854775808");
}
