//! Determinants and ranks, from [`Factors`] modulo one prime after another.
//!
//! No prime misleads, since one that loses a pivot still gives the true residues of the minors.
//! The work stops only where the product of the primes exceeds a proved [`Bound`] on those minors.

mod bound;
#[cfg(test)]
mod tests;

use alloc::vec;
use alloc::vec::Vec;
use core::iter::{once, zip};

use dashu_int::IBig;

use super::System;
use super::factors::Factors;
use crate::field::{Element, Table};
use crate::integer::{
    Prime, bit_length, centred_residue, divide_by_gcd, greatest_bit_length, word_count,
};
use crate::tuning::{divisor_pays, null_vector_digits, work_for_elimination};
use bound::Bound;

/// A matrix of numbers with at least one row and column, scaled to be whole.
pub struct Minors<'a> {
    table: &'a Table,
    rows: Vec<Vec<IBig>>,
    columns: usize,
    /// What each row was multiplied by.
    scales: Vec<IBig>,
}

impl<'a> Minors<'a> {
    /// Takes the rows, each over one denominator.
    pub fn new(table: &'a Table, rows: Vec<Element>) -> Self {
        let (rows, scales): (Vec<Vec<IBig>>, _) = rows.into_iter().map(Element::into_parts).unzip();
        Self {
            table,
            columns: rows[0].len() / table.degree,
            rows,
            scales,
        }
    }

    /// The rank.
    pub fn rank(self) -> usize {
        self.rank_through(Prime::large())
    }

    /// The determinant of a square matrix.
    pub fn determinant(self) -> Element {
        self.determinant_through(Prime::large())
    }

    /// The work that is worth spending on elimination before turning to [`Self::determinant`].
    pub fn work_for_elimination(&self) -> Option<u64> {
        let heights = self.rows.iter().map(|row| greatest_bit_length(row) as u64);
        let words: u64 = self.rows.iter().map(|row| word_count(row)).sum();
        let factoring: u64 = (self.columns as u64).pow(3) * (self.table.degree as u64).pow(2);
        work_for_elimination(self.height(), heights.sum(), words + factoring)
    }

    /// A minor that is not zero modulo a prime is not zero. And if those of the next size are zero
    /// modulo primes whose product exceeds their bound, they are zero.
    fn rank_through(mut self, mut primes: impl Iterator<Item = Prime>) -> usize {
        let full: usize = self.rows.len().min(self.columns);
        let mut factors: Factors = self.factors(&mut primes);
        if factors.rank() < full && !self.remove_contents().is_one() {
            factors = self.factors(&mut once(factors.prime()).chain(&mut primes));
        }
        let mut rank: usize = factors.rank();
        if rank == full {
            return rank;
        }
        let mut modulus: IBig = factors.prime().get().into();

        // A null space that is small or short is the quicker proof.
        let digits: usize =
            null_vector_digits(self.height(), self.columns, rank, self.table.degree);
        if digits > 0
            && System::factored(self.table, &self.rows, self.columns, factors).proves_rank(digits)
        {
            return rank;
        }
        let bound = Bound::new(self.table, &self.rows, self.columns);
        while rank < full && bit_length(&modulus) <= bound.bits(rank + 1) + 1 {
            let factors: Factors = self.factors(&mut primes);
            rank = rank.max(factors.rank());
            modulus *= factors.prime().get();
        }
        rank
    }

    /// What is found from its residues is the determinant over a known `divisor`. If the rank is
    /// proved to be below the size, as in [`Self::rank_through`], all those residues were zero.
    fn determinant_through(mut self, mut primes: impl Iterator<Item = Prime>) -> Element {
        let (table, size) = (self.table, self.columns);
        let content: IBig = self.remove_contents();
        let divisor: IBig = match table.degree == 1 && divisor_pays(size, self.height()) {
            true => System::determinant_divisor(&self.rows),
            false => IBig::ONE,
        };
        if divisor.is_zero() {
            return Element::zero(table.degree);
        }
        let bound = Bound::new(table, &self.rows, size);
        let bits = |rank: usize| match rank + 1 < size {
            true => bound.bits(rank + 1),
            false => (bound.bits(size) + 1).saturating_sub(bit_length(&divisor)),
        };

        let mut quotient: Vec<IBig> = vec![IBig::ZERO; table.degree];
        let (mut modulus, mut rank): (IBig, usize) = (IBig::ONE, 0);
        while bit_length(&modulus) <= bits(rank) + 2 {
            let factors: Factors = self.factors(&mut primes);
            let prime: Prime = factors.prime();
            let known: u64 = prime.reduce(&divisor);
            let Some(scale) = prime.recip(prime.multiply(known, prime.reduce(&modulus))) else {
                continue;
            };
            for (own, residue) in zip(&mut quotient, factors.determinant()) {
                let gap: u64 = prime.multiply_add(prime.reduce(own), prime.negate(known), residue);
                *own += &modulus * prime.multiply(gap, scale);
            }
            rank = rank.max(factors.rank());
            modulus *= prime.get();
        }
        let factor: IBig = content * divisor;
        let numerator = |own: &IBig| centred_residue(own, &modulus) * &factor;
        let scale: IBig = self.scales.iter().product();
        Element::new(
            quotient.iter().map(numerator).collect(),
            scale * table.denominator.value().pow(size - 1),
        )
    }

    fn factors(&self, primes: &mut impl Iterator<Item = Prime>) -> Factors {
        Factors::first(self.table, primes, &self.rows, self.columns)
    }

    /// The bits in the longest coefficient.
    fn height(&self) -> usize {
        self.rows
            .iter()
            .fold(0, |most, row| most.max(greatest_bit_length(row)))
    }

    /// Divides each row and then each column by the gcd of its integers, such as the power of two
    /// that floats of one magnitude share. Returns the product of those.
    fn remove_contents(&mut self) -> IBig {
        let degree: usize = self.table.degree;
        let mut product: IBig = IBig::ONE;
        for row in &mut self.rows {
            product *= divide_by_gcd(row.iter_mut());
        }
        for start in (0..self.columns * degree).step_by(degree) {
            product *= divide_by_gcd(
                self.rows
                    .iter_mut()
                    .flat_map(|row| &mut row[start..][..degree]),
            );
        }
        product
    }
}
