//! Known identities, near misses and digits.

use std::collections::HashSet;

use based_numbers::fields::{BoxPleat, Deg22_5};
use based_numbers::{Constructible, fused, sign};

use crate::{Cubic, Number, PRIMES, Word, assert_same, hash_of, number, root, sum_of_roots};

#[test]
fn equal_numbers_are_equal_however_they_were_reached() {
    for (left, right) in [
        ("√2 + √3", "√(5 + 2√6)"),
        ("√6·√10", "2√15"),
        ("√(2 + √3)", "(√2 + √6)/2"),
        ("√(2 + √2)·√(2 - √2)", "√2"),
        // Each denests only over a fourth root.
        ("√(4 + 3√2)", "2^(1/4)·(1 + √2)"),
        ("√(3 + 2√3)", "12^(1/4)·(1 + √3)/2"),
        // Shanks's identity.
        (
            "√5 + √(22 + 2√5)",
            "√(11 + 2√29) + √(16 - 2√29 + 2√(55 - 10√29))",
        ),
        ("√(10007²·3)", "10007√3"),
        ("√(2^401/3^200)", "2^200·√2/3^100"),
        ("√((1 - √2)^2)", "√2 - 1"),
    ] {
        let [left, right] = [left, right].map(number);
        assert_same(&left, &right);
        let nudged = &right + number("√7/10^200");
        assert!(left < nudged && left != nudged && -nudged < -left);
    }
}

/// Gauss's expression for 16·cos(2π/17), which the 17th Chebyshev polynomial sends to 1.
#[test]
fn the_regular_17_gon_closes() {
    let cosine =
        number("(-1 + √17 + √(34 - 2√17) + 2√(17 + 3√17 - √(34 - 2√17) - 2√(34 + 2√17)))/16");
    let step = |[before, last]: [Number; 2], _| [last.clone(), 2 * &cosine * last - before];
    let [sixteenth, seventeenth] = (1..17).fold([Number::ONE, cosine.clone()], step);
    assert_eq!(seventeenth.to_base(), Some(BoxPleat::ONE));
    assert_same(&sixteenth, &cosine);
}

#[test]
fn a_root_is_found_in_the_base_field() {
    assert_eq!(
        root::<Deg22_5>(8).to_base(),
        Some(Deg22_5::from_ints([0, 2]))
    );
    assert_eq!(
        (root::<Deg22_5>(6) / root(3)).to_base(),
        Some(Deg22_5::from_ints([0, 1]))
    );
    assert_eq!(root::<Deg22_5>(3).to_base(), None);
    let [one, cube_root, its_square] = Cubic::BASIS;
    assert_eq!(root::<Cubic>(its_square).to_base(), Some(cube_root.clone()));
    assert_eq!(
        (root::<Cubic>(cube_root).pow(3) / root(2)).to_base(),
        Some(one)
    );
}

#[test]
fn a_product_of_many_roots_is_found_among_them() {
    let sum: Constructible<Deg22_5> = sum_of_roots(&PRIMES[1..9]);
    for subset in [0b1_0000_0001, 0b1_0101_0110, 0b1_1111_1111] {
        let chosen = (0..9)
            .filter(|bit| subset >> bit & 1 == 1)
            .map(|bit| PRIMES[bit]);
        let product: Constructible<Deg22_5> = chosen.clone().map(root).product();
        assert_same(&(&sum + root(chosen.product::<i64>())), &(&sum + product));
    }
}

#[test]
fn the_root_of_a_square_with_eight_roots_is_found() {
    let flat: Number = sum_of_roots(&PRIMES[..8]) - 30;
    let nested = (0..8).fold(Number::from(2), |inner, step| root(inner + step) - 1);
    for x in [flat, nested] {
        assert_same(&root(x.pow(2)), &x.abs());
        assert_same(&(&x * x.recip()), &Number::ONE);
    }
}

