//! Each form of `basis!`.

use based_numbers::{ConversionError, basis};

#[test]
fn span_keeps_its_basis_and_order() {
    basis! {
        struct Two = span(sqrt(2), sqrt(3));
        struct Cube = span(cbrt(2));
        struct Redundant = span(sqrt(8), sqrt(2));
        struct Shared = span(sqrt(6), sqrt(10),);
        struct Heptagon = span(cos(2*pi/7));
    }
    shows! {
        format!("{:?}", Two::BASIS) => "[1, √2, √3, √6]",
        format!("{:?}", Cube::BASIS) => "[1, ∛2, ∛4]",
        format!("{:?}", Redundant::BASIS) => "[1, √2]",
        format!("{:?}", Shared::BASIS) => "[1, √6, √10, √15]",
        format!("{:?}", Heptagon::BASIS) => "[1, cos(2π/7), cos(2π/7)²]",
    }
}

#[test]
fn an_element_may_be_a_sum_or_the_root_of_a_polynomial() {
    basis! {
        struct Golden = [1, (1 + sqrt(5))/2,];
        struct Plastic = span(root_of(x^3 - x - 1, near = 1.3));
    }
    assert_eq!(Golden::BASIS[1].pow(2), Golden::from_ints([1, 1]));
    assert_eq!(Golden::BASIS[1].conjugate(), Golden::from_ints([1, -1]));
    assert_eq!("1 + 3((1 + √5)/2)".parse(), Ok(Golden::from_ints([1, 3])));
    assert_eq!(Plastic::BASIS[1].pow(3), Plastic::from_ints([1, 1, 0]));
}

#[test]
fn claims_and_constants_take_every_expression() {
    basis! {
        struct K = [1, sqrt(2)]
            where sqrt(2) * (1 + sqrt(2)) == [2, 1],
                  [1/2, -1] == 0.5 - sqrt(2),
                  sqrt(6) == sqrt(2) * sqrt(3);
        impl K {
            /// Attributes pass through.
            pub const NUMBERS = 1_000 * 22.5 * 1e-3;
            pub(crate) const POWERS = -2^2 + 2^3^2 + 8^(1/2) + 4^-0.5 + 0^0;
            const ROOTS = cbrt(-8) + sqrt(3 + 2 sqrt(2));
            const ANGLES = cos(pi/4) + sin(30 deg) + tan(pi/8);
            const NEAREST = root_of((x^2 - 2)*(x - 5), near = -1);
        }
    }
    static CONSTANTS: [K; 5] = [K::NUMBERS, K::POWERS, K::ROOTS, K::ANGLES, K::NEAREST];
    let doubled = [[45, 0], [1019, 4], [-2, 2], [-1, 3], [0, -2]];
    assert_eq!(CONSTANTS, doubled.map(|pair| K::from_fraction(pair, 2)));
}

#[test]
fn embeddings_convert_both_ways_by_value_and_by_reference() {
    basis! {
        struct Small = [1, sqrt(2)];
        struct Twin = [1, sqrt(8)];
        struct Large = span(sqrt(3), sqrt(2));
        #[basis(fixed)]
        struct Word = [1, sqrt(2)];
        #[basis(fixed)]
        struct Words = span(sqrt(2), sqrt(3));

        impl From<Small> for Large;
        impl From<Small> for Twin;
        impl From<Twin> for Small;
        impl From<Small> for Word;
        impl From<Word> for Words;
    }
    const ROOT: Small = Small::from_ints([0, 1]);
    const IMAGE: Large = Large::from_ints([0, 0, 1, 0]);
    let word = Word::from_ints([0, 1]);
    assert_eq!([Large::from(ROOT), Large::from(&ROOT)], [IMAGE; 2]);
    assert_eq!(Small::try_from(IMAGE), Ok(ROOT));
    let outside = Small::try_from(&Large::BASIS[1]);
    assert_eq!(outside, Err(ConversionError::NotInField));
    assert_eq!(Twin::from(ROOT), Twin::from_fraction([0, 1], 2));
    assert_eq!(Small::from(&Twin::BASIS[1]), 2 * ROOT);
    assert_eq!(Word::try_from(&ROOT), Ok(word));
    let too_large = Word::try_from(ROOT.pow(200));
    assert_eq!(too_large, Err(ConversionError::DoesNotFit));
    assert_eq!(Small::try_from(word), Ok(ROOT));
    assert_eq!(Words::from(word), Words::BASIS[1]);
}

#[test]
fn attributes_visibility_and_fragments_pass_through() {
    mod inner {
        macro_rules! quadratic {
            ($(#[$attribute:meta])* $visibility:vis $Name:ident, $radicand:expr) => {
                based_numbers::basis! {
                    $(#[$attribute])*
                    $visibility struct $Name = [1, sqrt($radicand * 2)];
                }
            };
        }
        quadratic!(#[cfg(test)] pub(super) Chosen, 2 + 3);
        quadratic!(#[cfg(not(test))] pub Chosen, 2);
        based_numbers::basis! {}
    }
    shows!(inner::Chosen::BASIS[1].pow(2) => "10");
}
