//! `sign!`, `fused!` and `dot` against the operators, and the forms that their bodies may take.

use std::cell::Cell;
use std::cmp::Ordering;

use based_numbers::{Based, fused, sign};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::fields::*;
use crate::operands::{for_all, inline, number, small};

in_every_field!(@each formulas_agree:
    BoxPleat Deg22_5 Deg11_25 FractionalTable Heptagon HugeTable WideTable Tiny Septic
);
in_every_field!(@each dots_agree: BoxPleat Deg22_5 Deg5_625 Heptagon HugeTable Degree18);

/// Of any size, out to where floats overflow and underflow.
fn operand<T: Based>() -> impl Strategy<Value = T> {
    let scaled = (small::<T>(), -1200..1200_i32).prop_map(|(x, power)| x * T::from(2).pow(power));
    let medium = (small::<T>(), 1..1_i64 << 30).prop_map(|(x, factor)| x * factor);
    prop_oneof![4 => small::<T>(), 2 => medium, 2 => number::<T>(), 1 => scaled]
}

/// Holds both macros against the operators on the value, at a tie with it, and beside that tie.
macro_rules! agree {
    ($expected:expr, $nudge:expr, $(let $name:ident = $step:expr;)* $value:expr) => {{
        let expected = $expected;
        assert_eq!(fused! { $(let $name = $step;)* $value }, expected);
        assert_eq!(sign! { $(let $name = $step;)* $value }, expected.sign());
        for nudge in [T::ZERO, expected.clone() * &$nudge, -$nudge.clone()] {
            let near = expected.clone() - &nudge;
            assert_eq!(sign! { $(let $name = $step;)* $value - near }, nudge.sign());
        }
    }};
}

fn formulas_agree<T: Based>() {
    for_all::<T, _>(
        120,
        (vec(operand::<T>(), 4), 30..130_i32),
        |(operands, closeness)| {
            let [a, b, c, d] = &operands.try_into().unwrap();
            let nudge = T::from(2).pow(-closeness);
            let (u, v) = (a.clone() - b, c.clone() * d + 3);
            agree!(u.clone() * &u * 2 - v.clone() * a, nudge, let u = a - b; let v = c * d + 3; 2 * u * u + -v * a);
            // The divisor is what is left of a cancellation.
            let almost = b.clone() + &nudge;
            if !v.is_zero() {
                agree!(u / &v / &nudge, nudge, (a - b) / (c * d + 3) / (almost - b));
            }
        },
    );
}

fn dots_agree<T: Based>() {
    let term = prop_oneof![20 => small::<T>(), 2 => inline::<T>(), 1 => number::<T>()];
    for_all::<T, _>(
        80,
        vec([term.boxed(), small::<T>().boxed()], 0..40),
        |pairs| {
            let expected: T = pairs.iter().map(|[x, y]| x.clone() * y).sum();
            let (left, right): (Vec<T>, Vec<T>) = pairs.into_iter().map(|[x, y]| (x, y)).unzip();
            assert_eq!(T::dot(&left, &right), expected);
        },
    );
}

#[test]
fn products_that_underflow_or_overflow_a_float_keep_their_sign() {
    let [tiny, huge] =
        [-250, 250].map(|power| Deg22_5::from_ints([1, 1]) * Deg22_5::from(2).pow(power));
    let one = &tiny * &huge;
    let (t, h) = (&tiny, &huge);
    assert!(sign!(t * t * t * t * t).is_gt());
    assert!(sign!(t * t * t * t * t * h * h * h * h * h - one).is_gt());
    assert!(sign!(h * h * h * h * h * t * t * t * t * t - one * one * one * one * one).is_eq());
    assert!(sign!(1 / (h * h * h * h * h) - t * t * t * t * t).is_lt());
}

#[test]
fn only_the_result_must_fit_a_fixed_type() {
    let large = Word2::from_ints([i64::MAX, i64::MIN]);
    assert_eq!(fused!(large * large * large / large / large), large);
    assert!(sign!(large * large * large).is_lt());
    assert_eq!(
        Word2::dot(
            &[large; 3],
            &[large, -(large + Word2::BASIS[1]), Word2::BASIS[1]]
        ),
        Word2::ZERO
    );
}

#[test]
#[should_panic = "does not fit"]
fn a_result_that_does_not_fit_panics() {
    let large = Word2::from(i64::MAX);
    let _ = fused!(large * 2);
}

#[test]
#[should_panic = "attempt to divide by zero"]
fn a_hidden_zero_divisor_panics_even_where_the_sign_is_plain() {
    let root = &Deg22_5::BASIS[1];
    let _ = sign!(1 + 0 / (root * root - 2));
}

