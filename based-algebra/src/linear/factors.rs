//! The LU factors of a matrix of any shape, over a field's [`Residues`] modulo a prime.
//!
//! They are built a column at a time, so that each residue is one dot product and one reduction.
//!
//! A prime is refused if a pivot has no reciprocal. That happens only to the finitely many that
//! divide D or the norm of a minor other than zero.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::zip;

use dashu_int::IBig;

use super::residues::{Multipliers, Residues, is_zero};
use crate::field::Table;
use crate::integer::Prime;

/// Compiles the work apart for ℚ, where the loops over a number's residues then vanish.
macro_rules! with_degree {
    ($degree:ident => $work:expr) => {
        if $degree == 1 {
            let $degree: usize = 1;
            $work
        } else {
            $work
        }
    };
}

pub struct Factors {
    pub ring: Residues,
    /// The rows of the matrix, with those that hold the pivots first.
    order: Vec<usize>,
    odd_exchanges: bool,
    /// For each row, the negated multiples of the earlier pivot rows that were taken from it.
    lower: Vec<Vec<u64>>,
    /// For each pivot, itself and then the negated entries of its row in the later pivot columns.
    upper: Vec<Vec<u64>>,
    recips: Multipliers,
    pub pivot_columns: Vec<usize>,
}

impl Factors {
    /// Factors the first `columns` whole numbers of each row, unless the prime is refused.
    pub fn new(table: &Table, prime: Prime, rows: &[Vec<IBig>], columns: usize) -> Option<Self> {
        let ring = Residues::new(table, prime)?;
        let modulus = ring.modulus;
        let residue = |row: usize, place: usize| modulus.reduce(&rows[row][place]);
        Self::of_residues(ring, rows.len(), columns, residue)
    }

    /// The same for the first of the `primes` that is not refused.
    pub fn first(
        table: &Table,
        primes: &mut impl Iterator<Item = Prime>,
        rows: &[Vec<IBig>],
        columns: usize,
    ) -> Self {
        (primes.find_map(|prime| Self::new(table, prime, rows, columns)))
            .expect("finitely many primes are refused")
    }

    fn of_residues(
        ring: Residues,
        rows: usize,
        columns: usize,
        residue: impl Fn(usize, usize) -> u64,
    ) -> Option<Self> {
        let (most_pivots, degree) = (rows.min(columns), ring.degree);
        let line = |_| Vec::with_capacity(most_pivots * degree);
        let mut factors = Self {
            order: (0..rows).collect(),
            odd_exchanges: false,
            lower: (0..rows).map(line).collect(),
            upper: (0..most_pivots).map(line).collect(),
            recips: ring.multipliers(most_pivots),
            pivot_columns: Vec::with_capacity(most_pivots),
            ring,
        };
        with_degree!(degree => for column in 0..columns {
            if factors.rank() < rows {
                let own = |row: usize, place: usize| residue(row, column * degree + place);
                factors.take_pivot(degree, column, factors.eliminate(degree, own))?;
            }
        });
        Some(factors)
    }

    pub fn prime(&self) -> Prime {
        self.ring.modulus.prime
    }

    /// Some minor of this size has a reciprocal in the ring, and every larger one is zero there.
    pub fn rank(&self) -> usize {
        self.pivot_columns.len()
    }

    /// The determinant of a square matrix, under the scaled product.
    pub fn determinant(&self) -> Vec<u64> {
        let ring: &Residues = &self.ring;
        let mut product: Vec<u64> = vec![0; ring.degree];
        if self.rank() == self.order.len() {
            product[0] = ring.one;
            if self.odd_exchanges {
                negate(ring.modulus.prime, &mut product);
            }
            for upper in &self.upper {
                let mut factor: Multipliers = ring.multipliers(1);
                ring.store(&product, &mut factor, 0);
                product.fill(0);
                ring.add_products(&mut product, &upper[..ring.degree], &factor, 0);
            }
        }
        product
    }

