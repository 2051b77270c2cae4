use based_numbers::Rat;
use based_numbers::recognize::pslq;
use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::digits::{nonzero, power_of_ten, root, seeded};

fn integers<const N: usize>(values: [i128; N]) -> Option<Vec<BigInt>> {
    Some(values.map(BigInt::from).into())
}

fn ratio(numerator: i64, denominator: i64) -> Rat {
    Rat::new(numerator.into(), denominator.into())
}

#[test]
fn finds_a_small_relation_at_any_precision() {
    for places in [6, 10, 16, 50, 400] {
        let (two, root) = (ratio(2, 1), root(2, 2, places));
        let values = [two.clone(), &two - &root, two + root];
        assert_eq!(
            pslq(&values, &power_of_ten(-(places as i32))),
            integers([2, -1, -1])
        );
    }
}

#[test]
fn finds_the_minimal_polynomial_of_a_sum_of_roots() {
    let x = root(2, 2, 90) + root(3, 3, 90);
    let powers: Vec<Rat> = (0..=6).map(|exponent| x.pow(exponent)).collect();
    // PARI/GP: polresultant((x - y)^2 - 2, y^3 - 3, y)
    assert_eq!(
        pslq(&powers, &power_of_ten(-80)),
        integers([1, -36, 12, -6, -6, 0, 1])
    );
    assert_eq!(pslq(&powers[..6], &power_of_ten(-80)), None);
}

#[test]
fn zeros_and_short_lists() {
    let (tolerance, root) = (power_of_ten(-20), root(2, 2, 20));
    assert_eq!(pslq(&[], &tolerance), None);
    assert_eq!(pslq(std::slice::from_ref(&root), &tolerance), None);
    assert_eq!(pslq(&[Rat::one()], &Rat::zero()), None);
    assert_eq!(pslq(&[Rat::zero()], &tolerance), integers([1]));
    assert_eq!(
        pslq(&[Rat::zero(), Rat::zero()], &Rat::zero()),
        integers([1, 0])
    );
    assert_eq!(
        pslq(&[root.clone(), Rat::zero(), Rat::one()], &tolerance),
        integers([0, 1, 0])
    );
    assert_eq!(
        pslq(&[root, power_of_ten(-21)], &tolerance),
        integers([0, 1])
    );
}

#[test]
fn very_unequal_magnitudes() {
    let (two, three) = (root(2, 2, 700), root(3, 2, 700));
    let (huge, tiny) = (power_of_ten(400), power_of_ten(-400));
    let values = [&three * huge, &two * &tiny, three, two * tiny * ratio(7, 5)];
    assert_eq!(pslq(&values, &power_of_ten(-450)), integers([0, 7, 0, -5]));

    let values = [power_of_ten(-15), Rat::one()];
    assert_eq!(
        pslq(&values, &power_of_ten(-30)),
        integers([10_i128.pow(15), -1])
    );

    let values = [
        root(2, 2, 120),
        root(3, 2, 120),
        root(2, 2, 120) * power_of_ten(30),
    ];
    assert_eq!(
        pslq(&values, &power_of_ten(-85)),
        integers([10_i128.pow(30), 0, -1])
    );
}

#[test]
fn no_tolerance_asks_for_an_exact_relation_and_a_negative_one_for_nothing() {
    let values = [ratio(1_000_003, 7), ratio(-999_983, 11)];
    assert_eq!(
        pslq(&values, &Rat::zero()),
        integers([6_999_881, 11_000_033])
    );
    assert_eq!(pslq(&values, &-power_of_ten(-30)), None);
}

#[test]
fn a_relation_as_long_as_its_inputs_is_not_significant() {
    let values = [Rat::one(), root(2, 2, 12)];
    assert_eq!(pslq(&values, &power_of_ten(-12)), None);
}

#[test]
fn generated_relations_are_found() {
    let mut rng = seeded(4);
    let primes = [
        2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67,
    ];
    for (count, digits) in [(1, 18), (2, 9), (3, 2), (5, 6), (10, 1), (19, 3)] {
        for _ in 0..3 {
            let places = (count as u32 + 1) * (digits + 1) + 6;
            let mut relation: Vec<BigInt> = (0..count)
                .map(|_| nonzero(&mut rng, 10_i64.pow(digits)).into())
                .collect();
            let mut values: Vec<Rat> = primes[..count]
                .iter()
                .map(|&prime| root(prime, 2, places + 30))
                .collect();
            let sum: Rat = values.iter().zip(&relation).map(|(x, a)| x * a).sum();
            let first = BigInt::from(10_i64.pow(digits) * 3 + 1);
            values.insert(0, -sum / &first);
            relation.insert(0, first);
            let common = relation
                .iter()
                .fold(BigInt::zero(), |a, b| num_integer::gcd(a, b.clone()));
            let tolerance = power_of_ten(-(places as i32));
            let rounded: Vec<Rat> = values
                .iter()
                .map(|x| (x / &tolerance).round() * &tolerance)
                .collect();
            let expected = relation.iter().map(|a| a / &common).collect();
            assert_eq!(pslq(&rounded, &tolerance), Some(expected));
        }
    }
}
