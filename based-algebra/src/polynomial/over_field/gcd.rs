//! Greatest common divisors of polynomials, without the swelling of Euclid's remainders.
//!
//! Euclid's algorithm runs modulo a power of a prime ℓ, which is squared until the answer can be
//! read from its residues. So no number is much longer than twice those of the answer.
//!
//! A candidate that divides both polynomials is greatest. Take any prime of the field over ℓ. One
//! polynomial leads with a unit there, so by Gauss's lemma the true monic divisor reduces to a
//! monic common factor. That divides the last remainder, whose degree is the candidate's.

use alloc::vec;
use alloc::vec::Vec;
use core::{iter, mem};

use dashu_int::IBig;

use super::Polynomial;
use super::add_scaled_multiple;
use super::content::make_primitive;
use super::division::divide;
use crate::field::{Adjugate, Table};
use crate::integer::{self, Prime, recip_modulo};

const FIRST_PRIME: u64 = (1 << 61) - 1;
/// A residue is this much shorter than the modulus by chance only once in about 2^`SLACK_BITS`.
const SLACK_BITS: usize = 16;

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
        // Only finitely many primes divide a leading coefficient of one of the true remainders.
        iter::once(FIRST_PRIME)
            .chain((FIRST_PRIME + 1..).filter_map(Prime::new).map(Prime::get))
            .find_map(|prime| gcd_through(prime, short, long))
            .expect("the primes do not run out")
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

/// `None` if the prime gets in the way of a division.
fn gcd_through<'a>(
    prime: u64,
    short: &Polynomial<'a>,
    long: &Polynomial<'a>,
) -> Option<Polynomial<'a>> {
    let mut residues = Residues {
        table: short.table,
        modulus: prime.into(),
    };
    loop {
        let monic = residues.euclid(&long.numerators, &short.numerators)?;
        if monic.len() == short.table.degree {
            return Some(Polynomial::one(short.table));
        }
        let candidate = if monic.len() == short.numerators.len() {
            Some(short.standard_form())
        } else {
            residues.lift(monic).as_ref().map(Polynomial::standard_form)
        };
        if let Some(divisor) = candidate.filter(|own| own.divides(short) && own.divides(long)) {
            return Some(divisor);
        }
        residues.modulus = &residues.modulus * &residues.modulus;
    }
}

/// Arithmetic on the numerators of polynomials, modulo an integer. A residue may be negative.
struct Residues<'a> {
    table: &'a Table,
    modulus: IBig,
}

impl<'a> Residues<'a> {
    /// The last remainder that is not zero, made monic.
    fn euclid(&self, dividend: &[IBig], divisor: &[IBig]) -> Option<Vec<IBig>> {
        let unscale = recip_modulo(&self.table.denominator.value(), &self.modulus)?;
        let mut dividend = self.reduced(dividend);
        let mut divisor = self.monic(&self.reduced(divisor))?;
        loop {
            let remainder = self.remainder(dividend, &divisor, &unscale);
            if remainder.is_empty() {
                return Some(divisor);
            }
            dividend = mem::replace(&mut divisor, self.monic(&remainder)?);
        }
    }

    /// `unscale` is the reciprocal of the table's denominator.
    fn remainder(&self, dividend: Vec<IBig>, monic: &[IBig], unscale: &IBig) -> Vec<IBig> {
        let over_leading = |terms: &mut [IBig], top: usize| {
            for term in &mut terms[top..][..self.table.degree] {
                *term = &*term * unscale % &self.modulus;
            }
        };
        let rest = divide(self.table, dividend, monic, over_leading).remainder;
        Polynomial::new(self.table, self.reduced(&rest), IBig::ONE).numerators
    }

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

    /// The polynomial of short fractions that has these residues, if there is one.
    fn lift(&self, residues: Vec<IBig>) -> Option<Polynomial<'a>> {
        let bits = integer::bit_length(&self.modulus) - SLACK_BITS;
        let (numerators, _) = integer::reconstruct(residues, &self.modulus, &IBig::ONE, bits)?;
        Some(Polynomial::new(self.table, numerators, IBig::ONE))
    }

    fn reduced(&self, values: &[IBig]) -> Vec<IBig> {
        values.iter().map(|value| value % &self.modulus).collect()
    }
}
