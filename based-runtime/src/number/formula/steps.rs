//! A formula as a list of steps, so that the stack that it takes does not grow with its length.

use smallvec::SmallVec;

use super::Arithmetic;
use crate::tuning::{INLINE_FORMULA_VALUES, MOST_UNROLLED_BYTES, MOST_UNROLLED_BYTES_IN_DEBUG};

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
    let mut operands = operands.iter();
    let mut stack: SmallVec<[A; INLINE_FORMULA_VALUES]> = SmallVec::new();
    for step in steps {
        let (value, arguments): (A, usize) = match (*step, &stack[..]) {
            (Step::Operand, _) => (A::lift(operands.next()?)?, 0),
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
