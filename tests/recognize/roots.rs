//! Roots inside a field. Those that exist are made by raising to a power, and the rest are known
//! not to exist from the theory of each field.

use based_numbers::fields::{BoxPleat, Deg5_625, Deg11_25, Deg22_5};
use based_numbers::{Based, Rat, basis};
use num_bigint::BigInt;

use crate::digits::power_of_ten;

basis! {
    struct Cubic = [1, cbrt(2), cbrt(4)];
    struct Roots57 = span(sqrt(5), sqrt(7));
    /// The same field, in a basis that shows no quadratic step, so that there is no descent.
    struct Skewed57 = [1, 1 + sqrt(5), 1 + sqrt(7), 1 + sqrt(35)];
    struct Golden = [1, (1 + sqrt(5))/2];
    struct Cosines = span(cos(pi/32));
    /// Every prime splits it into at least four parts.
    struct Skewed235 = [
        1,
        3 + sqrt(2)/7 - sqrt(15),
        sqrt(3) - 2*sqrt(30) + 1/2,
        sqrt(5) + sqrt(6) + sqrt(2),
        5*sqrt(6) - sqrt(3),
        sqrt(10)/3 + sqrt(5) - 4,
        sqrt(15) + 11*sqrt(10),
        sqrt(30) - sqrt(2) + sqrt(3),
    ];
    struct Heptagon = [1, cos(2*pi/7), cos(4*pi/7)];
    struct Sextic = span(2^(1/6));
    struct Degree32 = span(sqrt(2), sqrt(3), sqrt(5), sqrt(7), sqrt(11));
}

fn basis<T: Based>(index: usize) -> T {
    T::BASIS[index].clone()
}

#[test]
fn a_totally_positive_number_need_not_be_a_square() {
    assert_eq!(
        Deg22_5::from_ints([3, 2]).sqrt(),
        Some(Deg22_5::from_ints([1, 1]))
    );
    assert_eq!(
        Deg22_5::from_ints([3, -2]).sqrt(),
        Some(Deg22_5::from_ints([-1, 1]))
    );
    assert_eq!(Deg22_5::from_ints([2, 1]).sqrt(), None);
    assert_eq!(Deg11_25::from_ints([2, 1, 0, 0]).sqrt(), Some(basis(2)));
}

#[test]
fn indices_zero_and_one() {
    for value in [Cubic::ZERO, Cubic::ONE, Cubic::from_ints([-5, 1, 0])] {
        assert_eq!(value.nth_root(0), None);
        assert_eq!(value.nth_root(1), Some(value));
    }
}

#[test]
fn negative_numbers_have_odd_roots_only() {
    assert_eq!(Cubic::from(-2).nth_root(3), Some(-basis::<Cubic>(1)));
    assert_eq!(
        Deg22_5::from_ints([7, -5]).nth_root(3),
        Some(Deg22_5::from_ints([1, -1]))
    );
    assert_eq!(Sextic::from(-2).nth_root(6), None);
    assert_eq!(BoxPleat::from(-4).sqrt(), None);
}

#[test]
fn irrational_roots_of_rationals() {
    for (index, place) in [(6, 1), (3, 2), (2, 3)] {
        assert_eq!(Sextic::from(2).nth_root(index), Some(basis(place)));
        assert_eq!(Sextic::from(3).nth_root(index), None);
    }
    assert_eq!(Sextic::from(2).nth_root(12), None);
    assert_eq!(Sextic::from(4).nth_root(12), Some(basis(1)));
    assert_eq!(
        Skewed57::from(140).sqrt(),
        Some(Skewed57::from_ints([-2, 0, 0, 2]))
    );
}

#[test]
fn huge_indices() {
    let unit = Cubic::from_ints([-1, 1, 0]);
    for index in [u32::MAX, 4_294_967_291, 999_983, 1 << 31] {
        assert_eq!(Cubic::ZERO.nth_root(index), Some(Cubic::ZERO));
        assert_eq!(Cubic::ONE.nth_root(index), Some(Cubic::ONE));
        assert_eq!(
            Cubic::from(-1).nth_root(index),
            (index % 2 == 1).then(|| Cubic::from(-1))
        );
        assert_eq!(Cubic::from(2).nth_root(index), None);
        assert_eq!(unit.nth_root(index), None);
    }
    for root in [unit.recip(), unit, Cubic::from_fraction([3, -1, 2], 5)] {
        assert_eq!(root.pow(1009).nth_root(1009), Some(root.clone()));
        assert_eq!(root.pow(1009).nth_root(1013), None);
    }
}

