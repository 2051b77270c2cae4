//! The numbers 2cos(2π/n).

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;
use dashu_int::ops::Gcd;

use super::{Algebraic, MAX_DEGREE};
use crate::polynomial::{divide_exactly, multiply, plus_multiple};

/// The degree of cos(2π/`order`), or `None` if it is over [`MAX_DEGREE`].
///
/// It is φ(n)/2 from n = 3 on, and φ(n) ≥ √(n/2) settles large orders without counting.
pub fn cosine_degree(order: usize) -> Option<usize> {
    if order > 8 * MAX_DEGREE * MAX_DEGREE {
        return None;
    }
    let totient: usize = (1..=order).filter(|k| k.gcd(order) == 1).count();
    Some(totient.div_ceil(2)).filter(|&degree| degree <= MAX_DEGREE)
}

impl Algebraic {
    /// 2cos(2π/`order`), for an odd order that has a [`cosine_degree`].
    ///
    /// Its conjugates are 2cos(2πk/n) for the k prime to n, so it is the greatest of them.
    pub fn twice_cosine(order: usize) -> Self {
        let min_poly: Vec<IBig> = match order {
            1 => vec![IBig::from(-2), IBig::ONE],
            _ => min_poly(order),
        };
        Self::real_roots(&min_poly)
            .ok()
            .and_then(|mut roots| roots.pop())
            .expect("the roots are real and well apart")
    }
}

/// The cyclotomic polynomial of an odd order n > 1, written in x = z + 1/z.
///
/// With n = 2m + 1, the sum Sₘ = z⁻ᵐ + … + zᵐ vanishes at every n-th root of unity but 1, and
/// Sₘ₊₁ = x·Sₘ − Sₘ₋₁. The roots of lower order are divided out.
fn min_poly(order: usize) -> Vec<IBig> {
    let x: [IBig; 2] = [IBig::ZERO, IBig::ONE];
    let (mut previous, mut sum): (Vec<IBig>, Vec<IBig>) = (vec![IBig::NEG_ONE], vec![IBig::ONE]);
    for _ in 0..order / 2 {
        let next: Vec<IBig> = plus_multiple(multiply(&x, &sum), &IBig::NEG_ONE, &previous);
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
        for order in (1..200).step_by(2) {
            let Some(degree) = cosine_degree(order) else {
                continue;
            };
            let number = Algebraic::twice_cosine(order);
            let ours = i64::try_from(number.approximate(40)).unwrap() as f64;
            let expected = libm::scalbn(libm::cos(core::f64::consts::TAU / order as f64), 41);
            assert!((ours - expected).abs() < 1.01, "{order}");
            assert_eq!(number.degree(), degree);
        }
    }
}
