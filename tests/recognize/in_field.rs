use std::f64::consts::{E, PI, SQRT_2};

use based_numbers::fields::{BoxPleat, Deg5_625, Deg7_5, Deg11_25, Deg15, Deg22_5};
use based_numbers::recognize::Fit;
use based_numbers::{Based, Rat, basis};
use rand::RngExt;
use rand::seq::index::sample;

use crate::digits::{nonzero, seeded};

basis! {
    struct Cubic = [1, cbrt(2), cbrt(4)];
    struct Lopsided = [1, 1000*sqrt(2)];
    struct Slight = [1, -sqrt(2)/1000];
    #[basis(fixed)]
    struct Word = [1, sqrt(2)];
}

#[test]
fn the_distance_is_checked_exactly() {
    let tolerance = 2_f64.powi(-30);
    let half = Some(BoxPleat::from_fraction([1], 2));
    for x in [0.5 + tolerance, 0.5 - tolerance] {
        assert_eq!(BoxPleat::recognize(x, tolerance), half);
        assert_eq!(BoxPleat::recognize(x, tolerance.next_down()), None);
    }
    // The nearest f64 is 9.667e-17 above √2.
    assert_eq!(
        Deg22_5::recognize(SQRT_2, 9.67e-17),
        Some(Deg22_5::from_ints([0, 1]))
    );
    assert_eq!(Deg22_5::recognize(SQRT_2, 9.66e-17), None);
}

#[test]
fn the_simplest_number_within_the_tolerance_wins() {
    let root = Some(Deg22_5::from_ints([0, 1]));
    assert_eq!(Deg22_5::recognize(577.0 / 408.0, 1e-5), root);
    assert_eq!(Deg22_5::recognize(1.4143, 1e-4), root);
    assert_eq!(
        Deg22_5::recognize(577.0 / 408.0, 1e-12),
        Some(Deg22_5::from_fraction([577, 0], 408))
    );
}

#[test]
fn a_generous_tolerance_does_not_hide_a_close_fit() {
    let x = (27.0 + 10.0 * 3_f64.sqrt()) / 48.0;
    assert_eq!(
        Deg15::recognize(x + 3e-10, 1e-7),
        Some(Deg15::from_fraction([27, 10], 48))
    );
    assert_eq!(Deg15::recognize(x + 9e-8, 1e-7), None);
}

#[test]
fn a_rounded_decimal_is_not_taken_for_a_fraction() {
    for (x, tolerance) in [(0.5772, 1e-4), (0.577_216, 1e-6), (0.577_215_664_9, 1e-10)] {
        assert_eq!(BoxPleat::recognize(x, tolerance), None);
    }
}

#[test]
fn numbers_outside_the_field_are_not_recognised() {
    for tolerance in [0.1, 1e-4, 1e-8, 1e-12, 1e-16, 1e-300, 0.0] {
        for x in [PI, E, 3_f64.sqrt()] {
            assert_eq!(Deg22_5::recognize(x, tolerance), None);
            assert_eq!(Deg11_25::recognize(x, tolerance), None);
        }
    }
}

#[test]
fn arguments_that_are_not_numbers_or_distances() {
    for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_eq!(Deg22_5::recognize(x, 1e-9), None);
    }
    for tolerance in [f64::NAN, -1e-9, f64::NEG_INFINITY] {
        assert_eq!(Deg22_5::recognize(1.0, tolerance), None);
    }
    assert_eq!(Deg22_5::recognize(PI, f64::INFINITY), None);
}

#[test]
fn a_plainly_exact_float_is_itself_at_any_tolerance() {
    for tolerance in [0.0, -0.0, 1e-300, 1e-9, 0.1, f64::INFINITY] {
        for x in [0.0, -0.0, 0.5, -3.0, 0.375, 2_f64.powi(900)] {
            assert_eq!(Deg22_5::recognize(x, tolerance), Deg22_5::try_from(x).ok());
        }
    }
    for x in [1e20, 123_456_789_012_345.0, f64::MAX, f64::MIN_POSITIVE] {
        assert_eq!(Deg22_5::recognize(x, 0.0), Deg22_5::try_from(x).ok());
    }
    assert_eq!(Deg22_5::recognize(0.1, 0.0), None);
    assert_eq!(Deg22_5::recognize(-3e-13, 1e-12), Some(Deg22_5::ZERO));
}

