//! The field modulo ℓ = 2⁶¹ − 1, as polynomials in its generator θ.
//!
//! There a reciprocal takes about N² steps of Euclid's algorithm, where a matrix would take N³.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::iter::zip;
use core::mem;

use dashu_int::IBig;

use super::{Element, Field, Literal};
use crate::integer::mersenne::{self, PRIME, add_dot, multiply, residue};

/// The highest degree. The 2N − 1 terms of a product are then still few enough for [`add_dot`].
pub const MOST_DEGREE: usize = 32;

/// Coefficients on the stack, constant term first.
type Residues = [u64; MOST_DEGREE + 1];

/// The residues that take a number from the basis to the powers of θ and back.
///
/// Each matrix is given row after row, and leaves out its first columns as far as they are those
/// of the identity. In a basis of the powers of θ, that is most of them.
pub struct ModularBasis {
    /// The minimal polynomial of θ, constant term first.
    pub polynomial: Cow<'static, [u64]>,
    /// Its columns are the polynomials of the basis elements.
    pub to_powers: Cow<'static, [u64]>,
    /// Its columns are the first 2N − 1 powers of θ.
    pub from_powers: Cow<'static, [u64]>,
}

/// A divisor that has a reciprocal modulo ℓ.
pub struct ModularDivisor<'a> {
    basis: &'a ModularBasis,
    /// The reciprocal's polynomial, highest term first.
    reversed: Residues,
}

impl ModularBasis {
    /// `None` if ℓ divides a denominator or the polynomial's leading term, or the degree is over 32.
    pub fn new(field: &Field) -> Option<Self> {
        let (degree, table, generator) = (field.degree(), &field.table, &field.generator);
        let polynomial: Vec<u64> = generator.min_poly().iter().map(residue).collect();
        if degree > MOST_DEGREE || polynomial[degree] == 0 {
            return None;
        }
        let theta = Element::integral(Literal::values(&generator.coefficients));
        let (powers, common) =
            Element::concatenate(&table.powers(&theta, 2 * degree - 2)).into_parts();
        Some(Self {
            polynomial: polynomial.into(),
            to_powers: matrix(
                degree,
                &Literal::values(&generator.numerators),
                &generator.denominator.value(),
            )?,
            from_powers: matrix(degree, &powers, &common)?,
        })
    }

    /// Prepares to divide by `scale` times a vector, unless ℓ divides the norm of that.
    pub(super) fn divisor(&self, vector: &[IBig], scale: &IBig) -> Option<ModularDivisor<'_>> {
        let degree = vector.len();
        let mut rows = [Remainder::ZERO, Remainder::ZERO];
        let [mut above, mut below] = rows.each_mut();
        above.terms[..=degree].copy_from_slice(&self.polynomial);
        above.trim(degree + 1);
        below.terms = self.in_powers(vector);
        below.trim(degree);
        below.cofactor[0] = 1;
        while below.length > 1 {
            while above.length >= below.length {
                above.cancel_leading_terms(below, degree);
            }
            mem::swap(&mut above, &mut below);
        }
        let scale: u64 = mersenne::recip(multiply(below.terms[0], residue(scale)))?;
        let mut reversed: Residues = [0; MOST_DEGREE + 1];
        for (own, &term) in zip(&mut reversed, below.cofactor[..degree].iter().rev()) {
            *own = multiply(term, scale);
        }
        Some(ModularDivisor {
            basis: self,
            reversed,
        })
    }

    fn in_powers(&self, vector: &[IBig]) -> Residues {
        let [mut residues, mut terms]: [Residues; 2] = [[0; MOST_DEGREE + 1]; 2];
        for (own, value) in zip(&mut residues, vector) {
            *own = residue(value);
        }
        apply(
            &self.to_powers,
            &residues[..vector.len()],
            &mut terms[..vector.len()],
        );
        terms
    }
}

