//! From an ℓ-adic image back to a short vector.
//!
//! With ℓ-adic coordinates, the vectors form a product ℤℓ × R of rings, and the embedding h is the
//! projection onto ℤℓ. Take a vector g whose part in R vanishes modulo M. Then g·v ≡ h(v)·g for
//! every v. If g and v are so short that g·v stays below M/2, it is the residue of h(v)·g that is
//! nearest to zero, and dividing by g gives v.
//!
//! There is a g of about M^(1 − 1/N), and g² serves for M². So one small lattice is reduced, however
//! long the vectors are. PSLQ does that, and only the length of g depends on how well.

use alloc::vec::Vec;
use core::iter::once;

use dashu_int::IBig;

use super::Embedding;
use crate::field::{Element, Field, Table, coordinates};
use crate::integer::{bit_length, centred_residue, dot, greatest_bit_length};
use crate::pslq::{Row, Search};
use crate::roots::traces::Traces;

/// A product must be this much shorter than M. A wrong one that passes costs only its exact check.
const CHECK_BITS: usize = 16;
/// A g is taken if it leaves room for vectors this many times shorter than the best would.
const TOLERATED_LOSS: usize = 4;

/// M, and a g for it.
pub(super) struct Recovery<'a> {
    table: &'a Table,
    pub modulus: IBig,
    multiplier: Vec<IBig>,
    /// The reciprocal of the element that has g's coordinates for its coefficients.
    recip: Element,
}

impl<'a> Recovery<'a> {
    /// For an ℓ that does not divide the denominator of the `traces`.
    ///
    /// M is squared until g is short enough. The kernel is an ideal, so up to a factor that depends
    /// on the field alone, any reduced basis of it gives the shortest g, and M outgrows that factor.
    /// As in [`roots`](crate::roots), a failure of PSLQ could delay this but never change an answer.
    pub fn new(field: &'a Field, traces: &Traces, embedding: &Embedding) -> Self {
        let table = &field.table;
        let mut modulus = IBig::from(embedding.prime.get());
        loop {
            modulus = &modulus * &modulus;
            let wanted = bit_length(&modulus) / (TOLERATED_LOSS * table.degree);
            if wanted < CHECK_BITS / TOLERATED_LOSS {
                continue;
            }
            let kernel = short_kernel(&embedding.basis(&modulus), &modulus);
            let multiplier = multiplier(&kernel, traces, &modulus);
            if greatest_bit_length(&multiplier) + table.growth + wanted < bit_length(&modulus) {
                // The product of g with a short vector of the kernel is M times a tiny one, which
                // is far quicker to invert than g.
                let short = Element::new(kernel[0].clone(), modulus.clone());
                let tiny = table.multiply(&Element::integral(multiplier.clone()), &short);
                let recip = table.recip(&tiny).expect("neither factor is zero");
                return Self {
                    table,
                    modulus,
                    multiplier,
                    recip: table.multiply(&recip, &short),
                };
            }
        }
    }

    /// Squares M, which at least doubles the room that g leaves.
    pub fn square(&mut self) {
        let table = self.table;
        self.modulus = &self.modulus * &self.modulus;
        self.multiplier = table.scaled_product(&self.multiplier, &self.multiplier);
        let square = table.multiply(&self.recip, &self.recip);
        self.recip = square.scale(&IBig::ONE, &table.denominator.value());
    }

    /// Any vector whose coordinates have at most this many bits is recovered.
    pub fn reach(&self) -> usize {
        let taken = greatest_bit_length(&self.multiplier) + self.table.growth + CHECK_BITS;
        bit_length(&self.modulus).saturating_sub(taken + 1)
    }

    /// The number whose vector has this image, if that is within reach. Otherwise `None` or a
    /// wrong number.
    pub fn element(&self, image: &IBig) -> Option<Element> {
        let image = image % &self.modulus;
        let coordinate = |own: &IBig| {
            Some(centred_residue(&(own * &image), &self.modulus))
                .filter(|residue| bit_length(residue) + CHECK_BITS < bit_length(&self.modulus))
        };
        let product = (self.multiplier.iter().map(coordinate)).collect::<Option<_>>()?;
        Some((self.table).multiply(&Element::integral(product), &self.recip))
    }
}

/// A basis of the vectors whose images vanish modulo M, all about as long as its Nth root.
fn short_kernel(basis: &[IBig], modulus: &IBig) -> Vec<Vec<IBig>> {
    // The first basis element is 1, so its coordinate can cancel whatever the others leave.
    let mut search = Search::new(&[core::slice::from_ref(modulus), &basis[1..]].concat());
    while search.advance(0) {}
    let vector = |row: &Row| {
        let others = row.coefficients[1..].iter().cloned();
        once(-&row.residual).chain(others).collect()
    };
    search.rows().iter().map(vector).collect()
}

/// A g for which M divides Tr(g·v) for each v of the `kernel`.
///
/// The kernel contains R, where the trace form is invertible, so g's part in R vanishes modulo M.
/// The kernel's determinant is M, so the denominator that is dropped here is prime to ℓ.
fn multiplier(kernel: &[Vec<IBig>], traces: &Traces, modulus: &IBig) -> Vec<IBig> {
    let column = |row: &Vec<IBig>| kernel.iter().map(|vector| dot(vector, row)).collect();
    let columns: Vec<Element> = (traces.rows.iter().map(column).map(Element::integral)).collect();
    let solution = coordinates(&columns, &[Element::one(kernel.len())]).remove(0);
    let solution = solution.expect("both matrices are regular");
    solution.scale(modulus, &IBig::ONE).into_parts().0
}
