//! The operators, under the names of their traits' methods, between any two operands.

use core::borrow::Borrow;

use super::Operand;
use crate::number::{self, Basis, Growing, Storage};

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
            B::store(match ($left.__view(&mut None), $right.__view(&mut None)) {
                ($left, $right) => $result,
            })
        }
    )*};
}

operations! {
    add(left: Left, right: Right) => number::add(left, right);
    sub(left: Left, right: Right) => number::subtract(left, right);
    mul(left: Left, right: Right) => if Right::__IS_RATIONAL {
        number::multiply_by_rational::<B, N>(left, right)
    } else if Left::__IS_RATIONAL {
        number::multiply_by_rational::<B, N>(right, left)
    } else {
        number::multiply::<B, N>(left, right)
    };
    div(left: Left, right: Right) => if Right::__IS_RATIONAL {
        number::divide_by_rational::<B, N>(left, right)
    } else {
        number::divide::<B, N>(left, right)
    };
    rem(left: Left, right: Right) => number::remainder::<B, N>(left, right);
}

macro_rules! assignments {
    ($($name:ident($left:ident, $right:ident: $Right:ident) => $work:expr;)*) => {$(
        #[doc = concat!("The operator `", stringify!($name), "`.")]
        #[inline(always)]
        #[track_caller]
        pub fn $name<B: Basis<N>, $Right: Operand<B, N>, const N: usize>($left: &mut B, $right: &$Right) {
            match ($left.storage_mut(), $right.__view(&mut None)) {
                ($left, $right) => $work,
            }
        }
    )*};
}

assignments! {
    add_assign(left, right: Right) => number::combine_assign::<false, N>(left, right);
    sub_assign(left, right: Right) => number::combine_assign::<true, N>(left, right);
    mul_assign(left, right: Right) => number::multiply_assign::<B, N>(left, right, Right::__IS_RATIONAL);
    div_assign(left, right: Right) => number::divide_assign::<B, N>(left, right, Right::__IS_RATIONAL);
    rem_assign(left, right: Right) => *left = Storage::store(number::remainder::<B, N>(left.view(), right));
}

/// The sum. A fixed type need only hold the total.
#[inline]
#[track_caller]
pub fn sum<B: Basis<N>, const N: usize>(terms: impl Iterator<Item: Borrow<B>>) -> B {
    let mut sum = Growing::integer(0);
    terms.for_each(|term| number::combine_assign::<false, N>(&mut sum, term.borrow().view()));
    B::store(sum)
}

/// The product. A fixed type need only hold the total.
#[inline]
#[track_caller]
pub fn product<B: Basis<N>, const N: usize>(factors: impl Iterator<Item: Borrow<B>>) -> B {
    let mut product = Growing::integer(1);
    factors.for_each(|factor| {
        number::multiply_assign::<B, N>(&mut product, factor.borrow().view(), false)
    });
    B::store(product)
}
