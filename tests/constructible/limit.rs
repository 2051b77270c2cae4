//! The limit on roots.

use based_numbers::fields::BoxPleat;
use based_numbers::{Based, Constructible, fused, sign};

use crate::{Cubic, Number, PRIMES, assert_same, number, root, sum_of_roots};

fn halves<K: Based>() -> [Constructible<K>; 2] {
    [sum_of_roots(&PRIMES[..8]), sum_of_roots(&PRIMES[8..])]
}

#[test]
fn every_checked_operation_refuses_a_ninth_root() {
    let [x, y] = halves::<Cubic>();
    for other in [y, root(59)] {
        assert!(x.checked_add(&other).is_err() && x.checked_sub(&other).is_err());
        assert!(x.checked_mul(&other).is_err() && x.checked_div(&other).is_err());
    }
    assert!(x.checked_sqrt().is_err());
}

#[test]
#[should_panic(expected = "the number would hold more than 8 square roots")]
fn an_operator_panics_with_the_words_of_the_error() {
    let _ = sum_of_roots::<BoxPleat>(&PRIMES[..9]);
}

#[test]
#[should_panic(expected = "the number would hold more than 8 square roots")]
fn a_formula_panics_too() {
    let [x, y] = halves::<BoxPleat>();
    let _ = fused!(x + y);
}

#[test]
fn only_the_roots_that_stay_count() {
    let [x, y] = halves::<BoxPleat>();
    assert_same(&(&x + number("√23 - √2")), &sum_of_roots(&PRIMES[1..9]));
    assert_same(&fused!(x + y - x), &y);
    let last = (2..1000).fold(Number::ONE, |last, n| &last + root(n) - &last);
    assert_eq!(last.to_string(), "3√111");
}

#[test]
fn numbers_with_sixteen_roots_between_them_compare_however_close() {
    let nested = |start: i64| (0..8).fold(Number::from(start), |inner, _| root(inner + 3));
    for [x, y] in [halves(), [nested(2), nested(4)]] {
        let scale = Number::from(2).pow(600);
        // This leaves y above x by 1 to 3 parts of the scale.
        let y = &y - ((&y * &scale).floor() - (&x * &scale).floor() - 2) / &scale;
        assert!(x < y && x != y && sign!(x - y).is_lt());
        assert!(x > y - 3 / scale);
    }
}

/// Trying every product of these radicands would take minutes.
#[test]
fn many_roots_over_one_long_root_are_related_by_primes() {
    let fan = |offset: i64| -> Number {
        let long: Number = root(number("10^5000") + offset);
        (1..=7).map(|k| root(&long + k)).sum()
    };
    assert!(fan(1) < fan(3) && fan(1).checked_add(&fan(3)).is_err());
}
