//! Greatest common divisors of polynomials, without the swelling of Euclid's remainders.
//!
//! Euclid's algorithm runs modulo a power of a prime ℓ, which is squared until the divisor or its
//! cofactor can be read from its residues. So the work follows the shorter of those two.
//!
//! - *It is right for any ℓ.* A candidate that divides both polynomials is greatest. Take any prime
//!   of the field over ℓ. One polynomial leads with a unit there, so by Gauss's lemma the true monic
//!   divisor reduces to a monic common factor. That divides the last remainder, whose degree is the
//!   candidate's.
//! - *An unlucky ℓ is noticed.* The residues are those of the true remainders for as long as each
//!   of those leads with a unit. The first leading coefficient that is no unit is not zero either,
//!   so some power of ℓ shows it. It then has no reciprocal, and the next prime is tried.
//! - *It ends.* Finitely many primes are unlucky. For any other the last remainder is the true one,
//!   and a long enough modulus recovers it.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use dashu_int::IBig;

use super::content::make_primitive;
use super::division::divide;
use super::{Polynomial, add_scaled_multiple};
use crate::field::{Adjugate, Table};
use crate::integer::{self, Prime, recip_modulo};
use crate::polynomial::Division;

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

    /// A polynomial with the same roots as this one, which is not zero, but none of them repeated.
    pub(crate) fn square_free_part(&self) -> Self {
        let standard = self.standard_form();
        standard.over(&standard.gcd(&standard.derivative()))
    }

    /// The constant multiple that is whole, has no integer factor and leads with a positive integer.
    fn standard_form(&self) -> Self {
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
    let table = short.table;
    let mut modulus = IBig::from(prime.get());
    loop {
        let residues = Residues::new(table, &modulus)?;
        let first = residues.monic(&residues.reduced(&short.numerators))?;
        let last = residues.euclid(residues.reduced(&long.numerators), first.clone())?;
        if last.len() == table.degree {
            return Some(Polynomial::one(table));
        }
        let by_cofactor = || {
            let cofactor = residues.lift(residues.divide(first, &last).quotient)?;
            Some(short.checked_over(&cofactor)?.standard_form())
        };
        let by_itself = || Some(residues.lift(last.clone())?).filter(|own| own.divides(short));
        if let Some(divisor) = by_itself().or_else(by_cofactor)
            && divisor.divides(long)
        {
            return Some(divisor);
        }
        modulus = &modulus * &modulus;
    }
}

/// Arithmetic on the numerators of polynomials, modulo an integer. A residue may be negative.
struct Residues<'a> {
    table: &'a Table,
    modulus: IBig,
    /// The reciprocal of the table's denominator.
    unscale: IBig,
}

impl<'a> Residues<'a> {
    fn new(table: &'a Table, modulus: &IBig) -> Option<Self> {
        Some(Self {
            table,
            modulus: modulus.clone(),
            unscale: recip_modulo(&table.denominator.value(), modulus)?,
        })
    }

    /// The last remainder that is not zero, made monic, as the `divisor` is.
    fn euclid(&self, mut dividend: Vec<IBig>, mut divisor: Vec<IBig>) -> Option<Vec<IBig>> {
        loop {
            let remainder = self.reduced(&self.divide(dividend, &divisor).remainder);
            let remainder = Polynomial::new(self.table, remainder, IBig::ONE).numerators;
            if remainder.is_empty() {
                return Some(divisor);
            }
            dividend = mem::replace(&mut divisor, self.monic(&remainder)?);
        }
    }

    fn divide(&self, dividend: Vec<IBig>, monic: &[IBig]) -> Division<IBig> {
        let over_leading = |terms: &mut [IBig], top: usize| {
            for term in &mut terms[top..][..self.table.degree] {
                *term = &*term * &self.unscale % &self.modulus;
            }
        };
        divide(self.table, dividend, monic, over_leading)
    }

    /// `None` unless the leading coefficient is a unit.
    fn monic(&self, numerators: &[IBig]) -> Option<Vec<IBig>> {
        let leading = &numerators[numerators.len() - self.table.degree..];
        if leading.iter().all(IBig::is_zero) {
            return None;
        }
        let Adjugate { cofactors, norm } = self.table.adjugate(leading);
        let scale = recip_modulo(&norm, &self.modulus)?;
        let factor = self.reduced(&integer::times(&cofactors, &scale));
        let mut product = vec![IBig::ZERO; numerators.len()];
        add_scaled_multiple(self.table, &factor, numerators, &mut product);
        Some(self.reduced(&product))
    }

    /// The standard form of a polynomial of short fractions with these residues, if there is one.
    ///
    /// The residue of n/d can be as short as the modulus over d, for every power of ℓ. So what a
    /// numerator must be shorter by is a share of the modulus, which outgrows any d.
    fn lift(&self, residues: Vec<IBig>) -> Option<Polynomial<'a>> {
        let bits = 3 * integer::bit_length(&self.modulus) / 4;
        let (numerators, _) = integer::reconstruct(residues, &self.modulus, &IBig::ONE, bits)?;
        Some(Polynomial::new(self.table, numerators, IBig::ONE).standard_form())
    }

    fn reduced(&self, values: &[IBig]) -> Vec<IBig> {
        values.iter().map(|value| value % &self.modulus).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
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
