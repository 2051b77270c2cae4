//! What the prover assumes of `algebraics`, and the traps that it must never fall into.

use algebraics::RealAlgebraicNumber;
use algebraics::polynomial::Polynomial;
use based_algebra::integer::Rational;
use based_algebra::polynomial::{derivative, multiply, plus_multiple};
use based_algebra::roots::algebraic::{Algebraic, Nearest};
use dashu_int::IBig;
use num_bigint::BigInt;
use num_traits::{Pow, Zero};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::{accepted, rejected};

fn random_polynomial(degree: usize, rng: &mut StdRng) -> Polynomial<BigInt> {
    let mut terms: Vec<BigInt> = (0..degree)
        .map(|_| rng.random_range(-30..30).into())
        .collect();
    terms.push(rng.random_range(1..30).into());
    terms.into()
}

fn ours(polynomial: &Polynomial<BigInt>) -> Vec<IBig> {
    polynomial
        .iter()
        .map(|term| term.to_string().parse().unwrap())
        .collect()
}

/// If this fails, `algebraics` has been mended.
#[test]
fn its_real_numbers_lose_a_difference_that_ours_keep() {
    let sqrt = |x: RealAlgebraicNumber| x.pow((1, 2));
    let two = || RealAlgebraicNumber::from(2);
    assert!((sqrt(two() + sqrt(two())) - sqrt(two() - sqrt(two()))).is_zero());

    let difference = "sqrt(2 + sqrt(2)) - sqrt(2 - sqrt(2))";
    rejected(&format!("[1] where {difference} == 0"), "1.082392");
    accepted(&format!("[1] where {difference} == sqrt(4 - 2*sqrt(2))"));
}

#[test]
fn its_sums_products_remainders_and_derivatives_are_right() {
    let mut rng = StdRng::seed_from_u64(4);
    for degree in (1..8).cycle().take(100) {
        let [divisor, quotient] =
            [degree, 8 - degree].map(|degree| random_polynomial(degree, &mut rng));
        let multiple = &divisor * &quotient;
        assert_eq!(ours(&multiple), multiply(&ours(&divisor), &ours(&quotient)));
        let remainder = random_polynomial(degree - 1, &mut rng);
        let other = &multiple + &remainder;
        assert_eq!(
            ours(&other),
            plus_multiple(ours(&multiple), &IBig::ONE, &ours(&remainder))
        );
        assert!(multiple.pseudo_div_rem(&divisor).remainder.is_zero());
        for (dividend, divisor) in [
            (other.clone(), -&divisor),
            (other, divisor.clone()),
            (remainder.clone(), divisor),
        ] {
            let division = dividend.pseudo_div_rem(&divisor);
            assert!(!division.factor.is_zero());
            assert_eq!(division.remainder, &remainder * division.factor);
        }
        assert_eq!(ours(&quotient.derivative()), derivative(&ours(&quotient)));
    }
}

/// PARI/GP gives the factors 2x⁴ + 18x³ − 6x² + 6x + 3 and 5x⁵ + 6x⁴ + 8x³ − 10x² + x + 16.
#[test]
fn its_factoring_misses_a_factor_that_ours_finds() {
    let terms = [48, 99, -120, 246, 176, -175, 118, 94, 102, 10];
    let polynomial: Polynomial<BigInt> = terms.into_iter().map(BigInt::from).collect();
    assert_eq!(polynomial.factor().polynomial_factors.len(), 1);

    let Ok(Nearest::Root(root)) = Algebraic::nearest_root(&ours(&polynomial), &Rational::ZERO)
    else {
        panic!("one root is nearest")
    };
    assert_eq!(root.min_poly(), [3, 6, -6, 18, 2].map(IBig::from));
}
