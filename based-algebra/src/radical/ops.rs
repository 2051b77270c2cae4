//! Products and quotients, which need no factoring and so cannot fail for size.

use core::ops::{Mul, MulAssign, Neg};

use dashu_int::UBig;

use super::Radical;
use crate::integer::Rational;

impl Radical {
    /// The reciprocal, or `None` for zero.
    pub fn recip(&self) -> Option<Self> {
        // 1/pᵉ is p¹⁻ᵉ/p.
        let primes: UBig = self.roots.keys().product();
        (!self.coefficient.is_zero()).then(|| Self {
            coefficient: Rational::ONE / (&self.coefficient * primes),
            roots: self
                .roots
                .iter()
                .map(|(prime, exponent)| (prime.clone(), Rational::ONE - exponent))
                .collect(),
        })
    }
}

impl MulAssign<&Radical> for Radical {
    fn mul_assign(&mut self, factor: &Radical) {
        self.coefficient *= &factor.coefficient;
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
