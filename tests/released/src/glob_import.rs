//! A program that imports all of `num_traits`, and so sees every trait that a type gains from it.

use based_numbers::Based;
use num_traits::*;

use crate::{Q2, Word};

#[test]
fn constants_and_checked_methods_are_the_types_own() {
    for_types!(T in [Q2, Word, based_numbers::fields::Deg22_5] {
        const ENDS: [T; 2] = [T::ZERO, T::ONE];
        let (x, y) = (T::from_ints([2, 0]), T::from_ints([0, 1]));
        assert!(ENDS[0].is_zero() && ENDS[1].is_one());
        shows! {
            x.checked_div(&y).unwrap() => "√2",
            (&x).checked_div(&y).unwrap() => "√2",
            (&&x).checked_div(&&y).unwrap() => "√2",
            T::checked_div(&x, &ENDS[1]).unwrap() => "2",
        }
    });
    let one = Word::ONE;
    shows! {
        one.checked_add(&one).unwrap() => "2",
        (&&one).checked_sub(&one).unwrap() => "0",
        Word::checked_mul(&one, &one).unwrap() => "1",
    }
}

#[test]
fn generic_code_finds_the_items_of_based() {
    fn generic<T: Based>() -> Option<T> {
        (&&T::from(6)).checked_div(&(T::ONE + 2 + T::ZERO))
    }
    shows!(generic::<Q2>().unwrap() => "2", generic::<Word>().unwrap() => "2");
}

#[test]
fn a_users_own_methods_come_first() {
    based_numbers::basis! {
        struct K = [1, sqrt(2)];
    }
    impl K {
        fn checked_add(&self, _: u8) -> u8 {
            1
        }
        fn rem_euclid(&self, _: u8) -> u8 {
            2
        }
        fn div_euclid(self, _: u8) -> u8 {
            3
        }
    }
    let x = K::ONE;
    assert_eq!(
        [x.checked_add(0), x.rem_euclid(0), x.div_euclid(0)],
        [1, 2, 3]
    );
}

/// The feature `num-traits` exists because its traits stop this from compiling.
#[cfg(not(feature = "num-traits"))]
#[test]
fn from_and_mul_add_keep_their_meaning() {
    based_numbers::basis! {
        struct K = [1, sqrt(2)];
    }
    impl K {
        fn mul_add(&self, factor: &Self, addend: &Self) -> Self {
            self * factor + addend
        }
    }
    shows!(K::from(2).mul_add(&K::from(3), &K::ONE) => "7", Word::from(1) => "1");
}
