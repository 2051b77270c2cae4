//! Sums of products of roots, and what can be done to them without knowing the roots.

use core::cmp::Ordering;

use based_algebra::integer::{bit_length, gcd, lcm};
use dashu_int::IBig;
use smallvec::SmallVec;

use crate::number::BaseNumber;
use crate::tuning::INLINE_TERMS;

/// Some roots of a tower, as one bit for each place in it. It also stands for their product.
pub(super) type RootSet = u32;

/// The highest place in a set.
pub(super) fn top(set: RootSet) -> Option<usize> {
    set.checked_ilog2().map(|place| place as usize)
}

/// Products of roots in strictly ascending order, each with a coefficient that is not zero.
#[derive(Clone, PartialEq)]
pub(super) struct Terms<C>(SmallVec<[(RootSet, C); INLINE_TERMS]>);

impl<C: BaseNumber> Terms<C> {
    pub fn zero() -> Self {
        Self(SmallVec::new())
    }

    pub fn single(roots: RootSet, coefficient: C) -> Self {
        let mut terms: Self = Self::zero();
        terms.push(roots, coefficient);
        terms
    }

    /// The sum of any terms, in any order.
    pub fn sum(mut terms: SmallVec<[(RootSet, C); INLINE_TERMS * INLINE_TERMS]>) -> Self {
        terms.sort_unstable_by_key(|(roots, _)| *roots);
        let mut sum: Self = Self::zero();
        let mut terms = terms.into_iter().peekable();
        while let Some((roots, mut coefficient)) = terms.next() {
            while let Some((_, other)) = terms.next_if(|(own, _)| *own == roots) {
                coefficient.add(&other);
            }
            sum.push(roots, coefficient);
        }
        sum
    }

    pub fn as_slice(&self) -> &[(RootSet, C)] {
        &self.0
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The roots that stand in any term.
    pub fn roots(&self) -> RootSet {
        self.0.iter().fold(0, |all, (roots, _)| all | roots)
    }

    /// The term without roots.
    pub fn constant(&self) -> C {
        match self.0.first() {
            Some((0, constant)) => constant.clone(),
            _ => C::ZERO,
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.combine::<false>(other)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.combine::<true>(other)
    }

    fn combine<const MINUS: bool>(&self, other: &Self) -> Self {
        let mut sum: Self = Self::zero();
        let (mut left, mut right) = (self.as_slice(), other.as_slice());
        loop {
            let first = |terms: &[(RootSet, C)]| terms.first().map_or(RootSet::MAX, |term| term.0);
            match first(left).cmp(&first(right)) {
                Ordering::Equal if left.is_empty() => return sum,
                Ordering::Equal => {
                    let operation = if MINUS { C::minus } else { C::plus };
                    sum.push(left[0].0, operation(&left[0].1, &right[0].1));
                    (left, right) = (&left[1..], &right[1..]);
                }
                Ordering::Less => {
                    sum.0.push(left[0].clone());
                    left = &left[1..];
                }
                Ordering::Greater => {
                    let operation = if MINUS { C::negated } else { C::clone };
                    sum.0.push((right[0].0, operation(&right[0].1)));
                    right = &right[1..];
                }
            }
        }
    }

    pub fn negated(&self) -> Self {
        self.map(|roots, coefficient| (roots, coefficient.negated()))
    }

    pub fn times(&self, factor: &C) -> Self {
        self.map(|roots, coefficient| (roots, coefficient.times(factor)))
    }

    /// Changes each term in a way that keeps their order.
    pub fn map(&self, change: impl Fn(RootSet, &C) -> (RootSet, C)) -> Self {
        let mut changed: Self = Self(SmallVec::with_capacity(self.0.len()));
        for (roots, coefficient) in &self.0 {
            let (roots, coefficient) = change(*roots, coefficient);
            changed.push(roots, coefficient);
        }
        changed
    }

    /// The a and b of a + b·√r, where √r is the root at `place`, and stands in neither.
    pub fn split(&self, place: usize) -> [Self; 2] {
        let mut parts: [Self; 2] = [Self::zero(), Self::zero()];
        for (roots, coefficient) in &self.0 {
            let part: &mut Self = &mut parts[(roots >> place & 1) as usize];
            part.0.push((roots & !(1 << place), coefficient.clone()));
        }
        parts
    }

    /// Undoes [`Self::split`].
    pub fn join([a, b]: [Self; 2], place: usize) -> Self {
        a.plus(&b.map(|roots, coefficient| (roots | 1 << place, coefficient.clone())))
    }

    /// The greatest rational by which every coefficient can be divided and be whole, as a fraction.
    pub fn content(&self) -> [IBig; 2] {
        let contents = self.0.iter().map(|(_, coefficient)| coefficient.content());
        let both = |[a, b]: [IBig; 2], [c, d]: [IBig; 2]| [gcd(&a, &c), lcm([&b, &d])];
        contents.reduce(both).unwrap_or([IBig::ONE, IBig::ONE])
    }

    /// The bits in each coefficient.
    pub fn lengths(&self) -> impl Iterator<Item = usize> {
        self.0.iter().map(|(_, coefficient)| {
            let (numerators, denominator) = coefficient.to_element().into_parts();
            numerators
                .iter()
                .chain([&denominator])
                .map(bit_length)
                .sum()
        })
    }

    /// Evaluates by Horner's rule. `step` is given the a, if there is one, the b and the place of
    /// the root in a + b·√r.
    pub fn evaluate<Value>(
        &self,
        coefficient: impl Fn(&C) -> Value,
        step: impl Fn(Option<Value>, Value, usize) -> Value,
    ) -> Value {
        /// The terms agree in every root but those of `open`.
        fn within<C, Value>(
            terms: &[(RootSet, C)],
            open: RootSet,
            coefficient: &impl Fn(&C) -> Value,
            step: &impl Fn(Option<Value>, Value, usize) -> Value,
        ) -> Option<Value> {
            let (roots, last) = terms.last()?;
            let Some(place) = top(roots & open) else {
                return Some(coefficient(last));
            };
            let (a, b) = terms.split_at(terms.partition_point(|term| term.0 >> place & 1 == 0));
            let part = |terms| within(terms, (1 << place) - 1, coefficient, step);
            Some(step(part(a), part(b)?, place))
        }
        within(&self.0, RootSet::MAX, &coefficient, &step).unwrap_or_else(|| coefficient(&C::ZERO))
    }

    fn push(&mut self, roots: RootSet, coefficient: C) {
        if !coefficient.is_zero() {
            self.0.push((roots, coefficient));
        }
    }
}