#[test]
fn very_unequal_sizes() {
    let recognize = Deg22_5::recognize;
    assert_eq!(
        recognize(1e6 + SQRT_2, 1e-9),
        Some(Deg22_5::from_ints([1_000_000, 1]))
    );
    assert_eq!(
        recognize(SQRT_2 / 1e6, 1e-20),
        Some(Deg22_5::from_fraction([0, 1], 1_000_000))
    );
    assert_eq!(
        recognize(99.0 - 70.0 * SQRT_2, 1e-12),
        Some(Deg22_5::from_ints([99, -70]))
    );
    assert_eq!(
        Lopsided::recognize(SQRT_2, 1e-12),
        Some(Lopsided::from_fraction([0, 1], 1000))
    );
    assert_eq!(
        Slight::recognize(1.0 + SQRT_2, 1e-12),
        Some(Slight::from_ints([1, -1000]))
    );
}

#[test]
fn a_fixed_type_recognises_what_it_can_hold() {
    assert_eq!(
        Word::recognize(SQRT_2, 1e-12),
        Some(Word::from_ints([0, 1]))
    );
    assert_eq!(Word::recognize(1e30, 1e-12), None);
}

/// Recovers elements with `terms` coefficients, and a denominator, of up to `limit`.
fn assert_recovers<T: Based>(values: &[f64], terms: usize, limit: i64, tolerance: f64) {
    let mut rng = seeded(6);
    for _ in 0..25 {
        let mut numerators = vec![0; T::DEGREE];
        for place in sample(&mut rng, T::DEGREE, terms) {
            numerators[place] = nonzero(&mut rng, limit);
        }
        let denominator = rng.random_range(1..=limit);
        let sum: f64 = numerators
            .iter()
            .zip(values)
            .map(|(&n, value)| n as f64 * value)
            .sum();
        let x = sum / denominator as f64 + tolerance * rng.random_range(-0.9..0.9);
        let expected = T::from_fraction(numerators.try_into().unwrap(), denominator as u64);
        assert_eq!(
            T::recognize(x, tolerance),
            Some(expected),
            "{x} ± {tolerance}"
        );
    }
}

#[test]
fn generated_elements_are_recovered_further_when_they_have_fewer_terms() {
    assert_recovers::<BoxPleat>(&[1.0], 1, 300, 1e-8);
    assert_recovers::<BoxPleat>(&[1.0], 1, 30_000, 1e-13);
    assert_recovers::<Deg15>(&[1.0, 3_f64.sqrt()], 2, 9, 1e-7);
    assert_recovers::<Deg15>(&[1.0, 3_f64.sqrt()], 2, 200, 1e-12);
    assert_recovers::<Cubic>(&[1.0, 2_f64.cbrt(), 4_f64.cbrt()], 3, 40, 1e-12);

    let nested = |sign: f64, x: f64| (2.0 + sign * x).sqrt();
    let [plus, minus] = [1.0, -1.0].map(|sign| nested(sign, SQRT_2));
    let mut values = vec![1.0, SQRT_2, plus, minus];
    for (terms, limit) in [(1, 5000), (2, 150), (3, 30), (4, 12)] {
        assert_recovers::<Deg11_25>(&values, terms, limit, 1e-12);
    }
    values.extend([
        nested(1.0, plus),
        nested(1.0, minus),
        nested(-1.0, plus),
        nested(-1.0, minus),
    ]);
    for (terms, limit) in [(1, 3000), (2, 100), (4, 4), (8, 2)] {
        assert_recovers::<Deg5_625>(&values, terms, limit, 1e-13);
    }
}

#[test]
fn a_surd_converts_into_the_fields_that_hold_it() {
    let sine = Fit::new().find(15_f64.to_radians().sin()).unwrap();
    assert_eq!(
        sine.to_field(),
        Some(Deg7_5::from_fraction([0, -1, 0, 1], 4))
    );
    assert_eq!(sine.to_field::<Deg22_5>(), None);

    let root = Fit::new().find(SQRT_2 / 3.0).unwrap();
    assert_eq!(root.to_field(), Some(Slight::from_fraction([0, -1000], 3)));
    assert_eq!(root.to_field(), Some(Word::from_fraction([0, 1], 3)));
    assert_eq!(Fit::new().find(PI).unwrap().to_field::<Deg7_5>(), None);

    let third = Fit::new().find(1.0 / 3.0).unwrap();
    assert_eq!(
        third.to_field(),
        Some(Cubic::from(Rat::new(1.into(), 3.into())))
    );
}
