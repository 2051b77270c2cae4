//! What `sign!` and `fused!` expand to, besides the arithmetic of `number::formula`.

use crate::based::Based;
pub use crate::coordinate::Coordinate;
pub use crate::number::formula::{Action, Arithmetic, Formula, Source, Step, follow};

/// What may be an operand of `sign!` or `fused!` over `K`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand of this expression",
    label = "expected a number of a declared type, an `i32` or an `i64`, or a reference to one",
    note = "all operands that are not integers have one type"
)]
#[doc(hidden)]
pub trait FormulaOperand<K> {
    /// Where to keep the number, if the operand is not one.
    type Room: Default;

    /// Borrows the number.
    fn number<'a>(&'a self, room: &'a mut Self::Room) -> &'a K;
}

macro_rules! formula_operands {
    ($($Operand:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K: Coordinate> FormulaOperand<K> for $Operand {
            type Room = ();

            #[inline(always)]
            fn number<'a>(&'a self, (): &'a mut ()) -> &'a K {
                self
            }
        }
    )*};
}

macro_rules! integer_operands {
    ($($Integer:ty: $Operand:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K: Coordinate> FormulaOperand<K> for $Operand {
            type Room = Option<K>;

            #[inline(always)]
            fn number<'a>(&'a self, room: &'a mut Option<K>) -> &'a K {
                let integer: &$Integer = self;
                room.insert(i64::from(*integer).into())
            }
        }
    )*};
}

formula_operands!(K, &K, &&K, &mut K);
// With `&&i64` or `&mut i64` too, the type behind such a reference could not be inferred.
integer_operands!(i32: i32, i32: &i32, i64: i64, i64: &i64);

/// The value of a `fused!` whose last expression is not an array.
#[inline(always)]
pub fn only<K>([value]: [K; 1]) -> K {
    value
}

/// What a name from a `let` in `sign!` or `fused!` is to an operand, which can do nothing with it.
pub struct StepOfExpression;

/// What a remainder with other operators in it may give, and so may a `/` beside a literal there.
#[diagnostic::on_unimplemented(
    message = "`%` is left to Rust, where arithmetic on `{Self}` could drop a fraction or overflow",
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
