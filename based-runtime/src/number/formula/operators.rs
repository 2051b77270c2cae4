//! Steps by the operators, which give up only at a division by zero.

use super::Arithmetic;
use crate::number::{Basis, Growing, Storage, add, divide, multiply, reciprocal, subtract};

impl<K: Basis<N>, const N: usize> Arithmetic<K> for Growing<N> {
    const MOST_UNROLLED: usize = 0;

    #[inline]
    fn lift(number: &K) -> Option<Self> {
        Some(number.view().to_growing())
    }

    #[inline]
    fn integer(value: i64) -> Self {
        Self::integer(value)
    }

    #[inline]
    fn natural(value: u128) -> Option<Self> {
        Some(Self::integer(value))
    }

    #[inline]
    fn combine<const MINUS: bool>(&self, other: &Self) -> Option<Self> {
        Some(match MINUS {
            true => subtract(self.view(), other.view()),
            false => add(self.view(), other.view()),
        })
    }

    #[inline]
    fn multiply(&self, other: &Self) -> Option<Self> {
        Some(multiply::<K, N>(self.view(), other.view()))
    }

    #[inline(never)]
    fn recip(&self) -> Option<Self> {
        Some(reciprocal::<K, N>(self.view().non_zero()?))
    }

    #[inline(never)]
    fn divide(&self, divisor: &Self) -> Option<Self> {
        Some(divide::<K, N>(self.view(), divisor.view().non_zero()?))
    }
}
