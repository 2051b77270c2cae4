//! `Display` and `to_latex`. Decimals are from mpmath.

use based_numbers::fields::{BoxPleat, Deg11_25, Deg22_5};
use based_numbers::linalg::Matrix;
use based_numbers::recognize::{Fit, surd};
use based_numbers::{Rat, RationalFn};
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

#[test]
fn scientific_notation_is_correctly_rounded() {
    let unit = Deg22_5::from_ints([-1, 1]);
    assert_eq!(format!("{:.5e}", unit.pow(3000)), "4.70917e-1149");
    assert_eq!(format!("{:.5E}", -unit.pow(-3000)), "-2.12352E1148");
    let hair = unit.pow(300);
    let tie = Deg22_5::from_fraction([995, 0], 100);
    assert_eq!(
        [&tie - &hair, tie.clone(), &tie + &hair, 1 - &hair].map(|x| format!("{x:.1e}")),
        ["9.9e0", "1.0e1", "1.0e1", "1.0e0"]
    );
}

#[test]
fn scientific_notation_without_a_precision_has_up_to_17_digits() {
    for (text, expected) in [
        ("0", "0e0"),
        ("100", "1e2"),
        ("-1/80", "-1.25e-2"),
        ("2/3", "6.6666666666666667e-1"),
        ("1000√2 + 1000", "2.414213562373095e3"),
    ] {
        assert_eq!(format!("{:e}", text.parse::<Deg22_5>().unwrap()), expected);
    }
}

#[test]
fn a_surd_is_right_at_any_precision() {
    let golden = surd("1.6180339887").unwrap().unwrap();
    assert_eq!(
        format!("{golden:.3000}"),
        format!("{:.3000}", Golden::BASIS[1])
    );
    assert_eq!(
        format!("{golden:.100e}"),
        format!("{:.100e}", Golden::BASIS[1])
    );
    for (constant, float, last) in [
        ("pi^2", 1.6449340668482264, "4977560609384606051467686"),
        (
            "cos(2*pi/7)",
            2.8704694055762006,
            "9399925667433162341825490",
        ),
        (
            "cbrt(1 + pi)",
            -3.2118293041026598,
            "6952642041490173952066393",
        ),
    ] {
        let found = Fit::new()
            .constants([constant])
            .unwrap()
            .find(float)
            .unwrap();
        assert!(format!("{found:.1000}").ends_with(last), "{constant}");
    }
    assert_eq!(format!("{:.2}", surd("0.125").unwrap().unwrap()), "0.12");
}

#[test]
fn a_precision_reaches_the_entries_of_a_matrix() {
    let rat = |text: &str| text.parse::<Rat>().unwrap();
    let matrix = Matrix::from_rows([["2/3", "-2"], ["1/16", "0"]].map(|row| row.map(rat)));
    assert_eq!(format!("{matrix:.3}"), "[0.667  -2.000]\n[0.062   0.000]");
    assert_eq!(format!("{matrix:.0}"), "[1  -2]\n[0   0]");
    assert_eq!(
        format!("{matrix:.1e}"),
        "[6.7e-1  -2.0e0]\n[6.2e-2   0.0e0]"
    );
    assert_eq!(
        format!("{:.2E}", Matrix::from_rows([Deg22_5::BASIS])),
        "[1.00E0  1.41E0]"
    );
    assert_eq!(
        format!("{:.3}", Matrix::from_rows([["1/2", "abcd"]])),
        "[1/2  abc]"
    );
    assert_eq!(format!("{:.0}", Matrix::from_rows([[-0.25]])), "[-0]");
}

#[test]
fn a_precision_reaches_the_coefficients_of_a_function() {
    let x = RationalFn::<Deg22_5>::symbol();
    let sum = RationalFn::from(Deg22_5::from_ints([1, 1]));
    assert_eq!(
        format!("{:.3}", (1 - &sum * x.pow(2)) / 3),
        "0.333 - 0.805·x²"
    );
    assert_eq!(
        format!("{:#.2}", (&sum / (3 - &x)).named("t")),
        "(2.41)/(3.00 - 1.00*t)"
    );
    assert_eq!(
        format!("{:>6.1}", RationalFn::<Deg22_5>::from(Deg22_5::ZERO)),
        "   0.0"
    );
    assert_eq!(
        format!("{:.2}", RationalFn::<Rat>::symbol() / -8),
        "-0.12·x"
    );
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
        prop_assert_eq!(
            format!("{exact:.places$e} {exact:+020.places$E} {exact:_<21.places$e}"),
            format!("{float:.places$e} {float:+020.places$E} {float:_<21.places$e}")
        );
    }
}
