//! What a declaration expands to, and what the other macros' output calls.
//!
//! A declared type lives in the user's crate, so its methods, operators and traits are written
//! there by the macros of this folder. Each is one call into generic code.

pub mod based;
pub mod conversions;
pub mod formula;
mod inherent;
pub mod literal;
pub mod numeric_traits;
pub mod operators;
pub mod scope;
pub mod std_traits;

/// Makes `$name` a number type. It must implement [`Basis`](crate::number::Basis) and
/// [`Kernels`](crate::number::Kernels). `$width` is `growing` or `fixed`, and `$inline` is the
/// attribute for `+`, `-` and `*`.
///
/// It expands in a block that imports [`scope`] and defines `FIELD`, `NAMES`,
/// `OWN_NAMES`, the alias `__Inherent` of the type, and `wrapped`, which is a `const` `Basis::wrap`.
#[doc(hidden)]
#[macro_export]
macro_rules! number_type {
    ($width:ident $name:ident, $degree:tt, $inline:meta) => {
        $crate::number_inherent!($width $name, $degree);
        $crate::number_based!($name, $degree);
        $crate::number_conversions!($width $name, $degree);
        $crate::number_operands!($name, $degree);
        $crate::number_operators!($name, $degree, $inline);
        $crate::number_std_traits!($name, $degree);
        $crate::number_numeric_traits!($name);
        $crate::number_libraries!($width $name);
    };
    (@inline growing $words:expr) => { wrapped(Growing::Inline($words)) };
    (@inline fixed $words:expr) => { wrapped($words) };
}
