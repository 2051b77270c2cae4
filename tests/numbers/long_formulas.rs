//! `sign!` and `fused!` on formulas of thousands of steps, and the stack that they take.

use std::array::from_fn;
use std::thread::Builder;

use based_numbers::{Based, fused, sign};

use crate::fields::*;

in_every_field!(@each a_determinant_of_120_terms: Deg22_5 Deg5_625 Degree16);
in_every_field!(@each thousands_of_steps: Deg22_5 Degree32);
in_every_field!(@each lengths_around_the_longest_unrolled: Deg22_5 Deg5_625 Degree32);

/// Runs `check` on half the stack that a spawned thread has by default.
fn on_a_small_stack(check: fn()) {
    let thread = Builder::new().stack_size(1 << 20).spawn(check);
    thread.unwrap().join().unwrap();
}

/// Scales that take the steps through words, 128 bits and big integers.
fn scales<T: Based>() -> [T; 3] {
    [0, 6, 70].map(|power| T::from(2).pow(power))
}

/// Writes out the determinant of `$m`, given the sign and the columns of each term.
macro_rules! leibniz {
    ($macro:ident, $m:ident) => {
        leibniz! { $macro, $m:
            + 0 1 2 3 4  - 0 1 2 4 3  - 0 1 3 2 4  + 0 1 3 4 2  + 0 1 4 2 3  - 0 1 4 3 2
            - 0 2 1 3 4  + 0 2 1 4 3  + 0 2 3 1 4  - 0 2 3 4 1  - 0 2 4 1 3  + 0 2 4 3 1
            + 0 3 1 2 4  - 0 3 1 4 2  - 0 3 2 1 4  + 0 3 2 4 1  + 0 3 4 1 2  - 0 3 4 2 1
            - 0 4 1 2 3  + 0 4 1 3 2  + 0 4 2 1 3  - 0 4 2 3 1  - 0 4 3 1 2  + 0 4 3 2 1
            - 1 0 2 3 4  + 1 0 2 4 3  + 1 0 3 2 4  - 1 0 3 4 2  - 1 0 4 2 3  + 1 0 4 3 2
            + 1 2 0 3 4  - 1 2 0 4 3  - 1 2 3 0 4  + 1 2 3 4 0  + 1 2 4 0 3  - 1 2 4 3 0
            - 1 3 0 2 4  + 1 3 0 4 2  + 1 3 2 0 4  - 1 3 2 4 0  - 1 3 4 0 2  + 1 3 4 2 0
            + 1 4 0 2 3  - 1 4 0 3 2  - 1 4 2 0 3  + 1 4 2 3 0  + 1 4 3 0 2  - 1 4 3 2 0
            + 2 0 1 3 4  - 2 0 1 4 3  - 2 0 3 1 4  + 2 0 3 4 1  + 2 0 4 1 3  - 2 0 4 3 1
            - 2 1 0 3 4  + 2 1 0 4 3  + 2 1 3 0 4  - 2 1 3 4 0  - 2 1 4 0 3  + 2 1 4 3 0
            + 2 3 0 1 4  - 2 3 0 4 1  - 2 3 1 0 4  + 2 3 1 4 0  + 2 3 4 0 1  - 2 3 4 1 0
            - 2 4 0 1 3  + 2 4 0 3 1  + 2 4 1 0 3  - 2 4 1 3 0  - 2 4 3 0 1  + 2 4 3 1 0
            - 3 0 1 2 4  + 3 0 1 4 2  + 3 0 2 1 4  - 3 0 2 4 1  - 3 0 4 1 2  + 3 0 4 2 1
            + 3 1 0 2 4  - 3 1 0 4 2  - 3 1 2 0 4  + 3 1 2 4 0  + 3 1 4 0 2  - 3 1 4 2 0
            - 3 2 0 1 4  + 3 2 0 4 1  + 3 2 1 0 4  - 3 2 1 4 0  - 3 2 4 0 1  + 3 2 4 1 0
            + 3 4 0 1 2  - 3 4 0 2 1  - 3 4 1 0 2  + 3 4 1 2 0  + 3 4 2 0 1  - 3 4 2 1 0
            + 4 0 1 2 3  - 4 0 1 3 2  - 4 0 2 1 3  + 4 0 2 3 1  + 4 0 3 1 2  - 4 0 3 2 1
            - 4 1 0 2 3  + 4 1 0 3 2  + 4 1 2 0 3  - 4 1 2 3 0  - 4 1 3 0 2  + 4 1 3 2 0
            + 4 2 0 1 3  - 4 2 0 3 1  - 4 2 1 0 3  + 4 2 1 3 0  + 4 2 3 0 1  - 4 2 3 1 0
            - 4 3 0 1 2  + 4 3 0 2 1  + 4 3 1 0 2  - 4 3 1 2 0  - 4 3 2 0 1  + 4 3 2 1 0
        }
    };
    ($macro:ident, $m:ident: $($sign:tt $a:tt $b:tt $c:tt $d:tt $e:tt)*) => {
        $macro!(0 $($sign $m[0][$a] * $m[1][$b] * $m[2][$c] * $m[3][$d] * $m[4][$e])*)
    };
}

