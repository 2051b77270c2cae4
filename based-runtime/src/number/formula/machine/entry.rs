//! Between a declared type and the machine.

use alloc::rc::Rc;
use core::cmp::Ordering;

use super::stack::Operand;
use super::{Goal, Machine, Program};
use crate::number::big::{Big, Fractions};
use crate::number::divide::wide_reciprocal;
use crate::number::erased::Erased;
use crate::number::formula::{Action, Formula, Step, stored};
use crate::number::wide::Wide;
use crate::number::words::tabulate;
use crate::number::{Basis, Growing, Words, order};

/// How the value compares with zero, unless the formula divides by zero.
#[inline(always)]
pub fn sign<K: Basis<N>, const N: usize, F: Formula<M, 1>, const M: usize>(
    operands: &[&K; M],
) -> Option<Ordering> {
    #[inline(never)]
    fn run<K: Basis<N>, const N: usize>(program: &Program, operands: &[&K]) -> Option<Ordering> {
        let mut sign: Option<Ordering> = None;
        program.run(&operand_of(operands), &mut |Machine { stack, .. }| {
            sign = Some(match stack.get(stack.top()) {
                Ok(long) => K::FIELD.numerator_sign(&long.numerators),
                Err(words) => order::wide_sign::<K, N>(&tabulate(|index| words[index])),
            });
        });
        sign
    }
    run(
        const { &Program::of::<K, N, F, M, 1>(Goal::Sign) },
        operands,
    )
}

/// The values, unless the formula divides by zero, or else a fixed type cannot hold one.
#[inline(always)]
pub fn values<K: Basis<N>, const N: usize, F: Formula<M, R>, const M: usize, const R: usize>(
    operands: &[&K; M],
) -> Option<Option<[K; R]>> {
    #[inline(never)]
    fn run<K: Basis<N>, const N: usize, const R: usize>(
        program: &Program,
        operands: &[&K],
    ) -> Option<Option<[K; R]>> {
        let mut results: [Growing<N>; R] = [const { Growing::Inline(Words::rational(0, 1)) }; R];
        program.run(&operand_of(operands), &mut |machine| {
            for result in results.iter_mut().rev() {
                *result = Big::by(|big| machine.pop_into(big)).settle();
            }
        })?;
        Some(stored(results))
    }
    run(
        const { &Program::of::<K, N, F, M, R>(Goal::Values) },
        operands,
    )
}

fn operand_of<'a, K: Basis<N>, const N: usize>(
    operands: &[&'a K],
) -> impl Fn(usize) -> Operand<'a> {
    |index| operands[index].view().into()
}

impl Program {
    const fn of<K: Basis<N>, const N: usize, F: Formula<M, R>, const M: usize, const R: usize>(
        goal: Goal,
    ) -> Self {
        fn zero<const N: usize>() -> Rc<Fractions> {
            Rc::new(Big::<N>::by(|_| ()))
        }
        fn invert<K: Basis<N>, const N: usize>(words: &mut [i128]) -> Option<()> {
            let value: Wide<N> = Wide {
                numerators: tabulate(|index| words[index]),
                denominator: words[N].cast_unsigned(),
            };
            let reciprocal: Wide<N> = wide_reciprocal::<K, N>(&value.to_words()?)?;
            words[..N].copy_from_slice(&reciprocal.numerators);
            words[N] = reciprocal.denominator.cast_signed();
            Some(())
        }
        fn never(_: &mut [i128]) -> Option<()> {
            None
        }
        // The adjugate is compiled only for a formula that divides.
        let mut steps: &[Step] = F::STEPS;
        while let [Step(action, _), later @ ..] = steps
            && !matches!(action, Action::Quotient | Action::RepeatedQuotient)
        {
            steps = later;
        }
        Self {
            steps: F::STEPS,
            operands: M,
            degree: F::DEGREE,
            goal,
            field: Erased::of::<K, N>(),
            zero: zero::<N>,
            invert: if steps.is_empty() {
                never
            } else {
                invert::<K, N>
            },
        }
    }
}
