//! Lifting a factor modulo ℓ to one modulo a power of ℓ, by Newton's method.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;
use dashu_int::ops::RemEuclid;

use super::{divide, modular, multiply, plus_multiple, trimmed};
use crate::integer::{Prime, centred_residue};

/// Polynomial arithmetic modulo an integer.
pub(super) struct Modulus(pub IBig);

/// A factorisation modulo a [`Modulus`].
pub(super) struct LocalFactor {
    /// Monic.
    pub factor: Vec<IBig>,
    /// The rest of the polynomial.
    pub cofactor: Vec<IBig>,
}

impl Modulus {
    /// ℓ, ℓ², ℓ⁴ and so on, up to the first that exceeds `bound`.
    pub fn ladder(prime: Prime, bound: &IBig) -> Vec<Self> {
        let square = |last: &Self| (last.0 <= *bound).then(|| Self(&last.0 * &last.0));
        core::iter::successors(Some(Self(prime.get().into())), square).collect()
    }

    /// The residue that is not negative.
    pub fn residue(&self, value: &IBig) -> IBig {
        value.rem_euclid(&self.0).into()
    }

    /// The product, with residues nearest to zero.
    pub fn multiply(&self, left: &[IBig], right: &[IBig]) -> Vec<IBig> {
        self.reduce(&multiply(left, right))
    }

    fn reduce(&self, polynomial: &[IBig]) -> Vec<IBig> {
        let centred = |term| centred_residue(term, &self.0);
        trimmed(polynomial.iter().map(centred).collect())
    }

    /// The quotient and the remainder by a monic divisor.
    fn div_rem(&self, dividend: &[IBig], divisor: &[IBig]) -> (Vec<IBig>, Vec<IBig>) {
        let division = divide(dividend.to_vec(), divisor, |term| self.residue(term));
        (division.quotient, self.reduce(&division.remainder))
    }
}

/// Lifts a monic factor that is prime to its cofactor, up the whole `ladder`.
///
/// If f = q·g + r, and s is the reciprocal of q modulo g, then g + (r·s mod g) divides f to twice
/// the precision, and s·(2 − s·q) is the new reciprocal.
pub(super) fn lift(
    polynomial: &[IBig],
    prime: Prime,
    local: &modular::Polynomial,
    ladder: &[Modulus],
) -> LocalFactor {
    let local_cofactor = modular::Polynomial::new(prime, polynomial).div_rem(local).0;
    let mut recip = local_cofactor.recip_mod(local).to_integers();
    let mut factor = local.to_integers();
    let mut cofactor = local_cofactor.to_integers();
    for modulus in &ladder[1..] {
        let product = |left: &[IBig], right: &[IBig], divisor: &[IBig]| {
            modulus.div_rem(&multiply(left, right), divisor).1
        };
        let remainder = modulus.div_rem(polynomial, &factor).1;
        let correction = product(&remainder, &recip, &factor);
        factor = plus_multiple(factor, &IBig::ONE, &correction);
        cofactor = modulus.div_rem(polynomial, &factor).0;
        let nearly_one = product(&recip, &cofactor, &factor);
        let step = plus_multiple(vec![IBig::from(2)], &IBig::NEG_ONE, &nearly_one);
        recip = product(&recip, &step, &factor);
    }
    LocalFactor { factor, cofactor }
}

/// Lifts a simple root modulo ℓ to one modulo ℓ, ℓ², ℓ⁴ or a later square.
pub(crate) fn lift_root(polynomial: &[IBig], prime: Prime, root: u64, modulus: &IBig) -> IBig {
    let local = modular::Polynomial::linear(prime, prime.negate(root));
    let ladder = Modulus::ladder(prime, &(modulus - 1));
    -&lift(polynomial, prime, &local, &ladder).factor[0]
}
