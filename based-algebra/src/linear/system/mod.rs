//! Dixon's lifting: a solution's digits in base ℓ, one at a time, from one factorisation modulo ℓ.
//!
//! It stops as soon as the digits prove a solution, so the work follows the size of the answer,
//! which for a matrix with structure is far below any bound known in advance.
//!
//! ℓ is unlucky if it divides a minor that decides where the pivots are. That is always noticed,
//! since every column without a pivot is solved for exactly, and then the answer is `None`.

use alloc::vec::Vec;
use core::iter::zip;
use core::mem;

use dashu_int::IBig;

use super::Solved;
use super::equation::Equation;
use super::factors::Factors;
use super::modulus::Modulus;
use crate::field::{Element, Table};
use crate::integer::{self, Prime, bit_length, greatest_bit_length};
use crate::tuning::lifting_pays;

/// Numerators, and a denominator that they may share factors with.
type Fractions = (Vec<IBig>, IBig);

/// `[A | B]` over a field of degree N, with each entry written as its N×N matrix over ℤ.
pub struct System {
    degree: usize,
    /// The numbers of columns of A and of `[A | B]`, over ℤ.
    unknowns: usize,
    columns: usize,
    equations: Vec<Equation>,
    factors: Factors,
}

impl System {
    /// Takes whole rows of `[A | B]`, at least one, where A has `unknowns` columns.
    pub fn new(table: &Table, rows: &[Vec<IBig>], unknowns: usize) -> Self {
        let factors = Factors::first(table, &mut Prime::large(), rows, unknowns);
        Self::factored(table, rows, unknowns, factors)
    }

    /// The same, given the factors of A.
    pub(super) fn factored(
        table: &Table,
        rows: &[Vec<IBig>],
        unknowns: usize,
        factors: Factors,
    ) -> Self {
        let mut equations: Vec<Equation> = Vec::new();
        for row in rows {
            match table.degree {
                1 => equations.push(Equation::new(row)),
                _ => equations.extend(
                    table
                        .scaled_matrix(row)
                        .iter()
                        .map(|own| Equation::new(own)),
                ),
            }
        }
        Self {
            degree: table.degree,
            unknowns: unknowns * table.degree,
            columns: rows[0].len(),
            equations,
            factors,
        }
    }

    /// A divisor of the determinant of a square matrix over ℤ, which as a rule is nearly all of it.
    ///
    /// By Cramer's rule, the least denominator of any solution is one. A null vector gives zero.
    pub(super) fn determinant_divisor(rows: &[Vec<IBig>]) -> IBig {
        let system = Self::new(&Table::RATIONALS, rows, rows.len());
        if let Some(null_vector) = system.null_vectors(usize::MAX).next() {
            return null_vector.is_none().into();
        }
        // Any side will do, but one with a pattern could have a short solution.
        let side = (1..=rows.len()).map(|row| IBig::from((row % 1009).pow(3) % 1009));
        let (mut numerators, mut denominator) = system
            .lift(side.collect(), &mut IBig::from(1), usize::MAX)
            .expect("the matrix is regular");
        integer::reduce(&mut numerators, &mut denominator);
        denominator
    }

    /// Whether null vectors of at most so many digits show that A has the rank of its factors.
    pub(super) fn proves_rank(&self, most_digits: usize) -> bool {
        self.null_vectors(most_digits).all(|own| own.is_some())
    }

    /// Every solution. `None` if the prime is unlucky, or if elimination would be quicker.
    pub fn solve(&self) -> Option<Solved<Element>> {
        let null_vectors = self.pays().then(|| self.null_vectors(usize::MAX))?;
        let nullspace: Vec<Fractions> = null_vectors.collect::<Option<_>>()?;
        let mut denominator = IBig::ONE;
        let solution = |column: usize| {
            let side = self.equations.iter().map(|own| own.coefficient(column));
            self.lift(side.collect(), &mut denominator, usize::MAX)
        };
        let sides = (self.unknowns..self.columns).step_by(self.degree);
        let solutions: Option<Vec<Fractions>> = sides.map(solution).collect();
        let reduced = |(numerators, denominator): Fractions| {
            let element = |own: &[IBig]| Element::new(own.into(), denominator.clone());
            numerators.chunks(self.degree).map(element).collect()
        };
        Some(Solved {
            nullspace: nullspace.into_iter().map(reduced).collect(),
            solutions: solutions.map(|all| all.into_iter().map(reduced).collect()),
        })
    }

