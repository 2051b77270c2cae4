//! Greatest common divisors of polynomials, without the swelling of Euclid's remainders.
//!
//! The divisor or its cofactor is read from the [`residues`](super::residues) of Euclid's
//! algorithm, so the work follows the shorter of the two. A candidate has the degree of the last
//! remainder there, which no common divisor exceeds. So if it divides both, it is greatest.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::Polynomial;
use super::content::make_primitive;
use super::residues::{Euclid, with_growing_modulus};
use crate::integer::Prime;

impl Polynomial<'_> {
    /// A greatest common divisor of two polynomials that are not both zero, in standard form.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (short, long) = match self.numerators.len() <= other.numerators.len() {
            true => (self, other),
            false => (other, self),
        };
        if short.is_zero() {
            return long.standard_form();
        }
        if short.is_constant() {
            return Self::one(self.table);
        }
        Prime::large()
            .find_map(|prime| gcd_through(prime, short, long))
            .expect("finitely many primes are unlucky")
    }

    /// The constant multiple that is whole, has no integer factor and leads with a positive integer.
    pub(crate) fn standard_form(&self) -> Self {
        if self.is_constant() {
            return Self::one(self.table);
        }
        let mut multiple = self * &self.rationaliser();
        make_primitive(vec![&mut multiple]);
        multiple
    }
}

/// `None` if the prime is unlucky. `short` is not constant.
fn gcd_through<'a>(
    prime: Prime,
    short: &Polynomial<'a>,
    long: &Polynomial<'a>,
) -> Option<Polynomial<'a>> {
    with_growing_modulus(prime, short, long, |euclid: Euclid<'a>| {
        let (residues, last) = (&euclid.residues, &euclid.last);
        if last.len() == short.table.degree {
            return Some(Polynomial::one(short.table));
        }
        let lift = |own: Vec<IBig>| Some(residues.lift(own)?.standard_form());
        let by_cofactor = || {
            let cofactor = lift(residues.quotient(euclid.first, last))?;
            Some(short.checked_over(&cofactor)?.standard_form())
        };
        let divisor = if last.len() == short.numerators.len() {
            short.standard_form()
        } else {
            let by_itself = lift(last.clone()).filter(|own| own.divides(short));
            by_itself.or_else(by_cofactor)?
        };
        divisor.divides(long).then_some(divisor)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::Table;
    use crate::unlucky::{fields, linear, operands, small_primes};

    #[test]
    fn any_prime_gives_the_divisor_or_is_given_up() {
        for prime in small_primes().chain([Prime::LARGE]) {
            let (mut found, mut given_up) = (0, 0);
            for table in fields().iter().map(|field| &field.table) {
                let roots = operands(table, prime);
                for place in 0..roots.len() {
                    let [shared, own, other] =
                        [0, 1, 3].map(|step| linear(table, &roots[(place + step) % roots.len()]));
                    // The divisor is constant, shorter than its cofactor, longer, and everything.
                    for (times, own_times) in [(0, 1), (1, 3), (3, 1), (2, 0)] {
                        let common = shared.pow(times);
                        let short = &common * &own.pow(own_times);
                        let long = &common * &other.pow(3);
                        let expected = common.standard_form();
                        match gcd_through(prime, &short, &long) {
                            Some(divisor) => {
                                assert!(divisor == expected, "{prime:?}");
                                found += 1;
                            }
                            None => {
                                assert!(short.gcd(&long) == expected, "{prime:?}");
                                given_up += 1;
                            }
                        }
                    }
                }
            }
            assert!(found > 0 && given_up > 0, "{prime:?}");
        }
    }

    /// The residue of each root is about ℓᵏ/(ℓ − 1), for every k.
    #[test]
    fn a_residue_that_always_looks_short_is_seen_through() {
        let table = &Table::RATIONALS;
        let factor = |terms: [IBig; 2]| Polynomial::new(table, terms.into(), IBig::ONE);
        for prime in [Prime::LARGE, Prime::new((1 << 61) - 1).unwrap()] {
            let [shared, own, other] =
                [1, 2, 3].map(|constant| factor([constant.into(), (prime.get() - 1).into()]));
            let divisor = gcd_through(prime, &(&shared * &own), &(&shared * &other));
            assert!(divisor == Some(shared));
        }
    }
}
