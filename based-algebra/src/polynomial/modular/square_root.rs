//! Square roots in a finite field of odd order q.

use dashu_int::UBig;

use super::Polynomial;
use crate::integer::power;

impl Polynomial {
    /// The reciprocal of a square root modulo an irreducible polynomial, if there is one.
    ///
    /// Adjoin y with y² = a. If a is a square, the ring is two copies of the field, in which t + y
    /// is t ± √a. For (q − 1)/2 of all t just one of those is a square, and then the power
    /// (t + y)^((q − 1)/2) is ±y/√a. Every t is tried in turn, so one of them comes.
    pub fn recip_sqrt_mod(&self, modulus: &Self) -> Option<Self> {
        let prime = self.prime();
        let half_order = UBig::from(prime.get()).pow(modulus.degree()?) >> 1;
        let (zero, one) = (self.constant(0), self.constant(1));
        let square = self.div_rem(modulus).1;
        let product = |left: &Self, right: &Self| left.multiply(right).div_rem(modulus).1;
        let sum = |left: Self, right: Self| left.subtract(&zero.subtract(&right));
        let multiply = |[s, t]: &[Self; 2], [u, v]: &[Self; 2]| {
            [
                sum(product(s, u), product(&square, &product(t, v))),
                sum(product(s, v), product(t, u)),
            ]
        };
        let character = |base: [Self; 2]| power(&base, &half_order, multiply);
        if character([square.clone(), zero.clone()])[0] != one {
            return None;
        }
        (prime.get()..)
            .map(|number| character([Self::numbered(prime, number), one.clone()]))
            .map(|[_, root]| root)
            .find(|root| product(&square, &product(root, root)) == one)
    }
}
