//! Between a declared type and the machine.

use alloc::rc::Rc;
use core::cmp::Ordering;

use super::stack::{Operand, Stack};
use super::{Machine, Setup};
use crate::number::big::{Big, Fractions};
use crate::number::divide::wide_reciprocal;
use crate::number::erased::Erased;
use crate::number::formula::{Action, Formula, Step};
use crate::number::wide::Wide;
use crate::number::words::tabulate;
use crate::number::{Basis, Growing, order};
use crate::tuning::{HIGHEST_UNREDUCED_DEGREE, SHORT_DENOMINATOR_BITS, one_gcd_pays};

/// What a formula is run for.
#[derive(Clone, Copy)]
enum Goal {
    Sign,
    Values,
}

/// How the value compares with zero, unless the formula divides by zero.
#[inline(always)]
pub fn sign<K: Basis<N>, const N: usize, F: Formula<M, 1>, const M: usize>(
    operands: &[&K; M],
) -> Option<Ordering> {
    #[inline(never)]
    fn top_sign<K: Basis<N>, const N: usize>(stack: &Stack) -> Ordering {
        match stack.get(stack.top()) {
            Ok(long) => K::FIELD.numerator_sign(&long.numerators),
            Err(words) => order::wide_sign::<K, N>(&tabulate(|index| words[index])),
        }
    }
    let mut sign: Option<Ordering> = None;
    let finish = &mut |machine: &mut Machine| sign = Some(top_sign::<K, N>(&machine.stack));
    let operand = &operand_of::<K, N>(operands);
    let setup: &Setup = const { &Setup::of::<K, N>(F::STEPS) };
    run(
        setup,
        Goal::Sign,
        (F::STEPS, F::DEGREE),
        (M, operand),
        finish,
    );
    sign
}

/// Writes the values over `results`, unless the formula divides by zero.
#[inline(always)]
pub fn values<K: Basis<N>, const N: usize, F: Formula<M, R>, const M: usize, const R: usize>(
    operands: &[&K; M],
    results: &mut [Growing<N>; R],
) -> Option<()> {
    #[inline(never)]
    fn take<const N: usize>(machine: &mut Machine, results: &mut [Growing<N>]) {
        for result in results.iter_mut().rev() {
            *result = Big::by(|big| machine.pop_into(big)).settle();
        }
    }
    let finish = &mut |machine: &mut Machine| take(machine, results);
    let operand = &operand_of::<K, N>(operands);
    let setup: &Setup = const { &Setup::of::<K, N>(F::STEPS) };
    run(
        setup,
        Goal::Values,
        (F::STEPS, F::DEGREE),
        (M, operand),
        finish,
    )
}

fn operand_of<'a, K: Basis<N>, const N: usize>(
    operands: &[&'a K],
) -> impl Fn(usize) -> Operand<'a> {
    |index| operands[index].view().into()
}

/// Runs the steps of a formula of some degree on `count` operands, and then calls `finish`.
fn run<'a>(
    setup: &'a Setup,
    goal: Goal,
    (steps, degree): (&[Step], Option<usize>),
    (count, operand): (usize, &dyn Fn(usize) -> Operand<'a>),
    finish: &mut dyn FnMut(&mut Machine),
) -> Option<()> {
    let mut lengths = (0..count).map(|index| operand(index).denominator_bits());
    let is_lazy: bool = matches!(degree, Some(..=HIGHEST_UNREDUCED_DEGREE))
        && match goal {
            // A sign needs no gcd at the end, so any long one on the way is worth sparing.
            Goal::Sign => lengths.any(|bits| bits > SHORT_DENOMINATOR_BITS as usize),
            Goal::Values => one_gcd_pays(lengths),
        };
    let mut machine = Machine {
        setup,
        is_lazy,
        stack: Stack::new(setup.field.table.degree, setup.zero),
    };
    machine.run(steps, operand)?;
    finish(&mut machine);
    Some(())
}

impl Machine<'_> {
    /// Sets `big` to the top value in lowest terms, and takes that off.
    fn pop_into(&mut self, big: &mut Fractions) {
        let top: usize = self.stack.top();
        self.stack.reduce(top);
        match self.stack.get(top) {
            Ok(long) => {
                big.set_copy(long);
                if self.is_lazy {
                    big.reduce();
                }
            }
            Err(words) => big.set_words(&words[..words.len() - 1], words[words.len() - 1]),
        }
        self.stack.pop();
    }
}

impl Setup {
    const fn of<K: Basis<N>, const N: usize>(mut steps: &[Step]) -> Self {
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
        while let [Step(action, _), later @ ..] = steps
            && !matches!(action, Action::Quotient | Action::RepeatedQuotient)
        {
            steps = later;
        }
        Self {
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
