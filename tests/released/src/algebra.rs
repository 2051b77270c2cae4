//! The items of `Based` that need the trait in scope, and `Operand`.

use based_numbers::fields::{Deg7_5, Deg11_25, Deg15};
use based_numbers::{Based, BigInt, Operand, Rat};

use crate::{Q2, Word, panics, rat};

#[test]
fn a_polynomial_gives_its_distinct_roots_in_rising_order() {
    for_types!(T in [Q2, Word] {
        let roots: fn(&[T]) -> Vec<T> = <T as Based>::roots;
        let conjugates: fn(&T) -> Vec<T> = <T as Based>::conjugates;
        // (x − 1)²(x² − 2)
        let quartic = [-2, 4, -1, -2, 1].map(T::from);
        assert_eq!(roots(&quartic), [[0, -1], [1, 0], [0, 1]].map(T::from_ints));
        assert_eq!(roots(&[-3, 0, 1].map(T::from)), []);
        assert!(panics(|| roots(&[T::ZERO])));
        assert_eq!(conjugates(&T::from_ints([3, 1])), [[3, -1], [3, 1]].map(T::from_ints));
    });
}

#[test]
fn a_number_comes_apart_into_integers() {
    fn generic<T: Based>() {
        let x: T = (T::from(3) - T::BASIS[1].clone() * 10) / 4;
        let parts: (Vec<BigInt>, BigInt, BigInt) =
            (x.numerators(), x.denominator(), x.to_integer());
        assert_eq!(parts, (vec![3.into(), (-10).into()], 4.into(), (-2).into()));
        let kinds = [x, T::ONE / 2, T::from(-2)].map(|x| (x.is_rational(), x.is_integer()));
        assert_eq!(kinds, [(false, false), (true, false), (true, true)]);
    }
    generic::<Q2>();
    generic::<Word>();
}

#[test]
fn nearby_fractions_are_those_of_the_continued_fraction() {
    /// The iterator does not borrow its number.
    fn convergents<T: Based>(x: T) -> impl Iterator<Item = Rat> + 'static {
        x.convergents()
    }
    let root = Word::from_ints([0, 1]);
    let pell = [rat(1, 1), rat(3, 2), rat(7, 5), rat(17, 12)];
    assert!(Based::convergents(&root).take(4).eq(pell));
    assert!(convergents(Q2::from(-7) / 3).eq([rat(-3, 1), rat(-2, 1), rat(-7, 3)]));
    assert_eq!(root.limit_denominator(20_u64), rat(24, 17));
    assert_eq!((Q2::ONE / 2).limit_denominator(1), rat(0, 1));
    assert!(panics(|| root.limit_denominator(0)));
}

#[test]
fn dot_needs_only_its_total_to_fit() {
    let dot: fn(&[Word], &[Word]) -> Word = <Word as Based>::dot;
    let (large, root) = (Word::from(i64::MAX), Word::from_ints([0, 1]));
    shows!(dot(&[large, root, large], &[large, root, -large]) => "2", Q2::dot(&[], &[]) => "0");
    assert!(panics(|| dot(&[root], &[])));
}

#[test]
fn try_convert_crosses_between_fields_that_only_overlap() {
    let convert: fn(&Deg11_25) -> Option<Deg7_5> = Based::try_convert::<Deg7_5>;
    let shared = convert(&Deg11_25::from_ints([1, 2, 0, 0]));
    assert_eq!(shared, Some(Deg7_5::from_ints([1, 2, 0, 0])));
    assert_eq!(Q2::BASIS[1].try_convert::<Deg15>(), None);
    assert_eq!(Q2::from(2).pow(64).try_convert::<Word>(), None);
}

#[test]
fn operand_is_a_bound_for_what_stands_on_the_right() {
    fn diagonal(side: impl Operand<Q2, 2>) -> Q2 {
        Q2::from_ints([0, 1]) * side
    }
    shows! {
        diagonal(3_u8) => "3√2",
        diagonal(&rat(1, 2)) => "√2/2",
        diagonal(Q2::ONE) => "√2",
        diagonal(&Q2::BASIS[1]) => "2",
    }
}
