//! Quotients by Dixon's lifting: their digits in base ℓ, from one reciprocal modulo the prime ℓ.
//!
//! The work follows the length of the quotient, where an adjugate is always N times as long as the
//! divisor. The digits only propose a quotient, and an exact product decides.

use core::iter::zip;

use dashu_int::IBig;
use smallvec::SmallVec;

use super::ModularBasis;
use super::modular::MOST_DEGREE;
use crate::integer::mersenne::PRIME;
use crate::integer::{self, propose_fractions};

type Vector = SmallVec<[IBig; MOST_DEGREE]>;

type Multiply<'a> = dyn Fn(&[IBig], &[IBig], &mut [IBig]) + 'a;

/// A division, with what it needs of the field. Each number is its numerators and denominator.
pub struct Lifting<'a> {
    /// The dividend.
    pub dividend: (&'a [IBig], &'a IBig),
    /// The divisor, which is not zero.
    pub divisor: (&'a [IBig], &'a IBig),
    /// The basis modulo ℓ.
    pub basis: &'a ModularBasis,
    /// The table's denominator D.
    pub scale: IBig,
    /// Writes the scaled product of two vectors over a third.
    pub multiply: &'a Multiply<'a>,
}

impl Lifting<'_> {
    /// Writes the quotient's numerators and returns their positive denominator. `None` if that takes
    /// over `most_digits` digits, or if the divisor has no reciprocal modulo ℓ.
    pub fn quotient(&self, most_digits: usize, numerators: &mut [IBig]) -> Option<IBig> {
        let degree = numerators.len();
        // The scaled product of `factor` and the quotient is `target`.
        let [below, above] = integer::split(self.dividend.1, self.divisor.1).rests;
        let (mut factor, mut target) = (Vector::new(), Vector::new());
        let factor = times(self.divisor.0, &below, &mut factor);
        let target = times(self.dividend.0, &(&*above * &self.scale), &mut target);
        let modular = self.basis.divisor(factor, &self.scale)?;

        // That of `factor` and the digits so far falls short of `target` by `rest` times `modulus`.
        let mut digits: SmallVec<[u64; 2 * MOST_DEGREE]> = SmallVec::new();
        let (mut rest, mut modulus) = (Vector::new(), IBig::ONE);
        let mut product = Vector::new();
        product.resize(degree, IBig::ZERO);
        for count in 1..=most_digits {
            let start = digits.len();
            digits.resize(start + degree, 0);
            modular.divide(
                if count == 1 { target } else { &rest },
                &mut digits[start..],
            );
            modulus *= PRIME;

            let residue = |place: usize| {
                let own = digits
                    .rchunks_exact(degree)
                    .map(|digit| IBig::from(digit[place]));
                own.reduce(|higher, next| higher * PRIME + next)
                    .unwrap_or_default()
            };
            // A try costs more than a digit, so the tries grow further apart.
            if (count.is_power_of_two() || count == most_digits)
                && let Some(denominator) = propose_fractions(&residue, &modulus, numerators)
            {
                (self.multiply)(factor, numerators, &mut product);
                if *product == *times(target, &denominator, &mut Vector::new()) {
                    return Some(denominator);
                }
            }
            if count == most_digits {
                break;
            }

            if count == 1 {
                rest.extend(target.iter().cloned());
            }
            let digit: Vector = digits[start..].iter().map(|&word| word.into()).collect();
            (self.multiply)(factor, &digit, &mut product);
            for (own, part) in zip(&mut rest, &product) {
                *own -= part;
                integer::word::scale(own, 1, PRIME);
            }
        }
        None
    }
}

/// Each integer times `factor`, in `room` unless that changes nothing.
fn times<'a>(vector: &'a [IBig], factor: &IBig, room: &'a mut Vector) -> &'a [IBig] {
    if factor.is_one() {
        return vector;
    }
    room.extend(vector.iter().map(|own| own * factor));
    room
}
