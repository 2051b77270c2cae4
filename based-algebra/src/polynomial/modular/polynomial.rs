//! The arithmetic of polynomials over 𝔽ℓ.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use crate::integer::{Prime, power};
use crate::polynomial::long_division;

/// A polynomial over 𝔽ℓ. Both operands of a method must have the same prime.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    prime: Prime,
    /// Constant term first, and the last is not zero.
    pub(super) coefficients: Vec<u64>,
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
        let base = prime.get();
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
        let mut difference = self.coefficients.clone();
        difference.resize(difference.len().max(other.coefficients.len()), 0);
        add_multiple(
            self.prime,
            &mut difference,
            self.prime.negate(1),
            &other.coefficients,
        );
        Self::from_residues(self.prime, difference)
    }

    /// The product.
    pub fn multiply(&self, other: &Self) -> Self {
        let mut product: Vec<u64> = vec![0; self.coefficients.len() + other.coefficients.len()];
        for (power, &coefficient) in self.coefficients.iter().enumerate() {
            add_multiple(
                self.prime,
                &mut product[power..],
                coefficient,
                &other.coefficients,
            );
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
        let scale = divisor.leading_recip();
        let division = long_division(
            self.coefficients.clone(),
            &divisor.coefficients[..degree],
            1,
            |terms, top| terms[top] = prime.multiply(terms[top], scale),
            |terms, factor, lower| add_multiple(prime, terms, prime.negate(factor[0]), lower),
        );
        (
            Self::from_residues(prime, division.quotient),
            Self::from_residues(prime, division.remainder),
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

    /// The remainder of a positive power, for a `modulus` that is not zero.
    pub fn pow_mod(&self, exponent: u64, modulus: &Self) -> Self {
        let modulus = modulus.monic();
        let multiply = |left: &Self, right: &Self| right.multiply(left).div_rem(&modulus).1;
        power(&self.div_rem(&modulus).1, &exponent, multiply)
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
}

/// Adds `factor`·`addend` to the first of `sums`, in a `while` loop since the macro runs unoptimised.
fn add_multiple(prime: Prime, sums: &mut [u64], factor: u64, addend: &[u64]) {
    let mut index = 0;
    while factor != 0 && index < addend.len() {
        sums[index] = prime.multiply_add(addend[index], factor, sums[index]);
        index += 1;
    }
}
