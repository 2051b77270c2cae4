//! Square roots inside a tower. Both answers are proofs.

use alloc::vec::Vec;

use based_algebra::roots::square_class::{RootSum, Subsets, places};
use dashu_int::IBig;
use smallvec::SmallVec;

use super::terms::{RootSet, Terms, top};
use super::tower::Tower;
use crate::number::BaseNumber;
use crate::tuning::{MOST_ROOTS_TO_TRY, NORM_BITS_FOR_A_PRIME};

/// A product that is not multiplied out, so that a factor without some root stays out of the norms
/// over that root, each of which would double its length.
type Factors<'a, C> = SmallVec<[&'a Terms<C>; 4]>;

impl<C: BaseNumber> Tower<C> {
    /// The positive root of a positive number, if the tower holds it.
    pub fn square_root(&self, radicand: &Terms<C>) -> Option<Terms<C>> {
        if let Some(place) = self
            .roots()
            .iter()
            .position(|own| own.radicand == *radicand)
        {
            return Some(Terms::single(1 << place, C::ONE));
        }
        let root: Terms<C> = self.root_among(self.all(), &[radicand])?;
        Some(if self.sign(&root).is_lt() {
            root.negated()
        } else {
            root
        })
    }

    /// Whether primes alone show that the tower lacks the root, so that no norm is needed.
    pub fn plainly_lacks_root(&self, radicand: &Terms<C>) -> bool {
        self.candidates(0, self.all(), &[radicand]).is_none()
    }

    /// A root, of either sign, of a product that is not zero, within the field of `roots`. They
    /// include all that stand in the factors or in their own radicands.
    ///
    /// Call a root √r *free* if it stands in no factor and no radicand. If (x + y√r)² is the product,
    /// then xy = 0, since the product lacks √r. So the root is one number of the field below the free
    /// roots, times some of them. Then the product times their radicands is a square in that field.
    fn root_among(&self, roots: RootSet, factors: &[&Terms<C>]) -> Option<Terms<C>> {
        let radicands = |set: RootSet| places(set).map(|place| self.radicand(place));
        let all = factors.iter().copied().chain(radicands(roots));
        let below: RootSet = all.fold(0, |below, terms| below | terms.roots());
        self.candidates(roots & !below, below, factors)?
            .iter()
            .find_map(|subset| {
                let mut factors: Factors<C> = factors.into();
                factors.extend(radicands(subset));
                let root: Terms<C> = self.root_by_norm(below, &factors)?;
                let root: Terms<C> = self.quotient(&root, &self.product(radicands(subset)));
                Some(root.map(|own, coefficient| (own | subset, coefficient.clone())))
            })
    }

    /// The subsets of the `free` roots that may be needed. Primes can only rule some out.
    fn candidates(&self, free: RootSet, below: RootSet, factors: &[&Terms<C>]) -> Option<Subsets> {
        if (free | below).count_ones() <= MOST_ROOTS_TO_TRY {
            return Some(Subsets::of(free));
        }
        // Primes get about as much time as the exact tests that they may save. Each root that is not
        // nested makes half of them useless.
        let length: usize = factors.iter().map(|own| self.norm_length(own)).sum();
        let tries: usize =
            (1 + length / NORM_BITS_FOR_A_PRIME).saturating_mul(1 << free.count_ones());
        if tries >> (below & !self.nested(below)).count_ones() == 0 {
            return Some(Subsets::of(free));
        }
        let erased = |terms: &Terms<C>| -> RootSum {
            (terms
                .as_slice()
                .iter()
                .map(|(roots, own)| (*roots, own.to_element())))
            .collect()
        };
        let radicands: Vec<RootSum> = self
            .roots()
            .iter()
            .map(|own| erased(&own.radicand))
            .collect();
        let factors: Vec<RootSum> = factors.iter().copied().map(erased).collect();
        Subsets::sieved(free, C::FIELD, &radicands, below, &factors, tries)
    }

    /// The same as [`Self::root_among`], through the highest root √r.
    ///
    /// Write the product as s·(a + b√r), where s is that of the factors without √r, and write its root
    /// as x + y√r. Then sa = x² + y²r and sb = 2xy, in the field of the other roots.
    fn root_by_norm(&self, roots: RootSet, factors: &[&Terms<C>]) -> Option<Terms<C>> {
        let Some(place) = top(roots) else {
            let root: C = self.product(factors.iter().copied()).constant().sqrt()?;
            return Some(Terms::single(0, root));
        };
        let (with, s): (Factors<C>, Factors<C>) =
            (factors.iter().copied()).partition(|factor| factor.roots() >> place & 1 == 1);
        let root_of_s_times = |roots: RootSet, last: &Terms<C>| {
            self.root_among(
                roots,
                &s.iter().copied().chain([last]).collect::<Factors<C>>(),
            )
        };
        let [a, b] = self.product(with.into_iter()).split(place);
        if b.is_zero() {
            // Now √r is free.
            return root_of_s_times(roots, &a);
        }
        // a² − b²r is the square of d = ±(x² − y²r)/s, so x² is s(a ± d)/2. As b ≠ 0, neither of those
        // is zero, and a root x of either gives a root of the product, with y = sb/2x.
        let others: RootSet = roots & !(1 << place);
        let d: Terms<C> = self.root_among(others, &[&self.norm([&a, &b], place)])?;
        let half: C = C::fraction(IBig::ONE, 2.into());
        let x: Terms<C> = root_of_s_times(others, &a.plus(&d).times(&half))
            .or_else(|| root_of_s_times(others, &a.minus(&d).times(&half)))?;
        let y: Terms<C> = self.quotient(&self.product(s.into_iter().chain([&b])).times(&half), &x);
        Some(Terms::join([x, y], place))
    }

    fn quotient(&self, dividend: &Terms<C>, divisor: &Terms<C>) -> Terms<C> {
        self.multiply(dividend, &self.recip(divisor))
    }

    fn product<'a>(&self, mut factors: impl Iterator<Item = &'a Terms<C>>) -> Terms<C> {
        let first: Terms<C> = factors
            .next()
            .map_or(Terms::single(0, C::ONE), Terms::clone);
        factors.fold(first, |product, own| self.multiply(&product, own))
    }
}
