//! The minimal polynomial of a number α over a field K.
//!
//! The search keeps a polynomial h over K that has α as a simple root, and the degrees that α may
//! still have over K. It ends when only that of h is left.
//!
//! - PSLQ proposes a factor of h. Exact division and a change of sign around α accept it.
//! - A homomorphism onto 𝔽ℓ takes factors to factors, so a degree that no product of h's
//!   irreducible factors modulo ℓ has is ruled out.
//! - Some irreducible polynomials split modulo every prime. But K\[x\]/h is a product of fields,
//!   one for each factor of h, and a primitive element's polynomial over ℚ shows their degrees.
//!
//! An unlucky prime rules out nothing, and only finitely many leave h without a square-free image.
//! Each round lowers the degree of h or doubles PSLQ's precision, so the search ends: with the
//! answer, or with an error at [`precision_limit`].

use alloc::vec::Vec;

use dashu_int::IBig;

use super::{Algebraic, MAX_DEGREE, Monic};
use crate::budget::{Budget, LimitError};
use crate::field::{Element, Field, approximate_products};
use crate::integer::Prime;
use crate::polynomial::{factor_square_free, modular};
use crate::pslq::Search;
use crate::roots::Homomorphism;
use crate::roots::proposal::{CHECK_BITS, guess_last};
use crate::tuning::{FIRST_PSLQ_BITS_EACH, PATTERNS_PER_ROUND};

/// The budget for finding a primitive element of K\[x\]/h.
const EXACT_SIEVE_WORK: u64 = 1 << 28;

/// The most bits of precision that PSLQ is given for a relation among `count` numbers.
///
/// Its work grows as bits·count³ in floats and as (bits·count)² in big integers. Either limit is
/// a few seconds of unoptimised code.
pub fn precision_limit(count: usize) -> usize {
    ((1 << 27) / count.pow(3)).min((1 << 19) / count)
}

impl Algebraic {
    /// The number as an element of `field`, or `None` if the field does not hold it.
    pub fn locate(&self, field: &Field) -> Result<Option<Element>, LimitError> {
        Ok((self.min_poly_over(field, &[], 1)?).map(|linear| -&linear.lower[0]))
    }

    /// The minimal polynomial over `field`, or `None` if its degree is over `max_degree`.
    ///
    /// `known` may name factors over `field` of the polynomial over ℚ, to save finding them.
    pub(crate) fn min_poly_over(
        &self,
        field: &Field,
        known: &[Monic],
        max_degree: usize,
    ) -> Result<Option<Monic>, LimitError> {
        let mut search = FactorSearch {
            number: self,
            field,
            multiple: Monic::from_integers(&self.min_poly, field.degree()),
            // K(α) contains ℚ(α).
            degrees: (1..=self.degree())
                .filter(|degree| (degree * field.degree()).is_multiple_of(self.degree()))
                .collect(),
        };
        for factor in known {
            search.try_factor(factor.clone());
        }
        search.run(max_degree)
    }

    /// Whether a factor of the number's polynomial vanishes at it.
    pub(super) fn is_root_of(&self, factor: &Monic, field: &Field) -> bool {
        // In this interval the factor can have no root but α, which is simple and not at an end.
        let (ends, denominator) = self.isolating_interval();
        let [lower, upper] = ends.map(|end| field.sign(&factor.evaluate(&end, &denominator)));
        lower != upper
    }
}

struct FactorSearch<'a> {
    number: &'a Algebraic,
    field: &'a Field,
    /// h.
    multiple: Monic,
    /// The degrees not yet ruled out, in increasing order. The true one is always among them.
    degrees: Vec<usize>,
}

