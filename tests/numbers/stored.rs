//! The serde form. The files in `stored/` are a promise: every release must read them.

use serde_json::{from_str, to_string};

use crate::fields::*;
use crate::operands::{for_all, number, rat};

fn pinned() -> Vec<Deg22_5> {
    vec![
        Deg22_5::from_fraction([6, -4], 8),
        Deg22_5::ZERO,
        Deg22_5::new([rat(i128::MIN, 3), rat(7, 1)]),
    ]
}

#[test]
fn the_pinned_json_is_read_and_written() {
    let text = include_str!("stored/numbers.json").trim_end();
    assert_eq!(from_str::<Vec<Deg22_5>>(text).unwrap(), pinned());
    assert_eq!(to_string(&pinned()).unwrap(), text);
}

#[test]
fn the_pinned_binary_is_read_and_written() {
    let bytes = include_bytes!("stored/numbers.postcard");
    assert_eq!(
        postcard::from_bytes::<Vec<Deg22_5>>(bytes).unwrap(),
        pinned()
    );
    assert_eq!(postcard::to_allocvec(&pinned()).unwrap(), bytes);
}

macro_rules! round_trips {
    ($($field:ty),*) => {$(
        for_all::<$field, _>(100, number::<$field>(), |value| {
            assert_eq!(from_str::<$field>(&to_string(&value).unwrap()).unwrap(), value);
            assert_eq!(postcard::from_bytes::<$field>(&postcard::to_allocvec(&value).unwrap()).unwrap(), value);
        });
    )*};
}

#[test]
fn numbers_survive_both_formats() {
    round_trips!(BoxPleat, Deg22_5, Heptagon, Deg5_625);
}

#[test]
fn bad_data_is_an_error_that_names_the_cause() {
    for (text, cause) in [
        (
            r#"["1"]"#,
            "invalid length 1, expected a sequence of length 2",
        ),
        (r#"["1","2","3"]"#, "invalid length 3"),
        (r#"["1/0","2"]"#, "a denominator other than zero"),
        (r#"["1.5","2"]"#, "an integer or a fraction"),
        (r#"["","2"]"#, "an integer or a fraction"),
        (r#"["1/-2","2"]"#, "an integer or a fraction"),
        (r#"[1.5,2]"#, "expected a string"),
    ] {
        let message = from_str::<Deg22_5>(text).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
    let too_large = from_str::<Word2>(r#"["9223372036854775808","0"]"#).unwrap_err();
    assert!(too_large.to_string().contains("does not fit"));
    assert!(
        postcard::from_bytes::<Deg22_5>(&postcard::to_allocvec(&Heptagon::ONE).unwrap()).is_err()
    );
}