    fn pays(&self) -> bool {
        let digits = self
            .equations
            .iter()
            .map(Equation::digits)
            .max()
            .unwrap_or(1);
        let rank: usize = self.factors.rank();
        lifting_pays(digits, self.columns - rank * self.degree, rank)
    }

    /// One for each column without a pivot, or `None` where the lifting gives none.
    ///
    /// The pivot columns are independent, as they are so modulo ℓ. If every other column is a
    /// combination of those before it, they are the true pivot columns. If not, ℓ is unlucky.
    fn null_vectors(&self, most_digits: usize) -> impl Iterator<Item = Option<Fractions>> {
        let pivots: &[usize] = &self.factors.pivot_columns;
        let is_free = |column: &usize| pivots.binary_search(&(column / self.degree)).is_err();
        let mut denominator: IBig = IBig::ONE;
        let null_vector = move |column: usize| {
            let side = self.equations.iter().map(|own| -own.coefficient(column));
            let (mut numerators, common) =
                self.lift(side.collect(), &mut denominator, most_digits)?;
            if !numerators[column..].iter().all(IBig::is_zero) {
                return None;
            }
            numerators[column] = common.clone();
            Some((numerators, common))
        };
        (0..self.unknowns)
            .step_by(self.degree)
            .filter(is_free)
            .map(null_vector)
    }

    /// The weights of the pivot columns that sum to b, or `None` if no weights do or `most_digits`
    /// do not show them. `denominator` is a guess at theirs, and leaves as a multiple of it.
    ///
    /// With x the digits so far and M the power of ℓ that they reach, b − A·x = M·`rest`. Fractions
    /// n/d that are congruent to x have A·n ≡ d·b modulo M, and the two are equal if n and d are
    /// too short for them to differ by M. The pivot rows are regular modulo ℓ, so weights that
    /// exist have digits, and a step that finds no digit proves that there are none.
    ///
    /// It ends either way. If there are no weights, the pivot rows' solution fails another row at
    /// some digit. If there are, let √M be long beside them. While a numerator is too long, its
    /// residue gives a true factor of the denominator, and once none is, the solution is exact.
    fn lift(
        &self,
        mut rest: Vec<IBig>,
        denominator: &mut IBig,
        most_digits: usize,
    ) -> Option<Fractions> {
        let reducer: &Modulus = &self.factors.ring.modulus;
        let prime: Prime = reducer.prime;
        let lengths = self.equations.iter().map(|own| own.bits);
        let headroom: usize = lengths.fold(greatest_bit_length(&rest), usize::max) + 2;
        let (mut digits, mut modulus): (Vec<Vec<u64>>, IBig) = (Vec::new(), IBig::ONE);
        while digits.len() < most_digits {
            for _ in 0..=digits.len() / 4 {
                let residue =
                    |row: usize, place: usize| reducer.reduce(&rest[row * self.degree + place]);
                let digit = self.factors.solve(self.unknowns / self.degree, residue)?;
                for (rest, equation) in zip(&mut rest, &self.equations) {
                    *rest = (mem::take(rest) - equation.dot(&digit)) / prime.get();
                }
                digits.push(digit);
                modulus *= prime.get();
            }
            let residues = (0..self.unknowns).map(|column| {
                // Two digits at a time take half the steps on long numbers.
                let base: u128 = prime.get().into();
                let next = |sum: u128, digit: &Vec<u64>| sum * base + u128::from(digit[column]);
                let horner =
                    |sum: IBig, pair: &[Vec<u64>]| sum * (base * base) + pair.iter().rfold(0, next);
                digits.chunks(2).rfold(IBig::ZERO, horner)
            });
            if let Some(bits) = bit_length(&modulus).checked_sub(headroom)
                && let Some(found) = integer::reconstruct(residues, &modulus, denominator, bits)
            {
                denominator.clone_from(&found.1);
                return Some(found);
            }
        }
        None
    }
}

#[cfg(test)]
mod tests;
