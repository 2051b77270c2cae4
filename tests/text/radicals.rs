//! `Radical`. Decimals are from mpmath, and factors and convergents from PARI/GP.

use std::hash::{BuildHasher, RandomState};

use based_numbers::{ParseErrorKind, Radical, RadicalError};
use num_bigint::BigInt;
use num_rational::BigRational as Rat;
use num_traits::{Pow, Signed};
use proptest::prelude::*;

#[track_caller]
fn radical(text: &str) -> Radical {
    text.parse().unwrap()
}

fn rat(numerator: i64, denominator: i64) -> Rat {
    Rat::new(numerator.into(), denominator.into())
}

#[test]
fn every_value_has_one_form() {
    for (written, form) in [
        ("72^(1/6)", "∛3·√2"),
        ("⁶√72", "∛3·√2"),
        ("sqrt(2)*cbrt(3)", "∛3·√2"),
        ("√4", "2"),
        ("√8 + √2", "3√2"),
        ("√8 - 2√2", "0"),
        ("0*√2", "0"),
        ("√0", "0"),
        ("0^0", "1"),
        ("√2·√3", "√6"),
        ("√2·∛2", "⁶√32"),
        ("∜4", "√2"),
        ("1/√2", "√2/2"),
        ("cos(pi/4)", "√2/2"),
        ("√(2/3)", "√6/3"),
        ("√0.5", "√2/2"),
        ("1/∛2", "∛4/2"),
        ("∛-16", "-2∛2"),
        ("(-8)^(2/3)", "4"),
        ("(-1)^(10^30 + 1)", "-1"),
        ("64^(1/5)", "2·⁵√2"),
        ("2^(1999/1000)", "2·2^(999/1000)"),
        ("2^(1/10^12)", "2^(1/1000000000000)"),
        ("√(10^30 + 1)", "√1000000000000000000000000000001"),
    ] {
        assert_eq!(radical(written).to_string(), form, "{written}");
        assert_eq!(radical(written), radical(form), "{written}");
    }
}

#[test]
fn ascii_latex_and_padding() {
    let x = radical("-2/5 * 72^(1/6)");
    assert_eq!(format!("{x:#}"), "-2*cbrt(3)*sqrt(2)/5");
    assert_eq!(x.to_latex(), r"-\frac{2\sqrt[3]{3} \cdot \sqrt{2}}{5}");
    assert_eq!(format!("{x:_^13}"), "__-2∛3·√2/5__");
    assert_eq!(format!("{x:?}"), "Radical(-2∛3·√2/5)");
}

#[test]
fn large_factors_are_found_and_read_back() {
    for (written, form) in [
        ("√(4294967311^2 * 8589934609)", "4294967311√8589934609"),
        ("√(4294967311 * 8589934609)", "√4294967311·√8589934609"),
        (
            "√(3 * 1000000000000000000000007)",
            "√3000000000000000000000021",
        ),
        ("√(4099^5 * 4111^2)", "69072203911√4099"),
        // A square needs no factors, however large.
        ("√(2 * (10^30 + 57)^2)", "1000000000000000000000000000057√2"),
        ("√((10^900 + 7)^2)/(10^900 + 7)", "1"),
    ] {
        assert_eq!(radical(written).to_string(), form);
        assert_eq!(radical(form), radical(written));
    }
}

#[test]
fn a_number_too_hard_to_factor_is_an_error() {
    for hard in [
        "(10^30 + 57) * (10^31 + 33)",
        "10^30 + 57",
        "10^50000 + 7",
        // The least composite that passes all thirteen rounds of the primality test.
        "3317044064679887385961981",
    ] {
        assert_eq!(
            radical(hard).sqrt(),
            Err(RadicalError::TooHardToFactor),
            "{hard}"
        );
    }
    let error = "2 * √(10^30 + 57)".parse::<Radical>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "the number in `√(10^30 + 57)` is too hard to factor within the limit on work, at character 5"
    );
}

#[test]
fn powers_without_a_value_are_errors() {
    assert_eq!(Radical::from(-2).nth_root(4), Err(RadicalError::NotReal));
    assert_eq!(
        Radical::from(2).nth_root(0),
        Err(RadicalError::DivisionByZero)
    );
    assert_eq!(
        Radical::ZERO.pow(&rat(-1, 2)),
        Err(RadicalError::DivisionByZero)
    );
    for (text, kind) in [
        ("", ParseErrorKind::Empty),
        ("√", ParseErrorKind::Syntax),
        ("√2 + √3", ParseErrorKind::OutsideType),
        ("1 + √2", ParseErrorKind::OutsideType),
        ("2π", ParseErrorKind::OutsideType),
        ("2^√2", ParseErrorKind::Unsupported),
        ("√-1", ParseErrorKind::NotReal),
        ("1/(√8 - 2√2)", ParseErrorKind::DivisionByZero),
        ("7^7^7^7", ParseErrorKind::Limit),
        ("√2^(10^30)", ParseErrorKind::Limit),
    ] {
        assert_eq!(text.parse::<Radical>().unwrap_err().kind(), kind, "{text}");
    }
}

