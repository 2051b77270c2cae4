//! Every form of every operator, and where they panic.

use std::panic::{self, Location, UnwindSafe};
use std::sync::{Mutex, Once};
use std::thread::{self, ThreadId};

use based_numbers::Rat;
use num_bigint::BigInt;
use proptest::prelude::*;

use crate::fields::Deg22_5 as Q2;
use crate::operands::{for_all, number, rat};

macro_rules! check_forms {
    ($a:ident, $b:ident, $word:ident, $fraction:ident: $($op:tt $assign:tt),*) => {$({
        let expected = &$a $op &$b;
        assert_eq!($a.clone() $op $b.clone(), expected);
        assert_eq!($a.clone() $op &$b, expected);
        assert_eq!(&$a $op $b.clone(), expected);
        let mut target = $a.clone();
        target $assign &$b;
        assert_eq!(target, expected);

        assert_eq!(&$a $op $word, &$a $op Q2::from($word));
        assert_eq!($word $op &$b, Q2::from($word) $op &$b);
        assert_eq!(&$a $op &$fraction, &$a $op Q2::from($fraction.clone()));
        assert_eq!($fraction.clone() $op $b.clone(), Q2::from($fraction.clone()) $op &$b);
        assert_eq!(&$fraction $op &$b, Q2::from($fraction.clone()) $op &$b);
        let mut target = $a.clone();
        target $assign u128::MAX;
        assert_eq!(target, &$a $op Q2::from(BigInt::from(u128::MAX)));
    })*};
}

#[test]
fn all_forms_of_an_operator_agree() {
    let word = prop_oneof![Just(i64::MIN), -9..9_i64, any::<i64>()];
    let fraction = (any::<i128>(), 0..128_u32, 1..=u64::MAX)
        .prop_map(|(top, shift, bottom)| rat(top >> shift | 1, bottom));
    for_all::<Q2, _>(
        100,
        (number::<Q2>(), number::<Q2>(), word, fraction),
        |(a, b, word, fraction)| {
            if b != Q2::ZERO && word != 0 {
                check_forms!(a, b, word, fraction: + +=, - -=, * *=, / /=, % %=);
            }
        },
    );
}

#[test]
fn literals_infer_on_either_side() {
    let x = Q2::from_ints([0, 1]);
    assert_eq!((&x * 2).floor(), Q2::from(2));
    assert_eq!((2 * &x).floor(), Q2::from(2));
    assert_eq!((1 - &x / 2_u8 + 3_usize).ceil(), Q2::from(4));
}

#[test]
fn a_rat_need_not_be_in_lowest_terms() {
    let raw = |top: i32, bottom: i32| Rat::new_raw(top.into(), bottom.into());
    assert_eq!(Q2::from(raw(2, -4)), Q2::from_fraction([-1, 0], 2));
    assert_eq!(
        Q2::new([raw(2, -4), raw(-3, -9)]),
        Q2::from_fraction([-3, 2], 6)
    );
}

#[test]
fn sums_and_products_take_values_or_references() {
    let terms = [
        Q2::from_ints([1, 1]),
        Q2::from_ints([-1, 1]),
        Q2::from_fraction([1, 0], 2),
    ];
    assert_eq!(terms.iter().sum::<Q2>(), Q2::from_fraction([1, 4], 2));
    assert_eq!(
        terms.into_iter().product::<Q2>(),
        Q2::from_fraction([1, 0], 2)
    );
    assert_eq!(std::iter::empty::<Q2>().product::<Q2>(), Q2::ONE);
}

/// Asserts that `work`, written on the caller's line, panics there with `message`.
#[track_caller]
pub fn assert_panics_here<Output>(message: &str, work: impl FnOnce() -> Output + UnwindSafe) {
    static PLACES: Mutex<Vec<(ThreadId, String, u32)>> = Mutex::new(Vec::new());
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            let place = info.location().unwrap();
            PLACES.lock().unwrap().push((
                thread::current().id(),
                place.file().to_owned(),
                place.line(),
            ));
            report(info);
        }));
    });
    let payload = panic::catch_unwind(work).err().expect("a panic");
    let text = payload
        .downcast_ref::<&str>()
        .copied()
        .or(payload.downcast_ref::<String>().map(String::as_str));
    assert!(text.unwrap().contains(message), "{text:?}");
    let here = (
        thread::current().id(),
        Location::caller().file().to_owned(),
        Location::caller().line(),
    );
    let places = PLACES.lock().unwrap().clone();
    assert!(places.contains(&here), "{places:?}");
}

#[test]
fn division_by_zero_panics_at_the_callers_line() {
    const MESSAGE: &str = "attempt to divide by zero";
    assert_panics_here(MESSAGE, || Q2::ONE / Q2::ZERO);
    assert_panics_here(MESSAGE, || Q2::ONE / 0);
    assert_panics_here(MESSAGE, || 1 / Q2::ZERO);
    assert_panics_here(MESSAGE, || Q2::ZERO.recip());
    assert_panics_here(MESSAGE, || Q2::ZERO.pow(-1));
    assert_panics_here(MESSAGE, || Q2::from_fraction([1, 1], 0));
    assert_panics_here(MESSAGE, || based_numbers::Based::recip(&Q2::ZERO));
    assert_panics_here("divisor of zero", || Q2::ONE % Q2::ZERO);
}
