//! `fields::fixed`.

use based_numbers::ConversionError;
use based_numbers::fields::{self, fixed};

#[test]
fn each_twin_has_the_same_basis_and_converts_both_ways() {
    macro_rules! twins {
        ($($Name:ident)*) => {$(
            let (growing, words) = (fields::$Name::BASIS, fixed::$Name::BASIS);
            assert_eq!(format!("{growing:?}"), format!("{words:?}"));
            assert_eq!(words.map(fields::$Name::from), growing);
            assert_eq!(growing.map(fixed::$Name::try_from), words.map(Ok));
            let large = fields::$Name::from(u64::MAX);
            assert_eq!(fixed::$Name::try_from(&large), Err(ConversionError::DoesNotFit));
        )*};
    }
    twins!(BoxPleat Deg22_5 Deg15 Sqrt5 Deg7_5 Deg11_25 Deg18 Deg5_625);
}

#[test]
fn twins_have_the_constants_and_embeddings() {
    let cosine = fixed::Deg11_25::COS_22_5;
    assert_eq!(2 * cosine * cosine - 1, fixed::Deg22_5::COS_45.into());
}
