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
use crate::field::{Element, Table};
use crate::integer::{self, Prime, bit_length, centred_residue};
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
    /// What each row was multiplied by.
    scales: Vec<IBig>,
    factors: Factors,
}

impl System {
    /// Takes the rows of `[A | B]`, each over one denominator, where A has `unknowns` columns and
    /// B has `sides`. `None` if a row is.
    pub fn new(
        table: &Table,
        rows: impl Iterator<Item = Option<Element>>,
        unknowns: usize,
        sides: usize,
    ) -> Option<Self> {
        let (mut equations, mut scales) = (Vec::new(), Vec::new());
        for row in rows {
            let (numerators, scale) = row?.into_parts();
            match table.degree {
                1 => equations.push(Equation::new(numerators)),
                _ => equations.extend(
                    table
                        .scaled_matrix(&numerators)
                        .into_iter()
                        .map(Equation::new),
                ),
            }
            scales.push(scale);
        }
        Some(Self {
            degree: table.degree,
            unknowns: unknowns * table.degree,
            columns: (unknowns + sides) * table.degree,
            factors: factor(&equations, unknowns * table.degree, Prime::LARGE),
            equations,
            scales,
        })
    }

    /// The rank of A. `None` if the prime is unlucky, or if elimination would be quicker.
    pub fn rank(&self) -> Option<usize> {
        // A minor that is not zero modulo ℓ is not zero.
        let rank = self.factors.pivots.len();
        let is_full = rank == self.unknowns.min(self.equations.len());
        (is_full || self.pays() && self.nullspace().is_some()).then_some(rank / self.degree)
    }

    /// Every solution. `None` if the prime is unlucky, or if elimination would be quicker.
    pub fn solve(&self) -> Option<Solved<Element>> {
        let nullspace = self.pays().then(|| self.nullspace())??;
        let mut denominator = IBig::ONE;
        let solution = |column: usize| {
            let side = self.equations.iter().map(|own| own.coefficient(column));
            self.lift(side.collect(), &mut denominator)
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

    /// The determinant of a square A over ℚ, from its residues modulo enough primes. `None` if
    /// the entries are long: elimination does better then, as it gains from all that cancels.
    pub fn rational_determinant(&self) -> Option<Element> {
        self.determinant_through(Prime::large().skip(1))
    }

    /// The same, from the factors' own prime and as many `others` as it takes. None is unlucky: a
    /// lost pivot gives the true residue, zero, and only a proved bound stops the work.
    fn determinant_through(&self, mut others: impl Iterator<Item = Prime>) -> Option<Element> {
        let lengths = self.equations.iter().map(Equation::squared_length);
        // Hadamard: the determinant is at most the product of the rows' lengths.
        let bits = bit_length(&lengths.product::<Option<IBig>>()?).div_ceil(2);
        let mut value = IBig::from(self.factors.determinant());
        let mut modulus = IBig::from(self.factors.prime.get());
        while bit_length(&modulus) < bits + 2 {
            let prime = others.next()?;
            let residue = factor(&self.equations, self.unknowns, prime).determinant();
            let gap = prime.reduce(&(residue - &value));
            value += &modulus * prime.multiply(gap, prime.recip(prime.reduce(&modulus))?);
            modulus *= prime.get();
        }
        let scale = self.scales.iter().product();
        Some(Element::rational(
            1,
            centred_residue(&value, &modulus),
            scale,
        ))
    }

    fn pays(&self) -> bool {
        let digits = self
            .equations
            .iter()
            .map(Equation::digits)
            .max()
            .unwrap_or(1);
        let rank = self.factors.pivots.len();
        lifting_pays(digits, self.columns - rank, rank / self.degree)
    }

    /// The pivot columns are independent, as they are so modulo ℓ. If every other column is a
    /// combination of those before it, they are the true pivot columns. If not, ℓ is unlucky.
    fn nullspace(&self) -> Option<Vec<Fractions>> {
        let pivots = &self.factors.pivots;
        let pivots_before = |column: usize| pivots.partition_point(|own| own.column < column);
        let (mut nullspace, mut denominator) = (Vec::new(), IBig::ONE);
        for column in (0..self.unknowns).step_by(self.degree) {
            // Over ℚ, the N columns of one unknown are all pivots or all free.
            match pivots_before(column + self.degree) - pivots_before(column) {
                0 => {}
                count if count == self.degree => continue,
                _ => return None,
            }
            let side = self.equations.iter().map(|own| -own.coefficient(column));
            let (mut numerators, common) = self.lift(side.collect(), &mut denominator)?;
            if !numerators[column..].iter().all(IBig::is_zero) {
                return None;
            }
            numerators[column] = common.clone();
            nullspace.push((numerators, common));
        }
        Some(nullspace)
    }

    /// The weights of the pivot columns that sum to b, which is ± a column, or `None` if no
    /// weights do. `denominator` is a guess at theirs, and leaves as a multiple of it.
    ///
    /// With x the digits so far and M the power of ℓ that they reach, b − A·x = M·`rest`. Fractions
    /// n/d that are congruent to x have A·n ≡ d·b modulo M, and the two are equal if n and d are
    /// too short for them to differ by M. The pivot rows are regular modulo ℓ, so weights that
    /// exist have digits, and a step that finds no digit proves that there are none.
    ///
    /// It ends either way. If there are no weights, the pivot rows' solution fails another row at
    /// some digit. If there are, let √M be long beside them. While a numerator is too long, its
    /// residue gives a true factor of the denominator, and once none is, the solution is exact.
    fn lift(&self, mut rest: Vec<IBig>, denominator: &mut IBig) -> Option<Fractions> {
        let prime = self.factors.prime;
        let headroom = self.equations.iter().map(|own| own.bits).max().unwrap_or(0) + 1;
        let (mut digits, mut modulus): (Vec<Vec<u64>>, IBig) = (Vec::new(), IBig::ONE);
        loop {
            for _ in 0..=digits.len() / 4 {
                let residue = |row: usize| prime.reduce(&rest[row]);
                let digit = self.factors.solve(self.unknowns, residue)?;
                for (rest, equation) in zip(&mut rest, &self.equations) {
                    *rest = (mem::take(rest) - equation.dot(&digit)) / prime.get();
                }
                digits.push(digit);
                modulus *= prime.get();
            }
            let residues = (0..self.unknowns).map(|column| {
                let horner = |sum: IBig, digit: &Vec<u64>| sum * prime.get() + digit[column];
                digits.iter().rfold(IBig::ZERO, horner)
            });
            if let Some(bits) = bit_length(&modulus).checked_sub(headroom)
                && let Some(found) = integer::reconstruct(residues, &modulus, denominator, bits)
            {
                denominator.clone_from(&found.1);
                return Some(found);
            }
        }
    }
}

fn factor(equations: &[Equation], unknowns: usize, prime: Prime) -> Factors {
    let residue = |row: usize, column: usize| equations[row].residue(column, prime);
    Factors::new(prime, equations.len(), unknowns, residue)
}

#[cfg(test)]
mod tests;
