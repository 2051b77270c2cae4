//! Equality, order and hashing, none of which depends on which roots a number holds.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use based_algebra::integer::bit_length;
use dashu_int::IBig;

use super::Constructible;
use super::terms::{Terms, top};
use super::value::{Rooted, Value};
use crate::based::Based;
use crate::number::BaseNumber;
use crate::tuning::{FIRST_BOUND_BITS, MOST_ROOTS_TO_SUBTRACT_AT_ONCE};

/// How many leading bits of a number's irrational part are hashed.
const HASHED_BITS: usize = 64;

impl<K: Based> PartialEq for Constructible<K> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Value::Base(left), Value::Base(right)) => left == right,
            (Value::Rooted(_), Value::Rooted(_)) => self.0.compare(&other.0).is_eq(),
            // Just one of them lies in K.
            _ => false,
        }
    }
}

impl<K: Based> Eq for Constructible<K> {}

impl<K: Based> PartialOrd for Constructible<K> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<K: Based> Ord for Constructible<K> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Value::Base(left), Value::Base(right)) => left.cmp(right),
            (left, right) => left.compare(right),
        }
    }
}

impl<K: Based> Hash for Constructible<K> {
    #[inline]
    fn hash<State: Hasher>(&self, state: &mut State) {
        match &self.0 {
            Value::Base(number) => number.hash(state),
            Value::Rooted(rooted) => rooted.invariants().hash(state),
        }
    }
}

impl<C: BaseNumber> Value<C> {
    #[inline]
    fn compare(&self, other: &Self) -> Ordering {
        (self.estimate().combine::<true>(other.estimate()).sign())
            .unwrap_or_else(|| self.compare_closely(other))
    }

    /// A number has just one form in a tower, so the difference is zero exactly if it has no terms.
    #[inline(never)]
    fn compare_closely(&self, other: &Self) -> Ordering {
        if let (Self::Rooted(left), Self::Rooted(right)) = (self, other) {
            if left.terms == right.terms && left.tower.starts_with(&right.tower) {
                return Ordering::Equal;
            }
            if self.roots().len() + other.roots().len() > MOST_ROOTS_TO_SUBTRACT_AT_ONCE {
                let [[low, high], [least, most]] = [left, right]
                    .map(|own| own.tower.bounds(&own.terms, 4 * FIRST_BOUND_BITS).ends);
                if high < least || most < low {
                    return low.cmp(&least);
                }
            }
        }
        (self
            .minus(other)
            .expect("there is room for the roots of two numbers"))
        .sign()
    }
}

impl<C: BaseNumber> Rooted<C> {
    /// What equal numbers share: the constant term, that of the square of the rest, and the leading
    /// bits and the exponent of the rest.
    ///
    /// The trace of a + b√r to the field below is 2a. So a constant term is the trace to K over the
    /// degree, which is the mean of the number's conjugates over K in whatever tower it is taken.
    /// The rest is then one real number, however it is written, and its bits are exact. The square
    /// parts roots that are too close for the bits, and the bits part conjugates.
    fn invariants(&self) -> ([C; 2], (IBig, isize)) {
        let constant: C = self.terms.constant();
        let rest: Terms<C> = self.terms.minus(&Terms::single(0, constant.clone()));
        // The denominator is a power of two.
        let leading = self.tower.round(&rest, |numerator, denominator| {
            let length: usize = bit_length(numerator);
            let exponent: isize = length.cast_signed() - bit_length(denominator).cast_signed();
            ((numerator << HASHED_BITS) / (IBig::ONE << length), exponent)
        });
        ([constant, self.constant_of_square(&rest)], leading)
    }

    /// (a + b√r)² has the constant term of a² + b²r.
    fn constant_of_square(&self, terms: &Terms<C>) -> C {
        let Some(place) = top(terms.roots()) else {
            return terms.constant().times(&terms.constant());
        };
        let ([a, b], r) = (terms.split(place), self.tower.radicand(place));
        self.constant_of_square(&a).plus(&match r.roots() {
            0 => self.constant_of_square(&b).times(&r.constant()),
            _ => self
                .tower
                .multiply(&self.tower.multiply(&b, &b), r)
                .constant(),
        })
    }
}
