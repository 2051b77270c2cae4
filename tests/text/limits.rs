//! Each limit on text, just under and just over.

use based_numbers::fields::{BoxPleat, Deg5_625, Deg22_5};
use based_numbers::{ParseErrorKind, Radical};

use crate::bases::Mixed;

#[track_caller]
fn assert_over_limit<T: std::str::FromStr<Err = based_numbers::ParseError>>(
    text: &str,
    limit: &str,
) {
    let error = text.parse::<T>().err().expect("the text is over a limit");
    assert_eq!(error.kind(), ParseErrorKind::Limit, "{error}");
    assert!(error.to_string().contains(limit), "{error}");
    assert!(error.to_string().len() < 300, "{error}");
}

/// `first`, and then as many `piece`s as the longest text holds.
fn filled(first: &str, piece: &str) -> String {
    first.to_owned() + &piece.repeat((100_000 - first.chars().count()) / piece.chars().count())
}

#[test]
fn text_has_at_most_100_000_characters() {
    let longest = filled("√2", "−0");
    assert_eq!(longest.chars().count(), 100_000);
    assert_eq!(longest.parse(), Ok(Deg22_5::from_ints([0, 1])));
    assert_over_limit::<Deg22_5>(&(longest + " "), "100000 characters");
}

#[test]
fn every_kind_of_nesting_stops_at_64() {
    for (open, close) in [
        ("(", ")"),
        ("sqrt(", ")"),
        ("√", ""),
        ("1^(", ")"),
        ("-(-", ")"),
        (r"\frac{1}{", "}"),
    ] {
        let nested = |depth| format!("{}1{}", open.repeat(depth), close.repeat(depth));
        assert_eq!(nested(64).parse(), Ok(BoxPleat::ONE), "{open}");
        assert_over_limit::<BoxPleat>(&nested(65), "64 levels");
        assert_over_limit::<BoxPleat>(&filled("", open), "64 levels");
    }
    assert_over_limit::<BoxPleat>(&filled("1", "^1"), "64 levels");
    assert_over_limit::<BoxPleat>(&filled("1", "^(1)"), "64 levels");
}

#[test]
fn flat_text_of_any_length_is_not_nesting() {
    assert_eq!(filled("1", "+1").parse(), Ok(BoxPleat::from(50_000)));
    assert_eq!(filled("3", "/1").parse(), Ok(BoxPleat::from(3)));
    assert_eq!(("-".repeat(99_999) + "1").parse(), Ok(BoxPleat::from(-1)));
    assert_eq!(
        filled("0", "+√8").parse(),
        Ok(Deg22_5::from_ints([0, 2 * 33_333]))
    );
    assert_eq!(
        filled("0", "+√8").parse::<Radical>().unwrap().to_string(),
        "66666√2"
    );
    assert!(filled("", "√2").parse() == Ok(Deg22_5::from(2).pow(25_000)));
}

#[test]
fn a_written_number_has_at_most_100_000_digits() {
    assert!("1e99999".parse() == Ok(BoxPleat::from(10).pow(99_999)));
    assert!("1e-99999".parse() == Ok(BoxPleat::from(10).pow(-99_999)));
    for text in ["1e100000", "1e-100000", "0e99999999999999999999"] {
        assert_over_limit::<BoxPleat>(text, "100000 digits");
    }
}

#[test]
fn a_step_has_at_most_300_000_digits() {
    assert!("9*10^299999".parse() == Ok(BoxPleat::from(10).pow(299_999) * 9));
    for text in [
        "2*10^300000",
        "7^7^7^7",
        "2^-1e30",
        "(1 + √2)^1e9",
        "1e99999*1e99999*1e99999*1e99999",
    ] {
        assert_over_limit::<Deg22_5>(text, "limit");
    }
}

#[test]
fn many_large_steps_run_out_of_work() {
    for piece in ["+3^600000*0", "+1e99999/7^99999*0", "+√(4^99999)*0"] {
        assert_over_limit::<Deg22_5>(&filled("0", piece), "limit");
        assert_over_limit::<Radical>(&filled("0", piece), "limit");
    }
}

#[test]
fn a_large_reciprocal_or_root_is_refused_before_it_starts() {
    assert_over_limit::<Deg5_625>("1/(3^500000 + √(2 + √(2 + √2)))", "limit");
    assert_over_limit::<Mixed>("∛((3^20000 + ∛2 + √3)^3)", "limit");
}
