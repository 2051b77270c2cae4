//! The two smallest determinants written out, since even a common denominator costs more.

use core::array::from_fn;

use crate::based::Based;
use crate::number::formula::{Arithmetic, Formula};

/// The determinant of a 2×2 or 3×3 matrix.
#[inline]
#[track_caller]
pub(super) fn determinant<T: Based>(entries: &[T]) -> Option<T> {
    match entries.len() {
        4 => Some(T::__fused::<Laplace, 4>(&from_fn(|index| &entries[index]))),
        9 => Some(T::__fused::<Laplace, 9>(&from_fn(|index| &entries[index]))),
        _ => None,
    }
}

struct Laplace;

impl Formula<4> for Laplace {
    #[inline(always)]
    fn run<K, A: Arithmetic<K>>(&[a, b, c, d]: &[&K; 4]) -> Option<A> {
        let falling = A::lift(a)?.multiply(&A::lift(d)?)?;
        falling.combine::<true>(&A::lift(b)?.multiply(&A::lift(c)?)?)
    }
}

impl Formula<9> for Laplace {
    #[inline(always)]
    fn run<K, A: Arithmetic<K>>(&[a, b, c, d, e, f, g, h, i]: &[&K; 9]) -> Option<A> {
        let term = |top: &K, minor: [&K; 4]| A::lift(top)?.multiply(&Self::run(&minor)?);
        term(a, [e, f, h, i])?
            .combine::<true>(&term(b, [d, f, g, i])?)?
            .combine::<false>(&term(c, [d, e, g, h])?)
    }
}
