//! Every root that a polynomial f over a field has in that field. The list is proved complete.
//!
//! An [`Embedding`] puts the field among the ℓ-adic numbers, where Newton's method finds f's roots
//! to any precision. [`Recovery`] turns a root's digits back into coefficients, which are checked
//! exactly. The precision doubles until it would do for the longest root that f could have.
//!
//! A root of multiplicity m modulo ℓ is lifted as a simple root of f's (m − 1)th derivative, so no
//! gcd is taken in the field. That fails only if ℓ merges distinct roots, which finitely many
//! primes do. The failure is noticed, and the next prime is tried.
//!
//! Vectors are coordinates over cᵢ = D·bᵢ, as in [`lifting`](super::lifting).

mod embedding;
mod recovery;

use alloc::vec::Vec;
use core::iter::successors;

use dashu_int::IBig;

use super::algebraic::Monic;
use super::traces::Traces;
use crate::field::{Element, Field};
use crate::integer::{Prime, dot, greatest_bit_length};
use crate::polynomial::{derivative, lift_root, modular};
use embedding::Embedding;
use recovery::Recovery;

/// Primes this large seldom merge two roots.
const LEAST_PRIME: u64 = 1 << 20;

/// The distinct roots in rising order, given the coefficients from the constant term up.
///
/// `None` for the zero polynomial, of which every number is a root.
pub fn polynomial_roots(field: &Field, coefficients: &[Element]) -> Option<Vec<Element>> {
    let degree = coefficients.iter().rposition(|term| !term.is_zero())?;
    let (numerators, _) = Element::concatenate(&coefficients[..=degree]).into_parts();
    let equation = Equation {
        field,
        traces: Traces::new(&field.table),
        terms: numerators.chunks(field.degree()).collect(),
    };
    // A prime above the degree divides none of the factors that derivatives bring.
    let mut roots = (LEAST_PRIME + degree as u64..)
        .filter_map(Prime::new)
        .filter(|prime| prime.reduce(&equation.traces.denominator) != 0)
        .find_map(|prime| equation.solve(&Embedding::new(field, prime)?))
        .expect("infinitely many primes split the field");
    roots.sort_by(|left, right| field.sign(&(left - right)));
    Some(roots)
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
    traces: Traces,
    /// Whole coordinates for each of f's coefficients. The last, a, is not zero.
    terms: Vec<&'a [IBig]>,
}

/// The roots of f that have one residue modulo ℓ.
struct Cluster {
    residue: u64,
    /// How many there are, with repeats, in an algebraic closure of the ℓ-adic numbers.
    size: usize,
}

