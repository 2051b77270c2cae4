//! `fused!` and `sign!`.

use std::cmp::Ordering;

use based_numbers::{Based, fused, sign};

use crate::{Q2, Word, panics};

#[test]
fn a_body_has_steps_operators_and_exact_literals() {
    fn generic<T: Based>(x: T, root: &T) {
        let value: T = fused! { let a = x + root; let a = a * a; -(a - 1) / 2 };
        let order: Ordering = sign! { let square = root * root; square - 2 };
        assert_eq!(order, Ordering::Equal);
        assert!(sign!(root - 665_857 / 470_832).is_lt() && sign![root - x].is_gt());
        shows! {
            value => "-1 - √2",
            fused!(1 / 2 * root - x - -3) => "(4 + √2)/2",
            fused!(x * 0x10 / 2_u8 / 4) => "2",
            fused!(x * 100_000_000_000_000_000_000 / 300_000_000_000_000_000_000) => "1/3",
        }
    }
    generic(Q2::ONE, &Q2::BASIS[1]);
    generic(Word::ONE, &Word::BASIS[1]);
}

#[test]
fn an_operand_is_any_rust_expression() -> Result<(), based_numbers::ParseError> {
    let (pair, list) = ((Word::from(7), Word::from(4)), Word::BASIS);
    let (seven, four) = (&pair.0, pair.1);
    macro_rules! doubled {
        ($operand:expr) => {
            fused!(2 * $operand)
        };
    }
    shows! {
        fused!(pair.0 + list[1].pow(2) * &four - *seven) => "8",
        fused!("√2".parse::<Word>()? * <Word as Based>::ONE) => "√2",
        fused!(if list.is_empty() { four } else { *seven } / 2) => "7/2",
        fused!(Word::from(1 / 2) + { four * (3 / 2) }) => "4",
        fused!(1 + 2 * seven % four) => "3",
        doubled!(seven - four) => "6",
    }
    Ok(())
}

#[test]
fn operands_are_evaluated_once_each_in_the_order_written() {
    let mut calls = 0;
    let mut next = || {
        calls += 1;
        Q2::from(calls)
    };
    shows!(fused!(next() - next() / next()) => "1/3");
    assert!(sign!(next() - next()).is_lt());
    assert_eq!(calls, 5);
}

#[test]
fn only_the_result_must_fit_and_no_divisor_may_be_zero() {
    let large = Word::from(i64::MAX);
    assert_eq!(fused!(large * large * large / (large * large)), large);
    assert!(sign!(large * large - (large - 1) * (large + 1)).is_gt());
    assert!(panics(|| fused!(large * large)));
    assert!(panics(|| fused!(1 / (large - large))));
    assert!(panics(|| sign!(1 / (large - large))));
}

#[test]
fn arrays_as_results_and_integers_as_operands() {
    use based_numbers::fields::Deg22_5;

    let (root, two, four): (Deg22_5, i32, i64) = (Deg22_5::from_ints([0, 1]), 2, 4);
    let [half, one]: [Deg22_5; 2] =
        based_numbers::fused! { let square = root * root; [square / four, square / two] };
    assert_eq!([half * 2, one], [Deg22_5::ONE; 2]);
    assert!(based_numbers::sign!(two * root - four).is_lt());
}

#[test]
fn an_operand_may_be_inferred_behind_a_reference_and_a_users_constant_hides_nothing() {
    trait Everything {
        const STEPS: usize = 1;
    }
    impl<T> Everything for T {}

    let (mut first, second) = (Default::default(), Default::default());
    assert_eq!(fused!(Q2::ONE + &mut first + &&second), Q2::ONE * Q2::STEPS);
}
