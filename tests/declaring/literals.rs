//! `number!`, and the names that literals, constants and claims may use.

use based_numbers::fields::{self, Deg22_5};
use based_numbers::{basis, number};

basis! {
    struct Golden = [1, φ = (1 + sqrt(5))/2] where φ^2 == φ + 1, 1/phi == [-1, 1];
    #[basis(fixed)]
    struct Word = [1, sqrt(2)];

    impl Golden {
        const HALF = φ/2;
        const REST = 1 - HALF;
        const FIVE = 5;
        const COS = cos(pi/FIVE);
    }
    impl Golden {
        const X = 2*COS - cos(0);
        const Y = sqrt(X + 1) * 0 + X^FIVE;
        #[cfg(false)]
        const CHOSEN = 1;
        #[cfg(false)]
        const TWICE = 2*CHOSEN;
        #[cfg(true)]
        const CHOSEN = 3φ;
        #[cfg(true)]
        const TWICE = 2*CHOSEN;
        const GRAMMAR = root_of(X^2 - 5, near = 2) * (COS(pi/3));
    }
}

#[test]
fn a_literal_is_a_constant() {
    const TAN: Deg22_5 = number!(Deg22_5, tan(22.5 deg));
    static WORDS: [Word; 2] = [number!(Word, 2 * *-0.5,); 2];
    assert_eq!(TAN, Deg22_5::from_ints([-1, 1]));
    assert_eq!(WORDS[1], Word::from_fraction([0, 1], 2));
    assert_eq!(
        number!(fields::BoxPleat, sqrt(8) / sqrt(2)).to_string(),
        "2"
    );
    assert_eq!(
        number!(::based_numbers::fields::Deg15, -2 ^ 63),
        i64::MIN.into()
    );
}

#[test]
fn a_literal_can_be_repeated_and_borrowed_for_ever() {
    let ready_made = [number!(Deg22_5, sqrt(8)); 2];
    let own = [number!(Golden, phi ^ 2); 2];
    let borrowed: &'static Word = &number!(Word, sqrt(8));
    assert_eq!(ready_made, [[0, 2]; 2].map(Deg22_5::from_ints));
    assert_eq!(own, [[1, 1]; 2].map(Golden::from_ints));
    assert_eq!(*borrowed, Word::from_ints([0, 2]));
}

#[test]
fn a_literal_of_a_renamed_type_is_repeated_if_short_and_built_if_long() {
    use {Golden as Phi, fields::Deg22_5 as Q2};
    let ones = [number!(Phi, phi ^ 2), Phi::from_ints([1, 1])];
    assert_eq!([number!(Phi, phi + 1); 2], ones);
    assert_eq!([number!(Q2, 1 / (1 + sqrt(2))); 2], [Q2::TAN; 2]);
    assert_eq!([number!(Q2, tan(22.5 deg)); 2], [Q2::TAN; 2]);
    assert_eq!(number!(Phi, phi ^ 200), Phi::BASIS[1].pow(200));
    assert_eq!(number!(Q2, 2 ^ (8 * 9)), Q2::from(1_u128 << 72));
    assert_eq!(number!(Q2, 3 ^ 3 ^ 4), Q2::from(3).pow(81));
    assert_eq!(
        number!(Q2, 0.000_000_000_000_000_000_01),
        Q2::from(10).pow(-20)
    );
    let divisor = Q2::from_ints([1 << 33, 1]);
    assert_eq!(number!(Q2, 1 / (8589934592 + sqrt(2))), divisor.recip());
}

/// These types are from another crate, so `number!` must judge before it has their bases.
#[test]
fn any_short_literal_of_a_foreign_type_can_be_repeated() {
    macro_rules! assert_repeats {
        ($Type:ident: $($token:tt)*) => {
            let expected: fields::$Type = stringify!($($token)*).parse().unwrap();
            assert_eq!([number!(fields::$Type, $($token)*); 2], [expected.clone(), expected]);
        };
    }
    assert_repeats!(Deg22_5: 2^10);
    assert_repeats!(Deg22_5: 1e-3);
    assert_repeats!(Deg22_5: 2^(1/2));
    assert_repeats!(Deg22_5: (1 + sqrt(2))^-1);
    assert_repeats!(Deg22_5: (1 + sqrt(2))^30);
    assert_repeats!(Deg22_5: 1.4142135623731);
    assert_repeats!(Deg22_5: -2^63 / (2^64 - 1));
    assert_repeats!(Deg22_5: sqrt(10^40 + 2*10^20 + 1) - 10^20);
    assert_repeats!(Deg7_5: 1 / cos(15 deg));
    assert_repeats!(Deg7_5: (sqrt(6) + sqrt(2)) / (sqrt(6) - sqrt(2)));
    assert_repeats!(Deg11_25: sin(pi/8) / cos(pi/8));
    assert_repeats!(Deg18: 1 / (2 * cos(36 deg)));
    assert_repeats!(Deg5_625: 1 / (3 + tan(5.625 deg)));
}

#[test]
fn a_literal_is_of_its_own_type_and_not_of_a_namesake() {
    mod own {
        based_numbers::basis!(pub struct Deg15 = [1, sqrt(3)/10^30];);
    }
    let scale = 10_u128.pow(30);
    assert_eq!(number!(own::Deg15, sqrt(3)), &own::Deg15::BASIS[1] * scale);
    assert_eq!(number!(fields::Deg15, sqrt(3)), fields::Deg15::BASIS[1]);
}

#[test]
fn a_literal_may_be_too_large_for_words() {
    let expected = (Deg22_5::from(1_u128 << 100) - &Deg22_5::BASIS[1]) / 3_u128.pow(50);
    assert_eq!(number!(Deg22_5, (2 ^ 100 - sqrt(2)) / 3 ^ 50), expected);
    assert_eq!(number!(Deg22_5, 2 ^ 63), Deg22_5::from(1_u64 << 63));
}

#[test]
fn a_literal_uses_the_names_of_its_type() {
    assert_eq!(number!(Golden, 2 + 3φ), Golden::from_ints([2, 3]));
    assert_eq!(number!(Golden, phi ^ 10), Golden::from_ints([34, 55]));
}

/// φ⁻¹ = φ − 1 and φ⁻⁵ = 5φ − 8.
#[test]
fn a_constant_uses_names_and_earlier_constants() {
    assert_eq!(Golden::REST, Golden::from_fraction([2, -1], 2));
    assert_eq!(Golden::COS, Golden::HALF);
    assert_eq!(Golden::X, Golden::from_ints([-1, 1]));
    assert_eq!(Golden::Y, Golden::from_ints([-8, 5]));
    assert_eq!(Golden::TWICE, Golden::from_ints([0, 6]));
}

#[test]
fn the_grammar_keeps_its_words_beside_constants_of_their_names() {
    assert_eq!(Golden::GRAMMAR, Golden::from_fraction([-1, 2], 2));
}
