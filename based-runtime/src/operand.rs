//! What may stand beside a number in arithmetic.

use num_bigint::BigInt;

use crate::based::Based;
use crate::number::{Growing, Rat, Storage, View, Words, convert};

/// A type that can be the right operand of an arithmetic operator whose left operand is a `B`.
///
/// `B` is a declared type, and `N` is its degree. The right operand can be another `B`, a primitive
/// integer or a [`Rat`], by value or by reference.
///
/// Use this trait only as a bound. It is not meant to be implemented outside this library.
///
/// ```
/// use based_numbers::{Operand, fields::Deg22_5 as Q2};
///
/// fn diagonal(side: impl Operand<Q2, 2>) -> Q2 {
///     Q2::from_ints([0, 1]) * side
/// }
///
/// assert_eq!(diagonal(3_u8), Q2::from_ints([0, 3]));
/// assert_eq!(diagonal(&Q2::BASIS[1]), Q2::from(2));
/// ```
// One generic `impl` for each operator, rather than one for each operand, is what lets
// `(&x * 2).floor()` infer.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be combined with `{B}`",
    label = "expected `{B}`, a primitive integer or a `Rat`",
    note = "numbers of different bases do not mix: declare `impl From<A> for B;` in `basis!` and convert one",
    note = "a float converts exactly with `try_from`, or by a guess with `recognize`"
)]
pub trait Operand<B, const N: usize> {
    /// Whether every value of the type is rational, so that cheaper kernels apply.
    #[doc(hidden)]
    const __IS_RATIONAL: bool;

    /// Borrows the value, after converting it into `scratch` if it is of another type.
    #[doc(hidden)]
    fn __view<'a>(&'a self, scratch: &'a mut Option<Growing<N>>) -> View<'a, N>;
}

/// An integer or a fraction.
#[doc(hidden)]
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
        impl<B: Based, const N: usize> Operand<B, N> for $operand {
            #[doc(hidden)]
            const __IS_RATIONAL: bool = true;

            #[doc(hidden)]
            #[inline(always)]
            fn __view<'a>(&'a self, scratch: &'a mut Option<Growing<N>>) -> View<'a, N> {
                scratch.insert(self.to_growing()).view()
            }
        }
    )*};
}

primitive_rationals!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
rational_operands!(Rat, &Rat,);
