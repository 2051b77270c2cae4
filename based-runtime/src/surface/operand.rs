//! What may stand beside a number in arithmetic.

use num_bigint::BigInt;

use crate::convert;
use crate::number::{Basis, Growing, Storage, View, Words};
use crate::{Based, Rat};

/// A number of type `B`, a primitive integer or a [`Rat`], by value or by reference.
///
/// One generic `impl` for each operator, rather than one for each of these, is what lets
/// `(&x * 2).floor()` infer.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be combined with `{B}`",
    label = "expected `{B}`, a primitive integer or a `Rat`",
    note = "numbers of different bases do not mix: declare `impl From<A> for B;` in `basis!` and convert one",
    note = "a float converts exactly with `try_from`, or by a guess with `recognize`"
)]
pub trait Operand<B, const N: usize> {
    /// Whether every value of the type is rational, so that cheaper kernels apply.
    const IS_RATIONAL: bool;

    /// Borrows the value, after converting it into `scratch` if it is of another type.
    fn as_view<'a>(&'a self, scratch: &'a mut Option<Growing<N>>) -> View<'a, N>;
}

/// An integer or a fraction.
pub trait PlainNumber {
    /// The same value in a basis of `N` elements.
    fn to_growing<const N: usize>(&self) -> Growing<N>;
}

impl PlainNumber for BigInt {
    fn to_growing<const N: usize>(&self) -> Growing<N> {
        Growing::whole(convert::from_bigint(self))
    }
}

impl PlainNumber for Rat {
    fn to_growing<const N: usize>(&self) -> Growing<N> {
        match (i64::try_from(self.numer()), u64::try_from(self.denom())) {
            (Ok(numerator), Ok(denominator)) => {
                Growing::Inline(Words::rational(numerator, denominator))
            }
            _ => Growing::fraction(
                convert::from_bigint(self.numer()),
                convert::from_bigint(self.denom()),
            ),
        }
    }
}

macro_rules! primitive_rationals {
    ($($integer:ty)*) => {
        $(impl PlainNumber for $integer {
            #[inline(always)]
            fn to_growing<const N: usize>(&self) -> Growing<N> {
                Growing::integer(*self)
            }
        })*
        rational_operands!($($integer, &$integer,)*);
    };
}

macro_rules! rational_operands {
    ($($operand:ty,)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<B, const N: usize> Operand<B, N> for $operand where B: Basis<N> {
            const IS_RATIONAL: bool = true;

            #[inline(always)]
            fn as_view<'a>(&'a self, scratch: &'a mut Option<Growing<N>>) -> View<'a, N> {
                scratch.insert(self.to_growing()).view()
            }
        }
    )*};
}

macro_rules! own_operands {
    ($($operand:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<B: Basis<N>, const N: usize> Operand<B, N> for $operand {
            const IS_RATIONAL: bool = false;

            #[inline(always)]
            fn as_view<'a>(&'a self, _: &'a mut Option<Growing<N>>) -> View<'a, N> {
                B::view(self)
            }
        }
    )*};
}

primitive_rationals!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
rational_operands!(Rat, &Rat,);
own_operands!(B, &B);

/// What may be an operand of `sign!` or `fused!` over `K`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand of this expression",
    label = "expected a number of a declared type, or a reference to one",
    note = "all operands have one type, and only an integer literal can stand without `from`"
)]
pub trait FormulaOperand<K> {
    /// Borrows the number.
    fn number(&self) -> &K;
}

macro_rules! formula_operands {
    ($($operand:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K: Based> FormulaOperand<K> for $operand {
            #[inline(always)]
            fn number(&self) -> &K {
                self
            }
        }
    )*};
}

formula_operands!(K, &K, &&K, &mut K);

/// What a name from a `let` in `sign!` or `fused!` is to an operand, which can do nothing with it.
pub struct StepOfExpression;
