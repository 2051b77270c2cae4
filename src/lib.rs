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
//! | literals | [`number!`] |
//! | whole expressions, and geometric tests | [`fused!`], [`sign!`] |
//! | types that are declared already | [`fields`] |
//! | exact numbers from decimals | [`recognize`] |
//! | matrices, and a formal symbol in them | [`linalg`], [`RationalFn`] |
//! | products of roots, with no field to declare | [`Radical`] |
//!
//! | feature | adds |
//! | --- | --- |
//! | `geo` | fixed types as coordinates, with exact predicates |
//! | `nalgebra` | `scalar * vector`, conversions of matrices, and the methods in `nalgebra_ext` |
//! | `num-traits` | `NumCast` and `MulAdd` |
//! | `proptest`, `rand` | `any()`, `rng.random()`, and `RandomBits` to choose a size |
//! | `serde` | numbers as coefficients, `["3/4","-1/2"]`, or `as_text`; matrices, functions and radicals |
#![no_std]

pub mod fields;
pub mod reexports;

pub use based_runtime::based::Based;
#[cfg(any(feature = "proptest", feature = "rand"))]
pub use based_runtime::libraries::RandomBits;
pub use based_runtime::number::{ConversionError, Rat};
pub use based_runtime::operand::Operand;
pub use based_runtime::radical::{Radical, RadicalError};
pub use based_runtime::rational_fn::RationalFn;
pub use based_runtime::text::{ParseError, ParseErrorKind};
pub use num_bigint::BigInt;

/// Stores a number as its ASCII text, which any type that holds the value can read.
///
/// ```
/// use based_numbers::fields::Deg22_5;
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Crease {
///     #[serde(with = "based_numbers::as_text")]
///     slope: Deg22_5,
/// }
///
/// let crease = Crease { slope: Deg22_5::TAN };
/// assert_eq!(serde_json::to_string(&crease)?, r#"{"slope":"-1 + sqrt(2)"}"#);
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// Serde requires every field that has a `with`, so an `Option` that may be absent needs `default`:
///
/// ```
/// #[derive(serde::Deserialize)]
/// struct Crease {
///     #[serde(default, with = "based_numbers::as_text")]
///     slope: Option<based_numbers::fields::Deg22_5>,
/// }
///
/// assert_eq!(serde_json::from_str::<Crease>("{}")?.slope, None);
/// # Ok::<(), serde_json::Error>(())
/// ```
#[cfg(feature = "serde")]
pub mod as_text {
    pub use based_runtime::libraries::serde::as_text::{AsText, deserialize, keys, serialize};
}

/// Exact forms of the methods that `nalgebra` keeps for `RealField`.
#[cfg(feature = "nalgebra")]
pub mod nalgebra_ext {
    pub use based_runtime::libraries::nalgebra::{MatrixExt, QuaternionExt};
}

/// Exact matrices and linear systems.
pub mod linalg {
    pub use based_runtime::linalg::{Matrix, Scalar, ShapeError, Solution};
    pub use based_runtime::rational_fn::Coefficient;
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
///     // Prints and reads `2 + 3φ`.
///     pub struct Golden = [1, phi = (1 + sqrt(5))/2];
///
///     // With `TryFrom<Q4> for Q2`. Either type may be declared elsewhere.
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

/// A number of a declared type, proved to be in its field while the crate compiles.
///
/// The expression is as in [`basis!`], and may use the names that the type gave. The result is a
/// constant if its coefficients fit 64-bit words, and is otherwise built where it is used.
///
/// ```
/// use based_numbers::{fields::Deg22_5, number};
///
/// const TAN: Deg22_5 = number!(Deg22_5, tan(22.5 deg));
/// assert_eq!(TAN.to_string(), "-1 + √2");
/// assert_eq!(number!(Deg22_5, (1 + sqrt(2))^100), TAN.pow(-100));
/// ```
///
/// Give the type by its name or path, or by a name from `use … as`. A macro cannot see through a
/// `type` alias, `Self` or a type parameter.
#[macro_export]
macro_rules! number {
    ($($input:tt)*) => {
        $crate::__private::ask_for_literal!($crate; $($input)*)
    };
}

/// How an expression compares with zero, exactly, and nearly always at the speed of floats.
///
/// It runs in `f64` with a proved bound on the error, and does exact work only when that cannot
/// decide. The body is as for [`fused!`]. No step overflows, even over a `fixed` type.
///
/// ```
/// use based_numbers::{Based, fields::Deg22_5 as Q2, sign};
///
/// fn is_inside<T: Based>([px, py]: &[T; 2], [qx, qy]: &[T; 2], r: &T) -> bool {
///     sign! { let u = px - qx; let v = py - qy; r * r - u * u - v * v }.is_gt()
/// }
///
/// let (origin, corner) = ([Q2::ZERO; 2], [Q2::ONE; 2]);
/// assert!(!is_inside(&corner, &origin, &Q2::BASIS[1]));
/// assert!(is_inside(&corner, &origin, &Q2::from_fraction([3, 0], 2)));
/// ```
///
/// # Panics
/// At a division by zero.
#[macro_export]
macro_rules! sign {
    ($($body:tt)*) => {
        $crate::__private::formula!($crate; __sign; $($body)*)
    };
}

/// The value of an expression, whose steps are kept wide and unreduced, and reduced once.
///
/// The body is any number of `let name = expression;` and then an expression. An expression has
/// `+ - * /`, unary `-`, parentheses, integer literals and operands. An operand is any other Rust
/// expression of type `K` or `&K`, for one `K:` [`Based`]. It is evaluated once, in the order
/// written, and borrowed. It cannot use a name from a `let` of the body. Inside it Rust's own
/// operators apply, so `1 / 2` there is 0. A remainder is one operand, with all that it is taken of.
/// A fragment from `macro_rules!` holds together as if in parentheses.
///
/// ```
/// use based_numbers::{fields::Deg22_5 as Q2, fused};
///
/// let m = [[1, 1], [2, 0], [0, 1], [3, -1]].map(Q2::from_ints);
/// assert_eq!(fused!((m[0] * m[3] - m[1] * m[2]) / 2).to_string(), "1/2");
/// ```
///
/// # Panics
/// At a division by zero, or if `K` is a `fixed` type that cannot hold the result.
#[macro_export]
macro_rules! fused {
    ($($body:tt)*) => {
        $crate::__private::formula!($crate; __fused; $($body)*)
    };
}

/// What emitted code needs. None of it is stable.
#[doc(hidden)]
pub mod __private {
    pub use based_macros::{Exempt, ask_for_literal, declare, embed, formula, literal};
    pub use based_runtime::generated::{formula, literal, scope};
    pub use based_runtime::{description_arrived, number_type};
}

/// Runs the examples in the README and the manual.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($(#[$condition:meta])? $page:ident: $path:literal,)*) => {$(
            $(#[$condition])?
            #[doc = include_str!($path)]
            mod $page {}
        )*};
    }

    pages! {
        readme: "../README.md",
        comparison: "../docs/comparison.md",
        computing: "../docs/computing.md",
        declaring: "../docs/declaring.md",
        #[cfg(all(feature = "geo", feature = "nalgebra", feature = "proptest", feature = "rand", feature = "serde"))]
        libraries: "../docs/libraries.md",
        linear_systems: "../docs/linear-systems.md",
        performance: "../docs/performance.md",
        recognising: "../docs/recognising.md",
        text: "../docs/text.md",
        trust: "../docs/trust.md",
    }
}
