//! Numbers up to square factors.

use alloc::vec::Vec;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};
use smallvec::SmallVec;

use super::descent::integer_root;
use super::homomorphism::Homomorphism;
use crate::field::{Element, Field};
use crate::integer::{Prime, WITNESSES, power};
use crate::tuning::{LEAST_SIEVING_PRIME, SPARE_SIEVING_PRIMES};

/// A sum of products of square roots. Each has one bit for the place of each of its roots.
pub type RootSum = Vec<(u32, Element)>;

/// The places of the bits in a set, in ascending order.
pub fn places(mut set: u32) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let place: usize = set.trailing_zeros() as usize;
        set &= set.checked_sub(1)?;
        Some(place)
    })
}

/// Some subsets of a set of roots: `first`, plus any sum of `steps` modulo 2.
pub struct Subsets {
    first: u32,
    steps: SmallVec<[u32; 16]>,
}

impl Subsets {
    /// Every subset of `set`.
    pub fn of(set: u32) -> Self {
        Self {
            first: 0,
            steps: places(set).map(|place| 1 << place).collect(),
        }
    }

    /// The subsets, each once.
    pub fn iter(&self) -> impl Iterator<Item = u32> {
        let sum = |choice: u32| places(choice).fold(self.first, |sum, own| sum ^ self.steps[own]);
        (0..1 << self.steps.len()).map(sum)
    }

    /// The subsets of `set`, less some whose radicands, times all the `factors`, are proved to be no square in the
    /// field of the roots `below`. All those numbers must lie in that field. It tries at most
    /// `tries` primes at which `field` has a homomorphism, and gives `None` if no subset is left.
    ///
    /// A `Homomorphism` embeds `field` in ℚℓ. If it sends a radicand to a square that is not zero,
    /// then by Hensel's lemma the embedding extends to the root, with either sign. So a square is
    /// sent to a square, and where no number is sent to zero, that is a linear equation modulo 2.
    pub fn sieved(
        set: u32,
        field: &Field,
        radicands: &[RootSum],
        below: u32,
        factors: &[RootSum],
        tries: usize,
    ) -> Option<Self> {
        let mut subsets: Self = Self::of(set);
        let wanted: usize = subsets.steps.len() + SPARE_SIEVING_PRIMES;
        let equation = |homomorphism: Homomorphism, prime: Prime| {
            let mut map: Extension = Extension {
                homomorphism,
                prime,
                roots: [0; u32::BITS as usize],
            };
            map.extend(radicands, below)?;
            let is_no_square = |sum: &RootSum| Some(!prime.is_power(map.apply(sum)?, 2));
            let left =
                places(set).map(|own| Some(u32::from(is_no_square(&radicands[own])?) << own));
            let right = factors
                .iter()
                .try_fold(false, |all, own| Some(all ^ is_no_square(own)?));
            Some((left.sum::<Option<u32>>()?, right?))
        };
        let equations = Prime::at_least(LEAST_SIEVING_PRIME)
            .filter(|prime| prime.get() % 4 == 3)
            .map(|prime| (prime, Homomorphism::all(field, prime)))
            .filter(|(_, all)| !all.is_empty())
            .take(tries)
            .filter_map(|(prime, all)| all.into_iter().find_map(|own| equation(own, prime)));
        for (left, right) in equations.take(wanted) {
            let is_odd = |bits: u32| (bits & left).count_ones() % 2 == 1;
            let is_met: bool = is_odd(subsets.first) == right;
            let Some(place) = subsets.steps.iter().position(|&step| is_odd(step)) else {
                is_met.then_some(())?;
                continue;
            };
            let pivot: u32 = subsets.steps.swap_remove(place);
            (subsets.steps.iter_mut().filter(|step| is_odd(**step)))
                .for_each(|step| *step ^= pivot);
            subsets.first ^= if is_met { 0 } else { pivot };
        }
        Some(subsets)
    }
}

/// A homomorphism onto 𝔽ℓ, where ℓ is 3 modulo 4, with the images of some square roots.
struct Extension {
    homomorphism: Homomorphism,
    prime: Prime,
    roots: [u64; u32::BITS as usize],
}

impl Extension {
    /// Finds an image for each root that is `left`, if some choice of signs allows it.
    fn extend(&mut self, radicands: &[RootSum], left: u32) -> Option<()> {
        let (Some(place), prime) = (places(left).next(), self.prime) else {
            return Some(());
        };
        let square: u64 = self.apply(&radicands[place])?;
        let root: u64 = power(&square, &(prime.get() / 4 + 1), |a, b| {
            prime.multiply(*a, *b)
        });
        let mut signs: [u64; 2] = [root, prime.negate(root)];
        // That root is itself a square, so always trying it first would hide the fourth roots.
        signs.sort_unstable();
        (prime.multiply(root, root) == square).then_some(())?;
        signs.into_iter().find_map(|root| {
            self.roots[place] = root;
            self.extend(radicands, left & (left - 1))
        })
    }

    /// The image, unless it is zero or ℓ divides a denominator.
    fn apply(&self, sum: &RootSum) -> Option<u64> {
        let image: u64 = sum.iter().try_fold(0, |image, (roots, coefficient)| {
            let product: u64 =
                places(*roots).fold(1, |all, own| self.prime.multiply(all, self.roots[own]));
            Some(
                self.prime
                    .multiply_add(self.homomorphism.apply(coefficient)?, product, image),
            )
        })?;
        (image != 0).then_some(image)
    }
}

/// A number whose square divides a positive integer.
///
/// It is the largest, unless the part with no prime factor up to 41 has a repeated factor and is not
/// itself a square.
pub fn square_root_of_part(number: &IBig) -> IBig {
    let (mut rest, mut root): (UBig, IBig) = (number.unsigned_abs(), IBig::ONE);
    for prime in WITNESSES.map(|prime| prime as u16) {
        if rest < UBig::from(prime * prime) {
            return root;
        }
        if &rest % prime == 0 {
            let count: usize = rest.remove(&prime.into()).unwrap_or(0);
            root *= IBig::from(prime).pow(count / 2);
        }
    }
    root * integer_root(rest.as_ibig(), 2).unwrap_or(IBig::ONE)
}