#[test]
fn a_power_has_at_most_300_000_digits() {
    let ten = Radical::from(10);
    assert!(ten.pow(&rat(299_999, 1)).is_ok());
    assert_eq!(ten.pow(&rat(300_001, 1)), Err(RadicalError::TooLarge));
    assert!(ten.pow(&rat(599_999, 2)).is_ok());
    assert_eq!(ten.pow(&rat(600_003, 2)), Err(RadicalError::TooLarge));
}

#[test]
fn an_index_has_the_limit_of_any_integer() {
    let root = radical("2^(1/10^99999)");
    let exponent = |digits| Rat::new(1.into(), BigInt::from(10).pow(digits));
    assert!(root.pow(&exponent(200_000_u32)).is_ok());
    assert_eq!(
        root.pow(&exponent(200_002_u32)),
        Err(RadicalError::TooLarge)
    );
    assert_eq!(format!("{root:.3}"), "1.000");
}

fn primes_from(first: u64) -> impl Iterator<Item = u64> {
    (first..).filter(|&number| (2..=number.isqrt()).all(|divisor| number % divisor != 0))
}

#[track_caller]
fn assert_reads_back(x: &Radical) {
    for text in [format!("{x}"), format!("{x:#}"), x.to_latex()] {
        assert_eq!(&radical(&text), x, "{text}");
    }
}

#[test]
fn a_product_with_a_long_index_is_like_any_radical() {
    let root = |index| Radical::from(2).nth_root(index as u32).unwrap();
    let product: Radical = primes_from(1 << 31).take(34).map(root).product();
    assert_reads_back(&product);
    assert_reads_back(&product.recip());
    assert_eq!(product.sqrt().unwrap().pow(&rat(2, 1)).unwrap(), product);
    assert!(radical("2^(33/2^31)") < product && product < radical("2^(34/2^31)"));
}

#[test]
fn a_perfect_power_of_any_size_is_found() {
    for (base, index) in [
        ("4099", 173),
        ("4099", 1730),
        ("4099*4111", 1009),
        ("10^30 + 57", 211),
    ] {
        let power = radical(&format!("({base})^{index}"));
        assert_eq!(power.nth_root(index), Ok(radical(base)));
    }
    assert_eq!(radical("√(4099^173)"), radical("4099^86 * √4099"));
    assert_eq!(
        radical("√(4099^400 * 4111^3)"),
        radical("4099^200 * 4111√4111")
    );
}

#[test]
fn many_primes_past_trial_division_are_found() {
    for (first, count) in [(4099, 150), (4099, 1500), (1_000_000, 90)] {
        let primes = || primes_from(first).take(count).map(Radical::from);
        let root = primes().product::<Radical>().sqrt().unwrap();
        assert_eq!(root, primes().map(|prime| prime.sqrt().unwrap()).product());
        assert_reads_back(&root);
    }
}

/// The digits d of ⁿ√a, rounded, are those for which (2d − 1)ⁿ < 2ⁿ·a < (2d + 1)ⁿ.
#[test]
fn thousands_of_digits_are_correctly_rounded() {
    for (radicand, index, zeros, places) in
        [(2, 65_u32, 0, 4000), (72, 7, 9999, 2), (4099, 1009, 0, 300)]
    {
        let text = format!(
            "{:.places$}",
            radical(&format!("1e{zeros} * {radicand}^(1/{index})"))
        );
        let twice = text.replace('.', "").parse::<BigInt>().unwrap() * 2_u8;
        let power = (BigInt::from(10).pow(zeros + places) * 2_u8).pow(index) * radicand;
        assert!((&twice - 1_u8).pow(index) < power && power < (twice + 1_u8).pow(index));
    }
}

#[test]
fn the_last_of_two_thousand_places_at_a_long_index() {
    for (text, last) in [
        ("2^(1/(2^1024 - 1))", "034737295094076889252532006708"),
        (
            "-1000003^(10^40/(3*10^40 + 1))/7",
            "918562339224160071994945833363",
        ),
        (
            "6^(4294967290/4294967291) * 5^(1/4294967296)",
            "724223269432548929437451725375",
        ),
    ] {
        assert!(format!("{:.2000}", radical(text)).ends_with(last), "{text}");
    }
}