    /// The weights of the `columns` that sum to the vector with each `residue(row, place)`, if
    /// there are any. Only those of the pivot columns are other than zero.
    pub fn solve(&self, columns: usize, residue: impl Fn(usize, usize) -> u64) -> Option<Vec<u64>> {
        let (ring, degree) = (&self.ring, self.ring.degree);
        let mut vector: Vec<u64> = with_degree!(degree => self.eliminate(degree, residue));
        if !is_zero(&vector[self.rank() * degree..]) {
            return None;
        }
        let mut weights: Vec<u64> = vec![0; columns * degree];
        let mut later: Multipliers = ring.multipliers(self.rank());
        with_degree!(degree => for (index, &column) in self.pivot_columns.iter().enumerate().rev() {
            let rest: &mut [u64] = &mut vector[index * degree..][..degree];
            ring.add_products(rest, &self.upper[index][degree..], &later, index + 1);
            let weight: &mut [u64] = &mut weights[column * degree..][..degree];
            ring.add_products(weight, rest, &self.recips, index);
            ring.store(weight, &mut later, index);
        });
        Some(weights)
    }

    /// A column, after the row operations so far.
    #[inline(always)]
    fn eliminate(&self, degree: usize, residue: impl Fn(usize, usize) -> u64) -> Vec<u64> {
        let ring: &Residues = &self.ring;
        let mut vector: Vec<u64> = vec![0; self.order.len() * degree];
        let mut above: Multipliers = ring.multipliers(self.rank());
        // Skipping the zeros at the top makes a banded matrix cheap.
        let mut zeros: usize = 0;
        for (index, entry) in vector.chunks_exact_mut(degree).enumerate() {
            for (place, own) in entry.iter_mut().enumerate() {
                *own = residue(self.order[index], place);
            }
            if let lower @ [_, ..] = &self.lower[index][zeros * degree..] {
                ring.add_products(entry, lower, &above, zeros);
            }
            if index < self.rank() {
                zeros += usize::from(zeros == index && is_zero(entry));
                ring.store(entry, &mut above, index);
            }
        }
        vector
    }

    /// `None` if the column has a pivot without a reciprocal.
    #[inline(always)]
    fn take_pivot(&mut self, degree: usize, column: usize, mut vector: Vec<u64>) -> Option<()> {
        let (ring, rank) = (&self.ring, self.rank());
        let Some(offset) = vector[rank * degree..].iter().position(|&own| own != 0) else {
            return Some(());
        };
        let found: usize = rank + offset / degree;
        if found != rank {
            (0..degree)
                .for_each(|place| vector.swap(rank * degree + place, found * degree + place));
            self.order.swap(rank, found);
            self.lower.swap(rank, found);
            self.odd_exchanges ^= true;
        }
        let pivot: &[u64] = &vector[rank * degree..][..degree];
        ring.store(&recip(ring, pivot)?, &mut self.recips, rank);
        self.upper[rank].extend_from_slice(pivot);
        self.pivot_columns.push(column);

        negate(ring.modulus.prime, &mut vector);
        let entries = vector.chunks_exact(degree);
        for (upper, entry) in zip(&mut self.upper[..rank], entries.clone()) {
            upper.extend(entry.iter().copied());
        }
        for (lower, entry) in zip(&mut self.lower, entries).skip(rank + 1) {
            lower.resize((rank + 1) * degree, 0);
            if !is_zero(entry) {
                ring.add_products(&mut lower[rank * degree..], entry, &self.recips, rank);
            }
        }
        Some(())
    }
}

/// The reciprocal in the ring, if there is one. An irrational number's matrix is factored over ℚ.
fn recip(ring: &Residues, number: &[u64]) -> Option<Vec<u64>> {
    let (prime, degree) = (ring.modulus.prime, ring.degree);
    if is_zero(&number[1..]) {
        let mut recip: Vec<u64> = number.to_vec();
        recip[0] = prime.multiply(prime.recip(number[0])?, prime.multiply(ring.one, ring.one));
        return Some(recip);
    }
    let mut matrix: Multipliers = ring.multipliers(1);
    ring.store(number, &mut matrix, 0);
    let entry = |row: usize, column: usize| matrix.entries[row * degree + column];
    Factors::of_residues(ring.rationals(), degree, degree, entry)?
        .solve(degree, |row, _| if row == 0 { ring.one } else { 0 })
}

fn negate(prime: Prime, residues: &mut [u64]) {
    (residues.iter_mut()).for_each(|own| *own = prime.negate(*own));
}
