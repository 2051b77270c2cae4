//! Polynomials whose roots are known by construction.

use based_numbers::Based;
use based_numbers::fields::{BoxPleat, Deg5_625, Deg22_5 as Q2, fixed};

/// The product of x − r for each r.
fn with_roots<T: Based>(roots: &[T]) -> Vec<T> {
    roots.iter().fold(vec![T::ONE], |mut terms, root| {
        terms.insert(0, T::ZERO);
        for power in 1..terms.len() {
            let carried = terms[power].clone() * root;
            terms[power - 1] -= carried;
        }
        terms
    })
}

#[test]
fn zero_leading_coefficients_do_not_count() {
    assert_eq!(Q2::roots(&[-6, 2, 0, 0].map(Q2::from)), [Q2::from(3)]);
    assert_eq!(Q2::roots(&[5, 0].map(Q2::from)), []);
}

#[test]
fn the_zero_polynomial_is_refused() {
    for zero in [&[][..], &[Q2::ZERO; 3]] {
        let panic = std::panic::catch_unwind(|| Q2::roots(zero)).unwrap_err();
        assert!(
            panic
                .downcast::<String>()
                .unwrap()
                .contains("zero polynomial")
        );
    }
}

/// Each is tried with leading coefficients of both signs, rational and not, and short and long.
fn check_few_roots<T: Based>() {
    let last = T::BASIS.into_iter().last().unwrap();
    let low = -(last.clone() + 2_i64).pow(2) / 7_i64;
    let high = (last.clone() - 5_i64).pow(30) / 4_i64;
    for leading in [T::ONE, -T::ONE / 6_i64, low.clone(), high.clone()] {
        let roots = |terms: &[T]| {
            let scaled: Vec<T> = terms.iter().map(|term| leading.clone() * term).collect();
            T::roots(&scaled)
        };
        for counts in [[1, 0], [0, 2], [1, 1], [2, 1], [5, 0], [3, 4]] {
            let mut all = [vec![low.clone(); counts[0]], vec![high.clone(); counts[1]]].concat();
            let terms = with_roots(&all);
            all.dedup();
            assert_eq!(roots(&terms), all);
        }
        // (x − low)² = k·high², where the field holds neither √−1 nor √11.
        for k in [-1_i64, 11] {
            let mut terms = with_roots(&[low.clone(), low.clone()]);
            terms[0] -= high.pow(2) * k;
            assert_eq!(roots(&terms), []);
        }
    }
}

#[test]
fn one_or_two_distinct_roots() {
    based_numbers::basis! {
        struct Fractional = [1, (1 + sqrt(5)) / 3];
        struct Quintic = span(root_of(x^5 - x - 1, near = 1));
    }
    check_few_roots::<BoxPleat>();
    check_few_roots::<Q2>();
    check_few_roots::<Fractional>();
    check_few_roots::<Quintic>();
    check_few_roots::<Deg5_625>();
}

#[test]
fn a_fixed_type_need_not_hold_the_discriminant() {
    use fixed::Deg22_5 as Q;
    let root = Q::from(1_i64 << 50);
    assert_eq!(Q::roots(&with_roots(&[Q::ONE, root])), [Q::ONE, root]);
}

#[test]
fn sixty_distinct_roots() {
    let roots: Vec<Q2> = (-30..30).map(|k| Q2::from_fraction([k, 1], 3)).collect();
    assert_eq!(Q2::roots(&with_roots(&roots)), roots);
}

#[test]
fn a_root_repeated_fifty_times() {
    let roots = [vec![Q2::ZERO; 7], vec![Q2::TAN; 50]].concat();
    assert_eq!(Q2::roots(&with_roots(&roots)), [Q2::ZERO, Q2::TAN]);
}

/// The norm of each is one of the first primes that are tried.
#[test]
fn a_root_may_have_any_prime_in_its_denominator() {
    for norm in [1_048_583_i64, 1_048_601, 1_048_609, 1_048_633] {
        let square = |b: i64| norm + 2 * b * b;
        let b = (1..)
            .find(|&b| square(b).isqrt().pow(2) == square(b))
            .unwrap();
        for b in [b, -b] {
            let a = Q2::from_ints([square(b).isqrt(), b]);
            let root = Q2::from_fraction([square(b).isqrt(), -b], norm as u64);
            assert_eq!(
                Q2::roots(&[-Q2::ONE, a.clone()]),
                std::slice::from_ref(&root)
            );
            let times_x_plus_three = [Q2::from(-3), 3 * &a - 1, a];
            let times_x = [&[Q2::ZERO], &times_x_plus_three[..]].concat();
            let mut roots = vec![Q2::from(-3), root];
            assert_eq!(Q2::roots(&times_x_plus_three), roots);
            roots.insert(1, Q2::ZERO);
            assert_eq!(Q2::roots(&times_x), roots);
        }
    }
}

/// One of b, 3 and 3b is a square modulo every prime, but none is one in the field.
#[test]
fn a_repeated_factor_may_have_roots_modulo_every_prime() {
    let b = Q2::from_fraction([123_456_789, 987_654_321], 1_000_000_007) + 2;
    let squares = [b.clone(), Q2::from(3), 3 * b].map(|square| vec![square; 20]);
    let in_squares = with_roots(&[squares.concat(), vec![Q2::from(2)]].concat());
    let terms: Vec<Q2> = in_squares
        .into_iter()
        .flat_map(|term| [term, Q2::ZERO])
        .collect();
    assert_eq!(Q2::roots(&terms), [[0, -1], [0, 1]].map(Q2::from_ints));
}

#[test]
fn a_binomial_of_degree_500() {
    let mut terms = vec![Q2::ZERO; 501];
    (terms[0], terms[500]) = (-Q2::TAN.pow(500), Q2::ONE);
    assert_eq!(Q2::roots(&terms), [-Q2::TAN, Q2::TAN]);
}

#[test]
fn long_roots_that_nearly_meet() {
    let tiny = Deg5_625::TAN.pow(400);
    let roots = [1 - &tiny, Deg5_625::ONE, 1 + &tiny];
    assert_eq!(Deg5_625::roots(&with_roots(&roots)), roots);
}

#[test]
fn a_basis_of_very_unequal_sizes() {
    based_numbers::basis! { struct K = [1, sqrt(3)/10^130]; }
    let root: K = "√3".parse().unwrap();
    assert_eq!(K::roots(&[-3, 0, 1].map(K::from)), [-&root, root.clone()]);
    assert_eq!(
        K::roots(&[0, -3, 0, 1].map(K::from)),
        [-&root, K::ZERO, root]
    );
}

#[test]
#[should_panic(expected = "overflow")]
fn a_root_that_a_fixed_type_cannot_hold_is_not_dropped() {
    use fixed::BoxPleat as Q;
    let _ = Q::roots(&[Q::from(i64::MAX), Q::from_fraction([1], 4)]);
}
