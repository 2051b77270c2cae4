//! Square roots inside a tower. Both answers are proofs.

use alloc::vec::Vec;

use based_algebra::field::Element;
use based_algebra::roots::only_square_multiple;
use dashu_int::IBig;
use smallvec::SmallVec;

use super::terms::{RootSet, Terms, places, top};
use super::tower::Tower;
use crate::number::BaseNumber;
use crate::tuning::MOST_ROOTS_TO_TRY;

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

    /// A root, of either sign, of a product that is not zero, within the field of `roots`. They
    /// include all that stand in the factors or in their own radicands.
    ///
    /// Take a root √r that stands in none of the others' radicands. Write the product as s·(a + b√r)
    /// and its root as x + y√r, where s, a, b, x and y are in the field of the others. Then
    /// sa = x² + y²r and sb = 2xy. The cases below are all that this allows.
    fn root_among(&self, roots: RootSet, factors: &[&Terms<C>]) -> Option<Terms<C>> {
        let present: RootSet = factors.iter().fold(0, |all, factor| all | factor.roots());
        let Some(place) = top(self.nested(roots)).or(top(present)) else {
            return self.root_of_constant(roots, self.product(factors).constant());
        };
        let (with, without): (Factors<C>, Factors<C>) =
            (factors.iter().copied()).partition(|factor| factor.roots() >> place & 1 == 1);
        let others: RootSet = roots & !(1 << place);
        let root_with_s = |more: &[&Terms<C>]| {
            let factors: Factors<C> = without.iter().chain(more).copied().collect();
            self.root_among(others, &factors)
        };
        let over = |above: &Terms<C>, below: &Terms<C>| self.multiply(above, &self.recip(below));

        let [a, b] = self.product(&with).split(place);
        if b.is_zero() {
            // Either y = 0, or x = 0 and then sar = (yr)².
            let r: &Terms<C> = self.radicand(place);
            return root_with_s(&[&a])
                .or_else(|| Some(Terms::join([b, over(&root_with_s(&[&a, r])?, r)], place)));
        }
        // Here a² − b²r is the square of d = ±(x² − y²r)/s, so x² is s(a ± d)/2. As b ≠ 0, neither of
        // those is zero, and a root x of either gives a root of the product, with y = sb/2x.
        let d: Terms<C> = self.root_among(others, &[&self.norm([&a, &b], place)])?;
        let half: C = C::fraction(IBig::ONE, 2.into());
        let x: Terms<C> = root_with_s(&[&a.plus(&d).times(&half)])
            .or_else(|| root_with_s(&[&a.minus(&d).times(&half)]))?;
        let y: Terms<C> = over(&self.multiply(&self.product(&without), &b.times(&half)), &x);
        Some(Terms::join([x, y], place))
    }

    /// The same for a number of K, where no root is nested. At each root b is then zero, so the
    /// result is one term, and the number times some of the radicands is a square in K.
    fn root_of_constant(&self, roots: RootSet, number: C) -> Option<Terms<C>> {
        let radicands =
            |set: RootSet| places(set).map(|place| &self.radicand(place).as_slice()[0].1);
        let attempt = |subset: RootSet| {
            let product: C = radicands(subset).fold(C::ONE, |product, own| product.times(own));
            Some(Terms::single(
                subset,
                number.times(&product).sqrt()?.over(&product),
            ))
        };
        if roots.count_ones() <= MOST_ROOTS_TO_TRY {
            let next = |subset: &RootSet| Some(subset.checked_sub(1)? & roots);
            return core::iter::successors(Some(roots), next).find_map(attempt);
        }
        let elements: Vec<Element> = radicands(roots).map(C::to_element).collect();
        let chosen: u32 = only_square_multiple(C::FIELD, &number.to_element(), &elements)?;
        attempt(
            (places(roots).zip(0..))
                .fold(0, |set, (place, bit)| set | (chosen >> bit & 1) << place),
        )
    }

    fn product(&self, factors: &[&Terms<C>]) -> Terms<C> {
        match factors {
            [] => Terms::single(0, C::ONE),
            [first, others @ ..] => (others.iter()).fold((*first).clone(), |product, own| {
                self.multiply(&product, own)
            }),
        }
    }
}
