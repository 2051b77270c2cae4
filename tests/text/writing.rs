//! `Display` and `to_latex`. Decimals are from mpmath.

use based_numbers::fields::{BoxPleat, Deg11_25, Deg22_5};
use proptest::prelude::*;

use crate::bases::{Fifth, Golden};

#[test]
fn a_number_is_a_sum_over_one_denominator() {
    for (numerators, denominator, [unicode, ascii, latex]) in [
        ([0, 0], 1, ["0", "0", "0"]),
        ([-7, 0], 2, ["-7/2", "-7/2", r"-\frac{7}{2}"]),
        ([0, 1], 1, ["√2", "sqrt(2)", r"\sqrt{2}"]),
        ([0, -1], 2, ["-√2/2", "-sqrt(2)/2", r"-\frac{\sqrt{2}}{2}"]),
        ([-1, 1], 1, ["-1 + √2", "-1 + sqrt(2)", r"-1 + \sqrt{2}"]),
        (
            [3, -2],
            4,
            [
                "(3 - 2√2)/4",
                "(3 - 2*sqrt(2))/4",
                r"\frac{3 - 2\sqrt{2}}{4}",
            ],
        ),
    ] {
        let x = Deg22_5::from_fraction(numerators, denominator);
        assert_eq!(
            [format!("{x}"), format!("{x:#}"), x.to_latex()],
            [unicode, ascii, latex]
        );
    }
}

#[test]
fn a_name_is_kept_apart_from_its_coefficient() {
    assert_eq!(Golden::from_ints([0, 1]).to_string(), "(1 + √5)/2");
    assert_eq!(
        Golden::from_fraction([0, 3], 4).to_string(),
        "3((1 + √5)/2)/4"
    );
    assert_eq!(Fifth::from_ints([0, 3, 0, 0, 0]).to_string(), "3·⁵√2");
    assert_eq!(
        format!("{:#}", Fifth::from_ints([0, 3, 0, 0, 0])),
        "3*2^(1/5)"
    );
}

#[test]
fn a_precision_gives_the_correctly_rounded_decimal() {
    let root = Deg22_5::from_ints([0, 1]);
    assert_eq!(
        format!("{root:.5} {root:.0} {:#.2}", -&root),
        "1.41421 1 -1.41"
    );
    assert_eq!(
        format!("{root:.50}"),
        "1.41421356237309504880168872420969807856967187537695"
    );
    assert_eq!(
        format!("{:.30}", Deg11_25::BASIS[3]),
        "0.765366864730179543456919968061"
    );
    assert_eq!(format!("{:.3}", Deg22_5::ZERO), "0.000");
    assert_eq!(
        format!("{:.2}", BoxPleat::from_fraction([9999], 1000)),
        "10.00"
    );
}

#[test]
fn a_tie_goes_to_even_and_a_near_tie_does_not() {
    let hair = Deg22_5::from_ints([-1, 1]).pow(300);
    for (hundredths, below, tie, above) in [
        (25, "0.2", "0.2", "0.3"),
        (35, "0.3", "0.4", "0.4"),
        (-25, "-0.3", "-0.2", "-0.2"),
    ] {
        let x = Deg22_5::from_fraction([hundredths, 0], 100);
        assert_eq!(
            [&x - &hair, x.clone(), &x + &hair].map(|x| format!("{x:.1}")),
            [below, tie, above]
        );
    }
}

#[test]
fn width_counts_characters() {
    let x = Deg22_5::from_fraction([0, -1], 2);
    assert_eq!(
        format!("[{x:8}] [{x:<8}] [{x:*^8}] [{x:2}]"),
        "[   -√2/2] [-√2/2   ] [*-√2/2**] [-√2/2]"
    );
    assert_eq!(
        format!("[{x:>#12}] [{x:8.2}] [{x:08.2}]"),
        "[  -sqrt(2)/2] [   -0.71] [-0000.71]"
    );
}

#[test]
fn flags_never_change_the_value_of_the_text() {
    let [root, sum] = [[0, 1], [1, 1]].map(Deg22_5::from_ints);
    assert_eq!(format!("{root:+} {:+}", -&sum), "+√2 -1 - √2");
    assert_eq!(format!("[{root:04}] [{sum:08}]"), "[  √2] [001 + √2]");
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn a_float_is_formatted_as_f64_formats_it(
        mantissa in prop_oneof![-64..64i32, any::<i32>()],
        exponent in -40..10,
        places in 0..12usize,
    ) {
        let float = f64::from(mantissa) * 2f64.powi(exponent);
        let exact = Deg22_5::try_from(float).unwrap();
        prop_assert_eq!(
            format!("{exact:.places$} {exact:+020.places$} {exact:_^21.places$}"),
            format!("{float:.places$} {float:+020.places$} {float:_^21.places$}")
        );
    }
}
