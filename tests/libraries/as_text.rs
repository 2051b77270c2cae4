//! `as_text`, in fields, rows and keys.

use std::collections::{BTreeMap, HashMap};

use based_numbers::fields::{Deg7_5, Sqrt5};
use based_numbers::{Based, Radical, RandomBits, as_text};
use proptest::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, to_string};

use crate::serde::assert_pinned;
use crate::{Cubic, Q2, Word, read, refusal};

based_numbers::basis! {
    struct Golden = [1, phi = (1 + sqrt(5))/2];
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Plain<T: Based>(#[serde(with = "as_text")] T);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Keyed(#[serde(with = "as_text::keys")] HashMap<Q2, u8>);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Path(#[serde(with = "as_text")] Vec<[Word; 2]>);

#[test]
fn each_kind_of_field_is_pinned() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Fields {
        #[serde(with = "as_text")]
        number: Q2,
        #[serde(with = "as_text")]
        radical: Option<Radical>,
        path: Path,
        #[serde(with = "as_text::keys")]
        counts: BTreeMap<Q2, u8>,
    }

    let fields = Fields {
        number: Q2::from_fraction([3, -2], 4),
        radical: Some(Radical::from(8).sqrt().unwrap()),
        path: Path(vec![[Word::ZERO, Word::BASIS[1]]]),
        counts: [(Q2::TAN, 8), (Q2::ONE, 4)].into(),
    };
    assert_pinned("as_text", &fields);
}

#[test]
fn any_type_that_holds_the_value_reads_it() {
    let text = to_string(&Plain(Q2::from_ints([1, 1]))).unwrap();
    assert_eq!(
        from_str::<Plain<Deg7_5>>(&text).unwrap().0,
        Deg7_5::from_ints([1, 1, 0, 0])
    );
}

#[test]
fn a_named_element_is_spelt_out_though_its_name_is_read() {
    let named: Plain<Golden> = from_str(r#""2 + 3φ""#).unwrap();
    assert_eq!(named.0.to_string(), "2 + 3φ");
    let text = to_string(&named).unwrap();
    assert_eq!(text, r#""2 + 3*((1 + sqrt(5))/2)""#);
    assert_eq!(
        from_str::<Plain<Sqrt5>>(&text).unwrap().0,
        Sqrt5::from_fraction([7, 3], 2)
    );
}

#[test]
fn csv_has_one_cell_for_each_number() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Row {
        #[serde(with = "as_text")]
        x: Q2,
        #[serde(with = "as_text")]
        y: Option<Q2>,
    }

    let rows = [("1/√2", Some("0.1")), ("10^50", None)].map(|(x, y)| Row {
        x: read(x),
        y: y.map(read),
    });
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.iter().for_each(|row| writer.serialize(row).unwrap());
    let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
    assert_eq!(text, format!("x,y\nsqrt(2)/2,1/10\n1{},\n", "0".repeat(50)));

    // A decimal is read exactly, and never as a float.
    for text in [text.replace("1/10", "0.1"), text] {
        let mut reader = csv::Reader::from_reader(text.as_bytes());
        assert_eq!(
            reader
                .deserialize()
                .collect::<Result<Vec<Row>, _>>()
                .unwrap(),
            rows
        );
    }
}

#[derive(Deserialize, PartialEq, Debug)]
struct Cells {
    #[serde(with = "as_text")]
    x: Q2,
    #[serde(default, with = "as_text")]
    y: Option<Radical>,
}

#[derive(Deserialize)]
struct Flattened<T> {
    #[serde(flatten)]
    inner: T,
}

fn flattened_row<T: serde::de::DeserializeOwned>(text: &str) -> csv::Result<T> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let row: Flattened<T> = reader.deserialize().next().unwrap()?;
    Ok(row.inner)
}

#[test]
fn flattened_csv_reads_texts_integers_and_empty_cells() {
    for (text, x, y) in [
        ("x,y\nsqrt(2)/2,1/10", "1/√2", Some("0.1")),
        ("x,y\n18446744073709551615,-7", "2^64 - 1", Some("-7")),
        ("x,y\n0,", "0", None),
        ("x\n0.1/1", "1/10", None),
    ] {
        let (x, y) = (read(x), y.map(|y| y.parse().unwrap()));
        assert_eq!(flattened_row::<Cells>(text).unwrap(), Cells { x, y });
    }
    let map: BTreeMap<String, Plain<Word>> = flattened_row("x\n3").unwrap();
    assert_eq!(map["x"].0, Word::from(3));
}

#[test]
fn flattened_csv_refuses_what_it_has_rounded() {
    for cell in ["0.1", "1.00000000000000000001", "1e3", &"9".repeat(50)] {
        let error = flattened_row::<Cells>(&format!("x\n{cell}")).unwrap_err();
        for phrase in ["rounded", "`#[serde(flatten)]`", "write a fraction"] {
            assert!(error.to_string().contains(phrase), "{error}");
        }
    }
}

#[test]
fn flattened_csv_reads_a_long_integer_as_a_fraction() {
    let integer = 1_u128 << 100;
    let cells: Cells = flattened_row(&format!("x\n{integer}/1")).unwrap();
    assert_eq!(cells.x, Q2::from(integer));
}

#[test]
fn an_empty_text_is_none_only_as_an_optional_cell() {
    let cause = "".parse::<Q2>().unwrap_err().to_string();
    let error = flattened_row::<Cells>("x,y\n,1").unwrap_err();
    assert!(error.to_string().contains(&cause), "{error}");
    assert!(refusal::<Flattened<Cells>>(r#"{"x":1,"y":""}"#).contains(&cause));
}

#[test]
fn a_hash_map_has_text_for_keys() {
    let keyed = Keyed([(Q2::from(2), 1)].into());
    assert_eq!(to_string(&keyed).unwrap(), r#"{"2":1}"#);
    assert_eq!(from_str::<Keyed>(r#"{"√4":1}"#).unwrap(), keyed);
}

#[test]
fn bad_data_is_an_error_that_names_the_cause() {
    for (message, cause) in [
        (
            refusal::<Keyed>(r#"{"sqrt(8)":1,"2√2":2}"#),
            "two keys equal 2√2",
        ),
        (
            refusal::<Path>(r#"[["1"]]"#),
            "expected an array of length 2",
        ),
        (refusal::<Plain<Q2>>("0.1"), "floating point"),
        (
            refusal::<Plain<Q2>>(r#""√3""#),
            &"√3".parse::<Q2>().unwrap_err().to_string(),
        ),
        (
            refusal::<Plain<Word>>(r#""2^64""#),
            &"2^64".parse::<Word>().unwrap_err().to_string(),
        ),
    ] {
        assert!(message.contains(cause), "{message}, not {cause}");
    }
}

#[test]
fn text_is_written_only_if_it_can_be_read_back() {
    let longest = Plain(Q2::from(10).pow(99_999));
    assert_eq!(
        from_str::<Plain<Q2>>(&to_string(&longest).unwrap()).unwrap(),
        longest
    );
    let error = to_string(&Plain(longest.0 * 10)).unwrap_err();
    assert!(error.to_string().contains("100001 characters"));
}

proptest! {
    #[test]
    fn numbers_survive(x in any_with::<Cubic>(RandomBits::new(200))) {
        let text = to_string(&Plain(x.clone())).unwrap();
        prop_assert_eq!(from_str::<Plain<Cubic>>(&text).unwrap().0, x);
    }
}
