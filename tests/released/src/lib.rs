//! A program written against the released API. **Add to it, and never change it:** if it stops
//! compiling or passing, then so do users' programs, and the fault is in the library.
//!
//! It leaves free the wording of messages, what is refused at a limit, and guesses near the edge
//! of significance. Run it both with and without the feature `serde`.
#![cfg(test)]
#![allow(
    clippy::all,
    deprecated,
    reason = "a new lint must not ask for a change"
)]
#![allow(mixed_script_confusables, reason = "an element may be named φ")]

/// Asserts what each value displays as.
macro_rules! shows {
    ($($value:expr => $text:expr),+ $(,)?) => {{
        $(assert_eq!($value.to_string(), $text, "{}", stringify!($value));)+
    }};
}

/// Asserts an operator's result with each operand by value and by reference.
macro_rules! in_every_form {
    ($left:ident $operator:tt $right:ident => $text:expr) => {
        shows! {
            $left.clone() $operator $right.clone() => $text,
            $left.clone() $operator &$right => $text,
            &$left $operator $right.clone() => $text,
            &$left $operator &$right => $text,
        }
    };
}

/// Runs a block for each type, under one name.
macro_rules! for_types {
    ($Name:ident in [$($Type:ty),+] $body:block) => {
        $({
            type $Name = $Type;
            $body
        })+
    };
}

/// Compiles only if each type meets the bounds, and has every auto trait.
macro_rules! implements {
    ($($Type:ty),+: $($bounds:tt)+) => {
        const _: () = {
            use std::panic::{RefUnwindSafe, UnwindSafe};
            const fn check<T>()
            where
                T: 'static + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + $($bounds)+,
            {
            }
            $(check::<$Type>();)+
        };
    };
}

mod algebra;
mod bases;
mod conversions;
mod crease_patterns;
mod declaring;
mod fields;
mod fixed_fields;
mod formulas;
mod glob_import;
mod inference;
mod libraries;
mod literals;
mod matrices;
mod methods;
mod named_elements;
mod notations;
mod numeric_traits;
mod operators;
mod own_names;
mod radicals;
mod rational_functions;
mod recognition;
#[cfg(feature = "serde")]
mod serde_form;
mod stored_text;
mod text;
mod tool;

use based_numbers::Rat;

based_numbers::basis! {
    struct Q2 = [1, sqrt(2)];
    #[basis(fixed)]
    struct Word = [1, sqrt(2)];
}

fn rat(numerator: i64, denominator: i64) -> Rat {
    Rat::new(numerator.into(), denominator.into())
}

fn panics<T>(action: impl FnOnce() -> T + std::panic::UnwindSafe) -> bool {
    std::panic::catch_unwind(action).is_err()
}
