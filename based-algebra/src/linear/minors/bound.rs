//! Hadamard's bound on a matrix's minors, over any field.
//!
//! Let rᵢ be the most that a scaled product with the basis element bᵢ can multiply a vector's
//! largest coefficient by, and call Σ|aᵢ|·rᵢ the *size* of a whole number a. Write rᵢ·zᵢ for each
//! bᵢ. A k×k minor is then a homogeneous polynomial in the zᵢ, with at most T = (k + 1)ᴺ⁻¹ terms.
//!
//! Where every |zᵢ| is 1, no entry exceeds its size, so the polynomial is at most Hadamard's bound
//! H for the sizes. By Parseval's identity the squares of its coefficients sum to at most H², so
//! their magnitudes sum to at most H·√T. Putting bᵢ/rᵢ for zᵢ gives the minor, and no product of
//! those has a coefficient above 1. So no coefficient of the minor exceeds H·√T.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::zip;

use dashu_int::IBig;
use dashu_int::ops::Abs;

use crate::field::Table;
use crate::integer::bit_length;

pub struct Bound {
    degree: usize,
    /// For the rows and for the columns, a logarithm of H² for each size of minor from 1 up.
    lines: [Vec<usize>; 2],
}

impl Bound {
    pub fn new(table: &Table, rows: &[Vec<IBig>], columns: usize) -> Self {
        let stretches: Vec<IBig> = stretches(table);
        let mut squares: [Vec<IBig>; 2] =
            [rows.len(), columns].map(|count| vec![IBig::ZERO; count]);
        for (row, entries) in rows.iter().enumerate() {
            for (column, entry) in entries.chunks(table.degree).enumerate() {
                let terms = zip(entry, &stretches).filter(|(own, _)| !own.is_zero());
                let sizes = terms.map(|(own, stretch)| (own * stretch).abs());
                if let Some(size) = sizes.reduce(|sum, own| sum + own) {
                    let square: IBig = &size * &size;
                    squares[0][row] += &square;
                    squares[1][column] += square;
                }
            }
        }
        let logarithms = |mut squares: Vec<IBig>| {
            squares.sort_unstable();
            let mut product: IBig = IBig::ONE;
            let next = |square: &IBig| {
                product *= square;
                logarithm(&product)
            };
            squares
                .iter()
                .rev()
                .take(rows.len().min(columns))
                .map(next)
                .collect()
        };
        Self {
            degree: table.degree,
            lines: squares.map(logarithms),
        }
    }

    /// Under the scaled product, no minor of this size has a coefficient above 2 to this power.
    pub fn bits(&self, size: usize) -> usize {
        let square: usize = self.lines[0][size - 1].min(self.lines[1][size - 1]);
        (square + (self.degree - 1) * logarithm(&(size + 1).into())).div_ceil(2)
    }
}

/// Each rᵢ: the greatest sum of the magnitudes in a row of the matrix of bᵢ.
fn stretches(table: &Table) -> Vec<IBig> {
    let mut sums: Vec<Vec<IBig>> = vec![vec![IBig::ZERO; table.degree]; table.degree];
    for ([left, right, target], weight) in table.terms() {
        for &factor in &[left, right][usize::from(left == right)..] {
            sums[factor][target] += weight.value().abs();
        }
    }
    (sums.into_iter().filter_map(|own| own.into_iter().max())).collect()
}

/// A power of 2 with this exponent is at least the value.
fn logarithm(value: &IBig) -> usize {
    bit_length(&(value - IBig::ONE))
}