#[test]
#[should_panic = "2 numbers with 1"]
fn a_dot_product_needs_equal_lengths() {
    let _ = Deg22_5::dot(&Deg22_5::BASIS, &[Deg22_5::ONE]);
}

#[test]
fn operands_are_evaluated_once_and_in_order() {
    let count = Cell::new(0);
    let next = || Deg22_5::from(count.replace(count.get() + 1) + 1);
    assert_eq!(
        fused! { let x = next() - next(); x * x * next() / next() },
        Deg22_5::from_fraction([3, 0], 4)
    );
    assert_eq!(sign!(next() - next() + 1), Ordering::Equal);
    assert_eq!(count.get(), 6);
}

#[test]
fn an_operand_is_any_other_expression() -> Result<(), based_numbers::ParseError> {
    let (two, list) = (Deg22_5::from(2), [3, 7].map(Deg22_5::from));
    let (boxed, reference) = (Box::new(two.clone()), &&two);
    assert_eq!(
        fused!(*boxed * &two * reference - list[2 - 1].pow(-1 + 3)),
        (-41).into()
    );
    assert_eq!(
        fused!("√2".parse::<Deg22_5>()? * <Deg22_5 as Based>::BASIS[1]),
        two
    );
    assert_eq!(
        fused!(if 1 - 2 < 0 { &two } else { &list[0] } * (&two - 5_i64).abs()),
        6.into()
    );
    assert_eq!(
        fused!(1 + &list[1] * 2 % &list[0] * vec![two.clone(); 2].last().unwrap()),
        5.into()
    );
    assert_eq!(
        fused! { let two = two * two; let two = -two; two },
        (-4).into()
    );
    assert_eq!(
        fused!(340282366920938463463374607431768211455 + two - 1),
        Deg22_5::from(2).pow(128)
    );
    let literal: Deg22_5 = fused!(-3 / 4);
    assert_eq!(literal, Deg22_5::from_fraction([-3, 0], 4));
    Ok(())
}

#[test]
fn a_cast_in_a_remainder_keeps_its_parentheses() {
    macro_rules! negated {
        ($one:ident, $cast:expr) => {
            fused!(&$one * -$cast % 1000)
        };
    }
    let (one, least, nine) = (Deg22_5::ONE, i32::MIN, 9_usize);
    // 2³¹ is 2,147,483,648.
    assert_eq!(fused!(&one * -(least as i64) % 1000), Deg22_5::from(648));
    assert_eq!(negated!(one, least as i64), Deg22_5::from(648));
    assert_eq!(fused!(&one * 20 % -(nine as i64)), Deg22_5::from(2));
    assert_eq!(fused!(&one * -(-(nine as i64)) % 5), Deg22_5::from(4));
    assert_eq!(
        fused!((&one * 20 - (7 - 3)) % (2 * (4 + 1))),
        Deg22_5::from(6)
    );
}

#[test]
fn a_remainder_may_be_of_signs_literals_and_quotients() {
    let [a, b, c] = [14, 4, 3].map(Word2::from);
    let halves = |count: i64| Word2::from_fraction([count, 0], 2);
    assert_eq!(fused!(-a / b % c), halves(-1));
    assert_eq!(fused!(a / -b % -c), halves(-1));
    assert_eq!(fused!(a / 4 % c), halves(1));
    assert_eq!(fused!(14 / b % 3), halves(1));
    assert_eq!(fused!(a * 3 / 4 % b), halves(5));
    assert_eq!(fused!((a + 1) / (b - 2) % c), halves(3));
    assert_eq!(fused!(a % (c / 2)), halves(1));
    assert_eq!(fused!(1 - a % b / 4 % c * 3), halves(-1));
    assert_eq!(fused!(a % b * 3 / 4), halves(3));
    assert_eq!(fused!(-(a % b) + a % (7 - 2)), halves(4));
    assert!(sign!(-a / b % c).is_lt());
    // Rust divides these, as it does in any operand.
    let (seven, two) = (7_i64, 2_i64);
    assert_eq!(fused!(a % (seven / two)), halves(4));
}

#[test]
fn an_operand_may_spell_a_steps_name_and_mean_something_else() {
    struct Point {
        x: Word2,
    }
    let points = [2, 3].map(|whole| Point { x: whole.into() });
    let value = fused! {
        let x = Vec::from([&points[0]]).last().unwrap().x + 5;
        let y = x * points[1].x;
        y - points.iter().map(|x| x.x).sum::<Word2>() * x + (0..2).map(|y| points[y].x).sum::<Word2>()
    };
    assert_eq!(value, Word2::from(21 - 5 * 7 + 5));
}
