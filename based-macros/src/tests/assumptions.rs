//! What the auditor assumes of `algebraics`.

use algebraics::polynomial::Polynomial;
use based_algebra::polynomial::{derivative, multiply, plus_multiple};
use dashu_int::IBig;
use num_bigint::BigInt;
use num_traits::Zero;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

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
