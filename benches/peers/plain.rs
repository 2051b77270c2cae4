//! `[BigRational; N]`: what one would write without a library.

use std::array;
use std::cmp::Ordering;

use based_numbers::Rat;
use num_traits::{One, Zero};

use crate::number::{Exact, Number, cosine_multiples};

/// Entry k is the coefficient of cₖ = 2cos(kπ/2N), except that entry 0 is that of 1.
///
/// The multiples of a power of two, `step`, span a subfield. It is a quadratic extension of the
/// one for 2·`step`, by the positive number c_step.
#[derive(Clone, PartialEq)]
pub struct Plain<const N: usize>([Rat; N]);

impl<const N: usize> Plain<N> {
    /// Negates the odd multiples of `step`.
    fn conjugate(&self, step: usize) -> Self {
        Plain(array::from_fn(|k| {
            if k & step == 0 {
                self.0[k].clone()
            } else {
                -&self.0[k]
            }
        }))
    }

    /// Keeps the multiples k with `k & step == bit`.
    fn part(&self, step: usize, bit: usize) -> Self {
        Plain(array::from_fn(|k| {
            if k & step == bit {
                self.0[k].clone()
            } else {
                Rat::zero()
            }
        }))
    }

    fn term(k: usize, coefficient: Rat) -> Self {
        let mut term: Self = Self::zero();
        term.0[k] = coefficient;
        term
    }

    fn recip_in(&self, step: usize) -> Self {
        if step == N {
            return Self::term(0, self.0[0].recip());
        }
        let conjugate: Self = self.conjugate(step);
        conjugate.mul(&self.mul(&conjugate).recip_in(2 * step))
    }

    fn sign_in(&self, step: usize) -> Ordering {
        if step == N {
            return self.0[0].cmp(&Rat::zero());
        }
        let root: Self = Self::term(step, Rat::one());
        let even: Ordering = self.part(step, 0).sign_in(2 * step);
        let odd: Ordering = self.part(step, step).mul(&root).sign_in(2 * step);
        if even != odd.reverse() || even.is_eq() {
            return even.then(odd);
        }
        // The norm is even² − odd², so it tells which part is the larger.
        let norm: Ordering = self.mul(&self.conjugate(step)).sign_in(2 * step);
        if norm.is_gt() { even } else { odd }
    }

    fn terms(&self) -> impl Iterator<Item = (usize, &Rat)> {
        self.0
            .iter()
            .enumerate()
            .filter(|(_, coefficient)| !coefficient.is_zero())
    }
}

impl<const N: usize> Number for Plain<N> {
    fn zero() -> Self {
        Plain(array::from_fn(|_| Rat::zero()))
    }

    fn is_zero(&self) -> bool {
        self.0.iter().all(Rat::is_zero)
    }

    fn add(&self, other: &Self) -> Self {
        Plain(array::from_fn(|k| &self.0[k] + &other.0[k]))
    }

    fn sub(&self, other: &Self) -> Self {
        Plain(array::from_fn(|k| &self.0[k] - &other.0[k]))
    }

    fn sub_assign(&mut self, other: &Self) {
        *self = self.sub(other);
    }

    /// cᵢ·cⱼ = cᵢ₊ⱼ + cᵢ₋ⱼ, where c₀ = 2, c_N = 0 and c_(2N−k) = −cₖ.
    fn mul(&self, other: &Self) -> Self {
        let Plain(mut sums) = Self::zero();
        for (i, x) in self.terms() {
            for (j, y) in other.terms() {
                let product: Rat = x * y;
                match (i + j).cmp(&N) {
                    Ordering::Less => sums[i + j] += &product,
                    Ordering::Equal => {}
                    Ordering::Greater => sums[2 * N - i - j] -= &product,
                }
                if i != 0 && j != 0 {
                    sums[i.abs_diff(j)] += if i == j { &product + &product } else { product };
                }
            }
        }
        Plain(sums)
    }

    fn recip(&self) -> Self {
        self.recip_in(1)
    }

    fn compare(&self, other: &Self) -> Ordering {
        self.sub(other).sign_in(1)
    }
}

impl<const N: usize> Exact for Plain<N> {
    const DEGREE: usize = N;

    fn from_coeffs(coeffs: &[Rat]) -> Self {
        let mut number: Self = Self::zero();
        for (k, coefficient) in cosine_multiples(N).zip(coeffs) {
            number.0[k] = coefficient.reduced();
        }
        number
    }

    fn to_coeffs(&self) -> Vec<Rat> {
        cosine_multiples(N).map(|k| self.0[k].clone()).collect()
    }
}
