//! What may stand beside a number in arithmetic.

use num_bigint::BigInt;

use crate::number::convert;
use crate::number::{Growing, Storage, View, Words};
use crate::{Based, Rat};

/// What may stand on the right of an operator, when a number of type `B` and degree `N` is on the
/// left: another `B`, a primitive integer or a [`Rat`], by value or by reference.
///
/// It is sealed, and serves only as a bound.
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

/// Makes a declared type its own operand. A blanket `impl` would show `Basis` on the type's page.
#[doc(hidden)]
#[macro_export]
macro_rules! number_operands {
    ($name:ident, $degree:tt) => {
        $crate::number_operands!($name, $degree, $name);
        $crate::number_operands!($name, $degree, &$name);
    };
    ($name:ident, $degree:tt, $Operand:ty) => {
        impl Operand<$name, $degree> for $Operand {
            #[doc(hidden)]
            const __IS_RATIONAL: bool = false;

            #[doc(hidden)]
            #[inline(always)]
            fn __view<'a>(
                &'a self,
                _: &'a mut Option<Growing<$degree>>,
            ) -> number::View<'a, $degree> {
                <$name as Basis<$degree>>::view(self)
            }
        }
    };
}

/// What may be an operand of `sign!` or `fused!` over `K`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand of this expression",
    label = "expected a number of a declared type, or a reference to one",
    note = "all operands have one type, and only an integer literal can stand without `from`"
)]
#[doc(hidden)]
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

/// What a `/` beside a literal may give inside a remainder, where Rust's own operators apply.
#[diagnostic::on_unimplemented(
    message = "`%` is left to Rust, where this division of `{Self}` would drop its fraction",
    label = "expected a number of a declared type",
    note = "take the remainder beforehand, or put it in braces to mean Rust's operators"
)]
pub trait ExactQuotient {}

#[diagnostic::do_not_recommend]
impl<K: Based> ExactQuotient for K {}

/// Compiles only if `quotient` was not rounded.
#[inline(always)]
pub fn exact_quotient<K: ExactQuotient>(quotient: K) -> K {
    quotient
}
