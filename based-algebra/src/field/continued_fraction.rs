//! The fractions that come nearest to an element.

use core::cmp::Ordering;
use core::mem;

use dashu_int::IBig;
use dashu_int::ops::{Abs, DivEuclid};

use super::{Element, Field};
use crate::tuning::FIRST_CONVERGENT_BITS;

/// The convergents of a continued fraction, as numerators and positive denominators.
///
/// Euclid's algorithm runs on both ends of an enclosure, and the precision doubles whenever they
/// disagree. So a step takes time in proportion to the length of its convergent.
pub struct Convergents<'a> {
    field: &'a Field,
    element: Element,
    bits: usize,
    earlier: Convergent,
    later: Convergent,
}

/// p/q.
struct Convergent {
    numerator: IBig,
    denominator: IBig,
    /// q·a − p·b for each end a/b of the enclosure.
    errors: [IBig; 2],
}

impl Field {
    /// The convergents of `element`, which end only if it is rational.
    pub fn convergents(&self, element: Element) -> Convergents<'_> {
        let start = |numerator: u8| Convergent {
            numerator: numerator.into(),
            denominator: (1 - numerator).into(),
            errors: Default::default(),
        };
        let mut convergents = Convergents {
            field: self,
            element,
            bits: FIRST_CONVERGENT_BITS,
            earlier: start(0),
            later: start(1),
        };
        convergents.enclose();
        convergents
    }

    /// The nearest fraction whose denominator is at most a positive `limit`, in lowest terms.
    /// Of two as near, it is the one with the smaller denominator, or else the lower.
    ///
    /// The neighbours among such fractions are the last convergent p/q within the limit, and the
    /// last (p′ + k·p)/(q′ + k·q) within it, for the convergent p′/q′ before.
    pub fn limit_denominator(&self, element: &Element, limit: &IBig) -> [IBig; 2] {
        let mut earlier = [IBig::ZERO, IBig::ONE];
        let mut last = [IBig::ONE, IBig::ZERO];
        for next in (self.convergents(element.clone())).take_while(|[_, q]| q <= limit) {
            earlier = mem::replace(&mut last, next);
        }
        let steps = (limit - &earlier[1]) / &last[1];
        let rival = [0, 1].map(|part| &earlier[part] + &steps * &last[part]);

        let [own, other] =
            [&last, &rival].map(|[p, q]| Element::rational(self.degree(), p.clone(), q.clone()));
        let past_midpoint = self.sign(&(&(element - &own) + &(element - &other)));
        match past_midpoint == self.sign(&(&other - &own)) {
            true => rival,
            false => last,
        }
    }
}

impl Convergents<'_> {
    fn enclose(&mut self) {
        let (ends, scale) = if self.element.is_rational() {
            let ends = [0, 0].map(|first| self.element.numerators()[first].clone());
            (ends, self.element.denominator().clone())
        } else {
            let centre = self.field.approximate(&self.element, self.bits);
            ([&centre - 1, &centre + 1], IBig::ONE << self.bits)
        };
        for own in [&mut self.earlier, &mut self.later] {
            own.errors =
                (ends.each_ref()).map(|end| &own.denominator * end - &own.numerator * &scale);
        }
    }

    /// The next partial quotient, if it is the same across the enclosure.
    ///
    /// The complete quotient is monotonic unless the later error vanishes, so the ends decide.
    fn quotient(&self) -> Option<IBig> {
        let [low, high] = (self.later.errors.each_ref()).map(|error| error.cmp(&IBig::ZERO));
        if low != high || low == Ordering::Equal {
            return None;
        }
        let [low, high] = [0, 1].map(|end| {
            let (earlier, later) = (&self.earlier.errors[end], &self.later.errors[end]);
            (earlier * -later.signum()).div_euclid(later.abs())
        });
        (low == high).then_some(low)
    }
}

impl Iterator for Convergents<'_> {
    type Item = [IBig; 2];

    fn next(&mut self) -> Option<[IBig; 2]> {
        let quotient = loop {
            match self.quotient() {
                Some(quotient) => break quotient,
                None if self.element.is_rational() => return None,
                None => self.bits *= 2,
            }
            self.enclose();
        };
        let Self { earlier, later, .. } = self;
        earlier.numerator += &quotient * &later.numerator;
        earlier.denominator += &quotient * &later.denominator;
        for (own, other) in earlier.errors.iter_mut().zip(&later.errors) {
            *own += &quotient * other;
        }
        mem::swap(earlier, later);
        Some([later.numerator.clone(), later.denominator.clone()])
    }
}