impl Equation<'_> {
    /// The roots, unless this embedding loses the leading term or merges distinct roots.
    fn solve(&self, embedding: &Embedding) -> Option<Vec<Element>> {
        let table = &self.field.table;
        let mut clusters = self.clusters(embedding)?;
        let mut roots = Vec::new();
        if clusters.is_empty() {
            return Some(roots);
        }
        // For a root α, what is recovered is E·a·α, since that has whole coordinates.
        let scale = &self.traces.denominator * table.denominator.value();
        let leading = Element::integral(self.leading().to_vec()).scale(&scale, &IBig::ONE);
        let unscale = table.recip(&leading).expect("zeros are trimmed");

        let mut recovery = Recovery::new(self.field, &self.traces, embedding);
        loop {
            let basis = embedding.basis(&recovery.modulus);
            let (image, factor) = (self.image(&basis), dot(leading.numerators(), &basis));
            let mut unsolved = Vec::new();
            for cluster in clusters {
                let centre = cluster.centre(&image, embedding.prime, &recovery.modulus);
                let root = (recovery.element(&(centre * &factor)))
                    .map(|scaled| table.multiply(&scaled, &unscale))
                    .filter(|root| embedding.residue(root) == Some(cluster.residue));
                match root.map(|root| (self.multiplicity(&root), root)) {
                    None | Some((0, _)) => unsolved.push(cluster),
                    Some((count, root)) if count == cluster.size => roots.push(root),
                    Some(_) => return None,
                }
            }
            if unsolved.is_empty() || recovery.reach() >= self.root_bits() {
                let is_tight = |cluster| self.is_tight(cluster, embedding, &recovery.modulus);
                return unsolved.iter().all(is_tight).then_some(roots);
            }
            clusters = unsolved;
            recovery.square();
        }
    }

    fn leading(&self) -> &[IBig] {
        self.terms[self.terms.len() - 1]
    }

    /// f with these integers for the basis.
    fn image(&self, basis: &[IBig]) -> Vec<IBig> {
        self.terms.iter().map(|term| dot(term, basis)).collect()
    }

    /// Where a's image is a unit, every root in the field is an ℓ-adic integer, so in one of these.
    fn clusters(&self, embedding: &Embedding) -> Option<Vec<Cluster>> {
        let prime = embedding.prime;
        let image = self.image(&embedding.basis(&prime.get().into()));
        let image = modular::Polynomial::new(prime, &image);
        let cluster = |residue| Cluster {
            residue,
            size: successors(Some(image.clone()), |last| Some(last.derivative()))
                .take_while(|derivative| derivative.evaluate(residue) == 0)
                .count(),
        };
        (image.degree()? + 1 == self.terms.len())
            .then(|| image.roots().into_iter().map(cluster).collect())
    }

    /// A bound on the bits in the coordinates of E·a·α.
    ///
    /// With f's coordinates below H, its coefficients' conjugates are below 2ᵍH, for the table's
    /// growth g. By Cauchy's bound those of the algebraic integer a·α are below twice that.
    fn root_bits(&self) -> usize {
        let height = self.terms.iter().map(|term| greatest_bit_length(term));
        let conjugate_bits = height.max().unwrap_or(0) + self.field.table.growth + 1;
        conjugate_bits + self.traces.coordinate_bits
    }

    /// How often x − `point` divides f, by Horner's rule.
    fn multiplicity(&self, point: &Element) -> usize {
        let mut terms: Vec<Element> = (self.terms.iter())
            .map(|term| Element::integral(term.to_vec()))
            .collect();
        let divides = |&lowest: &usize| {
            for power in (lowest + 1..terms.len()).rev() {
                let carried = self.field.table.multiply(&terms[power], point);
                terms[power - 1] = &terms[power - 1] + &carried;
            }
            terms[lowest].is_zero()
        };
        (0..).take_while(divides).count()
    }

    /// Whether all of a cluster's m roots agree with its centre z modulo M.
    ///
    /// They do if the first m terms of f's Taylor series at z vanish modulo Mᵐ: the next has a unit
    /// for its coefficient, so Mᵐ then divides (α − z)ᵐ.
    fn is_tight(&self, cluster: &Cluster, embedding: &Embedding, modulus: &IBig) -> bool {
        let modulus = modulus.pow(cluster.size.next_power_of_two());
        cluster.size == 1 || {
            let image = self.image(&embedding.basis(&modulus));
            let centre = cluster.centre(&image, embedding.prime, &modulus);
            let step = |value: IBig, term: &IBig| (value * &centre + term) % &modulus;
            (derivatives(&image).take(cluster.size))
                .all(|derivative| derivative.iter().rfold(IBig::ZERO, step).is_zero())
        }
    }
}

impl Cluster {
    /// The root itself, if the cluster is one root repeated.
    fn centre(&self, image: &[IBig], prime: Prime, modulus: &IBig) -> IBig {
        let simple = derivatives(image).nth(self.size - 1).expect("endless");
        lift_root(&simple, prime, self.residue, modulus)
    }
}

/// The polynomial, and then each derivative.
fn derivatives(polynomial: &[IBig]) -> impl Iterator<Item = Vec<IBig>> {
    successors(Some(polynomial.to_vec()), |last| Some(derivative(last)))
}
