//! Code that infers only while an impl has no rival, and a method no namesake.

use based_numbers::linalg::Matrix;
use based_numbers::{Based, ParseError, Radical, Rat, RationalFn};
use num_traits::{Inv, Pow, Signed, ToPrimitive, Zero};

use crate::{Q2, Word, rat};

#[test]
fn a_comparison_gives_its_right_side_a_type() -> Result<(), ParseError> {
    for_types!(T in [Q2, Word, based_numbers::fields::Deg7_5, Radical] {
        let x = T::ONE;
        assert!(x == 1.into());
        assert!(x == "√4/2".parse()?);
        assert!(x < 2.into());
        assert!(x < "√2".parse()?);
        assert!(x > Default::default());
        assert!(x == [T::ONE].iter().product());
    });
    assert!(RationalFn::<Q2>::from(1) == 1.into());
    assert!(Matrix::identity(1) == Matrix::from_rows([[Q2::ONE]]));
    Ok(())
}

#[test]
fn a_literal_operand_leaves_the_result_known() {
    for_types!(T in [Q2, Word] {
        let x = T::from_ints([0, 1]);
        shows! {
            (&x * 2).floor() => "2",
            (2 * &x).floor() => "2",
            (1 - &x / 2).recip() => "2 + √2",
            Pow::pow(&x, 3).ceil() => "3",
        }
    });
    let x = RationalFn::<Rat>::symbol();
    shows!((&x * 2).recip() => "1/(2x)", (2 * &x).pow(2) => "4x²");
}

#[test]
fn literals_infer_in_generic_code() -> Result<(), ParseError> {
    fn generic<T: Based>(n: T) -> Result<(), ParseError> {
        assert!(n == T::from(1));
        assert!(n == 1.into());
        assert!(n == "1".parse()?);
        assert!(n < "√2".parse()?);
        let large = 5_000_000_000;
        shows! {
            (n.clone() * 2).recip() => "1/2",
            (n.clone() + large).floor() => "5000000001",
        }
        assert_eq!(size_of_val(&large), 8);
        let mut sum = n;
        sum += 5_000_000_000;
        shows!(sum % 7 => "3");
        Ok(())
    }
    generic(Q2::ONE)?;
    generic(Word::ONE)
}

#[test]
fn based_leaves_the_methods_of_num_traits_unambiguous() {
    fn generic<T: Based + Signed + ToPrimitive + Inv<Output = T>>(x: T) {
        assert!(x.is_positive() && !x.is_negative() && !x.is_zero());
        assert_eq!(x.to_i64(), Some(1));
        shows!(x.signum() => "1", x.inv() => "√2/2");
    }
    let x = Q2::from_ints([0, 1]);
    assert!(x.is_positive() && !x.is_zero());
    generic(x);
}

#[test]
fn based_brings_no_further_trait_into_generic_code() {
    trait Own: Sized {
        fn signum(&self) -> Rat {
            rat(1, 1)
        }
        fn to_i64(&self) -> Rat {
            rat(2, 1)
        }
        fn inv(self) -> Rat {
            rat(3, 1)
        }
    }
    impl<T: Based> Own for T {}
    fn generic<T: Based + Own>(x: T) -> Rat {
        x.signum() + x.to_i64() + x.inv()
    }
    assert_eq!(generic(Q2::ONE), rat(6, 1));
}
