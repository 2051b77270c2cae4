//! The macros where lints are forbidden, so that emitted code can neither raise nor `allow` one.
#![forbid(
    warnings,
    deprecated,
    let_underscore,
    nonstandard_style,
    rust_2018_idioms,
    unused
)]
// An `allow` of a lint that is forbidden only by its group is not yet an error.
#![forbid(
    dead_code,
    edition_2024_expr_fragment_specifier,
    if_let_rescope,
    impl_trait_overcaptures,
    meta_variable_misuse,
    missing_copy_implementations,
    missing_debug_implementations,
    missing_docs,
    non_camel_case_types,
    non_local_definitions,
    non_snake_case,
    non_upper_case_globals,
    redundant_imports,
    redundant_lifetimes,
    single_use_lifetimes,
    tail_expr_drop_order,
    trivial_casts,
    trivial_numeric_casts,
    unnameable_types,
    unreachable_pub,
    unsafe_code,
    unused_braces,
    unused_imports,
    unused_lifetimes,
    unused_macro_rules,
    unused_macros,
    unused_parens,
    unused_qualifications,
    unused_results,
    unused_variables
)]
#![forbid(clippy::all, clippy::pedantic, clippy::nursery)]
// Some of `clippy::restriction`, which as a whole contradicts the rest.
#![forbid(
    clippy::absolute_paths,
    clippy::allow_attributes,
    clippy::allow_attributes_without_reason,
    clippy::as_conversions,
    clippy::default_numeric_fallback,
    clippy::exhaustive_structs,
    clippy::indexing_slicing,
    clippy::let_underscore_untyped,
    clippy::min_ident_chars,
    clippy::missing_docs_in_private_items,
    clippy::missing_trait_methods,
    clippy::multiple_inherent_impl,
    clippy::question_mark_used,
    clippy::ref_patterns,
    clippy::same_name_method,
    clippy::unwrap_used
)]

use core::cmp::Ordering;

use crate::renamed::{basis, fields, fused, number, sign};

basis! {
    pub struct Growing = [1, phi = (1 + sqrt(5))/2] where phi^2 == phi + 1;
    #[basis(fixed)]
    pub struct Fixed = [1, sqrt(5)];
    struct Private = [1];
    #[deprecated]
    pub struct Old = [1, sqrt(2)];
    #[cfg_attr(true, deprecated)]
    #[basis(fixed)]
    struct Older = [1];

    impl Growing {
        pub const HALF = 1/2;
    }
    impl Old {
        pub const ROOT = sqrt(2);
    }
    impl From<Growing> for Fixed;
    impl From<Private> for Growing;
    impl From<fields::Sqrt5> for Growing;
    impl From<Older> for Old;
    impl From<Old> for fields::Deg7_5;
}

/// A literal.
pub const CUBE: Growing = number!(Growing, phi ^ 3);

/// Whether (√7)¹⁰⁰ is 7⁵⁰, in types that are declared in a function body.
#[must_use]
pub fn declares_locally() -> bool {
    basis! {
        pub struct Local = [1, sqrt(7)];
        #[basis(fixed)]
        struct Rational = [1];
        impl Local {
            const ROOT = sqrt(7);
        }
        impl From<Rational> for Local;
        impl From<fields::BoxPleat> for Local;
    }
    Local::ROOT.pow(100) == number!(Local, 7 ^ 50)
}

/// Formulas with names, fragments and remainders.
#[must_use]
pub fn formulas(first: Fixed, second: Fixed) -> (Ordering, [Fixed; 3]) {
    /// Uses its fragment where that needs parentheses, and where it does not.
    macro_rules! with_fragment {
        ($value:expr_2021) => {
            fused!($value.abs() % $value + $value * Fixed::abs(&$value))
        };
    }
    (
        sign! { let adx = first - second; let ady = -adx / 2; adx * ady },
        [
            fused! { let step = first * 2; step * [second, Fixed::ZERO].iter().map(|step| step.pow(2)).sum::<Fixed>() },
            fused!(-first / 2 % second),
            with_fragment!(first - second),
        ],
    )
}

/// 512 times the number, by a formula too long to be straight-line code in a debug build.
#[must_use]
pub fn long_formula(number: &Growing) -> Growing {
    /// Doubles the terms once for each `2`.
    macro_rules! doubled {
        ([] $($terms:tt)*) => { fused!(0 $($terms)*) };
        ([2 $($twos:tt)*] $($terms:tt)*) => { doubled!([$($twos)*] $($terms)* $($terms)*) };
    }
    doubled!([2 2 2 2 2 2 2] + 4 * number)
}

#[test]
fn forbidden_lints_change_no_value() {
    assert_eq!(CUBE, Growing::from_ints([1, 2]));
    assert!(declares_locally());
    assert_eq!(long_formula(&CUBE), Growing::from_ints([512, 1024]));
    let values = [
        Fixed::from(126_i32),
        Fixed::from_fraction([-1, 0], 2),
        Fixed::from(16_i32),
    ];
    assert_eq!(
        formulas(Fixed::from(7_i32), Fixed::from(3_i32)),
        (Ordering::Less, values)
    );
}