/// Vandermonde's determinant is the product of the differences of its nodes.
fn a_determinant_of_120_terms<T: Based>() {
    on_a_small_stack(|| {
        for scale in scales::<T>() {
            for wholes in [[0, 1, 2, 3, 4], [1, 0, 2, 3, 4], [0, 1, 2, 3, 1]] {
                let nodes = wholes.map(|whole| scale.clone() * whole + &T::BASIS[1]);
                let m: [[T; 5]; 5] = from_fn(|i| from_fn(|j| nodes[i].pow(j as i32)));
                let pairs = (0..5).flat_map(|j| (0..j).map(move |i| (i, j)));
                let expected: T = pairs.map(|(i, j)| nodes[j].clone() - &nodes[i]).product();
                assert_eq!(leibniz!(fused, m), expected);
                assert_eq!(leibniz!(sign, m), expected.sign());
            }
        }
    });
}

/// Holds both macros against `$expected`, on a body whose middle is doubled once for each `2`.
macro_rules! doubled {
    ($expected:expr, [2 $($twos:tt)*] $start:tt [$($middle:tt)*] $end:tt) => {
        doubled!($expected, [$($twos)*] $start [$($middle)* $($middle)*] $end)
    };
    ($expected:expr, [] [$($start:tt)*] [$($middle:tt)*] [$($end:tt)*]) => {{
        let expected = $expected;
        assert_eq!(fused! { $($start)* $($middle)* $($end)* }, expected);
        assert!(sign! { $($start)* $($middle)* $($end)* - expected }.is_eq());
    }};
}

fn thousands_of_steps<T: Based>() {
    on_a_small_stack(|| {
        for scale in scales::<T>() {
            let (a, b) = (scale + &T::BASIS[1], -T::BASIS[1].clone());
            doubled!(a.clone() * &b * 1024, [2 2 2 2 2 2 2 2 2 2] [0] [+ a * b] []);
            doubled!(b.pow(512) * &a, [2 2 2 2 2 2 2 2 2] [a] [* -b] []);
            doubled!(
                a.clone() * 2 - b.clone() * 256,
                [2 2 2 2 2 2 2 2 2] [let first = a; let x = first;] [let x = x - b / 2;] [x + first]
            );
            doubled!(
                a.clone() + T::from(2).pow(128) * 128,
                [2 2 2 2 2 2 2] [a] [+ 340282366920938463463374607431768211455 + 1] []
            );
        }
    });
}

fn lengths_around_the_longest_unrolled<T: Based>() {
    on_a_small_stack(|| {
        for scale in scales::<T>() {
            let (a, b) = (scale + &T::BASIS[1], T::from(2));
            doubled!(a.clone() / b.pow(24), [2 2 2] [a] [/ b / b / b] []);
            doubled!(a.clone() / b.pow(96), [2 2 2 2 2] [a] [/ b / b / b] []);
            doubled!(a.clone() / b.pow(128), [2 2 2 2 2 2 2] [a] [/ b] []);
        }
    });
}

/// The operands are spelt alike, and are more than the loop can remember.
#[test]
fn each_operand_of_a_long_formula_is_evaluated_once_and_in_order() {
    let numbers: Vec<Deg22_5> = (0..512).map(Deg22_5::from).collect();
    let mut rest = numbers.iter().cycle();
    let mut next = || rest.next().unwrap();
    // The sum of 2k − (2k + 1)·2 for k below 256.
    doubled!(Deg22_5::from(-256 * 257), [2 2 2 2 2 2 2 2] [0] [+ next() - next() * 2] []);
}

#[test]
#[should_panic = "attempt to divide by zero"]
fn a_zero_divisor_panics_in_a_long_formula() {
    let (one, zero) = (Deg22_5::ONE, Deg22_5::ZERO);
    doubled!(Deg22_5::from(256), [2 2 2 2 2 2 2 2] [0 / zero] [+ one] []);
}

#[test]
fn a_remainder_may_be_of_a_long_sum() {
    let one = Word2::ONE;
    macro_rules! remainder {
        ([] $($terms:tt)*) => { fused!((0 $($terms)*) % 1000) };
        ([2 $($more:tt)*] $($terms:tt)*) => { remainder!([$($more)*] $($terms)* $($terms)*) };
    }
    assert_eq!(
        remainder!([2 2 2 2 2 2 2 2 2] + one + one + one),
        Word2::from(536)
    );
}

/// Unreduced, each level would be eight times as long as the last.
#[test]
fn nested_divisions_stay_as_short_as_their_values() {
    let a = Deg5_625::TAN + 3;
    macro_rules! nested {
        ([] $inner:expr) => { (fused!($inner), sign!($inner - $inner)) };
        ([1 $($more:tt)*] $inner:expr) => { nested!([$($more)*] a + 1 / $inner) };
    }
    let expected = (0..16).fold(a.clone(), |inner, _| &a + inner.recip());
    let (value, tie) = nested!([1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1] a);
    assert!(value == expected && tie.is_eq());
}
