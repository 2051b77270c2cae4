//! Products and quotients, which need no factoring and so cannot fail for size.

use core::ops::{Mul, MulAssign, Neg};

use dashu_int::{IBig, UBig};

use super::Radical;
use crate::integer::Rational;

impl Radical {
    /// The reciprocal, or `None` for zero.
    pub fn recip(&self) -> Option<Self> {
        // 1/pᵉ is p¹⁻ᵉ/p.
        let primes: UBig = self.roots.keys().product();
        let complement = |exponent: &Rational| &Rational::integer(IBig::ONE) + &-exponent.clone();
        Some(Self {
            coefficient: (&self.coefficient * &Rational::integer(primes.into())).recip()?,
            roots: self
                .roots
                .iter()
                .map(|(prime, exponent)| (prime.clone(), complement(exponent)))
                .collect(),
        })
    }
}

impl MulAssign<&Radical> for Radical {
    fn mul_assign(&mut self, factor: &Radical) {
        self.coefficient = &self.coefficient * &factor.coefficient;
        if self.coefficient.is_zero() {
            return self.roots.clear();
        }
        for (prime, exponent) in &factor.roots {
            self.include_root(prime, exponent.clone());
        }
    }
}

impl Mul<&Radical> for Radical {
    type Output = Self;

    fn mul(mut self, factor: &Self) -> Self {
        self *= factor;
        self
    }
}

impl Neg for Radical {
    type Output = Self;

    fn neg(self) -> Self {
        Self {
            coefficient: -self.coefficient,
            ..self
        }
    }
}
