//! The two smallest determinants written out, since even a common denominator costs more.

use crate::based::Based;
use crate::number::formula::Action::{Difference, Product, Push, Sum};
use crate::number::formula::Source::{Operand, Top};
use crate::number::formula::{Arithmetic, Formula, Step};

/// The determinant of a 2×2 or 3×3 matrix.
#[inline]
#[track_caller]
pub(super) fn determinant<T: Based>(entries: &[T]) -> Option<T> {
    let [determinant]: [T; 1] = match entries {
        [a, b, c, d] => T::__fused::<Laplace, 4, 1>(&[a, d, b, c]),
        [a, b, c, d, e, f, g, h, i] => {
            T::__fused::<Laplace, 15, 1>(&[e, i, f, h, a, f, g, d, i, b, d, h, e, g, c])
        }
        _ => return None,
    };
    Some(determinant)
}

struct Laplace;

/// ab − cd.
impl Formula<4, 1> for Laplace {
    const STEPS: &'static [Step] = &[PUSH, TIMES, PUSH, TIMES, MINUS];
    const DEGREE: Option<usize> = Some(2);

    #[inline(always)]
    fn run<K, A: Arithmetic<K>>(&[a, b, c, d]: &[&K; 4]) -> Option<[A; 1]> {
        let falling = A::lift(a)?.multiply(&A::lift(b)?)?;
        Some([falling.combine::<true>(&A::lift(c)?.multiply(&A::lift(d)?)?)?])
    }
}

/// The sum of three terms (ab − cd)·e.
impl Formula<15, 1> for Laplace {
    #[rustfmt::skip]
    const STEPS: &'static [Step] = &[
        PUSH, TIMES, PUSH, TIMES, MINUS, TIMES,
        PUSH, TIMES, PUSH, TIMES, MINUS, TIMES, PLUS,
        PUSH, TIMES, PUSH, TIMES, MINUS, TIMES, PLUS,
    ];
    const DEGREE: Option<usize> = Some(3);

    #[inline(always)]
    fn run<K, A: Arithmetic<K>>(operands: &[&K; 15]) -> Option<[A; 1]> {
        let term = |start: usize| {
            let [minor]: [A; 1] = Self::run::<K, A>(operands[start..].first_chunk::<4>()?)?;
            minor.multiply(&A::lift(operands[start + 4])?)
        };
        Some([(term(0)?.combine::<false>(&term(5)?)?).combine::<false>(&term(10)?)?])
    }
}

const PUSH: Step = Step(Push, Operand);
const TIMES: Step = Step(Product, Operand);
const PLUS: Step = Step(Sum, Top);
const MINUS: Step = Step(Difference, Top);
