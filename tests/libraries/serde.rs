//! The feature `serde`. The files in `stored/` are a promise: every release must read them.

use std::fmt::Debug;

use based_numbers::linalg::Matrix;
use based_numbers::{Radical, RandomBits, Rat, RationalFn};
use proptest::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{from_str, from_value, json, to_string};

use crate::{Cubic, Q2, Word, read, refusal};

/// Holds `value` against the two files of that name, in three formats.
#[track_caller]
pub fn assert_pinned<T: Serialize + DeserializeOwned + PartialEq + Debug>(name: &str, value: &T) {
    let path = format!(
        "{}/tests/libraries/stored/{name}",
        env!("CARGO_MANIFEST_DIR")
    );
    let text = std::fs::read_to_string(format!("{path}.json")).unwrap();
    assert_eq!(&from_str::<T>(&text).unwrap(), value);
    assert_eq!(to_string(value).unwrap(), text.trim_end());
    assert_eq!(&serde_json_core::from_str::<T>(&text).unwrap().0, value);
    let mut buffer = [0; 1000];
    let length = serde_json_core::to_slice(value, &mut buffer).unwrap();
    assert_eq!(&buffer[..length], text.trim_end().as_bytes());
    let bytes = std::fs::read(format!("{path}.postcard")).unwrap();
    assert_eq!(&postcard::from_bytes::<T>(&bytes).unwrap(), value);
    assert_eq!(postcard::to_allocvec(value).unwrap(), bytes);
}

#[test]
fn radicals_are_pinned() {
    let radicals = ["0", "-3/4", "√12", "72^(1/6)/5"].map(|text| text.parse::<Radical>().unwrap());
    assert_pinned("radicals", &radicals.to_vec());
}

#[test]
fn matrices_are_pinned_with_their_empty_shapes() {
    let rows = [["1", "√2/2"], ["-3", "0"], ["1/3 - √2", "2^70"]];
    let full = Matrix::from_rows(rows.map(|row| row.map(read::<Q2>)));
    assert_pinned(
        "matrices",
        &vec![full, Matrix::zeros(0, 3), Matrix::zeros(2, 0)],
    );
}

#[test]
fn functions_are_pinned() {
    let x = RationalFn::<Q2>::symbol();
    let functions = vec![(&x / 2 + read::<Q2>("√2")) / (x.pow(2) - 3), 0.into()];
    assert_pinned("functions", &functions);
}

#[test]
fn matrices_of_rationals_and_of_functions_are_pinned() {
    let half = Matrix::from_rows([[Rat::new(1.into(), 2.into())]]);
    assert_pinned("rational_matrix", &half);
    let reciprocal = Matrix::from_rows([[RationalFn::<Rat>::symbol().recip()]]);
    assert_pinned("function_matrix", &reciprocal);
}

#[test]
fn a_function_is_reduced_as_it_is_read() {
    // (x²/2 − 1)/(x/3 − √2/3), with a zero at the top.
    let text = r#"{"numer":[[-1,0],[0,0],["1/2",0],[0,0]],"denom":[[0,"-1/3"],["1/3",0]]}"#;
    let expected = (RationalFn::symbol() + read::<Q2>("√2")) * 3 / 2;
    assert_eq!(from_str::<RationalFn<Q2>>(text).unwrap(), expected);
}

#[test]
fn a_function_over_a_fixed_type_may_outgrow_its_words() {
    let large = (RationalFn::<Word>::symbol() + i64::MAX).pow(3);
    assert_eq!(
        from_str::<RationalFn<Word>>(&to_string(&large).unwrap()).unwrap(),
        large
    );
}

