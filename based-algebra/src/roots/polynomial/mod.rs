//! Every root that a polynomial f over a field has in that field. The list is proved complete.
//!
//! Up to degree 2 there is a [`formula`], which also serves a square-free part of such a degree.
//!
//! An [`Embedding`] puts the field among the ℓ-adic numbers, where Newton's method finds f's roots
//! to any precision. [`Recovery`] turns a root's digits back into coefficients, which are checked
//! exactly. The precision doubles until it would do for the longest root that f could have.
//!
//! A prime ℓ is unlucky if f loses its leading term modulo ℓ, or has a repeated root there. That is
//! seen before anything is lifted. The first time, f is replaced by its square-free part. From then
//! on an unlucky prime divides the norm of a leading coefficient or of a discriminant, so there are
//! finitely many, and by Chebotarev's theorem infinitely many others give an embedding.
//!
//! Vectors are coordinates over cᵢ = D·bᵢ, as in [`lifting`](super::lifting).

mod embedding;
mod formula;
mod recovery;
#[cfg(test)]
mod tests;

use alloc::vec::Vec;

use dashu_int::IBig;

use super::algebraic::Monic;
use super::traces::Traces;
use crate::field::{Element, Field};
use crate::function::Polynomial;
use crate::integer::{Prime, dot, greatest_bit_length};
use crate::polynomial::{lift_root, modular};
use crate::tuning::LEAST_ROOT_PRIME;
use embedding::Embedding;
use recovery::Recovery;

/// The distinct roots in rising order, given the coefficients from the constant term up.
///
/// `None` for the zero polynomial, of which every number is a root.
pub fn polynomial_roots(field: &Field, coefficients: &[Element]) -> Option<Vec<Element>> {
    let (numerators, _) = Element::concatenate(coefficients).into_parts();
    let polynomial = Polynomial::new(&field.table, numerators, IBig::ONE);
    (!polynomial.is_zero()).then(|| {
        formula::roots(field, &polynomial)
            .unwrap_or_else(|| roots_through(LEAST_ROOT_PRIME, field, &polynomial))
    })
}

/// The roots of a polynomial that is not zero, by the primes from `least_prime` up.
fn roots_through(least_prime: u64, field: &Field, polynomial: &Polynomial) -> Vec<Element> {
    let traces = Traces::new(&field.table);
    let mut embeddings = Prime::at_least(least_prime)
        .filter(|prime| prime.reduce(&traces.denominator) != 0)
        .filter_map(|prime| Embedding::new(field, prime))
        .peekable();
    let solve = |polynomial: &Polynomial, embedding: &Embedding| {
        let equation = Equation {
            field,
            traces: &traces,
            polynomial,
        };
        equation.solve(embedding)
    };
    let mut roots = (embeddings.peek().and_then(|first| solve(polynomial, first)))
        .or_else(|| {
            let square_free = polynomial.square_free_part();
            formula::roots(field, &square_free)
                .or_else(|| embeddings.find_map(|embedding| solve(&square_free, &embedding)))
        })
        .expect("finitely many primes are unlucky");
    roots.sort_by(|left, right| field.sign(&(left - right)));
    roots
}

/// The distinct conjugates that lie in the field, in rising order.
pub fn conjugates(field: &Field, element: &Element) -> Vec<Element> {
    // This multiple is an algebraic integer, so no leading coefficient lengthens its roots.
    let scale = element.denominator() * field.table.denominator.value();
    let whole = element.scale(&scale, &IBig::ONE);
    let mut polynomial = Monic::from_integers(&field.table.min_poly(&whole), field.degree()).lower;
    polynomial.push(Element::one(field.degree()));
    (polynomial_roots(field, &polynomial).iter().flatten())
        .map(|root| root.scale(&IBig::ONE, &scale))
        .collect()
}

/// f(x) = 0.
struct Equation<'a> {
    field: &'a Field,
    traces: &'a Traces,
    /// f, which is whole. Its leading coefficient is called a.
    polynomial: &'a Polynomial<'a>,
}

impl Equation<'_> {
    /// The roots, unless the embedding's prime is unlucky.
    ///
    /// What is recovered for a root α is E·a·α. That has whole coordinates, and so has a residue
    /// even where ℓ divides the denominator of α.
    fn solve(&self, embedding: &Embedding) -> Option<Vec<Element>> {
        let (table, prime) = (&self.field.table, embedding.prime);
        let mut unsolved = self.residues(embedding)?;
        let mut roots = Vec::new();
        if unsolved.is_empty() {
            return Some(roots);
        }
        let scale = &self.traces.denominator * table.denominator.value();
        let leading = Element::integral(self.leading().to_vec()).scale(&scale, &IBig::ONE);
        let unscale = table.recip(&leading).expect("zeros are trimmed");

        let mut recovery = Recovery::new(self.field, self.traces, embedding);
        loop {
            let basis = embedding.basis(&recovery.modulus);
            let (image, factor) = (self.image(&basis), dot(leading.numerators(), &basis));
            let root_over = |residue: u64| {
                let digits = lift_root(&image, prime, residue, &recovery.modulus) * &factor;
                let scaled = recovery.element(&digits)?;
                // A wrong guess could be the root over another residue.
                (embedding.residue(&scaled) == Some(prime.reduce(&digits)))
                    .then(|| table.multiply(&scaled, &unscale))
                    .filter(|root| self.polynomial.evaluate(root).is_zero())
            };
            unsolved.retain(|&residue| root_over(residue).map(|root| roots.push(root)).is_none());
            if unsolved.is_empty() || recovery.reach() >= self.root_bits() {
                return Some(roots);
            }
            recovery.square();
        }
    }

    fn leading(&self) -> &[IBig] {
        self.polynomial.terms().next_back().expect("f is not zero")
    }

    /// f with these integers for the basis.
    fn image(&self, basis: &[IBig]) -> Vec<IBig> {
        self.polynomial
            .terms()
            .map(|term| dot(term, basis))
            .collect()
    }

    /// The roots modulo ℓ, unless a vanishes there or one of them is repeated.
    ///
    /// Where a's image is a unit, every root in the field is an ℓ-adic integer. So it lies over one
    /// of these, and by Hensel's lemma no other root does.
    fn residues(&self, embedding: &Embedding) -> Option<Vec<u64>> {
        let prime = embedding.prime;
        let image = self.image(&embedding.basis(&prime.get().into()));
        let image = modular::Polynomial::new(prime, &image);
        let roots =
            (image.degree()? + 1 == self.polynomial.terms().len()).then(|| image.roots())?;
        let slope = image.derivative();
        (roots.iter().all(|&root| slope.evaluate(root) != 0)).then_some(roots)
    }

    /// A bound on the bits in the coordinates of E·a·α.
    ///
    /// With f's coordinates below H, its coefficients' conjugates are below 2ᵍH, for the table's
    /// growth g. By Cauchy's bound those of the algebraic integer a·α are below twice that.
    fn root_bits(&self) -> usize {
        let height = greatest_bit_length(&self.polynomial.numerators);
        let conjugate_bits = height + self.field.table.growth + 1;
        conjugate_bits + self.traces.coordinate_bits
    }
}
