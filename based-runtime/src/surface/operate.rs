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

/// The sum. A fixed type need only hold the total.
#[inline]
#[track_caller]
pub fn sum<B: Basis<N>, const N: usize>(terms: impl Iterator<Item: Borrow<B>>) -> B {
    B::store(terms.fold(Growing::integer(0), |sum, term| {
        number::add(sum.view(), term.borrow().view())
    }))
}

/// The product. A fixed type need only hold the total.
#[inline]
#[track_caller]
pub fn product<B: Basis<N>, const N: usize>(factors: impl Iterator<Item: Borrow<B>>) -> B {
    B::store(factors.fold(Growing::integer(1), |product, factor| {
        number::multiply::<B, N>(product.view(), factor.borrow().view())
    }))
}
