//! Exact real arithmetic in a number field chosen at compile time.
//!
//! [`basis!`] declares a number type from a list of real algebraic numbers, and proves at compile
//! time that the list is a basis of a field. A value of the type is a rational combination of the
//! basis elements. Small values take a few machine words, and arithmetic never rounds.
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
//! | to do this | see |
//! | --- | --- |
//! | look up the methods that every declared type has | [`Based`] |
//! | write a number as a literal | [`number!`] |
//! | evaluate a whole formula at once, or find only its sign | [`fused!`], [`sign!`] |
//! | use a ready-made number type | [`fields`] |
//! | intersect lines and circles, fold paper, or cut the plane along segments | [`geometry`] |
//! | take square roots that leave the field | [`Constructible`] |
//! | guess the exact number that a decimal stands for | [`recognize`] |
//! | work with matrices and solve linear systems | [`linalg`] |
//! | calculate with a symbol, such as π or an error term | [`RationalFn`] |
//! | multiply and compare roots without declaring a field | [`Radical`] |
//!
//! A *declared type* is any type that [`basis!`] declares. Its *degree* is the number of its basis
//! elements, and the *coefficients* of a number are the rationals that multiply those elements. A
//! declared type moves large values to the heap, unless it is marked `#[basis(fixed)]`. Such a
//! *fixed type* is `Copy`, and its arithmetic panics if a result does not fit in 64-bit numerators
//! over one 64-bit denominator.
//!
//! These Cargo features are all off by default:
//!
//! | feature | what it adds |
//! | --- | --- |
//! | `geo` | Fixed types work as `geo` coordinates, with an exact orientation test. |
//! | `nalgebra` | Adds `scalar * vector`, matrix conversions and the methods in `nalgebra_ext`. |
//! | `num-traits` | Declared types implement `NumCast`, `MulAdd` and `MulAddAssign`. |
//! | `proptest`, `rand` | `any()` and `rng.random()` generate numbers, and `RandomBits` sets their size. |
//! | `serde` | Numbers, matrices, rational functions and radicals can be serialised. A number is stored as its coefficients, such as `["3/4","-1/2"]`, or as one string with `as_text`. |
#![no_std]

extern crate alloc;

pub mod fields;
pub mod geometry;
pub mod reexports;

pub use based_runtime::automorphism::Automorphism;
pub use based_runtime::based::Based;
#[cfg(target_has_atomic = "ptr")]
pub use based_runtime::constructible::{Constructible, RootLimitError};
#[cfg(any(feature = "proptest", feature = "rand"))]
pub use based_runtime::libraries::RandomBits;
pub use based_runtime::number::{ConversionError, Rat};
pub use based_runtime::operand::Operand;
pub use based_runtime::radical::{Radical, RadicalError};
pub use based_runtime::rational_fn::RationalFn;
pub use based_runtime::text::{ParseError, ParseErrorKind};
pub use num_bigint::BigInt;

/// Serialises a number as ASCII text, for use with `#[serde(with = "...")]`.
///
/// The text spells out the basis elements that it uses, so any type that can hold the value can
/// read it back.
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
/// Serde treats a field that has a `with` attribute as required, even an `Option`. If the field may
/// be absent, add `default`:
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

/// Exact replacements for the `nalgebra` methods that require `RealField`, which exact number types
/// cannot implement.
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
    //! Guesses the exact number that a float or a decimal stands for.
    //!
    //! The result is a guess, not a proof. A match is accepted only if it takes clearly fewer
    //! digits to write than the input supplied, so that fewer than 1% of random inputs give a false
    //! match. To look for a number of one declared type, use
    //! [`Based::recognize`](crate::Based::recognize).

    pub use based_runtime::recognize::{Fit, Surd, pslq, surd};
}

/// Declares number types, and proves at compile time that each list of numbers is a basis.
///
/// A basis must start with 1 and be linearly independent over ℚ, and the product of any two
/// elements must be a rational combination of the elements. Any other list causes a compile error
/// that explains what is wrong. [`Based`] describes the methods of the declared types.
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
/// An expression may contain integers, exact decimals, `+ - * /`, `^` or `**` with a rational
/// exponent, `sqrt` and `cbrt`. It may apply `sin`, `cos`, `tan`, `sec`, `csc` or `cot` to a
/// rational multiple of `pi`, or to an angle such as `22.5 deg`. `root_of(x^3 - x - 1, near = 1.3)`
/// is the real root of the polynomial that is nearest to 1.3. Its coefficients may be any
/// expressions.
///
/// The field's degree may be at most 32. An expression may be nested 64 levels deep, and a
/// numerator or denominator in it may have 10,000 digits.
#[macro_export]
macro_rules! basis {
    ($($declarations:tt)*) => {
        $crate::__private::declare! { $crate; $($declarations)* }
    };
}

