//! `sign!` and `fused!` on formulas of hundreds of steps: a loop in a debug build, and straight-line
//! code in release.

use based_numbers::{fused, sign};

use crate::fields::*;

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
