//! Exact real arithmetic in a number field chosen at compile time.
//!
//! [`basis!`] declares a number type from a list of real algebraic numbers, and proves while your
//! crate compiles that they form a basis. Values are rational combinations of them, held in a few
//! machine words, and no operation ever rounds.
//!
//! ```
//! based_numbers::basis! {
//!     struct Golden = [1, sqrt(5)];
//!     impl Golden {
//!         const PHI = 2 * cos(36 deg);
//!     }
//! }
//!
//! assert_eq!(Golden::PHI.recip(), Golden::PHI - 1);
//! assert_eq!(Golden::PHI.pow(10).to_string(), "(123 + 55√5)/2");
//! ```
//!
//! | for | see |
//! | --- | --- |
//! | the methods of every declared type | [`Based`] |
//! | types that are declared already | [`fields`] |
//! | exact numbers from decimals | [`recognize`] |
//! | matrices, and a formal symbol in them | [`linalg`], [`RationalFn`] |
//! | products of roots, with no field to declare | [`Radical`] |
//!
//! The feature `serde` stores a number as its coefficients: `["3/4","-1/2"]`.
#![no_std]

pub mod fields;

pub use based_runtime::number::ConversionError;
pub use based_runtime::surface::scope::BigInt;
pub use based_runtime::{
    Based, ParseError, ParseErrorKind, Radical, RadicalError, Rat, RationalFn,
};

/// Exact matrices and linear systems.
pub mod linalg {
    pub use based_runtime::Coefficient;
    pub use based_runtime::linalg::{Matrix, Scalar, ShapeError, Solution};
}

pub mod recognize {
    //! Guessing exact numbers from their digits.
    //!
    //! Recognition is a guess, where everything else in this crate is a proof. A fit counts only if
    //! it takes clearly fewer digits to write than the input gave, so that fewer than 1% of
    //! unrelated inputs are recognised. For a number in one declared field, see
    //! [`Based::recognize`](crate::Based::recognize).

    pub use based_runtime::recognize::{Fit, Surd, pslq, surd};
}

/// Declares number types, proving each basis while the crate compiles.
///
/// A basis must start with 1, be linearly independent over ℚ, and be closed under multiplication.
/// Any other is a compile error that shows the evidence. [`Based`] lists what each type can do.
///
/// ```
/// based_numbers::basis! {
///     /// Coordinates of 22.5° origami.
///     pub struct Q2 = [1, sqrt(2)];
///
///     // Claims are checked: an entry of the table, or any identity.
///     pub struct Q4 = [1, sqrt(2), sqrt(2 + sqrt(2)), sqrt(2 - sqrt(2))]
///         where sqrt(2) * sqrt(2 + sqrt(2)) == [0, 0, 1, 1],
///               sqrt(2 + sqrt(2)) == 2 * cos(pi/8);
///
///     // Completed to [1, √2, √3, √6].
///     pub struct Q23 = span(sqrt(2), sqrt(3));
///
///     // `Copy`, with no heap memory.
///     #[basis(fixed)]
///     pub struct Word = [1, sqrt(2)];
///
///     impl Q4 {
///         pub const COS = cos(22.5 deg);
///     }
///
///     // With `TryFrom<Q4> for Q2`.
///     impl From<Q2> for Q4;
/// }
///
/// assert_eq!(Q2::try_from(Q4::COS.pow(2)), Ok(Q2::from_fraction([2, 1], 4)));
/// ```
///
/// An expression has integers, exact decimals, `+ - * /`, `^` or `**` with a rational exponent, `sqrt`,
/// `cbrt`, the six trigonometric functions of a rational multiple of `pi` or of `N deg`, and
/// `root_of(x^3 - x - 1, near = 1.3)`. The limits are degree 32, nesting 64 and 10,000 digits.
#[macro_export]
macro_rules! basis {
    ($($declarations:tt)*) => {
        $crate::__private::declare! { $crate; $($declarations)* }
    };
}

/// What emitted code needs. None of it is stable.
#[doc(hidden)]
pub mod __private {
    pub use based_macros::declare;
    pub use based_runtime::*;
}

/// Runs the examples in the README and the manual.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($page:ident: $path:literal,)*) => {$(
            #[doc = include_str!($path)]
            mod $page {}
        )*};
    }

    pages! {
        readme: "../README.md",
        computing: "../docs/computing.md",
        declaring: "../docs/declaring.md",
        linear_systems: "../docs/linear-systems.md",
        recognising: "../docs/recognising.md",
        text: "../docs/text.md",
    }
}
