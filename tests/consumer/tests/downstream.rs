//! A third crate builds on the fields of the second, and on the ready-made ones.
#![deny(warnings)]

use consumer::published::{self, five, five_again, two, Golden, Reexported, Word};
use renamed::fields::{Deg22_5, Deg7_5};
use renamed::{basis, number, ConversionError};

basis! {
    struct Mine = span(sqrt(2), sqrt(5));
    struct Root8 = [1, sqrt(8)];
    #[basis(fixed)]
    struct Words = span(sqrt(3), sqrt(2));

    impl From<Deg22_5> for Mine;
    impl From<published::Golden> for Mine;
    impl From<two::Twin> for Mine;
    impl From<five::Twin> for Mine;
    impl From<five_again::Twin> for Mine;
    impl From<Reexported> for Mine;
    impl From<Mine> for Reexported;
    impl From<Root8> for Deg7_5;
    impl From<Word> for Words;
    impl From<Deg22_5> for Words;
}

#[test]
fn either_type_may_come_from_another_crate() {
    assert_eq!(Mine::from(Deg22_5::TAN), Mine::from_ints([-1, 1, 0, 0]));
    let golden = Mine::from_fraction([1, 0, 1, 0], 2);
    assert_eq!(Mine::from(&Golden::BASIS[1]), golden);
    assert_eq!(Golden::try_from(golden), Ok(Golden::from_ints([0, 1])));
    assert_eq!(
        Golden::try_from(&Mine::BASIS[1]),
        Err(ConversionError::NotInField)
    );
    assert_eq!(
        Deg7_5::from(&Root8::BASIS[1]),
        Deg7_5::from_ints([0, 2, 0, 0])
    );
}

#[test]
fn types_of_one_name_keep_their_own_bases() {
    assert_eq!(Mine::from(&two::Twin::BASIS[1]), Mine::BASIS[1]);
    assert_eq!(Mine::from(&five::Twin::BASIS[1]), Mine::BASIS[2]);
    assert_eq!(Mine::from(&five_again::Twin::BASIS[1]), Mine::BASIS[2]);
}

#[test]
fn a_reexported_type_converts_both_ways() {
    assert_eq!(Mine::from(&Reexported::BASIS[1]), Mine::BASIS[2]);
    assert_eq!(Reexported::from(&Mine::BASIS[1]), Reexported::BASIS[2]);
}

#[test]
fn a_fixed_type_is_known_as_one() {
    assert_eq!(Words::from(Word::BASIS[1]), Words::BASIS[2]);
    assert_eq!(
        Words::try_from(Deg22_5::TAN.pow(99)),
        Err(ConversionError::DoesNotFit)
    );
}

#[test]
fn a_literal_knows_the_names_of_another_crate() {
    const SQUARE: Golden = number!(Golden, phi ^ 2);
    assert_eq!(SQUARE, Golden::from_ints([1, 1]));
}