impl FactorSearch<'_> {
    fn run(mut self, max_degree: usize) -> Result<Option<Monic>, LimitError> {
        let field = self.field;
        let mut homomorphisms = Prime::odd().flat_map(|prime| {
            (Homomorphism::all(field, prime).into_iter().take(2)).map(move |map| (prime, map))
        });
        // The degree that h had when it was last sieved exactly.
        let mut sieved = 0;
        let mut bits_each = FIRST_PSLQ_BITS_EACH;
        loop {
            let mut patterns = 0;
            while patterns < PATTERNS_PER_ROUND && self.is_open(max_degree) {
                let (prime, map) = homomorphisms.next().ok_or(LimitError::Work)?;
                patterns += usize::from(self.sieve(prime, &map).is_some());
            }
            if !self.is_open(max_degree) {
                return Ok((self.degrees[0] <= max_degree).then_some(self.multiple));
            }
            let proposal = self.propose(bits_each);
            if proposal == Ok(true) {
                continue;
            }
            if sieved == self.multiple.degree() {
                proposal?;
            } else {
                sieved = self.multiple.degree();
                self.sieve_exactly();
            }
            bits_each *= 2;
        }
    }

    fn is_open(&self, max_degree: usize) -> bool {
        self.degrees[0] < self.multiple.degree() && self.degrees[0] <= max_degree
    }

    /// Rules out degrees by one homomorphism, unless h has no square-free image under it.
    fn sieve(&mut self, prime: Prime, map: &Homomorphism) -> Option<()> {
        let image: Vec<IBig> = (self.multiple.lower.iter())
            .map(|term| map.apply(term).map(IBig::from))
            .chain([Some(IBig::ONE)])
            .collect::<Option<_>>()?;
        let pattern = modular::Polynomial::new(prime, &image).factor_degrees()?;
        let subset_sums: u128 = pattern.iter().fold(1, |sums, degree| sums | sums << degree);
        self.degrees.retain(|degree| subset_sums >> degree & 1 == 1);
        Some(())
    }

    /// Keeps only the degrees of h's irreducible factors, if K\[x\]/h is small enough.
    fn sieve_exactly(&mut self) -> Option<()> {
        let base = self.field.degree();
        if base * self.multiple.degree() > 2 * MAX_DEGREE {
            return None;
        }
        let algebra = self.multiple.extend(&self.field.table);
        let (_, polynomial) = algebra
            .primitive_element(&mut Budget::of(EXACT_SIEVE_WORK))
            .ok()?;
        let factors = factor_square_free(&polynomial).ok()?;
        self.degrees.retain(|degree| {
            factors
                .iter()
                .any(|factor| factor.len() - 1 == base * degree)
        });
        Some(())
    }

    /// Asks PSLQ for a factor of each degree in turn, and returns whether h became smaller.
    fn propose(&mut self, bits_each: usize) -> Result<bool, LimitError> {
        let mut outcome = Err(LimitError::Work);
        for degree in self.degrees.clone() {
            let count = degree * self.field.degree() + 1;
            let bits = CHECK_BITS + bits_each * count;
            if degree == self.multiple.degree()
                || count > MAX_DEGREE + 1
                || bits > precision_limit(count)
            {
                break;
            }
            if self
                .guess(degree, bits)
                .is_some_and(|factor| self.try_factor(factor))
            {
                return Ok(true);
            }
            outcome = Ok(false);
        }
        outcome
    }

    /// A monic polynomial of the given degree that seems to vanish at α.
    fn guess(&self, degree: usize, bits: usize) -> Option<Monic> {
        let base = self.field.degree();
        let root = |bits: usize| self.number.approximate(bits);
        let mut values = approximate_products(self.field, &root, degree + 1, bits);
        values.truncate(degree * base + 1);
        let (lower, denominator) = guess_last(&mut Search::new(&values))?.into_parts();
        let negated = |term: &[IBig]| Element::new(term.to_vec(), -&denominator);
        Some(Monic {
            lower: lower.chunks(base).map(negated).collect(),
        })
    }

    /// If `factor` properly divides h, keeps whichever of the two parts vanishes at α.
    fn try_factor(&mut self, factor: Monic) -> bool {
        if factor.degree() >= self.multiple.degree() {
            return false;
        }
        let Some(cofactor) = self.multiple.divide_exactly(&factor, &self.field.table) else {
            return false;
        };
        let vanishes = self.number.is_root_of(&factor, self.field);
        self.multiple = if vanishes { factor } else { cofactor };
        let most = self.multiple.degree();
        self.degrees.retain(|&degree| degree <= most);
        true
    }
}
