//! Whether a root of a polynomial is the nearest to a hint, by Sturm's theorem.

use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed};

use super::fraction::Fraction;
use super::ring::Ring;
use super::{Audited, Doubt};
use crate::tuning::FIRST_AUDIT_BITS;

/// Beyond the precision at which the prover gives up on telling two distances apart.
const MAX_BITS: usize = 1 << 18;

/// Confirms that every other real root of `polynomial` is farther from `hint` than `root` is.
pub fn check_nearest(
    ring: &Ring,
    polynomial: &Fraction,
    root: &Fraction,
    hint: &Fraction,
) -> Audited {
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
