//! Numbers that each carry their own tower, and arithmetic between them.

use alloc::borrow::Cow;
use core::cmp::Ordering;

use based_algebra::roots::square_class::square_root_of_part;
use dashu_int::IBig;
use smallvec::SmallVec;

use super::error::{Limited, MAX_ROOTS, MAX_WORKING_ROOTS, RootLimitError};
use super::shared::Shared;
use super::terms::Terms;
use super::tower::{Root, Tower};
use crate::number::{BaseNumber, Tracked};
use crate::tuning::INLINE_ROOTS;

/// A number, with up to [`MAX_WORKING_ROOTS`] roots. `==` compares the forms, not the values.
///
/// It is `Base` exactly when it lies in K. A `Rooted` has a term with a root, and the products of a
/// [`Tower`]'s roots are independent over K, so such a sum is never in K.
#[derive(Clone, PartialEq)]
pub(super) enum Value<C> {
    Base(C),
    Rooted(Shared<Rooted<C>>),
}

#[derive(PartialEq)]
pub(super) struct Rooted<C> {
    /// It has no root that the terms do not need.
    pub tower: Tower<C>,
    pub terms: Terms<C>,
    pub estimate: Tracked,
}

impl<C: BaseNumber> Value<C> {
    fn new(tower: Tower<C>, terms: Terms<C>) -> Self {
        if terms.roots() == 0 {
            return Self::Base(terms.constant());
        }
        let (tower, terms) = tower.pruned(terms);
        Self::Rooted(Shared::new(Rooted {
            estimate: tower.estimate(&terms),
            tower,
            terms,
        }))
    }

    pub fn roots(&self) -> &[Root<C>] {
        match self {
            Self::Base(_) => &[],
            Self::Rooted(rooted) => rooted.tower.roots(),
        }
    }

    pub fn terms(&self) -> Cow<'_, Terms<C>> {
        match self {
            Self::Base(number) => Cow::Owned(Terms::single(0, number.clone())),
            Self::Rooted(rooted) => Cow::Borrowed(&rooted.terms),
        }
    }

    /// Refuses a number that is over the limit.
    pub fn checked(self) -> Limited<Self> {
        self.check().map(|()| self)
    }

    fn check(&self) -> Limited<()> {
        (self.roots().len() <= MAX_ROOTS)
            .then_some(())
            .ok_or(RootLimitError)
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Base(number) if number.is_zero())
    }

    #[inline]
    pub fn sign(&self) -> Ordering {
        match self {
            Self::Base(number) => number.sign(),
            Self::Rooted(own) => {
                (own.estimate.sign()).unwrap_or_else(|| own.tower.sign(&own.terms))
            }
        }
    }

    #[inline]
    pub fn estimate(&self) -> Tracked {
        match self {
            Self::Base(number) => number.estimate(),
            Self::Rooted(rooted) => rooted.estimate,
        }
    }

    #[inline]
    pub fn negated(&self) -> Self {
        match self {
            Self::Base(number) => Self::Base(number.negated()),
            Self::Rooted(own) => Self::new(own.tower.clone(), own.terms.negated()),
        }
    }

    pub fn plus(&self, other: &Self) -> Limited<Self> {
        self.apply(other, C::plus, |_, left, right| left.plus(right))
    }

    pub fn minus(&self, other: &Self) -> Limited<Self> {
        self.apply(other, C::minus, |_, left, right| left.minus(right))
    }

    pub fn times(&self, other: &Self) -> Limited<Self> {
        // Scaling is as cheap as a sum, but any other product grows with the square of the size.
        if let (Self::Rooted(_), Self::Rooted(_)) = (self, other) {
            self.check().and(other.check())?;
        }
        self.apply(other, C::times, Tower::multiply)
    }

    /// The quotient by anything but zero.
    pub fn over(&self, other: &Self) -> Limited<Self> {
        match (self, other) {
            (Self::Base(above), Self::Base(below)) => Ok(Self::Base(above.over(below))),
            _ => self.times(&other.recip()?),
        }
    }

    /// The reciprocal of anything but zero.
    pub fn recip(&self) -> Limited<Self> {
        self.check()?;
        Ok(match self {
            Self::Base(number) => Self::Base(C::ONE.over(number)),
            Self::Rooted(own) => Self::new(own.tower.clone(), own.tower.recip(&own.terms)),
        })
    }

    /// The root of a positive number.
    pub fn sqrt(&self) -> Limited<Self> {
        let mut tower: Tower<C> = match self {
            Self::Base(number) => match number.sqrt() {
                Some(root) => return Ok(Self::Base(root)),
                None => Tower::new(),
            },
            Self::Rooted(rooted) => rooted.tower.clone(),
        };
        // Whole radicands without square factors are short, and more often written alike.
        let terms: Cow<Terms<C>> = self.terms();
        let [above, below]: [IBig; 2] = terms.content();
        let scale: C = C::fraction(
            square_root_of_part(&above) * square_root_of_part(&below),
            below,
        );
        let radicand: Terms<C> = terms.times(&C::ONE.over(&scale.times(&scale)));
        let root: Terms<C> = match self {
            Self::Base(_) => tower.adjoin(radicand)?,
            Self::Rooted(_) => tower.find_or_adjoin(radicand)?,
        };
        Ok(Self::new(tower, root.times(&scale)))
    }

    /// Runs an operation in a tower that holds both numbers.
    fn apply(
        &self,
        other: &Self,
        in_base: impl FnOnce(&C, &C) -> C,
        in_tower: impl FnOnce(&Tower<C>, &Terms<C>, &Terms<C>) -> Terms<C>,
    ) -> Limited<Self> {
        let (mut left, mut right) = match (self, other) {
            (Self::Base(left), Self::Base(right)) => return Ok(Self::Base(in_base(left, right))),
            _ => (self.terms(), other.terms()),
        };
        let tower: Tower<C> = match (self, other) {
            (Self::Rooted(own), _) if self.roots().len() >= other.roots().len() => {
                own.tower.extended_for(other, &mut right)?
            }
            (_, Self::Rooted(own)) => own.tower.extended_for(self, &mut left)?,
            (_, Self::Base(_)) => unreachable!("the other number has more roots"),
        };
        let result: Terms<C> = in_tower(&tower, &left, &right);
        Ok(Self::new(tower, result))
    }
}

