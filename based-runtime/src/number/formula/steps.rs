//! A formula as a list of steps, so that the stack that it takes does not grow with its length.

use core::ptr;

use smallvec::SmallVec;

use super::Arithmetic;
use crate::tuning::{
    INLINE_FORMULA_VALUES, MOST_UNROLLED_BYTES, MOST_UNROLLED_BYTES_IN_DEBUG, REMEMBERED_OPERANDS,
};

/// One step, which takes its arguments from a stack of values and leaves its result there.
#[derive(Clone, Copy)]
pub enum Step {
    /// The next operand.
    Operand,
    /// A literal, by reference to keep every step small.
    Integer(&'static u128),
    /// The value at this place from the bottom, where those of the `let`s stay in their order.
    Copy(usize),
    /// −a.
    Negation,
    /// a + b.
    Sum,
    /// a − b.
    Difference,
    /// a·b.
    Product,
    /// a/b.
    Quotient,
}

/// Whether to run this many steps in the arithmetic `A` as straight-line code.
pub const fn is_unrolled<A>(steps: usize, in_debug: bool) -> bool {
    let most = match in_debug {
        true => MOST_UNROLLED_BYTES_IN_DEBUG,
        false => MOST_UNROLLED_BYTES,
    };
    steps * size_of::<A>() <= most
}

/// The value of the last step, unless one gives up.
#[inline(never)]
pub fn follow<K, A: Arithmetic<K>>(steps: &[Step], operands: &[&K]) -> Option<A> {
    let mut operands = operands.iter().copied();
    let mut stack: SmallVec<[A; INLINE_FORMULA_VALUES]> = SmallVec::new();
    let mut lifted: Lifted<'_, K, A> = [const { None }; REMEMBERED_OPERANDS];
    for step in steps {
        let (value, arguments): (A, usize) = match (*step, &stack[..]) {
            (Step::Operand, _) => (lift(operands.next()?, &mut lifted)?, 0),
            (Step::Integer(&integer), _) => (A::natural(integer)?, 0),
            (Step::Copy(place), values) => (values[place].clone(), 0),
            (Step::Negation, [.., last]) => (last.negate()?, 1),
            (Step::Sum, [.., left, right]) => (left.combine::<false>(right)?, 2),
            (Step::Difference, [.., left, right]) => (left.combine::<true>(right)?, 2),
            (Step::Product, [.., left, right]) => (left.multiply(right)?, 2),
            (Step::Quotient, [.., left, right]) => (left.divide(right)?, 2),
            _ => unreachable!("an operator follows its arguments"),
        };
        stack.truncate(stack.len() - arguments);
        stack.push(value);
    }
    stack.pop()
}

/// Recent operands, each at a place that its address gives.
type Lifted<'a, K, A> = [Option<(&'a K, A)>; REMEMBERED_OPERANDS];

/// A long formula uses a few numbers many times, and lifting one to floats costs more than a step.
#[inline(always)]
fn lift<'a, K, A: Arithmetic<K>>(operand: &'a K, lifted: &mut Lifted<'a, K, A>) -> Option<A> {
    let place = ptr::from_ref(operand).addr() / size_of::<K>() % REMEMBERED_OPERANDS;
    match &mut lifted[place] {
        Some((known, value)) if ptr::eq(*known, operand) => Some(value.clone()),
        other => Some(other.insert((operand, A::lift(operand)?)).1.clone()),
    }
}