/// Evaluates an expression at compile time to a number of a declared type.
///
/// The expression has the same syntax as in [`basis!`], and may use any names that the declaration
/// gave to basis elements. A value outside the type's field is a compile error. The result can be
/// used in a `const` if its numerators and denominator fit in 64 bits. A larger number is built at
/// run time, or is a compile error for a `#[basis(fixed)]` type.
///
/// ```
/// use based_numbers::{fields::Deg22_5, number};
///
/// const TAN: Deg22_5 = number!(Deg22_5, tan(22.5 deg));
/// assert_eq!(TAN.to_string(), "-1 + √2");
/// assert_eq!(number!(Deg22_5, (1 + sqrt(2))^100), TAN.pow(-100));
/// ```
///
/// Refer to the type by its name, by its path, or by a name from `use … as`. The macro cannot
/// resolve a `type` alias, `Self` or a type parameter.
#[macro_export]
macro_rules! number {
    ($($input:tt)*) => {
        $crate::__private::ask_for_literal!($crate; $($input)*)
    };
}

/// Returns the exact sign of a formula, as the `Ordering` of its value compared with zero.
///
/// The macro evaluates the formula in `f64` with a proved error bound, and computes exactly only
/// when the bound cannot decide the sign. The formula has the same syntax as in [`fused!`],
/// but gives one value.
/// Intermediate values never overflow, even with a `#[basis(fixed)]` type.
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
/// Panics if the formula divides by zero, or if it must be computed exactly and a [`Constructible`]
/// exceeds its limit on roots.
#[macro_export]
macro_rules! sign {
    ($($body:tt)*) => {
        $crate::__private::formula!($crate; sign; $($body)*)
    };
}

/// Returns the exact value of a formula, or an array of values that share their first steps.
///
/// The result is the same as with ordinary operators. The operands are borrowed, intermediate
/// values never overflow, and fewer of them are reduced to lowest terms.
///
/// The body is any number of `let name = expression;` statements, followed by an expression or an
/// array of expressions. An expression consists of `+ - * /`, unary `-`, parentheses, integer
/// literals and operands. An *operand* is any other Rust expression of type `K`, `i32` or `i64`, or
/// a reference to one, where `K` is one declared type or [`Constructible`]. An integer counts as the
/// equal `K`, so dividing by one is exact.
///
/// ```
/// use based_numbers::{fields::Deg22_5 as Q2, fused};
///
/// let m = [[1, 1], [2, 0], [0, 1], [3, -1]].map(Q2::from_ints);
/// assert_eq!(fused!((m[0] * m[3] - m[1] * m[2]) / 2).to_string(), "1/2");
///
/// let (k, [a, b, ..]) = (3, &m);
/// let [x, y] = fused! { let sum = a + b; [k * a / sum, k * b / sum] };
/// assert_eq!(x + y, Q2::from(3));
/// ```
///
/// - Each operand is evaluated once, in the order written, and is borrowed rather than moved.
/// - An operand cannot use a name that a `let` in the body defines.
/// - Inside an operand, such as a function call, Rust's own operators apply, so `1 / 2` there is 0.
/// - A remainder and its whole left side form one operand: `-a / b % c` is Rust's `((-a) / b) % c`.
///   As in Rust, it moves its variables unless you write `&`.
/// - A fragment from `macro_rules!`, such as `$e`, is treated as if it were in parentheses.
///
/// # Panics
/// Panics if the formula divides by zero, if `K` is a `#[basis(fixed)]` type that cannot hold a
/// final result, or if a [`Constructible`] exceeds its limit on roots.
#[macro_export]
macro_rules! fused {
    ($($body:tt)*) => {
        $crate::__private::formula!($crate; fused; $($body)*)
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
        geometry: "../docs/geometry.md",
        #[cfg(all(feature = "geo", feature = "nalgebra", feature = "proptest", feature = "rand", feature = "serde"))]
        libraries: "../docs/libraries.md",
        linear_systems: "../docs/linear-systems.md",
        performance: "../docs/performance.md",
        recognising: "../docs/recognising.md",
        text: "../docs/text.md",
        trust: "../docs/trust.md",
    }
}
