//! Trigonometric values and automorphisms.
//!
//! The expected values are from `nfroots` in PARI/GP: of the field's own polynomial for the number
//! of automorphisms, and of each value's minimal polynomial for the denominators up to 130.

use std::f64::consts::PI;
use std::panic::catch_unwind;

use based_numbers::fields::{Deg7_5, Deg22_5 as Q2, fixed};
use based_numbers::{Based, basis};

macro_rules! agree_with_pari {
    ($($name:ident: $kind:ident $generators:tt, $count:literal, $cos:expr, $sin:expr, $tan:expr;)*) => {$(
        #[test]
        fn $name() {
            basis! { struct K = $kind $generators; }
            check_values(K::cos_pi, f64::cos, &$cos);
            check_values(K::sin_pi, f64::sin, &$sin);
            check_values(K::tan_pi, f64::tan, &$tan);
            check_automorphisms::<K>($count);
        }
    )*};
}

agree_with_pari! {
    rationals: span(1), 1, [1, 2, 3], [1, 2, 6], [1, 4];
    quadratic: span(sqrt(3)), 2, [1, 2, 3, 6], [1, 2, 3, 6], [1, 3, 4, 6, 12];
    fractional_entries: span(1/7 + sqrt(2)), 2, [1, 2, 3, 4], [1, 2, 4, 6], [1, 4, 8];
    plastic: span(root_of(x^3 - x - 1, near = 1)), 1, [1, 2, 3], [1, 2, 6], [1, 4];
    cyclic_cubic: span(root_of(x^3 - 3*x - 1, near = 2)), 3, [1, 2, 3, 9], [1, 2, 6, 18], [1, 4];
    huge_entries: span(10^30*cos(pi/9) + 1/3^40), 3, [1, 2, 3, 9], [1, 2, 6, 18], [1, 4];
    quartic: span(tan(pi/5)), 4, [1, 2, 3, 5, 10], [1, 2, 5, 6, 10], [1, 4, 5, 10, 20];
    not_galois: span(2^(1/6)), 2, [1, 2, 3, 4], [1, 2, 4, 6], [1, 4, 8];
    sextic: span(sqrt(7), cos(pi/7)), 6, [1, 2, 3, 7, 14], [1, 2, 6, 7, 14], [1, 4, 7, 14, 28];
    degree_16: span(sqrt(2), sqrt(3), sqrt(5), sqrt(7)), 16,
        [1, 2, 3, 4, 5, 6, 12], [1, 2, 3, 4, 6, 10, 12], [1, 3, 4, 6, 8, 12, 24];
}

/// There is a value exactly where the denominator, in lowest terms, is among `held`.
fn check_values<T: Based>(exact: fn(i64, u64) -> Option<T>, float: fn(f64) -> f64, held: &[u64]) {
    for n in 1..=130 {
        for k in [1, -7, 2 * n as i64 + 10] {
            let value = exact(k, n);
            let lowest = n / num_integer::gcd(k.unsigned_abs(), n);
            assert_eq!(value.is_some(), held.contains(&lowest), "{k}/{n}");
            let expected = float(k as f64 * PI / n as f64);
            assert!(
                value.is_none_or(|own| (own.to_f64() - expected).abs() < 1e-11),
                "{k}/{n}"
            );
        }
    }
}

/// The maps differ, and each keeps 1, sums and products, for operands of every tier.
fn check_automorphisms<T: Based>(count: usize) {
    let all = T::automorphisms();
    assert_eq!(all.len(), count);
    let x: T = (T::BASIS.into_iter().zip(2_i64..))
        .map(|(own, weight)| own * weight)
        .sum();
    let y = (x.clone() * &x - 5_i64) / 21_i64;
    for (place, map) in all.iter().enumerate() {
        assert!(!all[..place].contains(map));
        assert_eq!(map.apply(&T::ONE), T::ONE);
        for bits in [0, 30, 52, 55, 57, 58, 59, 60, 64, 130] {
            let long = T::from(2).pow(bits);
            for x in [x.clone() * &long, x.clone() / (long + 1_i64)] {
                assert_eq!(all[0].apply(&x), x);
                assert_eq!(map.apply(&(x.clone() + &y)), map.apply(&x) + map.apply(&y));
                assert_eq!(map.apply(&(x.clone() * &y)), map.apply(&x) * map.apply(&y));
            }
        }
    }
}

#[test]
fn any_integers_make_an_angle() {
    assert_eq!(Q2::cos_pi(i64::MIN, 1), Some(Q2::ONE));
    assert_eq!(Q2::cos_pi(i64::MIN, 1 << 63), Some(-Q2::ONE));
    assert_eq!(Q2::cos_pi(i64::MAX, 4), Some(Q2::COS_45));
    assert_eq!(Q2::sin_pi(0, u64::MAX), Some(Q2::ZERO));
    assert_eq!(
        Q2::cos_pi((u64::MAX / 3) as i64, u64::MAX),
        Some(Q2::ONE / 2)
    );
    assert_eq!(Q2::tan_pi(1 << 60, 1 << 63), Some(Q2::TAN));
    assert_eq!(Q2::tan_pi(i64::MAX, u64::MAX - 1), None);
    for n in [u64::MAX, u64::MAX - 58, 1 << 63, 32_749, 4_294_967_291] {
        assert_eq!(
            [Q2::cos_pi, Q2::sin_pi, Q2::tan_pi].map(|own| own(1, n)),
            [None, None, None]
        );
    }
}

#[test]
fn a_denominator_of_zero_panics() {
    for function in [Q2::cos_pi, Q2::sin_pi, Q2::tan_pi] {
        let panic = catch_unwind(|| function(0, 0)).unwrap_err();
        assert!(panic.downcast::<&str>().unwrap().contains("by zero"));
    }
}

#[test]
fn the_automorphisms_of_two_square_roots_change_their_signs() {
    let x = Deg7_5::from_ints([1, 2, 3, 4]);
    let images: Vec<_> = Deg7_5::automorphisms()
        .iter()
        .map(|map| map.apply(&x))
        .collect();
    let expected = [[1, 2, 3, 4], [1, -2, -3, 4], [1, 2, -3, -4], [1, -2, 3, -4]];
    assert_eq!(images, expected.map(Deg7_5::from_ints));
}

#[test]
fn a_fixed_type_panics_only_if_it_cannot_hold_the_result() {
    type K = fixed::Deg22_5;
    let map = K::automorphisms().remove(1);
    let image = map.apply(&K::from_fraction([i64::MIN, i64::MAX], u64::MAX));
    assert_eq!(image, K::from_fraction([i64::MIN, -i64::MAX], u64::MAX));
    assert!(catch_unwind(|| map.apply(&K::from_ints([1, i64::MIN]))).is_err());

    basis! { #[basis(fixed)] struct Far = [1, 10^20 + sqrt(2)]; }
    let map = Far::automorphisms().remove(1);
    assert_eq!(map.apply(&Far::from(3)), Far::from(3));
    assert!(catch_unwind(|| Far::cos_pi(1, 4)).is_err());
}
