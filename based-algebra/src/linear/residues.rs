//! Whole numbers of a field modulo a prime below 2⁶⁰, under the scaled product.
//!
//! They form a ring for any field and prime, but one where a number other than zero may have no
//! reciprocal. A number is a run of N residues.

use alloc::vec;
use alloc::vec::Vec;

use super::modulus::Modulus;
use crate::field::Table;
use crate::integer::Prime;

pub struct Residues {
    pub modulus: Modulus,
    pub degree: usize,
    /// The first residue of the ring's one, which is 1/D. The others are zero.
    pub one: u64,
    /// For each entry of a number's matrix, row after row, the weights of its N residues.
    weights: Vec<u64>,
}

/// The N×N matrices of some numbers side by side, so that a sum of products with those numbers
/// takes only N dot products and N reductions.
pub struct Multipliers {
    width: usize,
    pub entries: Vec<u64>,
}

impl Residues {
    /// `None` if the prime divides the table's denominator D.
    pub fn new(table: &Table, prime: Prime) -> Option<Self> {
        let (modulus, degree) = (Modulus::new(prime), table.degree);
        let mut weights: Vec<u64> = vec![0; degree.pow(3)];
        for ([left, right, target], weight) in table.terms() {
            let weight: u64 = modulus.reduce(&weight.value());
            weights[(target * degree + left) * degree + right] = weight;
            weights[(target * degree + right) * degree + left] = weight;
        }
        Some(Self {
            modulus,
            degree,
            one: prime.recip(weights[0])?,
            weights,
        })
    }

    /// Those of ℚ, modulo the same prime.
    pub fn rationals(&self) -> Self {
        Self {
            modulus: self.modulus,
            degree: 1,
            one: 1,
            weights: vec![1],
        }
    }

    /// Room for `count` numbers, which are all zero so far.
    pub fn multipliers(&self, count: usize) -> Multipliers {
        Multipliers {
            width: count * self.degree,
            entries: vec![0; count * self.degree * self.degree],
        }
    }

    /// Stores the number at a `place` that held zero.
    #[inline(always)]
    pub fn store(&self, number: &[u64], multipliers: &mut Multipliers, place: usize) {
        let degree: usize = number.len();
        if degree == 1 && self.one == 1 {
            multipliers.entries[place] = number[0];
        } else if !is_zero(number) {
            for row in 0..degree {
                for column in 0..degree {
                    let weights: &[u64] = &self.weights[(row * degree + column) * degree..];
                    multipliers.entries[row * multipliers.width + place * degree + column] =
                        self.modulus.add_dot(0, number, weights);
                }
            }
        }
    }

    /// Adds to `sum` the product of each of the `numbers` with a multiplier, from `place` on.
    #[inline(always)]
    pub fn add_products(&self, sum: &mut [u64], numbers: &[u64], by: &Multipliers, place: usize) {
        let start: usize = place * sum.len();
        for (row, sum) in sum.iter_mut().enumerate() {
            *sum = self
                .modulus
                .add_dot(*sum, numbers, &by.entries[row * by.width + start..]);
        }
    }
}

#[inline]
pub fn is_zero(number: &[u64]) -> bool {
    number.iter().all(|&residue| residue == 0)
}