impl ModularDivisor<'_> {
    /// Writes the residues of the quotient.
    pub fn divide(&self, dividend: &[IBig], quotient: &mut [u64]) {
        let degree = dividend.len();
        let terms: Residues = self.basis.in_powers(dividend);
        let mut product: [u64; 2 * MOST_DEGREE] = [0; 2 * MOST_DEGREE];
        let product = &mut product[..2 * degree - 1];
        for (power, own) in product.iter_mut().enumerate() {
            *own = add_dot(
                0,
                &terms[power.saturating_sub(degree - 1)..degree],
                &self.reversed[(degree - 1).saturating_sub(power)..degree],
            );
        }
        apply(&self.basis.from_powers, product, quotient);
    }
}

/// The matrix with these columns over `denominator`, in the form that [`ModularBasis`] holds.
fn matrix(degree: usize, columns: &[IBig], denominator: &IBig) -> Option<Cow<'static, [u64]>> {
    let scale: u64 = mersenne::recip(residue(denominator))?;
    let entry =
        |row: usize, column: usize| multiply(residue(&columns[column * degree + row]), scale);
    let is_unit =
        |&column: &usize| (0..degree).all(|row| entry(row, column) == u64::from(row == column));
    let kept = (0..degree).take_while(is_unit).count()..columns.len() / degree;
    let rows = (0..degree).flat_map(|row| kept.clone().map(move |column| entry(row, column)));
    Some(rows.collect())
}

/// Writes the product of such a matrix and a vector.
fn apply(matrix: &[u64], vector: &[u64], image: &mut [u64]) {
    let width = matrix.len() / image.len();
    let (unchanged, rest) = vector.split_at(vector.len() - width);
    for (row, own) in image.iter_mut().enumerate() {
        let start: u64 = unchanged.get(row).copied().unwrap_or(0);
        *own = add_dot(start, &matrix[row * width..][..width], rest);
    }
}

/// A polynomial of Euclid's algorithm, which is `cofactor` times the divisor.
struct Remainder {
    terms: Residues,
    /// How many terms there are, up to the last that is not zero.
    length: usize,
    cofactor: Residues,
}

impl Remainder {
    const ZERO: Self = Self {
        terms: [0; MOST_DEGREE + 1],
        length: 0,
        cofactor: [0; MOST_DEGREE + 1],
    };

    fn trim(&mut self, length: usize) {
        let last = self.terms[..length].iter().rposition(|&term| term != 0);
        self.length = last.map_or(0, |last| last + 1);
    }

    /// Takes off the next remainder times the first two terms of their quotient, or the only one.
    /// It cross-multiplies, which spares a reciprocal of the leading term.
    ///
    /// The degrees of that remainder and of the new cofactor sum to at most the field's.
    fn cancel_leading_terms(&mut self, next: &Self, degree: usize) {
        let [own_first, own_second] = self.leading_terms().map(|term| PRIME - term);
        let [first, second] = next.leading_terms();
        let (shift, weights): (usize, [u64; 3]) = match self.length - next.length {
            0 => (0, [first, own_first, 0]),
            gap => {
                let lower: u64 = add_dot(0, &[own_second, own_first], &[first, PRIME - second]);
                (
                    gap - 1,
                    [multiply(first, first), lower, multiply(own_first, first)],
                )
            }
        };
        let combine = |own: &mut [u64], others: &Residues| {
            let (low, high) = own.split_at_mut(shift);
            for term in low {
                *term = multiply(*term, weights[0]);
            }
            let mut previous: u64 = 0;
            for (term, &other) in zip(high, others) {
                *term = add_dot(0, &weights, &[*term, other, previous]);
                previous = other;
            }
        };
        combine(&mut self.terms[..self.length], &next.terms);
        combine(
            &mut self.cofactor[..degree + 2 - next.length],
            &next.cofactor,
        );
        self.trim(self.length);
    }

    fn leading_terms(&self) -> [u64; 2] {
        [self.terms[self.length - 1], self.terms[self.length - 2]]
    }
}
