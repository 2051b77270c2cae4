//! Factoring over 𝔽ℓ for an odd ℓ, by the method of Cantor and Zassenhaus.

use alloc::vec::Vec;
use core::iter;

use super::Polynomial;

/// The product of all the irreducible factors of one degree.
struct Part {
    product: Polynomial,
    factor_degree: usize,
}

impl Polynomial {
    /// The degrees of the irreducible factors, or `None` if one is repeated.
    pub fn factor_degrees(&self) -> Option<Vec<usize>> {
        let degrees = |part: Part| {
            let count = part.product.degree().unwrap_or(0) / part.factor_degree;
            iter::repeat_n(part.factor_degree, count)
        };
        let is_square_free = self.gcd(&self.derivative()).degree() == Some(0);
        is_square_free.then(|| self.parts().into_iter().flat_map(degrees).collect())
    }

    /// The monic irreducible factors of a square-free polynomial.
    pub fn factors(&self) -> Vec<Self> {
        let mut factors: Vec<Self> = Vec::new();
        let mut unsplit = self.parts();
        while let Some(part) = unsplit.pop() {
            if part.product.degree() == Some(part.factor_degree) {
                factors.push(part.product);
            } else {
                unsplit.extend(part.split());
            }
        }
        factors
    }

    /// The reciprocal modulo a polynomial that is prime to this one, by Euclid's algorithm.
    pub fn recip_mod(&self, modulus: &Self) -> Self {
        let mut remainders = [modulus.clone(), self.div_rem(modulus).1];
        let mut multipliers = [self.constant(0), self.constant(1)];
        while remainders[1].degree() > Some(0) {
            let (quotient, remainder) = remainders[0].div_rem(&remainders[1]);
            remainders[0] = remainder;
            multipliers[0] = multipliers[0].subtract(&quotient.multiply(&multipliers[1]));
            remainders.swap(0, 1);
            multipliers.swap(0, 1);
        }
        multipliers[1].div_rem(&remainders[1]).0
    }

    /// x^(ℓᵈ) − x is the product of the irreducible polynomials whose degrees divide d.
    fn parts(&self) -> Vec<Part> {
        let x = Self::linear(self.prime(), 0);
        let mut parts: Vec<Part> = Vec::new();
        let mut rest = self.monic();
        let mut frobenius = x.clone();
        let mut factor_degree: usize = 0;
        while let Some(degree @ 1..) = rest.degree() {
            factor_degree += 1;
            if degree < 2 * factor_degree {
                parts.push(Part {
                    product: rest,
                    factor_degree: degree,
                });
                break;
            }
            frobenius = frobenius.pow_mod(self.prime().get(), &rest);
            let product = rest.gcd(&frobenius.subtract(&x));
            if product.degree() > Some(0) {
                rest = rest.div_rem(&product).0;
                parts.push(Part {
                    product,
                    factor_degree,
                });
            }
        }
        parts
    }
}

impl Part {
    /// Parts the factors by whether some polynomial is a non-zero square modulo them. All are
    /// tried in turn, and the Chinese remainder theorem gives one that parts them.
    fn split(&self) -> [Self; 2] {
        let product = &self.product;
        let prime: u64 = product.prime().get();
        let proper_factor = |number: u64| {
            let trial = Polynomial::numbered(product.prime(), number);
            let norm: Polynomial = (1..self.factor_degree).fold(trial.clone(), |norm, _| {
                norm.pow_mod(prime, product).multiply(&trial)
            });
            let character = norm.pow_mod(prime / 2, product);
            Some(product.gcd(&character.subtract(&product.constant(1))))
                .filter(|factor| factor.degree() > Some(0) && factor.degree() < product.degree())
        };
        let factor = (prime..)
            .find_map(proper_factor)
            .expect("about half succeed");
        [product.div_rem(&factor).0, factor].map(|product| Self {
            product,
            factor_degree: self.factor_degree,
        })
    }
}
