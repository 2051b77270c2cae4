//! The two smallest determinants written out, since even a common denominator costs more.

use core::array::from_fn;

use crate::based::Based;
use crate::number::formula::{Arithmetic, Formula};

/// The determinant of a 2×2 or 3×3 matrix.
#[inline]
#[track_caller]
pub(super) fn determinant<T: Based>(entries: &[T]) -> Option<T> {
    let entry = |index: usize| &entries[index];
    let [determinant]: [T; 1] = match entries.len() {
        4 => T::__fused::<Laplace, 4, 1>(&from_fn(entry)),
        9 => T::__fused::<Laplace, 9, 1>(&from_fn(entry)),
        _ => return None,
    };
    Some(determinant)
}

struct Laplace;

impl Formula<4, 1> for Laplace {
    const LENGTH: usize = 7;
    const DEGREE: Option<usize> = Some(2);

    #[inline(always)]
    fn run<K, A: Arithmetic<K>>(&[a, b, c, d]: &[&K; 4]) -> Option<[A; 1]> {
        let falling = A::lift(a)?.multiply(&A::lift(d)?)?;
        Some([falling.combine::<true>(&A::lift(b)?.multiply(&A::lift(c)?)?)?])
    }
}

impl Formula<9, 1> for Laplace {
    const LENGTH: usize = 29;
    const DEGREE: Option<usize> = Some(3);

    #[inline(always)]
    fn run<K, A: Arithmetic<K>>(&[a, b, c, d, e, f, g, h, i]: &[&K; 9]) -> Option<[A; 1]> {
        let term = |top: &K, minor: [&K; 4]| {
            let [minor]: [A; 1] = Self::run(&minor)?;
            A::lift(top)?.multiply(&minor)
        };
        let first_two = term(a, [e, f, h, i])?.combine::<true>(&term(b, [d, f, g, i])?)?;
        Some([first_two.combine::<false>(&term(c, [d, e, g, h])?)?])
    }
}
