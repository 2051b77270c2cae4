//! A formula as a list of steps for one loop, which takes no time to compile, and no more stack
//! for a long formula than for a short one.

use core::mem;

use smallvec::SmallVec;

use super::Arithmetic;
use crate::tuning::INLINE_FORMULA_VALUES;

/// One step on a stack of values: what to do, and with what.
#[derive(Clone, Copy)]
pub struct Step(pub Action, pub Source);

/// What a step does with its value b. The last five replace a, which is on top of the stack.
#[derive(Clone, Copy)]
pub enum Action {
    /// Pushes b.
    Push,
    /// Pushes −b.
    Negation,
    /// a + b.
    Sum,
    /// a − b.
    Difference,
    /// a·b.
    Product,
    /// a/b.
    Quotient,
    /// a/b, where another step seems to divide by b too.
    RepeatedQuotient,
}

/// Where a step finds its value.
#[derive(Clone, Copy)]
pub enum Source {
    /// The next operand.
    Operand,
    /// A literal, by reference to keep every step small.
    Integer(&'static u128),
    /// The value at this place from the bottom, where those of the `let`s stay in their order.
    Copy(usize),
    /// The value on top, which is taken off.
    Top,
}

/// The values of a calculation. The results are the last.
type Stack<A> = SmallVec<[A; INLINE_FORMULA_VALUES]>;

/// The last `R` values, unless a step gives up.
#[inline]
pub fn follow<K, A: Arithmetic<K>, const R: usize>(
    steps: &[Step],
    operands: &[&K],
) -> Option<[A; R]> {
    let mut stack: Stack<A> = SmallVec::new();
    take_steps(steps, operands, &mut stack)?;
    let mut results: [A; R] = core::array::from_fn(|_| stack.pop().expect(WELL_FORMED));
    results.reverse();
    Some(results)
}

const WELL_FORMED: &str = "a step follows its arguments";

#[inline(never)]
fn take_steps<K, A: Arithmetic<K>>(
    steps: &[Step],
    operands: &[&K],
    stack: &mut Stack<A>,
) -> Option<()> {
    let mut operands = operands.iter().copied();
    let mut last_divisor: Option<[A; 2]> = None;
    // The top value is kept apart, so that it can stay in registers. This one is never used.
    let mut top: A = A::integer(0);
    for &Step(action, source) in steps {
        let value: A = match source {
            Source::Operand => A::lift(operands.next().expect(WELL_FORMED))?,
            Source::Integer(&integer) => A::natural(integer)?,
            Source::Copy(place) => stack.get(place + 1).map_or_else(|| top.clone(), A::clone),
            Source::Top => mem::replace(&mut top, stack.pop().expect(WELL_FORMED)),
        };
        top = match action {
            Action::Push => {
                stack.push(top);
                value
            }
            Action::Negation => {
                stack.push(top);
                value.negate()?
            }
            Action::Sum => top.combine::<false>(&value)?,
            Action::Difference => top.combine::<true>(&value)?,
            Action::Product => top.multiply(&value)?,
            Action::Quotient => top.divide(&value)?,
            Action::RepeatedQuotient => top.divide_again(&value, &mut last_divisor)?,
        };
    }
    stack.push(top);
    Some(())
}
