//! `number!`, and the other uses of a type that was declared elsewhere.

use based_numbers::fields::{self, Deg22_5};
use based_numbers::{ConversionError, basis, number};

mod elsewhere {
    based_numbers::basis! {
        pub struct Golden = [1, phi = (1 + sqrt(5))/2];
    }
    pub use Golden as Exported;
}

#[test]
fn a_literal_is_a_constant_unless_it_is_too_large() {
    const TAN: Deg22_5 = number!(Deg22_5, tan(22.5 deg));
    static HALF: crate::Word = number!(crate::Word, 0.5);
    shows! {
        TAN => "-1 + √2",
        HALF => "1/2",
        number!(Deg22_5, 2**(141/2)) => "1180591620717411303424√2",
        number!(Deg22_5, sec(pi/4) + csc(30 deg) + cot(pi/8)) => "3 + 2√2",
        number!(Deg22_5, Sqrt[6]/Sqrt[3] + Cos[Pi/3]) => "(1 + 2√2)/2",
    }
}

#[test]
fn a_type_is_found_through_paths_renames_globs_and_fragments() {
    use elsewhere::{Golden as Renamed, *};
    macro_rules! square {
        ($Type:ty, $value:expr) => {
            number!($Type, $value * $value)
        };
    }
    shows! {
        number!(self::elsewhere::Golden, phi^2) => "1 + φ",
        number!(Renamed, 1/phi) => "-1 + φ",
        number!(Exported, sqrt(5)) => "-1 + 2φ",
        number!(::based_numbers::fields::fixed::Deg15, tan(60 deg)) => "√3",
        square!(Deg22_5, 1 + sqrt(2)) => "3 + 2√2",
    }
}

#[test]
fn either_type_of_an_embedding_may_be_declared_elsewhere() {
    basis! {
        struct Mine = span(sqrt(5), sqrt(2));
        struct Eight = [1, sqrt(8)];
        impl From<Deg22_5> for Mine;
        impl From<Eight> for fields::Deg7_5;
    }
    basis! { impl From<fields::Sqrt5> for Mine; }
    assert_eq!(Mine::from(&Deg22_5::TAN), Mine::from_ints([-1, 0, 1, 0]));
    let outside = Deg22_5::try_from(&Mine::BASIS[1]);
    assert_eq!(outside, Err(ConversionError::NotInField));
    shows! {
        fields::Deg7_5::from(&Eight::BASIS[1]) => "2√2",
        fields::Sqrt5::try_from(Mine::from_ints([1, 2, 0, 0])).unwrap() => "1 + 2√5",
    }
}

#[test]
fn a_users_macro_keeps_the_name_of_a_type() {
    macro_rules! K {
        ($whole:literal) => {
            K::from($whole)
        };
    }
    basis! { struct K = [1, sqrt(2)]; }
    assert_eq!(K!(3), K::from_ints([3, 0]));
}

/// A new type in `fields` would make `number!` ambiguous beside a user's type of its name, and a
/// new trait at the root could do the same to a method.
mod beside_globs {
    use based_numbers::fields::*;
    use based_numbers::*;

    basis! {
        struct Sqrt2Sqrt5 = [1];
        struct Deg3_75 = [1];
        struct Deg6 = [1];
    }

    #[test]
    fn the_users_types_and_the_methods_of_based_stay_unambiguous() {
        fn generic<T: Based>(x: T) -> T {
            x.sqrt().unwrap().recip().pow(3).abs().floor()
        }
        shows! {
            number!(Sqrt2Sqrt5, 1) => "1",
            number!(Deg3_75, 2) => "2",
            number!(Deg6, 3) => "3",
            generic(number!(Deg22_5, 1/2)) => "2",
        }
    }
}
