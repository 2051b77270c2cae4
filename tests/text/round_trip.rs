//! What any notation writes reads back, in every basis.

use based_numbers::fields::*;
use based_numbers::linalg::Matrix;
use based_numbers::recognize::{Fit, surd};
use based_numbers::{Based, RationalFn};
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

/// Each cell of a row is one number.
fn assert_entries_read_back<T: Based>(values: &[T]) {
    let row = Matrix::from_rows([values.to_vec()]);
    for text in [format!("{row}"), format!("{row:#}")] {
        let cells = text[1..text.len() - 1].split("  ");
        let read: Vec<T> = cells.map(|cell| cell.parse().unwrap()).collect();
        assert_eq!(read, values, "{text}");
    }
}

/// With a value for its symbol, the text of a function is a number.
fn assert_functions_read_back<T: Based>([a, b, c]: &[T; 3]) {
    let point = T::BASIS.into_iter().sum::<T>() + 101;
    let x = RationalFn::<T>::symbol();
    let [a, b, c] = [a, b, c].map(|own| RationalFn::<T>::from(own.clone()));
    let sides = [
        a.clone(),
        &a * &x,
        x.clone(),
        x.pow(2),
        &b + &c * x.pow(2),
        &a - &x,
    ];
    let quotients = sides
        .iter()
        .flat_map(|above| sides.iter().filter_map(|below| above.checked_div(below)));
    for function in quotients.chain(sides.clone()) {
        let Some(value) = function.eval(&point) else {
            continue;
        };
        let bracketed = format!("({point:#})");
        for text in [
            function.named("?").to_string().replace('?', &bracketed),
            format!("{:#}", function.named(&bracketed)),
        ] {
            assert_eq!(
                text.parse::<T>().as_ref(),
                Ok(&value),
                "{function} as {text}"
            );
        }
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
                assert_functions_read_back(&[element.clone(), -&element, element]);
            }
            let values = prop::array::uniform(coefficients()).prop_map(<$Field>::new);
            let check = |value| {
                assert_reads_back(&value);
                Ok(())
            };
            TestRunner::new(crate::seeded(48)).run(&values, check).unwrap();
            let check = |values: [$Field; 3]| {
                assert_entries_read_back(&values);
                assert_functions_read_back(&values);
                Ok(())
            };
            TestRunner::new(crate::seeded(3)).run(&prop::array::uniform(values), check).unwrap();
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
    a_sum: Silver,
    sums_negated_and_inverted: Sums,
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
fn a_lone_sum_keeps_its_parentheses_above_a_bar() {
    let function = RationalFn::from(Silver::BASIS[1].clone()) / RationalFn::<Silver>::symbol();
    assert_eq!(function.to_string(), "(1 + √2)/x");
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn a_recognised_number_reads_back(whole in -2..=2_i64, [a, b] in [-2..=2_i64, -2..=2], divisor in 1..4_u64) {
        let (quadratic, sum) = (Sums::from_fraction([whole, a, 0, 0], divisor), Sums::from_fraction([whole, a, b, 0], divisor));
        let fit = Fit::new().constants(["1 - sqrt(2)", "-(sqrt(2) + sqrt(3))"]).unwrap();
        for (found, value) in [
            (surd(&format!("{quadratic:.30}")).unwrap().unwrap(), quadratic),
            (fit.find(sum.to_f64()).unwrap(), sum),
        ] {
            for text in [format!("{found}"), format!("{found:#}"), found.to_latex()] {
                prop_assert_eq!(&text.parse::<Sums>().unwrap(), &value, "{}", text);
            }
            prop_assert_eq!(format!("{found:.200}"), format!("{value:.200}"));
        }
    }
}

#[test]
fn a_long_square_root_is_read_over_a_basis_of_sums() {
    let root = Golden::BASIS[1].pow(100_000) + 1;
    assert!("sqrt((((1 + √5)/2)^100000 + 1)^2)".parse() == Ok(root));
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
