//! `try_convert`, between types that have no declared embedding.

use based_numbers::fields::{BoxPleat, Deg5_625, Deg7_5, Deg15, Deg22_5, Sqrt5};
use based_numbers::{Based, BigInt, basis, number};

basis! {
    struct Golden = [1, phi = (1 + sqrt(5))/2];
    struct Misnamed = [1, phi = sqrt(2)];
    struct Huge = [1, 7^90 + sqrt(5)/10^60];
    struct Sum = span(sqrt(2) + sqrt(5));
    struct Cosines = span(cos(pi/32));
    struct Roots = span(sqrt(3), sqrt(10), sqrt(7), sqrt(5));
    struct Upper = span(sqrt(3 + sqrt(3 + sqrt(2))));
    struct Lower = span(sqrt(3 - sqrt(3 + sqrt(2))));
    struct Positive = span(root_of(x^8 - x - 1, near = 1));
    struct Negative = span(root_of(x^8 - x - 1, near = -1));
    #[basis(fixed)]
    struct Word = [1, sqrt(8)];
}

#[test]
fn a_rational_goes_anywhere() {
    assert_eq!(
        number!(Deg15, -2 / 3).try_convert(),
        Some(number!(BoxPleat, -2 / 3))
    );
    assert_eq!(BoxPleat::ZERO.try_convert(), Some(Cosines::ZERO));
    assert_eq!(Deg15::TAN.try_convert::<BoxPleat>(), None);
}

#[test]
fn two_bases_of_one_field_agree() {
    assert_eq!(
        Golden::from_ints([2, 3]).try_convert(),
        Some(Sqrt5::from_fraction([7, 3], 2))
    );
    assert_eq!(
        Golden::BASIS[1].try_convert(),
        Some(number!(Huge, (1 + sqrt(5)) / 2))
    );
    assert_eq!(
        number!(Huge, -sqrt(5)).try_convert(),
        Some(Golden::from_ints([1, -2]))
    );
    assert_eq!(Golden::BASIS[1].try_convert::<Misnamed>(), None);
}

#[test]
fn fields_that_only_overlap_share_what_is_in_both() {
    assert_eq!(
        number!(Sum, 1 - sqrt(2)).try_convert(),
        Some(Deg7_5::from_ints([1, -1, 0, 0]))
    );
    assert_eq!(
        number!(Deg7_5, sqrt(2)).try_convert(),
        Some(number!(Sum, sqrt(2)))
    );
    assert_eq!(number!(Sum, sqrt(10)).try_convert::<Deg7_5>(), None);
    assert_eq!(
        number!(Sum, sqrt(2) + sqrt(5) / 10 ^ 99).try_convert::<Deg7_5>(),
        None
    );
    assert_eq!(
        number!(Cosines, sqrt(2)).try_convert(),
        Some(number!(Roots, sqrt(2)))
    );
    assert_eq!(number!(Cosines, cos(pi / 8)).try_convert::<Roots>(), None);
}

/// Each pair of fields is isomorphic, so no prime tells them apart.
/// The Galois group of x⁸ − x − 1 is S₈, so no root lies in the field of another.
#[test]
fn a_conjugate_is_not_taken_for_the_number() {
    assert_eq!(Positive::BASIS[1].try_convert::<Negative>(), None);
    assert_eq!(Upper::BASIS[1].try_convert::<Lower>(), None);
    assert_eq!(Upper::BASIS[2].try_convert(), Some(6 - &Lower::BASIS[2]));
}

#[test]
fn long_coefficients_convert_at_a_high_degree() {
    let small = number!(Deg5_625, 3 + tan(pi / 32)).pow(700);
    let large = number!(Cosines, 3 + tan(pi / 32)).pow(700);
    assert_eq!(small.try_convert().as_ref(), Some(&large));
    assert_eq!(large.try_convert(), Some(small));
    assert_eq!(
        (&large + &Cosines::BASIS[1]).try_convert::<Deg5_625>(),
        None
    );
    assert_eq!(large.try_convert::<Roots>(), None);
}

/// The subfield is proposed modulo powers of primes that are 1 modulo 2³⁰.
#[test]
fn a_term_that_vanishes_modulo_the_first_primes_still_counts() {
    let multiple: BigInt = (1..200_i64).map(|k| BigInt::from((k << 30) + 1)).product();
    let number = number!(Sum, sqrt(2)) + number!(Sum, sqrt(5)) * Sum::from(multiple.pow(8));
    assert_eq!(number.try_convert::<Deg7_5>(), None);
    assert!(
        number
            .try_convert::<Roots>()
            .is_some_and(|image| image.try_convert() == Some(number))
    );
}

#[test]
fn a_fixed_type_takes_only_what_fits() {
    let edge = Deg22_5::from_ints([0, i64::MAX]) * 2_i64;
    assert_eq!(edge.try_convert(), Some(Word::from_ints([0, i64::MAX])));
    assert_eq!((edge * 2_i64).try_convert::<Word>(), None);
}
