//! A field K(√r₀, √r₁, …), and products and reciprocals in it.

use alloc::sync::Arc;

use based_algebra::roots::square_class::places;
use smallvec::SmallVec;

use super::terms::{RootSet, Terms, top};
use crate::number::{BaseNumber, Tracked};
use crate::tuning::{FEWEST_TERMS_TO_CLEAR, FEWEST_TERMS_TO_HALVE, INLINE_ROOTS};

/// Positive square roots. Each radicand is in the field of the roots before it, and **no root is**.
///
/// So each root doubles the degree, and the products of the roots are linearly independent over K.
/// Every number of the field has exactly one form as [`Terms`].
#[derive(Clone, PartialEq)]
pub(super) struct Tower<C>(Arc<SmallVec<[Root<C>; INLINE_ROOTS]>>);

#[derive(Clone, PartialEq)]
pub(super) struct Root<C> {
    pub radicand: Terms<C>,
    /// Of the root, not the radicand.
    pub estimate: Tracked,
}

impl<C: BaseNumber> Tower<C> {
    pub fn new() -> Self {
        Self(Arc::default())
    }

    pub fn roots(&self) -> &[Root<C>] {
        &self.0
    }

    pub fn all(&self) -> RootSet {
        (1 << self.0.len()) - 1
    }

    pub fn radicand(&self, place: usize) -> &Terms<C> {
        &self.0[place].radicand
    }

    /// Those of `roots` whose radicands hold roots themselves.
    pub fn nested(&self, roots: RootSet) -> RootSet {
        (places(roots).filter(|&place| self.radicand(place).roots() != 0))
            .fold(0, |nested, place| nested | 1 << place)
    }

    /// Whether the terms of the other tower mean the same in this one.
    pub fn starts_with(&self, other: &Self) -> bool {
        let mut pairs = self.0.iter().zip(other.roots());
        Arc::ptr_eq(&self.0, &other.0)
            || self.0.len() >= other.0.len() && pairs.all(|(a, b)| a.radicand == b.radicand)
    }

    /// Adds a root, which the tower must lack.
    pub fn push(&mut self, root: Root<C>) {
        Arc::make_mut(&mut self.0).push(root);
    }

    /// `roots`, and all that stand under them.
    pub fn closure(&self, roots: RootSet) -> RootSet {
        (0..self.0.len())
            .rev()
            .fold(roots, |all, place| match all >> place & 1 {
                0 => all,
                _ => all | self.radicand(place).roots(),
            })
    }

    /// Drops each root that `terms` need neither directly nor under another root.
    pub fn pruned(self, terms: Terms<C>) -> (Self, Terms<C>) {
        let needed: RootSet = self.closure(terms.roots());
        if needed == self.all() {
            return (self, terms);
        }
        let closed_up = |roots: RootSet| -> RootSet {
            (places(needed).zip(0..)).fold(0, |set, (old, new)| set | (roots >> old & 1) << new)
        };
        let renumbered = |terms: &Terms<C>| terms.map(|roots, own| (closed_up(roots), own.clone()));
        let kept = places(needed).map(|place| Root {
            radicand: renumbered(self.radicand(place)),
            estimate: self.0[place].estimate,
        });
        (Self(Arc::new(kept.collect())), renumbered(&terms))
    }

    pub fn multiply(&self, left: &Terms<C>, right: &Terms<C>) -> Terms<C> {
        if left.len().min(right.len()) < FEWEST_TERMS_TO_CLEAR {
            return self.expand(left, right);
        }
        let [(left, first), (right, second)] = [left, right].map(|terms| {
            let [above, below] = terms.content();
            let content: C = C::fraction(above, below);
            (terms.times(&C::ONE.over(&content)), content)
        });
        self.expand(&left, &right).times(&first.times(&second))
    }

    /// The reciprocal of anything but zero: 1/(a + b√r) is (a − b√r)/(a² − b²r).
    pub fn recip(&self, terms: &Terms<C>) -> Terms<C> {
        let Some(place) = top(terms.roots()) else {
            return Terms::single(0, C::ONE.over(&terms.constant()));
        };
        let [a, b] = terms.split(place);
        let scale: Terms<C> = self.recip(&self.norm([&a, &b], place));
        Terms::join(
            [a, b.negated()].map(|part| self.multiply(&part, &scale)),
            place,
        )
    }

    /// About the bits in the norm of `terms` down to K. Each root doubles them, and a root is half
    /// as long as its radicand.
    pub fn norm_length(&self, terms: &Terms<C>) -> usize {
        let length = |terms: &Terms<C>, roots: &[usize]| -> usize {
            let longest: usize = terms.lengths().max().unwrap_or(0);
            longest
                + places(terms.roots())
                    .map(|place| roots[place])
                    .sum::<usize>()
        };
        let mut roots: SmallVec<[usize; INLINE_ROOTS]> = SmallVec::new();
        for root in self.roots() {
            roots.push(length(&root.radicand, &roots) / 2);
        }
        length(terms, &roots).saturating_mul(1 << self.closure(terms.roots()).count_ones())
    }

    /// a² − b²r, for the radicand r at `place`.
    pub fn norm(&self, [a, b]: [&Terms<C>; 2], place: usize) -> Terms<C> {
        let rooted: Terms<C> = self.multiply(&self.multiply(b, b), self.radicand(place));
        self.multiply(a, a).minus(&rooted)
    }

    fn expand(&self, left: &Terms<C>, right: &Terms<C>) -> Terms<C> {
        // The square of a nested root holds lower roots, which may in turn be squared.
        let shared: RootSet = left.roots() & right.roots();
        let is_long: bool = left.len().min(right.len()) >= FEWEST_TERMS_TO_HALVE;
        if let Some(place) = top(self.nested(shared)).or(top(shared).filter(|_| is_long)) {
            return self.expand_by_halves(left.split(place), right.split(place), place);
        }
        let mut products = SmallVec::new();
        for (own, first) in left.as_slice() {
            for (other, second) in right.as_slice() {
                let mut product: C = first.times(second);
                for place in places(own & other) {
                    product.multiply(&self.radicand(place).as_slice()[0].1);
                }
                products.push((own ^ other, product));
            }
        }
        Terms::sum(products)
    }

    /// (a + b√r)(c + d√r). No higher nested root may stand on both sides, or it would bring √r back.
    fn expand_by_halves(
        &self,
        [a, b]: [Terms<C>; 2],
        [c, d]: [Terms<C>; 2],
        place: usize,
    ) -> Terms<C> {
        let (ac, bd) = (self.expand(&a, &c), self.expand(&b, &d));
        // Karatsuba's identity saves a product, unless its sums are much longer than their parts.
        let (left, right) = (a.plus(&b), c.plus(&d));
        let mixed: Terms<C> = match left.len() * right.len() < a.len() * d.len() + b.len() * c.len()
        {
            true => self.expand(&left, &right).minus(&ac).minus(&bd),
            false => self.expand(&a, &d).plus(&self.expand(&b, &c)),
        };
        Terms::join(
            [ac.plus(&self.expand(&bd, self.radicand(place))), mixed],
            place,
        )
    }
}
