//! What `sign!` and `fused!` expand to, besides the arithmetic of `number::formula`.

use crate::based::Based;
pub use crate::number::formula::{Arithmetic, Formula, Step, follow, is_unrolled};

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
