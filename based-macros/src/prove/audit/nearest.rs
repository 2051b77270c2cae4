//! Whether a root of a polynomial is the nearest to a hint.
//!
//! Sturm's theorem decides for rational coefficients. Its remainders swell in the ring, where
//! nothing can be divided out, so Descartes' rule of signs decides for the others.

use std::iter::successors;

use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed};

use super::fraction::Fraction;
use super::polynomial::Polynomial;
use super::ring::Ring;
use super::{Audited, Doubt};
use crate::tuning::FIRST_AUDIT_BITS;

/// Beyond the precision at which the prover gives up on telling two distances apart.
const MAX_BITS: usize = 1 << 18;

/// Confirms that `root` is a root of `polynomial`, and that every other real one is farther from
/// `hint`.
pub fn check_nearest(
    ring: &Ring,
    polynomial: &Polynomial,
    root: &Fraction,
    hint: &Fraction,
) -> Audited {
    let without_root = |own: &Polynomial| own.without_root(root, ring);
    let others = successors(without_root(polynomial), without_root).last();
    let others = others.ok_or(Doubt::Equation)?;
    match polynomial.to_rational() {
        Some(rational) => check_by_sturm(ring, &rational, root, hint),
        None => check_rootless(ring, &others, [root.clone(), &(hint + hint) - root]),
    }
}

/// Confirms that f has no root from a to b, both included.
///
/// Those numbers are (a + bs)/(1 + s) for s from 0 to ∞, and a polynomial in s has no root there if
/// its coefficients have one sign and it keeps its degree. Otherwise each half is tried in turn.
/// On a short enough piece with no root, every coefficient has the sign of f.
fn check_rootless(ring: &Ring, polynomial: &Polynomial, ends: [Fraction; 2]) -> Audited {
    let whole = polynomial.substitute(&Polynomial::new(ends), &Polynomial::whole([1, 1]), ring);
    let halves = [[[1, 2], [1, 0]], [[0, 1], [2, 1]]].map(|half| half.map(Polynomial::whole));
    // By Mahler's bound on the gaps between the roots of the norm, a piece that is still undecided
    // at about this depth holds a root.
    let lengths = whole
        .0
        .iter()
        .map(|term| term.height() + term.denominator.bits() as usize);
    let height: usize = lengths.sum::<usize>() + ring.modulus.height();
    let max_depth: usize = 4 * height * ring.basis.len().pow(2);
    let mut pending: Vec<(Polynomial, usize)> = vec![(whole, 0)];
    while let Some((piece, depth)) = pending.pop() {
        let signs: Vec<Sign> =
            (piece.0.iter().map(|term| ring.sign(term))).collect::<Audited<_>>()?;
        let ends_agree = signs.len() == polynomial.0.len() && signs.first() == signs.last();
        Doubt::Conjugate.unless(ends_agree && depth <= max_depth)?;
        if signs.contains(&-signs[0]) {
            pending.extend(
                halves
                    .iter()
                    .map(|[p, q]| (piece.substitute(p, q, ring), depth + 1)),
            );
        }
    }
    Ok(())
}

fn check_by_sturm(ring: &Ring, polynomial: &Fraction, root: &Fraction, hint: &Fraction) -> Audited {
    let chain = SturmChain::of(polynomial);
    let mut bits: usize = FIRST_AUDIT_BITS;
    while bits <= MAX_BITS {
        let centre = ring.approximate(hint, bits)?;
        let distance = (ring.approximate(root, bits)? - &centre).abs();
        // The distance is within 4 of the truth and the centre within 2. So the wider interval
        // holds all that is as near as the root, and the narrower one only what is nearer.
        if chain.count(&centre, &(&distance + 7), bits) == Some(1) {
            return Ok(());
        }
        let nearer = chain.count(&centre, &(&distance - 7_u8).max(BigInt::ZERO), bits);
        Doubt::Conjugate.unless(nearer.unwrap_or(0) == 0)?;
        bits *= 2;
    }
    Err(Doubt::Conjugate)
}

struct SturmChain(Vec<Fraction>);

impl SturmChain {
    fn of(polynomial: &Fraction) -> Self {
        let mut chain = vec![polynomial.clone()];
        let mut next = polynomial.derivative();
        while !next.is_zero() {
            let remainder = chain[chain.len() - 1].clone().remainder(&next);
            chain.push(next);
            next = (-&remainder).primitive();
        }
        Self(chain)
    }

    /// The number of distinct roots in (`centre` ± `radius`)/2^`bits`, unless an end is a root.
    fn count(&self, centre: &BigInt, radius: &BigInt, bits: usize) -> Option<usize> {
        // Cauchy's bound on the roots keeps a far hint from making the ends long.
        let bound = BigInt::one() << (self.0[0].height() + 1 + bits);
        let changes = |end: BigInt| self.sign_changes(&end.clamp(-&bound, bound.clone()), bits);
        changes(centre - radius)?.checked_sub(changes(centre + radius)?)
    }

    fn sign_changes(&self, point: &BigInt, bits: usize) -> Option<usize> {
        let mut signs: Vec<Sign> = self
            .0
            .iter()
            .map(|link| link.scaled_at(point, bits).sign())
            .collect();
        (signs[0] != Sign::NoSign).then(|| {
            signs.retain(|&sign| sign != Sign::NoSign);
            signs.dedup();
            signs.len() - 1
        })
    }
}
