//! Polynomials whose coefficients are numbers of the auditor's ring.

use num_bigint::BigUint;

use super::fraction::Fraction;
use super::ring::{Ring, power};

/// The coefficients, constant term first. The last is not zero.
#[derive(Clone)]
pub struct Polynomial(pub Vec<Fraction>);

impl Polynomial {
    pub fn new(terms: impl IntoIterator<Item = Fraction>) -> Self {
        let mut terms: Vec<Fraction> = terms.into_iter().map(Fraction::reduced).collect();
        while terms.pop_if(|term| term.is_zero()).is_some() {}
        Self(terms)
    }

    pub fn whole<const COUNT: usize>(terms: [i8; COUNT]) -> Self {
        Self::new(terms.map(Fraction::whole))
    }

    /// The same polynomial over ℚ, if every coefficient is rational.
    pub fn to_rational(&self) -> Option<Fraction> {
        let x = Fraction::over(vec![0.into(), 1.into()].into(), 1.into());
        (self.0.iter().rev()).try_fold(Fraction::whole(0), |higher, term| {
            term.to_ratio().map(|_| &(&higher * &x) + term)
        })
    }

    /// `self` + `left`·`right`.
    pub fn plus_product(mut self, left: &Self, right: &Self, ring: &Ring) -> Self {
        let length = self.0.len().max(left.0.len() + right.0.len());
        self.0.resize(length, Fraction::whole(0));
        for (power, factor) in left.0.iter().enumerate() {
            for (sum, term) in self.0[power..].iter_mut().zip(&right.0) {
                if !factor.is_zero() && !term.is_zero() {
                    *sum = &*sum + &ring.multiply(factor, term);
                }
            }
        }
        Self::new(self.0)
    }

    pub fn times(&self, other: &Self, ring: &Ring) -> Self {
        Self::whole([]).plus_product(self, other, ring)
    }

    pub fn power(&self, exponent: &BigUint, ring: &Ring) -> Self {
        power(self, exponent, Self::whole([1]), |left, right| {
            left.times(right, ring)
        })
    }

    /// The quotient by x − `root`, if there is no remainder.
    pub fn without_root(&self, root: &Fraction, ring: &Ring) -> Option<Self> {
        let mut terms: Vec<Fraction> = self.0.clone();
        for power in (1..terms.len()).rev() {
            terms[power - 1] = &terms[power - 1] + &ring.multiply(&terms[power], root);
        }
        terms
            .first()?
            .is_zero()
            .then(|| Self::new(terms.split_off(1)))
    }

    /// qⁿ·f(p/q), for this polynomial f of degree n.
    pub fn substitute(&self, p: &Self, q: &Self, ring: &Ring) -> Self {
        let (mut sum, mut scale) = (Self::whole([]), Self::whole([1]));
        for term in self.0.iter().rev() {
            sum = (sum.times(p, ring)).plus_product(&scale, &Self::new([term.clone()]), ring);
            scale = scale.times(q, ring);
        }
        sum
    }
}