fn assert_only_the_power_has_a_root<T: Based>(root: T, index: u32) {
    let power = root.pow(index as i32);
    assert_eq!(power.nth_root(index), Some(root));
    // 13 ramifies in none of these fields.
    assert_eq!((power * 13).nth_root(index), None);
}

#[test]
fn a_root_very_close_to_a_simpler_number() {
    let slight: Rat = power_of_ten(-50);
    for index in [2, 3] {
        let root = basis::<Roots57>(1) + basis::<Roots57>(2) * &slight;
        assert_eq!(root.nth_root(index), None);
        assert_only_the_power_has_a_root(root, index);
        let root = basis::<Skewed57>(1) - 1 + (basis::<Skewed57>(2) - 1) * &slight;
        assert_only_the_power_has_a_root(root, index);
    }
}

#[test]
fn a_number_that_is_one_modulo_every_small_prime() {
    let factorial: BigInt = (1..=400).map(BigInt::from).product();
    let almost = Cubic::ONE + basis::<Cubic>(1) * Rat::from(factorial);
    for index in [2, 3, 5] {
        assert_eq!(almost.nth_root(index), None);
    }
}

#[test]
fn radicands_of_ten_thousand_digits() {
    let long = |base: u32, exponent: u32| Rat::from(BigInt::from(base).pow(exponent));
    assert_only_the_power_has_a_root(BoxPleat::new([long(7, 6000) / long(3, 9000)]), 2);
    assert_only_the_power_has_a_root(Deg22_5::new([long(7, 6000), -long(3, 9000)]), 2);
    assert_only_the_power_has_a_root(Deg22_5::from_ints([-1, 1]).pow(13_000), 2);
    assert_only_the_power_has_a_root(Cubic::new([long(7, 4000), long(3, 7000), long(5, 10)]), 3);
    assert_only_the_power_has_a_root(basis::<Cubic>(1) * power_of_ten(-5000), 2);
    assert_only_the_power_has_a_root(basis::<Degree32>(31) * power_of_ten(5000) + 1, 2);
}

fn assert_long_square_roots<T: Based>() {
    let long =
        |seed: usize, digits: usize| Rat::from(BigInt::from(10 + seed).pow(digits as u32) - 7);
    for digits in [10, 41, 150, 1000] {
        let term =
            |(place, element): (usize, T)| element * long(place, digits) * [1, -1, 2][place % 3];
        let dense: T = T::BASIS.into_iter().enumerate().map(term).sum();
        let sparse = basis::<T>(T::DEGREE - 1) * long(1, digits);
        let unbalanced = (basis::<T>(1) - 2).pow(digits as i32);
        for root in [dense.clone() / long(3, digits), dense, sparse, unbalanced] {
            assert_only_the_power_has_a_root(root.abs(), 2);
        }
    }
    assert_only_the_power_has_a_root((basis::<T>(1) + long(2, 200)).abs(), 12);
}

#[test]
fn long_square_roots_however_the_basis_is_written() {
    assert_long_square_roots::<Golden>();
    assert_long_square_roots::<Skewed57>();
    assert_long_square_roots::<Skewed235>();
    assert_long_square_roots::<Cosines>();
    assert_long_square_roots::<Cubic>();
    assert_long_square_roots::<Heptagon>();
    assert_long_square_roots::<Sextic>();
}

/// Both are squares modulo every small prime. The first lies between two squares of integers, and
/// is not 5 times a square, as it is 1 modulo 5. The second has a negative conjugate.
#[test]
fn a_long_number_that_only_looks_like_a_square() {
    let factorial = Rat::from((1..=400).map(BigInt::from).product::<BigInt>());
    assert_eq!((Golden::from(&factorial * &factorial) + 1).sqrt(), None);
    assert_eq!((basis::<Golden>(1) * factorial + 1).sqrt(), None);
}

#[test]
fn high_degrees() {
    let dense = |index: usize| (index * index % 7) as i64 - 1;
    for index in [2, 3] {
        assert_only_the_power_has_a_root(Deg5_625::from_ints(std::array::from_fn(dense)), index);
        assert_only_the_power_has_a_root(Degree32::from_ints(std::array::from_fn(dense)), index);
    }
}
