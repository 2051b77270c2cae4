//! The operators, under the names of their traits' methods, between any two operands.

use core::borrow::Borrow;

use super::Operand;
use crate::number::{self, Basis, Growing, Storage, View};

macro_rules! operations {
    ($($name:ident($left:ident: $Left:ident, $right:ident: $Right:ident) => $result:expr;)*) => {$(
        #[doc = concat!("The operator `", stringify!($name), "`.")]
        #[inline(always)]
        #[track_caller]
        pub fn $name<B, $Left, $Right, const N: usize>($left: &$Left, $right: &$Right) -> B
        where
            B: Basis<N>,
            $Left: Operand<B, N>,
            $Right: Operand<B, N>,
        {
            B::store(match ($left.as_view(&mut None), $right.as_view(&mut None)) {
                ($left, $right) => $result,
            })
        }
    )*};
}

operations! {
    add(left: Left, right: Right) => number::add(left, right);
    sub(left: Left, right: Right) => number::subtract(left, right);
    mul(left: Left, right: Right) => if Right::IS_RATIONAL {
        number::multiply_by_rational::<B, N>(left, right)
    } else if Left::IS_RATIONAL {
        number::multiply_by_rational::<B, N>(right, left)
    } else {
        number::multiply::<B, N>(left, right)
    };
    div(left: Left, right: Right) => if Right::IS_RATIONAL {
        number::divide_by_rational::<B, N>(left, right)
    } else {
        number::divide::<B, N>(left, right)
    };
    rem(left: Left, right: Right) => number::remainder::<B, N>(left, right);
}

macro_rules! assignments {
    ($($assign:ident, $operate:ident($left:ident, $right:ident) => $reusing:expr $(, after $check:path)?;)*) => {$(
        #[doc = concat!("The operator `", stringify!($assign), "`, which reuses a number's memory on the heap.")]
        #[inline(always)]
        #[track_caller]
        pub fn $assign<B: Basis<N>, Right: Operand<B, N>, const N: usize>(left: &mut B, right: &Right) {
            if let View::Inline(_) = left.view() {
                return *left = $operate::<B, B, Right, N>(left, right);
            }
            let scratch = &mut None;
            let right = right.as_view(scratch);
            $($check(right);)?
            if let Some($left) = left.storage_mut().take_spill() {
                *left = B::store(Growing::outlined([right], |[$right]| $reusing));
            }
        }
    )*};
}

assignments! {
    add_assign, add(left, right) => number::combine_into::<false, N>(left, right);
    sub_assign, sub(left, right) => number::combine_into::<true, N>(left, right);
    mul_assign, mul(left, right) => number::multiply_into(&B::FIELD.table, left, right);
    // A panic must leave the dividend as it was.
    div_assign, div(left, right) => number::divide_into::<B, N>(left, right), after number::check_divisor;
}

/// The operator `rem_assign`.
#[inline]
#[track_caller]
pub fn rem_assign<B: Basis<N>, Right: Operand<B, N>, const N: usize>(left: &mut B, right: &Right) {
    *left = rem::<B, B, Right, N>(left, right);
}

/// The sum. A fixed type need only hold the total.
#[inline]
#[track_caller]
pub fn sum<B: Basis<N>, const N: usize>(terms: impl Iterator<Item: Borrow<B>>) -> B {
    B::store(terms.fold(Growing::integer(0), |sum, term| match sum {
        Growing::Inline(words) => number::add(View::Inline(&words), term.borrow().view()),
        Growing::Spilled(spill) => Growing::outlined([term.borrow().view()], |[term]| {
            number::combine_into::<false, N>(spill, term)
        }),
    }))
}

/// The product. A fixed type need only hold the total.
#[inline]
#[track_caller]
pub fn product<B: Basis<N>, const N: usize>(factors: impl Iterator<Item: Borrow<B>>) -> B {
    B::store(
        factors.fold(Growing::integer(1), |product, factor| match product {
            Growing::Inline(words) => {
                number::multiply::<B, N>(View::Inline(&words), factor.borrow().view())
            }
            Growing::Spilled(spill) => Growing::outlined([factor.borrow().view()], |[factor]| {
                number::multiply_into(&B::FIELD.table, spill, factor)
            }),
        }),
    )
}
