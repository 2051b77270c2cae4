//! What any notation writes reads back, in every basis.

use based_numbers::Based;
use based_numbers::fields::*;
use num_bigint::BigInt;
use num_rational::BigRational as Rat;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::bases::*;

/// Mostly the values that change the shape of the text: 0, ±1 and small ones.
fn coefficients() -> impl Strategy<Value = Rat> {
    let numerators = prop_oneof![
        4 => (-1..=1).prop_map(BigInt::from),
        2 => (-12..=12).prop_map(BigInt::from),
        1 => any::<i128>().prop_map(|n| BigInt::from(n).pow(2) * n.signum()),
    ];
    (numerators, prop_oneof![3 => Just(1), 1 => 1..5]).prop_map(|(n, d)| Rat::new(n, d.into()))
}

#[track_caller]
fn assert_reads_back<T: Based>(value: &T) {
    for text in [
        format!("{value}"),
        format!("{value:#}"),
        format!("{value:+070}"),
        value.to_latex(),
    ] {
        assert_eq!(text.parse::<T>().as_ref(), Ok(value), "{text}");
    }
}

macro_rules! round_trips {
    ($($test:ident: $Field:ty,)*) => {$(
        #[test]
        fn $test() {
            for element in <$Field>::BASIS {
                for factor in [1, -1, 2, -2] {
                    assert_reads_back(&(&element * factor));
                    assert_reads_back(&(&element / factor));
                }
            }
            let values = prop::array::uniform(coefficients()).prop_map(<$Field>::new);
            let check = |value| {
                assert_reads_back(&value);
                Ok(())
            };
            TestRunner::new(crate::seeded(48)).run(&values, check).unwrap();
        }
    )*};
}

round_trips! {
    rationals: BoxPleat,
    square_root: Deg22_5,
    biquadratic: Deg7_5,
    nested_roots: Deg18,
    degree_eight: Deg5_625,
    a_sum_over_a_denominator: Golden,
    a_negative_fraction: Negative,
    cube_roots: Cubic,
    cosines: Heptagon,
    roots_of_a_polynomial: Plastic,
    a_tangent_in_degrees: Tangent,
    fifth_roots: Fifth,
    roots_of_two_indices: Mixed,
    products_of_roots_outside_the_field: Products,
    a_quotient_of_roots_outside_the_field: Quotient,
    a_power_of_a_sum_outside_the_field: Square,
    a_negated_product: Negated,
    a_product_of_sums_outside_the_field: Brackets,
    a_product_of_sines_outside_the_field: Sines,
    a_product_of_powers_outside_the_field: Powers,
}

#[test]
fn the_extremes_of_a_fixed_type() {
    assert_reads_back(&Word::from_fraction(
        [i64::MAX, -i64::MAX],
        i64::MAX as u64 - 1,
    ));
}

#[test]
fn a_value_that_fills_the_longest_text() {
    let [a, b, denominator] = [(3, 69_000), (7, 39_000), (2, 110_000)]
        .map(|(base, exponent)| Rat::from_integer(BigInt::from(base).pow(exponent)));
    let value = (Deg22_5::from(a) - &Deg22_5::BASIS[1] * b) / denominator;
    let text = value.to_string();
    assert!((98_000..=100_000).contains(&text.chars().count()));
    assert!(text.parse() == Ok(value));
}
