//! `basis!` among other people's code. That this compiles without a warning is most of the test.
#![forbid(unsafe_code)]
#![deny(
    warnings,
    missing_docs,
    missing_debug_implementations,
    unused,
    unused_qualifications
)]
#![deny(unreachable_pub, unused_results, trivial_casts, rust_2018_idioms)]
#![deny(clippy::all, clippy::pedantic, clippy::nursery)]

use core::cmp::Ordering;

use crate::renamed::{basis, fields, fused, number, sign};

basis! {
    /// Documented by its user.
    pub struct Documented = [1, sqrt(2)];
    pub struct Undocumented = span(sqrt(2), cbrt(3));
    #[basis(fixed)]
    pub struct Fixed = [1, sqrt(2)];
    struct NeverUsed = [1, sqrt(3)];
    #[basis(fixed)]
    struct NeverMentioned = span(cbrt(2));
    #[deprecated]
    pub struct Old = [1];

    impl Documented {
        pub const UNDOCUMENTED = 123456789*sqrt(2);
        const NEVER_USED = 1;
    }
    impl Old {
        pub const TWO = 2;
    }
    impl From<Documented> for Undocumented;
    impl From<Documented> for Fixed;
    impl From<Old> for NeverUsed;
}

basis! {
    #[cfg(any(unix, not(unix)))]
    pub struct Conditional = [1, sqrt(2)];
    #[cfg(all(unix, not(unix)))]
    pub struct Conditional = [1, sqrt(3), sqrt(12)];
    #[cfg_attr(any(unix, not(unix)), cfg(all(unix, not(unix))))]
    pub struct Absent = [1, sqrt(5)] where 1 == 2;

    impl Conditional {
        pub const ROOT = sqrt(2);
        #[cfg(all(unix, not(unix)))]
        pub const ROOT = sqrt(3);
    }
    impl Absent {
        pub const ROOT = sqrt(7);
    }
    impl From<Absent> for Conditional;
}

/// Every name that emitted code might lean on means something else here.
#[allow(
    dead_code,
    non_camel_case_types,
    non_upper_case_globals,
    unused_macros,
    clippy::pedantic
)]
#[no_implicit_prelude]
pub mod shadowed {
    mod core {}
    mod std {}
    mod alloc {}
    mod based_numbers {}
    mod based_runtime {}
    struct Option;
    struct Result;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct String;
    struct Vec;
    struct Box;
    struct i64;
    struct u64;
    struct usize;
    struct bool;
    struct f64;
    struct str;
    trait Clone {}
    trait Copy {}
    trait From {}
    trait Into {}
    trait TryFrom {}
    trait Iterator {}
    trait Sized {}
    macro_rules! compile_error {
        () => {};
    }
    macro_rules! write {
        () => {};
    }
    macro_rules! panic {
        () => {};
    }
    macro_rules! concat {
        () => {};
    }
    macro_rules! stringify {
        () => {};
    }

    crate::renamed::basis! {
        pub struct Field = [1, sqrt(2)];
        #[basis(fixed)]
        pub struct Basis = [1, sqrt(2)];
        pub struct Rat = span(2^(1/6));
        pub struct r#Type = [1];
        impl Field {
            pub const FIELD = sqrt(8);
        }
        impl From<Field> for Rat;
        impl From<Field> for Basis;
    }

    /// Whether `x` is a square root of 2.
    pub fn is_root(x: &Field) -> ::core::primitive::bool {
        crate::renamed::sign! { let square = x * x; square - 2 }.is_eq()
    }
}

/// Whole expressions, over references and over values.
#[must_use]
pub fn whole(x: &Documented, y: Fixed) -> (Ordering, Documented, Fixed) {
    (
        sign! { let less = x - 1; -less * less / 2 },
        fused!(x),
        fused! { let twice = 2 * y; let same = twice; same },
    )
}

/// Declares through fragments of every kind.
macro_rules! declare {
    ($(#[$meta:meta])* $vis:vis $name:ident, $target:ty, $radicand:expr, $angle:literal, $basis:expr, $claim:expr) => {
        basis! {
            $(#[$meta])*
            $vis struct $name = [1, sqrt($radicand * 2)] where $claim, $radicand^2 == [25, 0];
            $vis struct Larger = $basis;
            impl $target {
                $vis const COS = cos($angle deg);
            }
            impl From<$name> for $target;
        }
    };
}
declare!(#[doc = "From a macro."] #[basis(fixed)] pub Substituted, Larger, 2 + 3, 45, span(sqrt(2), sqrt(5)), sqrt(4) == 2);

#[test]
fn cfg_chooses_among_declarations() {
    assert_eq!(Conditional::ROOT.pow(2), Conditional::from(2));
}

#[test]
fn shadowed_names_change_nothing() {
    use shadowed::{Field, Rat};
    assert_eq!(Rat::from(Field::FIELD).pow(2), Rat::from(8));
}

#[test]
fn a_fragment_holds_together() {
    assert_eq!(Substituted::BASIS[1].pow(2), Substituted::from(10));
    assert_eq!(Larger::from(Substituted::BASIS[1]), Larger::BASIS[3]);
    assert_eq!(Larger::COS, Larger::from_fraction([0, 1, 0, 0], 2));
}

#[test]
fn a_function_body_can_declare() {
    basis! {
        struct Local = [1, sqrt(7)];
        struct Rational = [1];
        impl Local {
            const ROOT = sqrt(28);
        }
        impl From<Rational> for Local;
    }
    assert_eq!(Local::ROOT.pow(2), Local::from(Rational::from(28)));
}

#[test]
fn whole_expressions_work_among_other_names() {
    assert!(shadowed::is_root(&shadowed::Field::BASIS[1]));
    assert_eq!(
        whole(&Documented::ZERO, Fixed::ONE),
        (Ordering::Less, Documented::ZERO, Fixed::from(2))
    );
}

basis! {
    impl From<fields::BoxPleat> for Documented;
    impl From<shadowed::Field> for Conditional;
}

/// A literal among the same lints.
pub const LITERAL: shadowed::Field = number!(shadowed::Field, 123_456 * sqrt(8));

#[test]
fn a_literal_and_a_later_embedding_follow_cfg() {
    let expected = number!(Conditional, 246_912 * sqrt(2));
    assert_eq!(Conditional::from(LITERAL), expected);
}
