//! The numbers of a tower as real numbers: floats, and bounds that tighten until they decide.

use alloc::vec::Vec;
use core::cmp::Ordering;

use based_algebra::field::Bounds;
use dashu_int::IBig;
use dashu_int::ops::{SquareRoot, UnsignedAbs};

use super::terms::Terms;
use super::tower::Tower;
use crate::number::{BaseNumber, Tracked};
use crate::tuning::FIRST_BOUND_BITS;

/// A lower and an upper bound, both times a power of two.
type Interval = [IBig; 2];

impl<C: BaseNumber> Tower<C> {
    pub fn estimate(&self, terms: &Terms<C>) -> Tracked {
        terms.evaluate(C::estimate, |a, b, place| {
            let rooted: Tracked = b.times(self.roots()[place].estimate);
            a.map_or(rooted, |a| a.combine::<false>(rooted))
        })
    }

    pub fn sign(&self, terms: &Terms<C>) -> Ordering {
        if terms.roots() == 0 {
            return terms.constant().sign();
        }
        (self.estimate(terms).sign())
            .unwrap_or_else(|| self.round(terms, |numerator, _| numerator.cmp(&IBig::ZERO)))
    }

    /// Applies a step function of a fraction, whose steps lie at rationals, to terms that hold a
    /// root. Those are outside K, and so at no step, which is why the bounds come to agree.
    pub fn round<Rounded: Eq>(
        &self,
        terms: &Terms<C>,
        round: impl Fn(&IBig, &IBig) -> Rounded,
    ) -> Rounded {
        Bounds::settle(FIRST_BOUND_BITS, |bits| self.bounds(terms, bits), round)
    }

    /// Bounds in ascending order over 2^`bits`, which close in on the number as `bits` grows.
    pub fn bounds(&self, terms: &Terms<C>, bits: usize) -> Bounds {
        let mut roots: Vec<Interval> = Vec::with_capacity(self.roots().len());
        for root in self.roots() {
            // A radicand is positive, even if its lower bound is not.
            let [low, high] = enclose(&root.radicand, &roots, bits)
                .map(|end| IBig::from((end.max(IBig::ZERO).unsigned_abs() << bits).sqrt()));
            roots.push([low, high + IBig::ONE]);
        }
        Bounds {
            ends: enclose(terms, &roots, bits),
            denominator: IBig::ONE << bits,
        }
    }
}

fn enclose<C: BaseNumber>(terms: &Terms<C>, roots: &[Interval], bits: usize) -> Interval {
    let coefficient = |own: &C| -> Interval {
        let near: IBig = C::FIELD.approximate(&own.to_element(), bits);
        [&near - IBig::ONE, near + IBig::ONE]
    };
    terms.evaluate(coefficient, |a, [low, high], place| {
        // Neither bound on a root is negative, and a shift rounds down.
        let root: &Interval = &roots[place];
        let low: IBig = &low * &root[usize::from(low < IBig::ZERO)];
        let high: IBig = &high * &root[usize::from(high > IBig::ZERO)];
        let [below, above]: Interval = a.unwrap_or_default();
        [below + (low >> bits), above + (high >> bits) + IBig::ONE]
    })
}
