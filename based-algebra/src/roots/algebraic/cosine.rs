//! The numbers 2cos(2π/n).

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::{Algebraic, MAX_DEGREE};
use crate::polynomial::{divide_exactly, multiply, plus_multiple};
use crate::roots::prime_factors;

/// The degree of cos(2π/`order`), or `None` if it is so high that no field can hold that.
///
/// It is φ(n)/2 from n = 3 on, and φ(n) ≥ √(n/2) settles large orders without counting.
pub fn cosine_degree(order: &IBig) -> Option<usize> {
    let highest = 2 * MAX_DEGREE;
    let order = u32::try_from(order)
        .ok()
        .filter(|&order| order as usize <= 8 * highest * highest)?;
    let mut primes: Vec<u32> = prime_factors(order).collect();
    primes.dedup();
    let totient = primes
        .iter()
        .fold(order, |count, prime| count / prime * (prime - 1));
    Some(totient.div_ceil(2) as usize)
}

impl Algebraic {
    /// 2cos(2π/`order`), for an odd order that has a [`cosine_degree`].
    ///
    /// Its conjugates are 2cos(2πk/n) for the k prime to n, so it is the greatest of them.
    pub(crate) fn twice_cosine(order: usize) -> Self {
        let min_poly = match order {
            1 => vec![IBig::from(-2), IBig::ONE],
            _ => min_poly(order),
        };
        Self::real_roots(&min_poly, usize::MAX)
            .find_map(Result::ok)
            .expect("the roots are real")
    }
}

/// The cyclotomic polynomial of an odd order n > 1, written in x = z + 1/z.
///
/// With n = 2m + 1, the sum Sₘ = z⁻ᵐ + … + zᵐ vanishes at every n-th root of unity but 1, and
/// Sₘ₊₁ = x·Sₘ − Sₘ₋₁. The roots of lower order are divided out.
fn min_poly(order: usize) -> Vec<IBig> {
    let x = [IBig::ZERO, IBig::ONE];
    let (mut previous, mut sum) = (vec![IBig::NEG_ONE], vec![IBig::ONE]);
    for _ in 0..order / 2 {
        let next = plus_multiple(multiply(&x, &sum), &IBig::NEG_ONE, &previous);
        previous = core::mem::replace(&mut sum, next);
    }
    (3..order)
        .filter(|divisor| order.is_multiple_of(*divisor))
        .fold(sum, |rest, divisor| {
            divide_exactly(&rest, &min_poly(divisor)).expect("its roots are among the sum's")
        })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// From PARI/GP: `minpoly(Mod(x + 1/x, polcyclo(n)))`.
    #[test]
    fn polynomials_of_composite_orders() {
        assert_eq!(min_poly(9), [1, -3, 0, 1].map(IBig::from));
        assert_eq!(min_poly(15), [1, 4, -4, -1, 1].map(IBig::from));
        assert_eq!(min_poly(21), [1, -8, 8, 6, -6, -1, 1].map(IBig::from));
    }

    #[test]
    fn every_odd_order_under_the_limit_gives_its_cosine() {
        let is_under = |&order: &usize| cosine_degree(&order.into()) <= Some(2 * MAX_DEGREE);
        for order in (1..320).step_by(2).filter(is_under) {
            let degree = cosine_degree(&order.into()).unwrap();
            let number = Algebraic::twice_cosine(order);
            let ours = i64::try_from(number.approximate(40)).unwrap() as f64;
            let expected = libm::scalbn(libm::cos(core::f64::consts::TAU / order as f64), 41);
            assert!((ours - expected).abs() < 1.01, "{order}");
            assert_eq!(number.degree(), degree);
        }
    }
}
