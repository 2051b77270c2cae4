//! Factoring over 𝔽ℓ, by the method of Cantor and Zassenhaus. For ℓ = 2 it is right but slow.

use alloc::vec;
use alloc::vec::Vec;
use core::iter;

use super::Polynomial;

/// The product of all the irreducible factors of one degree.
struct Part {
    product: Polynomial,
    factor_degree: usize,
    /// How many trials are known not to split it.
    trials: u64,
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
        Part::factors(self.parts())
    }

    /// The distinct roots of a non-zero polynomial, in no particular order.
    pub fn roots(&self) -> Vec<u64> {
        let prime = self.prime();
        let x = Self::linear(prime, 0);
        // Every residue is a simple root of x^ℓ − x.
        let product = self.gcd(&x.pow_mod(prime.get(), self).subtract(&x));
        (Part::factors(vec![Part::new(product, 1)]).iter())
            .map(|linear| prime.negate(linear.coefficients[0]))
            .collect()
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
        let mut parts = Vec::new();
        let mut rest = self.monic();
        let mut frobenius = x.clone();
        let mut factor_degree = 0;
        while let Some(degree @ 1..) = rest.degree() {
            factor_degree += 1;
            if degree < 2 * factor_degree {
                parts.push(Part::new(rest, degree));
                break;
            }
            frobenius = frobenius.pow_mod(self.prime().get(), &rest);
            let product = rest.gcd(&frobenius.subtract(&x));
            if product.degree() > Some(0) {
                rest = rest.div_rem(&product).0;
                parts.push(Part::new(product, factor_degree));
            }
        }
        parts
    }
}

impl Part {
    fn new(product: Polynomial, factor_degree: usize) -> Self {
        Self {
            product,
            factor_degree,
            trials: 0,
        }
    }

    fn factors(mut unsplit: Vec<Self>) -> Vec<Polynomial> {
        let mut factors = Vec::new();
        while let Some(part) = unsplit.pop() {
            match part.product.degree().unwrap_or(0) / part.factor_degree {
                0 => {}
                1 => factors.push(part.product),
                _ => unsplit.extend(part.split()),
            }
        }
        factors
    }

    /// Parts the factors by whether some polynomial is a non-zero square modulo them. All are
    /// tried in turn, and the Chinese remainder theorem gives one that parts them.
    fn split(&self) -> [Self; 2] {
        let product = &self.product;
        let prime = product.prime().get();
        let proper_factor = |number: u64| {
            let trial = Polynomial::numbered(product.prime(), number);
            let norm: Polynomial = (1..self.factor_degree).fold(trial.clone(), |norm, _| {
                norm.pow_mod(prime, product).multiply(&trial)
            });
            let character = norm.pow_mod(prime / 2, product);
            Some(product.gcd(&character.subtract(&product.constant(1))))
                .filter(|factor| factor.degree() > Some(0) && factor.degree() < product.degree())
        };
        let (factor, trials) = (self.trials..)
            .find_map(|trials| Some((proper_factor(prime + trials)?, trials + 1)))
            .expect("about half succeed");
        [product.div_rem(&factor).0, factor].map(|product| Self {
            product,
            factor_degree: self.factor_degree,
            trials,
        })
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::IBig;

    use super::*;
    use crate::integer::Prime;

    #[test]
    fn roots_are_those_that_evaluation_finds() {
        for prime in Prime::at_least(2).take(30) {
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

    /// Gauss's count of the monic irreducible polynomials of degree 1, 2 and 4.
    #[test]
    fn every_irreducible_polynomial_is_parted_from_the_others() {
        for (prime, counts) in [(2, [2, 1, 3]), (3, [3, 3, 18])] {
            let mut terms = vec![IBig::ZERO; usize::pow(prime, 4) + 1];
            (terms[1], terms[prime.pow(4)]) = (IBig::NEG_ONE, IBig::ONE);
            let factors = Polynomial::new(Prime::new(prime as u64).unwrap(), &terms).factors();
            let count = |degree| {
                factors
                    .iter()
                    .filter(|own| own.degree() == Some(degree))
                    .count()
            };
            assert_eq!([1, 2, 4].map(count), counts);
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
