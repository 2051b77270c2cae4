//! Convergents and nearest fractions.

use based_numbers::fields::{BoxPleat, Deg22_5 as Q2, fixed};
use based_numbers::{Based, BigInt, Rat};

#[test]
fn the_convergents_of_root_two_follow_pells_recurrence() {
    let (mut p, mut q) = (BigInt::from(1), BigInt::from(1));
    let mut convergents = Q2::from_ints([0, 1]).convergents();
    for _ in 0..5000 {
        assert_eq!(
            convergents.next().unwrap().into_raw(),
            (p.clone(), q.clone())
        );
        (p, q) = (&p + 2 * &q, p + q);
    }
}

#[test]
fn every_small_fraction_is_limited_as_a_search_finds() {
    for (p, q) in (-30..=30_i64).flat_map(|p| (1..=24).map(move |q| (p, q))) {
        for limit in 1..=8 {
            // Each distance is times 840·q, and 840 is a multiple of every denominator.
            let nearest = (1..=limit)
                .flat_map(|b| [0, 1].map(|up| (b, (p * b).div_euclid(q) + up)))
                .min_by_key(|&(b, a)| (a * q - p * b).abs() * (840 / b))
                .map(|(b, a)| Rat::new(a.into(), b.into()));
            let x = BoxPleat::from(p) / q;
            assert_eq!(Some(x.limit_denominator(limit as u64)), nearest, "{x}");
        }
    }
}

#[test]
#[should_panic(expected = "limit a denominator to zero")]
fn a_limit_of_zero_is_refused() {
    let _ = Q2::ONE.limit_denominator(0);
}

#[test]
fn the_integer_part_of_a_fixed_number_need_not_fit_a_word() {
    let x = fixed::Deg22_5::from_ints([i64::MIN, i64::MIN]);
    assert_eq!(x.to_integer().to_string(), "-22267189862187558020");
}