#[test]
fn order_at_a_long_index() {
    // 2^ε is 1 + ε·ln 2 and a little more, and ln 2 is 0.693147….
    let ascending = [
        "1",
        "1 + 0.6931e-2000",
        "2^(1e-2000)",
        "1 + 0.6932e-2000",
        "3^(1e-2000)",
    ]
    .map(radical);
    assert!(ascending.is_sorted_by(|left, right| left < right));
}

#[test]
fn scientific_notation() {
    for (text, expected) in [
        ("0", "0.0000e0"),
        ("-1/8", "-1.2500e-1"),
        ("1e99999*2^(1/65)", "1.0107e99999"),
        ("-1e-500*∛3", "-1.4422e-500"),
        ("√99.99999", "1.0000e1"),
    ] {
        assert_eq!(format!("{:.4e}", radical(text)), expected);
    }
    assert_eq!(format!("{:+>8E}", radical("1500")), "+++1.5E3");
}

#[test]
#[should_panic = "attempt to divide by zero"]
fn dividing_by_zero_panics() {
    let _ = Radical::ONE / Radical::ZERO;
}

#[test]
fn order_decides_near_ties() {
    let ascending = [
        "-∛3",
        "-√2",
        "0",
        "1",
        "2^(1/999983)",
        "2^(1/999979)",
        "258587773947089860960609614/205241252194862705296550383",
        "∛2",
        "628500928467929910545186545/498841517506491014308687081",
        "√2",
        "∛3",
        "3",
        "2^(630118245525664765/397560349370386783)",
        "2^(206745572560704147/130441933147714940)",
    ]
    .map(radical);
    for (i, left) in ascending.iter().enumerate() {
        for (j, right) in ascending.iter().enumerate() {
            assert_eq!(left.cmp(right), i.cmp(&j), "{left} and {right}");
        }
    }
}

#[test]
fn decimals_and_floats_are_correctly_rounded() {
    for (text, decimal, float) in [
        (
            "72^(1/6)",
            "2.039648902655505617169799068334",
            2.0396489026555056,
        ),
        (
            "-7^(3/5)/11",
            "-0.292190531792367149689557510455",
            -0.29219053179236715,
        ),
        (
            "2^(1/999983)",
            "1.000000693159204497068144726822",
            1.0000006931592045,
        ),
        (
            "2^(1/97) * 3^(88/89) * 5^(1/83) * 1e20",
            "304288170536398405023.522096517891122597220012939306",
            3.042881705363984e20,
        ),
        (
            "√2 * 1e-320",
            "0.000000000000000000000000000000",
            1.414e-320,
        ),
        ("0", "0.000000000000000000000000000000", 0.0),
    ] {
        assert_eq!(format!("{:.30}", radical(text)), decimal);
        assert_eq!(radical(text).to_f64(), float);
    }
    assert_eq!(radical("-1e400 * √2").to_f64(), f64::NEG_INFINITY);
    assert_eq!(
        format!("{:.0} {:.0}", radical("5/2"), radical("7/2")),
        "2 4"
    );
}

/// ±base^(1/index), which can be checked by raising it to the index again.
#[derive(Clone, Debug)]
struct Root {
    base: Rat,
    index: u32,
}

impl Root {
    fn radical(&self) -> Radical {
        Radical::from(self.base.abs()).nth_root(self.index).unwrap()
            * Radical::from(self.base.signum())
    }

    /// The value to the power `index`·`other.index`, keeping its sign.
    fn raised(&self, other: &Root) -> Rat {
        self.base.abs().pow(other.index) * self.base.signum()
    }
}

fn roots() -> impl Strategy<Value = Root> {
    let numerators = prop_oneof![-40..40i64, any::<i32>().prop_map(i64::from)];
    (numerators, 1..200i64, prop_oneof![1..7u32, 60..70u32]).prop_map(
        |(numerator, denominator, index)| Root {
            base: rat(numerator, denominator),
            index,
        },
    )
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn a_root_to_its_index_is_the_radicand(root in roots()) {
        let factors = vec![root.radical().abs(); root.index as usize];
        prop_assert_eq!(factors.iter().product::<Radical>().to_rational(), Some(root.base.abs()));
    }

    #[test]
    fn order_agrees_with_whole_powers(a in roots(), b in roots()) {
        prop_assert_eq!(a.radical().cmp(&b.radical()), a.raised(&b).cmp(&b.raised(&a)));
    }

    #[test]
    fn equal_values_hash_alike(a in roots(), b in roots()) {
        let (a, b, state) = (a.radical(), b.radical(), RandomState::new());
        if let Some(again) = (&a * &b).checked_div(&b) {
            prop_assert_eq!(state.hash_one(&again), state.hash_one(&a));
            prop_assert_eq!(again, a);
        }
    }

    #[test]
    fn every_notation_reads_back(a in roots(), b in roots()) {
        assert_reads_back(&(a.radical() * b.radical()));
    }
}
