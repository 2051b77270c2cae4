//! Embeddings of types from other invocations. `tests/consumer` has those from other crates.

use based_numbers::{basis, number};

mod inner {
    based_numbers::basis! {
        pub(super) struct Small = [1, sqrt(2)];
        pub(crate) struct Large = span(sqrt(3), sqrt(2));
    }
    pub mod all {
        pub(crate) use super::*;
    }
}
use inner::Small as Renamed;

// Before the declaration that it needs.
basis! {
    impl From<Renamed> for inner::all::Large;
    impl From<Renamed> for Later;
    impl From<Later> for Renamed;
    #[cfg(false)]
    impl From<Missing> for Later;
}

basis! {
    struct Later = [1, sqrt(8)];
    #[cfg(false)]
    struct Absent = [1];
    impl From<Absent> for Renamed;
}

#[test]
fn neither_type_need_be_declared_beside_its_embedding() {
    let root = Renamed::from_ints([0, 1]);
    assert_eq!(inner::Large::from(&root), inner::Large::BASIS[2]);
    assert_eq!(Later::from(&root), Later::from_fraction([0, 1], 2));
    assert_eq!(Renamed::from(&Later::BASIS[1]), 2 * root);
}

#[test]
fn a_function_body_can_declare_and_embed() {
    basis! {
        pub struct Local = [1, sqrt(18)];
    }
    basis! {
        impl From<Renamed> for Local;
    }
    assert_eq!(Local::from(&Renamed::BASIS[1]), number!(Local, sqrt(2)));
    assert_eq!(number!(Local, sqrt(2)), Local::from_fraction([0, 1], 3));
}

#[test]
fn a_declaration_may_hide_an_outer_type_of_its_name() {
    basis! {
        struct Later = [1, sqrt(3)];
        impl From<based_numbers::fields::Deg15> for Later;
    }
    assert_eq!(
        Later::from(based_numbers::fields::Deg15::TAN),
        Later::from_ints([2, -1])
    );
}

#[test]
fn a_type_may_be_a_fragment() {
    macro_rules! embed {
        ($source:ty, $target:path, $value:expr) => {{
            basis!(impl From<$source> for $target;);
            number!($source, 2 * $value)
        }};
    }
    basis!(struct Target = [1, sqrt(32)];);
    let value = embed!(inner::Small, Target, 1 + sqrt(2));
    assert_eq!(Target::from(value), Target::from_fraction([4, 1], 2));
}

mod own {
    macro_rules! pair {
            ($($whole:literal),*) => { own::Pair::from_ints([$($whole),*]) };
        }
    pub(crate) use pair as Pair;
    based_numbers::basis! {
        pub struct Pair = [1, sqrt(2)];
        impl From<based_numbers::fields::Deg22_5> for Pair;
    }
}

#[test]
fn a_users_macro_keeps_the_name_of_a_type() {
    assert_eq!(
        own::Pair![-1, 1],
        based_numbers::fields::Deg22_5::TAN.into()
    );

    macro_rules! Textual {
        () => {
            Textual::ONE
        };
    }
    basis!(struct Textual = [1];);
    assert_eq!(Textual!(), Textual::from(1));
}