impl<C: BaseNumber> Tower<C> {
    /// This tower with any roots of `guest` that it lacks. The guest's `terms` are rewritten for it.
    fn extended_for(&self, guest: &Value<C>, terms: &mut Cow<Terms<C>>) -> Limited<Self> {
        let mut tower: Self = self.clone();
        if let Value::Rooted(guest) = guest
            && !self.starts_with(&guest.tower)
        {
            let mut images: SmallVec<[Terms<C>; INLINE_ROOTS]> = SmallVec::new();
            for root in guest.tower.roots() {
                images.push(tower.find_or_adjoin(tower.substitute(&root.radicand, &images))?);
            }
            *terms = Cow::Owned(tower.substitute(terms, &images));
        }
        Ok(tower)
    }

    /// The terms with each root replaced by its image.
    fn substitute(&self, terms: &Terms<C>, images: &[Terms<C>]) -> Terms<C> {
        terms.evaluate(
            |coefficient| Terms::single(0, coefficient.clone()),
            |a, b, place| match (a, self.multiply(&b, &images[place])) {
                (Some(a), rooted) => a.plus(&rooted),
                (None, rooted) => rooted,
            },
        )
    }

    /// The root of a positive number, which is added only if it is proved to be missing.
    fn find_or_adjoin(&mut self, radicand: Terms<C>) -> Limited<Terms<C>> {
        self.square_root(&radicand)
            .map_or_else(|| self.adjoin(radicand), Ok)
    }

    fn adjoin(&mut self, radicand: Terms<C>) -> Limited<Terms<C>> {
        let place: usize = self.roots().len();
        if place == MAX_WORKING_ROOTS {
            return Err(RootLimitError);
        }
        self.push(Root {
            estimate: self.estimate(&radicand).sqrt(),
            radicand,
        });
        Ok(Terms::single(1 << place, C::ONE))
    }
}
