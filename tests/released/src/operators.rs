//! Operators and the traits of `num-traits`.

use num_traits::{Inv, Num, NumAssignRef, NumRef, One, Pow, RefNum, Signed, Zero};

use crate::{Q2, Word, panics, rat};

implements!(Q2, Word: Num + NumRef + NumAssignRef + Signed);

/// Every operator and assigning form, with 7 + √2 on the left and a 2 of some type on the right.
macro_rules! with_two {
    ($x:ident, $two:expr) => {
        with_two!($x, $two, + += "9 + √2", - -= "5 + √2", * *= "14 + 2√2");
        with_two!($x, $two, / /= "(7 + √2)/2", % %= "-1 + √2");
    };
    ($x:ident, $two:expr, $($operator:tt $assign:tt $text:literal),+) => {$(
        let mut assigned = $x.clone();
        assigned $assign $two;
        shows!($x.clone() $operator $two => $text, &$x $operator $two => $text, assigned => $text);
    )+};
}

#[test]
fn a_number_an_integer_or_a_rat_stands_on_the_right() {
    for_types!(T in [Q2, Word] {
        let x = T::from_ints([7, 1]);
        with_two!(x, T::from(2));
        with_two!(x, &T::from(2));
        with_two!(x, rat(2, 1));
        with_two!(x, &rat(2, 1));
        for_types!(Integer in [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize] {
            let two: Integer = 2;
            with_two!(x, two);
            with_two!(x, &two);
        });
        assert!(panics(|| &x / 0));
    });
}

#[test]
fn an_i64_or_a_rat_stands_on_the_left() {
    macro_rules! three_and_root_two {
        ($three:expr, $root:expr) => {
            shows! {
                $three + $root => "3 + √2",
                $three - $root => "3 - √2",
                $three * $root => "3√2",
                $three / $root => "3√2/2",
                $three % $root => "3 - 2√2",
            }
        };
    }
    for_types!(T in [Q2, Word] {
        const ROOT: T = T::from_ints([0, 1]);
        three_and_root_two!(3_i64, ROOT);
        three_and_root_two!(3_i64, &ROOT);
        three_and_root_two!(rat(3, 1), ROOT);
        three_and_root_two!(rat(3, 1), &ROOT);
        three_and_root_two!(&rat(3, 1), ROOT);
        three_and_root_two!(&rat(3, 1), &ROOT);
    });
}

#[test]
fn negation_sums_products_and_numeric_traits() {
    for_types!(T in [Q2, Word] {
        const X: T = T::from_ints([1, -1]);
        shows! {
            -X => "-1 + √2",
            -&X => "-1 + √2",
            [X; 2].iter().sum::<T>() => "2 - 2√2",
            [X; 2].into_iter().sum::<T>() => "2 - 2√2",
            [X; 2].iter().product::<T>() => "3 - 2√2",
            [X; 2].into_iter().product::<T>() => "3 - 2√2",
            Inv::inv(X) => "-1 - √2",
            Inv::inv(&X) => "-1 - √2",
            Pow::pow(X, 2) => "3 - 2√2",
            Pow::pow(&X, 2) => "3 - 2√2",
            Signed::abs(&X) => "-1 + √2",
            X.signum() => "-1",
            T::one().abs_sub(&X) => "√2",
        }
        assert!(X.is_negative() && !X.is_positive());
        assert!(T::zero().is_zero() && T::one().is_one());
        assert_eq!(T::from_str_radix("1 - √2", 10), Ok(X));
    });
}

#[test]
fn generic_code_combines_an_owned_number_with_each_operand() {
    fn generic<T: based_numbers::Based>(x: T) {
        let mut y = (x.clone() + &x - 1) * rat(1, 2) / &rat(1, 4) % T::from(100);
        y += &x;
        y -= 1;
        y *= rat(1, 5);
        y /= -T::one();
        shows! {
            y => "(3 - 5√2)/5",
            T::BASIS.as_ref().iter().sum::<T>() => "1 + √2",
            T::BASIS.into_iter().sum::<T>() => "1 + √2",
            T::BASIS.as_ref().iter().product::<T>() => "√2",
            T::BASIS.into_iter().product::<T>() => "√2",
        }
    }
    generic(Q2::from_ints([0, 1]));
    generic(Word::from_ints([0, 1]));
}

#[test]
fn a_further_bound_lets_generic_code_combine_references() {
    fn square<T: based_numbers::Based>(x: &T) -> T
    where
        for<'a> &'a T: RefNum<T>,
    {
        x * x
    }
    shows!(square::<Q2>(&Q2::from_ints([1, 1])) => "3 + 2√2");
}
