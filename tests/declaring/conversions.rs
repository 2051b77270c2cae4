//! Declared embeddings.

use based_numbers::{ConversionError, basis};

basis! {
    struct Root5 = [1, sqrt(5)];
    struct Golden = [1, (1 + sqrt(5))/2];
    struct Pentagon = span(sin(pi/5));
    struct Huge = [1, sqrt(5)/10^30];
    #[basis(fixed)]
    struct Word = [1, sqrt(5)];
    #[basis(fixed)]
    struct GoldenWord = [1, (1 + sqrt(5))/2];
    #[basis(fixed)]
    struct WideWord = span(sqrt(2), sqrt(5));

    impl From<Root5> for Golden;
    impl From<Golden> for Root5;
    impl From<Golden> for Pentagon;
    impl From<Root5> for Huge;
    impl From<Word> for Root5;
    impl From<Root5> for Word;
    impl From<Word> for GoldenWord;
    impl From<Word> for WideWord;
    #[cfg(false)]
    impl From<WideWord> for Word;
}

#[test]
fn two_bases_of_one_field_convert_both_ways() {
    assert_eq!(
        Golden::from(Root5::from_ints([0, 1])),
        Golden::from_ints([-1, 2])
    );
    assert_eq!(
        Root5::from(Golden::from_ints([0, 1])),
        Root5::from_fraction([1, 1], 2)
    );
}

/// sin²(π/5) = (5 − √5)/8, so the golden ratio is 3 − 4sin²(π/5).
#[test]
fn the_way_back_is_refused_outside_the_subfield() {
    let image = Pentagon::from_ints([3, 0, -4, 0]);
    assert_eq!(Pentagon::from(Golden::from_ints([0, 1])), image);
    assert_eq!(Golden::try_from(image), Ok(Golden::from_ints([0, 1])));
    for outside in [[3, 1, -4, 0], [0, 0, 0, 1]] {
        assert_eq!(
            Golden::try_from(Pentagon::from_ints(outside)),
            Err(ConversionError::NotInField)
        );
    }
}

#[test]
fn a_map_may_be_too_large_for_words() {
    let image = Huge::from(Root5::from_ints([7, 1]));
    assert_eq!(image, &Huge::BASIS[1] * 10_u128.pow(30) + 7);
    assert_eq!(Root5::try_from(image), Ok(Root5::from_ints([7, 1])));
}

#[test]
fn a_fixed_target_has_try_from_where_it_could_overflow() {
    let edge = Word::from_ints([0, i64::MAX]);
    assert_eq!(Word::try_from(Root5::from(edge)), Ok(edge));
    assert_eq!(
        Word::try_from(Root5::from(edge) * 2),
        Err(ConversionError::DoesNotFit)
    );
    assert_eq!(GoldenWord::try_from(edge), Err(ConversionError::DoesNotFit));
    assert_eq!(
        GoldenWord::try_from(Word::BASIS[1]),
        Ok(GoldenWord::from_ints([-1, 2]))
    );
    assert_eq!(
        WideWord::from(edge),
        WideWord::from_ints([0, 0, i64::MAX, 0])
    );
    assert_eq!(
        Word::try_from(WideWord::BASIS[1]),
        Err(ConversionError::NotInField)
    );
}