#[test]
fn json_integers_are_coefficients() {
    #[derive(serde::Deserialize, PartialEq, Debug)]
    #[serde(untagged)]
    enum Buffered {
        Number(Q2),
    }

    assert_eq!(from_str::<Word>(r#"[1, "1/2"]"#).unwrap(), read("1 + √2/2"));
    assert_eq!(
        from_value::<Q2>(json!([i64::MIN, u64::MAX])).unwrap(),
        read("-2^63 + (2^64 - 1) * √2")
    );
    assert_eq!(
        from_str::<Buffered>("[1, 0]").unwrap(),
        Buffered::Number(Q2::ONE)
    );
    assert_eq!(from_str::<Radical>("-7").unwrap(), Radical::from(-7));
}

#[test]
fn serde_json_core_reads_coefficients() {
    let text = r#"["3/4","-1/2"]"#;
    let (growing, fixed) = (read::<Q2>("3/4 - √2/2"), read::<Word>("3/4 - √2/2"));
    assert_eq!(serde_json_core::from_str(text), Ok((growing, text.len())));
    assert_eq!(serde_json_core::from_str(text), Ok((fixed, text.len())));
}

#[test]
fn long_coefficients_in_csv_are_not_taken_for_floats() {
    let row = format!("1{},-1/2", "0".repeat(50));
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(row.as_bytes());
    assert_eq!(
        reader.deserialize::<Q2>().next().unwrap().unwrap(),
        read("10^50 - √2/2")
    );
}

#[test]
fn bad_data_is_an_error_that_names_the_cause() {
    let (matrix, function) = (refusal::<Matrix<Word>>, refusal::<RationalFn<Rat>>);
    for (message, cause) in [
        (refusal::<Q2>("[1.0, 0]"), "floating point"),
        (
            refusal::<Q2>("[18446744073709551616, 0]"),
            "at most 64 bits",
        ),
        (refusal::<Q2>("[null, 0]"), "expected a string"),
        (refusal::<Radical>(r#""1/0""#), "zero"),
        (
            matrix(r#"{"ncols":1,"rows":[[[1,0]],[]]}"#),
            "row 1 has length 0, but `ncols` is 1",
        ),
        (
            matrix(r#"{"ncols":0,"rows":[[[1,0]]]}"#),
            "row 0 has length 1",
        ),
        (
            matrix(r#"{"ncols":4000000000,"rows":[[]]}"#),
            "row 0 has length 0",
        ),
        (matrix(r#"{"rows":[]}"#), "missing field `ncols`"),
        (
            matrix(r#"{"ncols":0,"nrows":2,"rows":[]}"#),
            "unknown field `nrows`",
        ),
        (
            matrix(r#"{"ncols":1,"rows":[[["1/0",0]]]}"#),
            "other than zero",
        ),
        (
            matrix(r#"{"ncols":1,"rows":[[[9223372036854775808,0]]]}"#),
            "does not fit",
        ),
        (
            function(r#"{"numer":[[1]],"denom":[]}"#),
            "denominator is zero",
        ),
        (
            function(r#"{"numer":[],"denom":[[0],["0/5"]]}"#),
            "denominator is zero",
        ),
        (
            function(r#"{"numer":[[1,2]],"denom":[[1]]}"#),
            "invalid length 2",
        ),
    ] {
        assert!(message.contains(cause), "{message}, not {cause}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(32))]

    #[test]
    fn stored_coefficients_mean_the_quotient_of_their_polynomials(
        [a, b, c, d, e] in proptest::array::uniform5(any_with::<Cubic>(RandomBits::new(12))),
    ) {
        let x = RationalFn::<Cubic>::symbol();
        let f = ((&x * &c + &b) * &x + &a) / ((&x + &e) * &x + &d);
        let form = json!({"numer": [a, b, c], "denom": [d, e, Cubic::ONE]});
        prop_assert_eq!(&from_value::<RationalFn<Cubic>>(form).unwrap(), &f);
        let bytes = postcard::to_allocvec(&f).unwrap();
        prop_assert_eq!(postcard::from_bytes::<RationalFn<Cubic>>(&bytes).unwrap(), f);
    }
}
