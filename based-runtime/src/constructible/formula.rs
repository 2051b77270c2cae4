//! `sign!` and `fused!`.

use core::array::from_fn;
use core::cmp::Ordering;

use super::Constructible;
use super::error::{Limited, within_limit};
use super::value::Value;
use crate::based::Based;
use crate::coordinate::Coordinate;
use crate::number::formula::{Arithmetic, Estimated, Formula, divided, filtered_sign, follow};
use crate::number::{BaseNumber, Tracked};

impl<K: Based> Coordinate for Constructible<K> {
    type __Wide = Self;

    const __ZERO: Self = Self::ZERO;
    const __ONE: Self = Self::ONE;

    #[inline]
    fn __sign_of<F: Formula<M, 1>, const M: usize>(operands: &[&Self; M]) -> Ordering {
        if let Some(operands) = in_base(operands) {
            return K::__Unbounded::sign_of::<F, M>(&operands);
        }
        if let Some(sign) = filtered_sign::<Self, 1, F, M>(operands) {
            return sign;
        }
        let [Exact(value)] = divided(follow(F::STEPS, operands));
        within_limit(value).sign()
    }

    #[inline]
    fn __values_of<F: Formula<M, R>, const M: usize, const R: usize>(
        operands: &[&Self; M],
    ) -> [Self; R] {
        if let Some(operands) = in_base(operands) {
            return K::__Unbounded::values_of::<F, M, R>(&operands).map(Self::base);
        }
        let mut values: [Self; R] = [Self::ZERO; R];
        for (value, Exact(step)) in values
            .iter_mut()
            .zip::<[_; R]>(divided(follow(F::STEPS, operands)))
        {
            *value = within_limit(Self::limited(step));
        }
        values
    }

    fn __sqrt(&self) -> Option<Self> {
        self.sqrt()
    }

    fn __widen(self) -> Self {
        self
    }

    fn __narrow(wide: Self) -> Self {
        wide
    }
}

/// The operands, if they all lie in K.
#[inline(always)]
fn in_base<'a, K: Based, const M: usize>(
    operands: &[&'a Constructible<K>; M],
) -> Option<[&'a K::__Unbounded; M]> {
    (operands.iter().all(|own| matches!(own.0, Value::Base(_)))).then(|| {
        from_fn(|index| match &operands[index].0 {
            Value::Base(number) => number,
            Value::Rooted(_) => unreachable!("it was just tested"),
        })
    })
}

impl<K: Based> Estimated<1> for Constructible<K> {
    #[inline]
    fn estimate(&self) -> Tracked {
        self.0.estimate()
    }
}

/// A step. It gives up only at a division by zero, and passes an error at the limit along.
#[derive(Clone, PartialEq)]
struct Exact<C>(Limited<Value<C>>);

impl<C> Exact<C> {
    fn with(&self, other: &Self, operation: fn(&Value<C>, &Value<C>) -> Limited<Value<C>>) -> Self {
        Self(match (&self.0, &other.0) {
            (Ok(left), Ok(right)) => operation(left, right),
            (Err(error), _) | (_, Err(error)) => Err(*error),
        })
    }
}

impl<K: Based> Arithmetic<Constructible<K>> for Exact<K::__Unbounded> {
    const MOST_UNROLLED: usize = 0;

    fn lift(number: &Constructible<K>) -> Option<Self> {
        Some(Self(Ok(number.0.clone())))
    }

    fn integer(value: i64) -> Self {
        Self(Ok(Value::Base(BaseNumber::integer(value))))
    }

    fn combine<const MINUS: bool>(&self, other: &Self) -> Option<Self> {
        Some(self.with(other, if MINUS { Value::minus } else { Value::plus }))
    }

    fn multiply(&self, other: &Self) -> Option<Self> {
        Some(self.with(other, Value::times))
    }

    fn recip(&self) -> Option<Self> {
        let is_zero: bool = self.0.as_ref().is_ok_and(Value::is_zero);
        (!is_zero).then(|| Self(self.0.clone().and_then(|value| value.recip())))
    }
}
