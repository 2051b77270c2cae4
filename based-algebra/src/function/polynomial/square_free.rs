//! The square-free part S of a polynomial f: the quotient by its gcd with f′.
//!
//! The gcd itself is not recovered. Made monic, it is N times as long as f when f's leading
//! coefficient is irrational, while an S with that same leading coefficient is about as long as f.
//!
//! S is proved by a T with f′·S = f·T. Each root of f is a pole of f′/f = T/S, and so a root of S.
//! S has no other and no repeated one, since the [`residues`](super::residues) bound its degree.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::Polynomial;
use super::content::make_primitive;
use super::residues::{Euclid, with_growing_modulus};
use crate::integer::Prime;

impl Polynomial<'_> {
    /// A polynomial with the same roots as this one, but none of them repeated. Both are whole.
    pub(crate) fn square_free_part(&self) -> Self {
        Prime::large()
            .find_map(|prime| self.square_free_through(prime))
            .expect("finitely many primes are unlucky")
    }

    /// `None` if the prime is unlucky.
    fn square_free_through(&self, prime: Prime) -> Option<Self> {
        let (table, slope) = (self.table, self.derivative());
        if slope.is_constant() {
            return Some(self.clone());
        }
        with_growing_modulus(prime, &slope, self, |Euclid { residues, last, .. }| {
            if last.len() == table.degree {
                return Some(self.clone());
            }
            let from_multiple = |multiple: Vec<IBig>| {
                let multiple = Self::new(table, multiple, IBig::ONE);
                let [part, weights]: [Vec<IBig>; 2] = [&multiple, &multiple.derivative()]
                    .map(|own| residues.quotient(own.numerators.clone(), &last));
                // Lifted as one, the two are multiplied alike.
                let length = weights.len();
                let mut both = residues.lift([weights, part].concat())?.numerators;
                let part = Self::new(table, both.split_off(length), IBig::ONE);
                (&slope * &part == self * &Self::new(table, both, IBig::ONE)).then_some(part)
            };
            // The monic S is the shorter one where f is a high power.
            let own = residues.reduced(&self.numerators);
            let mut part = from_multiple(residues.monic(&own)?).or_else(|| from_multiple(own))?;
            make_primitive(vec![&mut part]);
            Some(part)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::unlucky::{fields, linear, operands, small_primes};

    #[test]
    fn any_prime_gives_the_square_free_part_or_is_given_up() {
        for prime in small_primes().chain([Prime::LARGE]) {
            let (mut found, mut given_up) = (0, 0);
            for table in fields().iter().map(|field| &field.table) {
                let roots = operands(table, prime);
                for place in 0..roots.len() {
                    let [first, second] =
                        [0, 2].map(|step| linear(table, &roots[(place + step) % roots.len()]));
                    let expected = (&first * &second).standard_form();
                    for (times, second_times) in [(1, 1), (2, 1), (4, 1), (3, 2), (3, 3)] {
                        let mut product = &first.pow(times) * &second.pow(second_times);
                        make_primitive(vec![&mut product]);
                        let part = product.square_free_through(prime);
                        *(if part.is_some() {
                            &mut found
                        } else {
                            &mut given_up
                        }) += 1;
                        let part = part.unwrap_or_else(|| product.square_free_part());
                        assert!(part.standard_form() == expected, "{prime:?}");
                    }
                }
            }
            // Modulo 2, every square vanishes from the derivative.
            assert!((found > 0 || prime.get() == 2) && given_up > 0, "{prime:?}");
        }
    }
}
