//! Euclid's algorithm modulo a power of a prime ℓ, which is squared until an answer shows.
//!
//! - *For any ℓ, no common divisor has a higher degree than the last remainder.* Take any prime of
//!   the field over ℓ. One polynomial leads with a unit there, so by Gauss's lemma the true monic
//!   divisor reduces to a monic common factor, which divides the last remainder.
//! - *An unlucky ℓ is noticed.* The residues are those of the true remainders for as long as each
//!   of those leads with a unit. The first leading coefficient that is no unit is not zero either,
//!   so some power of ℓ shows it. It then has no reciprocal, and the next prime is tried.
//! - *It ends.* Finitely many primes are unlucky. For any other the last remainder is the true one,
//!   and a long enough modulus recovers it, and any quotient by it.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use dashu_int::IBig;

use super::division::divide;
use super::{Polynomial, add_scaled_multiple};
use crate::field::{Adjugate, Table};
use crate::integer::{self, Prime, recip_modulo, times};
use crate::polynomial::Division;

/// One run of Euclid's algorithm.
pub(super) struct Euclid<'a> {
    pub residues: Residues<'a>,
    /// The first divisor, made monic.
    pub first: Vec<IBig>,
    /// The last remainder that is not zero, made monic.
    pub last: Vec<IBig>,
}

/// The first answer that `prove` gives, or `None` if the prime is unlucky. `short` is not constant.
pub(super) fn with_growing_modulus<'a>(
    prime: Prime,
    short: &Polynomial<'a>,
    long: &Polynomial<'a>,
    prove: impl Fn(Euclid<'a>) -> Option<Polynomial<'a>>,
) -> Option<Polynomial<'a>> {
    let mut modulus = IBig::from(prime.get());
    loop {
        let residues = Residues::new(short.table, prime, &modulus)?;
        let first = residues.monic(&residues.reduced(&short.numerators))?;
        let last = residues.euclid(residues.reduced(&long.numerators), first.clone())?;
        if let Some(answer) = prove(Euclid {
            residues,
            first,
            last,
        }) {
            return Some(answer);
        }
        modulus = &modulus * &modulus;
    }
}

/// Arithmetic on the numerators of polynomials, modulo a power of ℓ. A residue may be negative.
pub(super) struct Residues<'a> {
    table: &'a Table,
    prime: Prime,
    modulus: IBig,
    /// The reciprocal of the table's denominator.
    unscale: IBig,
}

impl<'a> Residues<'a> {
    fn new(table: &'a Table, prime: Prime, modulus: &IBig) -> Option<Self> {
        Some(Self {
            table,
            prime,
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

    /// The quotient by a monic divisor.
    pub fn quotient(&self, dividend: Vec<IBig>, monic: &[IBig]) -> Vec<IBig> {
        self.divide(dividend, monic).quotient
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
    pub fn monic(&self, numerators: &[IBig]) -> Option<Vec<IBig>> {
        let factor: Vec<IBig> = self.recip(&numerators[numerators.len() - self.table.degree..])?;
        let mut product = vec![IBig::ZERO; numerators.len()];
        add_scaled_multiple(self.table, &factor, numerators, &mut product);
        Some(self.reduced(&product))
    }

    /// The y whose scaled product with a is 1, if a is a unit.
    ///
    /// An adjugate is N times as long as its number, so one is taken only modulo ℓ. From there each
    /// of Newton's steps y ← y + y·(1 − a·y) squares the modulus.
    fn recip(&self, unit: &[IBig]) -> Option<Vec<IBig>> {
        let mut modulus: IBig = self.prime.get().into();
        let digit: Vec<IBig> = remainders(unit, &modulus);
        if digit.iter().all(IBig::is_zero) {
            return None;
        }
        let Adjugate { cofactors, norm } = self.table.adjugate(&digit);
        let mut recip: Vec<IBig> = remainders(
            &times(&cofactors, &recip_modulo(&norm, &modulus)?),
            &modulus,
        );
        while modulus < self.modulus {
            modulus = &modulus * &modulus;
            let mut excess: Vec<IBig> = self
                .table
                .scaled_product(&remainders(unit, &modulus), &recip);
            excess[0] -= IBig::ONE;
            let step: Vec<IBig> = remainders(&times(&excess, &-&self.unscale), &modulus);
            self.table
                .add_scaled_product(&step, &recip.clone(), &mut recip);
            recip = remainders(&recip, &modulus);
        }
        Some(recip)
    }

    /// A whole multiple of a polynomial of short fractions with these residues, if there is one.
    /// The multiplier is positive and below the modulus, so a leading unit does not become zero.
    ///
    /// The residue of n/d can be as short as the modulus over d, for every power of ℓ. So what a
    /// numerator must be shorter by is a share of the modulus, which outgrows any d.
    pub fn lift(&self, residues: Vec<IBig>) -> Option<Polynomial<'a>> {
        let bits = 3 * integer::bit_length(&self.modulus) / 4;
        let (numerators, _) = integer::reconstruct(residues, &self.modulus, &IBig::ONE, bits)?;
        Some(Polynomial::new(self.table, numerators, IBig::ONE))
    }

    pub fn reduced(&self, values: &[IBig]) -> Vec<IBig> {
        remainders(values, &self.modulus)
    }
}

fn remainders(values: &[IBig], modulus: &IBig) -> Vec<IBig> {
    values.iter().map(|value| value % modulus).collect()
}
