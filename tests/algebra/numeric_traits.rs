//! Euclidean division, checked operators, constants and casts.

use based_numbers::fields::{Deg22_5 as Q2, fixed::Deg22_5 as Word};
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedNeg, CheckedRem, CheckedSub,
    ConstOne, ConstZero, Euclid,
};

#[test]
fn euclidean_division_of_integers_is_that_of_i64() {
    for (a, b) in (-7..=7_i64).flat_map(|a| (-3..=3).map(move |b| (a, b))) {
        let expected = CheckedEuclid::checked_div_rem_euclid(&a, &b);
        assert_eq!(
            Q2::from(a).checked_div_rem_euclid(&Q2::from(b)),
            expected.map(|(quotient, rest)| (quotient.into(), rest.into()))
        );
    }
}

#[test]
fn a_euclidean_remainder_is_never_negative() {
    let (dividend, root) = (Q2::from(-3), Q2::from_ints([0, 1]));
    let rest = Q2::from_ints([-3, 3]);
    assert_eq!(dividend.div_rem_euclid(&root), (Q2::from(-3), rest.clone()));
    assert_eq!(dividend.div_rem_euclid(&-root), (Q2::from(3), rest));
}

#[test]
fn a_fixed_remainder_needs_no_room_for_the_quotient() {
    let (large, small) = (Word::from(i64::MAX), Word::from_fraction([2, 0], 7));
    assert_eq!(large.checked_div_euclid(&small), None);
    assert_eq!(large.rem_euclid(&small), small / 2);
}

fn checked<T>(a: &T, b: &T) -> [String; 6]
where
    T: CheckedAdd + CheckedSub + CheckedMul + CheckedDiv + CheckedRem + CheckedNeg + ToString,
{
    let operators = [
        T::checked_add,
        T::checked_sub,
        T::checked_mul,
        T::checked_div,
        T::checked_rem,
        |a: &T, _: &T| a.checked_neg(),
    ];
    operators.map(|operator| operator(a, b).map_or("none".into(), |own| own.to_string()))
}

#[test]
fn checked_operators_fail_only_at_zero_or_overflow() {
    let results = checked(&Q2::from(3), &Q2::BASIS[1]);
    assert_eq!(
        results,
        ["3 + √2", "3 - √2", "3√2", "3√2/2", "3 - 2√2", "-3"]
    );
    assert_eq!(
        checked(&Q2::ONE, &Q2::ZERO),
        ["1", "1", "0", "none", "none", "-1"]
    );
    assert_eq!(
        checked(&Word::from(i64::MIN), &Word::from(-1)),
        ["none", "-9223372036854775807", "none", "none", "0", "none"]
    );
}

#[test]
fn constants_serve_generic_code() {
    const fn ends<T: ConstZero + ConstOne>() -> [T; 2] {
        [T::ZERO, T::ONE]
    }
    assert_eq!(const { ends::<Q2>() }, [0, 1].map(Q2::from));
}

#[cfg(feature = "num-traits")]
#[test]
fn casts_from_primitives_are_exact() {
    use num_traits::cast;

    assert_eq!(cast(u128::MAX), Some(Q2::from(u128::MAX)));
    assert_eq!(cast(i64::MIN + 1), Some(Word::from(i64::MIN + 1)));
    assert_eq!(cast(-0.75_f32), Some(Word::from_fraction([-3, 0], 4)));
    assert_eq!(cast(2_f64.powi(200)), Some(Q2::from(2).pow(200)));
    assert_eq!(
        [f64::NAN, f64::INFINITY, 1e30].map(cast::<_, Word>),
        [None; 3]
    );
}

#[cfg(feature = "num-traits")]
#[test]
fn a_cast_is_within_half_a_floats_last_place() {
    use num_traits::cast;

    let offsets = ["0", "10^-18", "10^-400", "1/3", "1/2", "9/10", "1", "3"];
    for exponent in [0, 1, 20, 52, 53, 54, 63, 64, 127, 128, 200] {
        for (offset, side) in offsets.iter().flat_map(|own| [(own, '+'), (own, '-')]) {
            for sign in ['+', '-'] {
                let text = format!("{sign}(2^{exponent} {side} {offset})");
                let value: Q2 = text.parse().unwrap();
                let bound = value.abs() / Q2::from(2).pow(53);
                let [fraction, _] = value.coeffs();
                for result in [
                    cast(value.clone()),
                    <Q2 as num_traits::NumCast>::from(fraction),
                ] {
                    assert!((result.unwrap() - &value).abs() <= bound, "{text}");
                }
            }
        }
    }
}

#[cfg(feature = "num-traits")]
#[test]
fn a_cast_gives_the_nearest_float_or_nothing() {
    use num_traits::cast;

    let read = |text: &str| text.parse::<Q2>().unwrap();
    for (source, nearest) in [
        ("1 - 10^-18", "1"),
        ("10^-18 - 5", "-5"),
        ("2^53 + 19/10", "2^53 + 2"),
        ("10^-400", "0"),
    ] {
        assert_eq!(cast(read(source)), Some(read(nearest)), "{source}");
        assert_eq!(cast::<_, Word>(read(source)), nearest.parse().ok());
    }
    assert_eq!(cast(read("2^100 + 1")), Some(read("2^100 + 1")));
    assert_eq!(cast::<_, Q2>(read("10^400")), None);
    // The nearest float has the denominator 2⁶⁹.
    assert_eq!(cast::<_, Word>(read("10^-5")), None);
}

#[cfg(feature = "num-traits")]
#[test]
fn mul_add_needs_room_only_for_its_result() {
    use num_traits::MulAddAssign;

    let mut x = Word::from(i64::MAX);
    x.mul_add_assign(Word::from(2), Word::from(i64::MIN));
    assert_eq!(x, Word::from(i64::MAX - 1));
}
