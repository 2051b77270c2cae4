//! `sign!` and `fused!` on formulas of thousands of steps, and the stack that they take in a debug
//! build. Optimising this many would take the compiler a quarter of an hour.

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