/// The values are from mpmath.
#[test]
fn floats_decimals_and_floors_are_correctly_rounded() {
    for (text, float, decimal, floor) in [
        (
            "√2 + √3 - √10",
            -0.01601329022640699,
            "-0.016013290226406989669758478717",
            -1,
        ),
        (
            "1/(1 + √2 + √3 + √5 + √7 + √11 + √13 + √17 + √19)",
            0.04092948520807764,
            "0.040929485208077641013043927320",
            0,
        ),
        (
            "√(10^40 + 1) - 10^20",
            5e-21,
            "0.000000000000000000005000000000",
            0,
        ),
        (
            "(1 - √2)^201",
            -1.1536850027615298e-77,
            "-0.000000000000000000000000000000",
            -1,
        ),
        (
            "√(7 - √(3 + √(2/3)))/5",
            0.44928451696387356,
            "0.449284516963873537459964966996",
            0,
        ),
        (
            "2 - √(2 + √(2 + √(2 + √(2 + √(2 + √(2 + √(2 + √2)))))))",
            3.764943479771468e-05,
            "0.000037649434797714686019124543",
            0,
        ),
    ] {
        let x = number(text);
        assert_eq!(x.to_f64(), float);
        assert_eq!(format!("{x:.30}"), decimal);
        assert_eq!(x.floor(), Number::from(floor));
    }
    assert_eq!(number("10^400·√2").to_f64(), f64::INFINITY);
    assert_eq!(
        number("-√2/10^400").to_f64().to_bits(),
        (-0.0_f64).to_bits()
    );
    // Just above and just below a tie between two floats.
    assert_eq!(number("√((2^53 + 1)^2 + 1)").to_f64(), 2_f64.powi(53) + 2.0);
    assert_eq!(number("√((2^53 + 3)^2 - 1)").to_f64(), 2_f64.powi(53) + 2.0);
}

#[test]
fn different_numbers_hash_apart() {
    let [large, tiny] = ["10^400", "1/10^400"].map(number);
    let mut hashes = HashSet::new();
    for n in 0..200 {
        let x: Number = root(4 * n + 2);
        let all = [
            -&x,
            &x + &large,
            &x * &large,
            &x * &tiny,
            root(&large + n + 1),
            x,
        ];
        hashes.extend(all.iter().map(hash_of));
    }
    assert_eq!(hashes.len(), 6 * 200);
}

#[test]
fn formulas_take_roots_and_integers() {
    let [a, b, c] = [2, 3, 6].map(root::<BoxPleat>);
    let k: i64 = 3;
    assert!(sign!(a * b - c).is_eq() && sign!(a + b - k).is_gt());
    let [x, y] = fused! { let sum = a + b; [1 / sum, k * c / sum] };
    assert_same(&x, &number("√3 - √2"));
    assert_same(&y, &number("9√2 - 6√3"));
    assert_eq!(fused!(Number::from(7) / 2).to_string(), "7/2");
}

#[test]
#[should_panic(expected = "attempt to divide by zero")]
fn a_formula_sees_a_hidden_zero() {
    let [a, b, c] = [2, 3, 6].map(root::<BoxPleat>);
    let _ = sign!(1 / (a * b - c));
}

#[test]
fn a_fixed_base_does_not_limit_the_coefficients() {
    let x = Constructible::from(Word::from_ints([i64::MAX, 1])) + root(3);
    assert_same(&(x.pow(5) / x.pow(4)), &x);
    assert_eq!(
        (x - root(3)).to_base(),
        Some(Word::from_ints([i64::MAX, 1]))
    );
}

#[test]
fn a_negative_number_has_no_root_and_zero_no_reciprocal() {
    assert_eq!(number("√2 + √3 - √10").sqrt(), None);
    assert_eq!(number("√2·√3 - √6").sqrt(), Some(Number::ZERO));
    assert_eq!(Number::ONE.checked_div(&number("√8 - 2√2")), Ok(None));
}
