//! Polynomials over 𝔽ℓ, and their roots.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::Prime;

/// A polynomial over 𝔽ℓ. Both operands of a method must have the same prime.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    prime: Prime,
    /// Constant term first, and the last is not zero.
    coefficients: Vec<u64>,
}

impl Polynomial {
    /// Reduces integer coefficients, constant term first.
    pub fn new(prime: Prime, coefficients: &[IBig]) -> Self {
        let residues: Vec<u64> = coefficients.iter().map(|c| prime.reduce(c)).collect();
        Self::from_residues(prime, residues)
    }

    /// x + `constant`.
    pub fn linear(prime: Prime, constant: u64) -> Self {
        Self::from_residues(prime, vec![constant, 1])
    }

    /// The polynomial whose coefficients are the digits of a positive `number` in base ℓ.
    pub(super) fn numbered(prime: Prime, number: u64) -> Self {
        let base: u64 = prime.get();
        let digits = (0..=number.ilog(base)).map(|place| number / base.pow(place) % base);
        Self::from_residues(prime, digits.collect())
    }

    pub(super) fn from_residues(prime: Prime, mut coefficients: Vec<u64>) -> Self {
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        Self {
            prime,
            coefficients,
        }
    }

    /// The residues as integers, constant term first.
    pub fn to_integers(&self) -> Vec<IBig> {
        self.coefficients.iter().map(|&own| own.into()).collect()
    }

    pub(super) fn prime(&self) -> Prime {
        self.prime
    }

    /// The degree, or `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    /// The value at a residue.
    pub fn evaluate(&self, point: u64) -> u64 {
        let step = |value: u64, &next: &u64| self.prime.multiply_add(value, point, next);
        self.coefficients.iter().rev().fold(0, step)
    }

    /// The derivative.
    pub fn derivative(&self) -> Self {
        let prime = self.prime;
        let term = |(power, &own): (u64, &u64)| prime.multiply(power % prime.get(), own);
        let terms: Vec<u64> = (0..).zip(&self.coefficients).skip(1).map(term).collect();
        Self::from_residues(prime, terms)
    }

    /// The difference.
    pub fn subtract(&self, other: &Self) -> Self {
        let mut difference: Vec<u64> = self.coefficients.clone();
        difference.resize(difference.len().max(other.coefficients.len()), 0);
        other.add_multiple_to(&mut difference, self.prime.negate(1));
        Self::from_residues(self.prime, difference)
    }

    /// The product.
    pub fn multiply(&self, other: &Self) -> Self {
        let mut product: Vec<u64> = vec![0; self.coefficients.len() + other.coefficients.len()];
        for (power, &coefficient) in self.coefficients.iter().enumerate() {
            other.add_multiple_to(&mut product[power..], coefficient);
        }
        Self::from_residues(self.prime, product)
    }

    /// The quotient and the remainder.
    ///
    /// # Panics
    /// If the divisor is zero.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let prime = self.prime;
        let degree = divisor.degree().expect("attempt to divide by zero");
        let scale: u64 = divisor.leading_recip();
        let mut remainder: Vec<u64> = self.coefficients.clone();
        let mut quotient: Vec<u64> = vec![0; remainder.len().saturating_sub(degree)];
        for (power, term) in quotient.iter_mut().enumerate().rev() {
            *term = prime.multiply(remainder[power + degree], scale);
            divisor.add_multiple_to(&mut remainder[power..], prime.negate(*term));
        }
        remainder.truncate(degree);
        (
            Self::from_residues(prime, quotient),
            Self::from_residues(prime, remainder),
        )
    }

    /// The monic greatest common divisor, which is zero for two zeros.
    pub fn gcd(&self, other: &Self) -> Self {
        let (mut left, mut right) = (self.clone(), other.clone());
        while right.degree().is_some() {
            let remainder = left.div_rem(&right).1;
            (left, right) = (right, remainder);
        }
        left.monic()
    }

    /// The remainder of a power, for a `modulus` that is not constant.
    pub fn pow_mod(&self, exponent: u64, modulus: &Self) -> Self {
        let modulus = modulus.monic();
        let mut power = self.constant(1);
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = power.multiply(&power);
            if exponent >> bit & 1 == 1 {
                power = self.multiply(&power);
            }
            power = power.div_rem(&modulus).1;
        }
        power
    }

    /// The distinct roots of a non-zero polynomial, for an odd prime, in no particular order.
    pub fn roots(&self) -> Vec<u64> {
        let prime = self.prime;
        let x = Self::linear(prime, 0);
        let mut roots: Vec<u64> = Vec::new();
        // Every residue is a simple root of x^ℓ − x.
        let mut unsplit = vec![self.gcd(&x.pow_mod(prime.get(), self).subtract(&x))];
        let mut shift: u64 = 0;
        while let Some(product) = unsplit.pop() {
            match product.coefficients[..] {
                [] | [_] => {}
                [constant, _] => roots.push(prime.negate(constant)),
                _ => unsplit.extend(product.split(&mut shift)),
            }
        }
        roots
    }

    /// Splits a monic product of distinct linear factors by whether root + `shift` is a non-zero
    /// square. Some shift parts any two roots, or adding their difference would map the squares
    /// onto themselves, and every residue would be one.
    fn split(&self, shift: &mut u64) -> [Self; 2] {
        let prime = self.prime;
        loop {
            *shift = (*shift + 1) % prime.get();
            let character = Self::linear(prime, *shift).pow_mod(prime.get() / 2, self);
            let factor = self.gcd(&character.subtract(&self.constant(1)));
            if factor.degree() > Some(0) && factor.degree() < self.degree() {
                return [self.div_rem(&factor).0, factor];
            }
        }
    }

    pub(super) fn constant(&self, value: u64) -> Self {
        Self::from_residues(self.prime, vec![value])
    }

    pub(super) fn monic(&self) -> Self {
        self.constant(self.leading_recip()).multiply(self)
    }

    fn leading_recip(&self) -> u64 {
        match self.coefficients.last() {
            None | Some(1) => 1,
            Some(&leading) => self.prime.recip(leading).expect("zeros are trimmed"),
        }
    }

    /// A `while` loop, because the macro runs this unoptimised.
    fn add_multiple_to(&self, sums: &mut [u64], multiplier: u64) {
        let own: &[u64] = &self.coefficients;
        let mut index: usize = 0;
        while multiplier != 0 && index < own.len() {
            sums[index] = self.prime.multiply_add(own[index], multiplier, sums[index]);
            index += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_are_those_that_evaluation_finds() {
        for prime in Prime::odd().take(30) {
            for coefficients in [
                &[-2, 0, 1][..],
                &[0, 0, -1, 0, 1],
                &[1, 0, -10, 0, 1],
                &[1, 15],
            ] {
                let coefficients: Vec<IBig> = coefficients.iter().map(|&c| c.into()).collect();
                let polynomial = Polynomial::new(prime, &coefficients);
                let mut roots = polynomial.roots();
                roots.sort_unstable();
                let expected = (0..prime.get()).filter(|&x| polynomial.evaluate(x) == 0);
                assert!(expected.eq(roots), "{polynomial:?}");
            }
        }
    }

    #[test]
    fn roots_modulo_the_largest_prime_of_a_word() {
        let prime = Prime::new(u64::MAX - 58).unwrap();
        let mut roots = Polynomial::new(prime, &[-35, 2, 1].map(IBig::from)).roots();
        roots.sort_unstable();
        assert_eq!(roots, [5, prime.get() - 7]);
    }
}
