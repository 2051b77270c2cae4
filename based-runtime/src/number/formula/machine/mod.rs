//! The last way to run a formula, which gives up only at a division by zero.
//!
//! A step is taken in 128 bits if it fits, at once or after its arguments are reduced. Otherwise it
//! is taken in big integers, as an operator would take it. So no value grows far past what the
//! operators would hold. Only `entry` is compiled for each field.

mod entry;
mod short;
mod stack;

use dashu_int::Sign;

use super::{Action, Source, Step};
use crate::number::big::Fractions;
use crate::number::erased::Erased;
use crate::tuning::{HIGHEST_UNREDUCED_DEGREE, SHORT_DENOMINATOR_BITS, one_gcd_pays};
pub(super) use entry::{sign, values};
pub(super) use stack::Operand;
use stack::{Stack, Zero, unshared};

/// The place of the latest reciprocal that is used more than once. The `let`s come after it.
const RECIPROCAL: usize = 0;

/// A formula, with what the machine needs of its field.
struct Program {
    steps: &'static [Step],
    operands: usize,
    /// [`Formula::DEGREE`](super::Formula::DEGREE).
    degree: Option<usize>,
    goal: Goal,
    field: Erased,
    zero: Zero,
    /// Replaces a short value that is not zero by its reciprocal, if that is short too.
    invert: fn(&mut [i128]) -> Option<()>,
}

/// What a formula is run for.
enum Goal {
    Sign,
    Values,
}

impl Program {
    /// Calls `finish` with the results on top of the stack, unless the formula divides by zero.
    fn run<'a>(
        &'a self,
        operand: &dyn Fn(usize) -> Operand<'a>,
        finish: &mut dyn FnMut(&mut Machine),
    ) -> Option<()> {
        let mut lengths = (0..self.operands).map(|index| operand(index).denominator_bits());
        let is_lazy: bool = matches!(self.degree, Some(..=HIGHEST_UNREDUCED_DEGREE))
            && match self.goal {
                // A sign needs no gcd at the end, so any long one on the way is worth sparing.
                Goal::Sign => lengths.any(|bits| bits > SHORT_DENOMINATOR_BITS as usize),
                Goal::Values => one_gcd_pays(lengths),
            };
        let mut machine = Machine {
            program: self,
            is_lazy,
            stack: Stack::new(self.field.table.degree, self.zero),
            inverted: None,
        };
        machine.take_steps(operand)?;
        finish(&mut machine);
        Some(())
    }
}

/// What shows that two divisors are the same.
#[derive(PartialEq)]
enum Identity {
    Address(usize),
    Place(usize),
}

struct Machine<'a> {
    program: &'a Program,
    /// Whether steps are left unreduced. If not, every long value is in lowest terms.
    is_lazy: bool,
    stack: Stack<'a>,
    /// The divisor whose reciprocal is at [`RECIPROCAL`].
    inverted: Option<Identity>,
}

impl<'a> Machine<'a> {
    fn take_steps(&mut self, operand: &dyn Fn(usize) -> Operand<'a>) -> Option<()> {
        self.stack.push_integer(0);
        let mut operands = (0..).map(operand);
        for &Step(action, source) in self.program.steps {
            let mut identity: Option<Identity> = None;
            match source {
                Source::Operand => {
                    let operand: Operand = operands.next()?;
                    identity = Some(Identity::Address(operand.address()));
                    self.stack.push_operand(operand);
                }
                Source::Copy(place) => {
                    identity = Some(Identity::Place(place));
                    self.stack.push_copy(RECIPROCAL + 1 + place);
                }
                Source::Integer(&integer) => self.stack.push_integer(integer),
                Source::Top => {}
            }
            match action {
                Action::Push => {}
                Action::Negation => {
                    self.insert_integer(0);
                    self.add(Sign::Negative);
                }
                Action::Sum => self.add(Sign::Positive),
                Action::Difference => self.add(Sign::Negative),
                Action::Product => self.multiply(),
                Action::Quotient => self.divide()?,
                Action::RepeatedQuotient => self.divide_again(identity)?,
            }
        }
        Some(())
    }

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

    /// Puts an integer under the top value.
    fn insert_integer(&mut self, integer: u128) {
        self.stack.push_integer(integer);
        self.stack.swap_top_with(self.stack.top() - 1);
    }

    fn add(&mut self, sign: Sign) {
        let is_lazy: bool = self.is_lazy;
        self.step(
            |left, right| short::add(left, sign, right),
            |sum, left, right| match is_lazy {
                true => sum.set_unreduced_sum(left, sign, right),
                false => sum.set_sum(left, sign, right),
            },
        );
    }

    fn multiply(&mut self) {
        let (is_lazy, field): (bool, &Erased) = (self.is_lazy, &self.program.field);
        self.step(
            |left, right| short::multiply(field, left, right),
            |product, left, right| match is_lazy {
                true => product.set_unreduced_product(left, right, field.table),
                false => product.set_product(left, right, field.table),
            },
        );
    }

    fn divide(&mut self) -> Option<()> {
        match self.invert_in_words()? {
            true => self.multiply(),
            false => self.divide_long(),
        }
        Some(())
    }

    /// Divides by a divisor that is likely to return, and keeps its reciprocal if that was needed.
    fn divide_again(&mut self, identity: Option<Identity>) -> Option<()> {
        if identity.is_none() || identity != self.inverted {
            if !self.invert_in_words()? {
                // A short quotient costs far less than a long reciprocal.
                if self.lift_quotient().is_some() {
                    return Some(());
                }
                self.insert_integer(1);
                self.divide_long();
            }
            self.stack.swap_top_with(RECIPROCAL);
            self.inverted = identity;
        }
        self.stack.pop();
        self.stack.push_copy(RECIPROCAL);
        self.multiply();
        Some(())
    }

    /// Whether the top value could be replaced by a short reciprocal, or `None` if it is zero. If
    /// not, it is left reduced.
    fn invert_in_words(&mut self) -> Option<bool> {
        let (top, program, stack) = (self.stack.top(), self.program, &mut self.stack);
        let invert = |stack: &mut Stack| stack.change_short(program.invert).is_some();
        (!stack.is_zero(top)).then(|| invert(stack) || stack.reduce(top) && invert(stack))
    }

    fn lift_quotient(&mut self) -> Option<()> {
        let field: &Erased = &self.program.field;
        field.modular_basis?;
        self.stack
            .replace_by_long(true, |quotient, dividend, divisor| {
                quotient.set_lifted_quotient(dividend, divisor, field)
            })
    }

    fn divide_long(&mut self) {
        let program: &Program = self.program;
        self.stack.reduce(self.stack.top() - 1);
        self.stack
            .replace_by_long(!self.is_lazy, |quotient, dividend, divisor| {
                let mut room = (program.zero)();
                quotient.set_quotient([dividend, divisor], &program.field, unshared(&mut room));
                Some(())
            });
    }

    /// Replaces the last two values by their result, in 128 bits if that can be done.
    #[inline(always)]
    fn step(
        &mut self,
        short: impl Fn(&mut [i128], &[i128]) -> Option<()>,
        long: impl FnOnce(&mut Fractions, &Fractions, &Fractions),
    ) {
        let (top, stack) = (self.stack.top(), &mut self.stack);
        while stack.replace_by_short(&short).is_none() {
            if self.is_lazy || !(stack.reduce(top - 1) | stack.reduce(top)) {
                stack.replace_by_long(!self.is_lazy, |result, left, right| {
                    long(result, left, right);
                    Some(())
                });
                return;
            }
        }
    }
}
