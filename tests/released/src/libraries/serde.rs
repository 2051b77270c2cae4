//! The feature `serde`, held against the stored files of the library's own tests.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Debug;

use based_numbers::as_text::{self, AsText};
use based_numbers::fields::{Deg7_5, Sqrt5};
use based_numbers::linalg::Matrix;
use based_numbers::{Radical, Rat, RationalFn};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json};

use crate::{Q2, Word, rat};

const ROOT: Q2 = Q2::from_ints([0, 1]);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Text<T: AsText>(#[serde(with = "as_text")] T);

/// Asserts that both files hold `value`, and that it is still written so.
#[track_caller]
fn assert_stored<T: Serialize + DeserializeOwned + PartialEq + Debug>(name: &str, value: T) {
    let path = |format| format!("{}/../{name}.{format}", env!("CARGO_MANIFEST_DIR"));
    let [json, binary] = ["json", "postcard"].map(|format| std::fs::read(path(format)).unwrap());
    assert_eq!(serde_json::to_vec(&value).unwrap(), json.trim_ascii_end());
    assert_eq!(postcard::to_allocvec(&value).unwrap(), binary);
    assert_eq!(serde_json::from_slice::<T>(&json).unwrap(), value);
    assert_eq!(postcard::from_bytes(&binary), Ok(value));
}

#[test]
fn numbers_and_radicals_keep_their_forms() {
    let long = 7 * ROOT + Q2::from(i128::MIN) / 3;
    let numbers = vec![(3 - 2 * ROOT) / 4, Q2::ZERO, long];
    assert_stored("numbers/stored/numbers", numbers);

    let root = |whole: i64, index| Radical::from(whole).nth_root(index).unwrap();
    let fifth = root(72, 6) / Radical::from(5);
    let radicals = vec![Radical::ZERO, rat(-3, 4).into(), root(12, 2), fifth];
    assert_stored("libraries/stored/radicals", radicals);
}

#[test]
fn matrices_and_functions_keep_their_forms() {
    let full = Matrix::from_rows([
        [Q2::ONE, ROOT / 2],
        [Q2::from(-3), Q2::ZERO],
        [rat(1, 3) - ROOT, Q2::from(1_i128 << 70)],
    ]);
    let matrices = vec![full, Matrix::zeros(0, 3), Matrix::zeros(2, 0)];
    assert_stored("libraries/stored/matrices", matrices);
    assert_stored(
        "libraries/stored/rational_matrix",
        Matrix::from_rows([[rat(1, 2)]]),
    );

    let x = RationalFn::<Q2>::symbol();
    let functions = vec![(&x + 2 * ROOT) / (2 * &x * &x - 6), RationalFn::default()];
    assert_stored("libraries/stored/functions", functions);
    let reciprocal = 1 / RationalFn::<Rat>::symbol();
    assert_stored(
        "libraries/stored/function_matrix",
        Matrix::from_rows([[reciprocal]]),
    );
}

#[test]
fn as_text_keeps_its_form_in_options_lists_and_keys() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Record {
        number: Text<Q2>,
        radical: Text<Option<Radical>>,
        path: Text<Vec<[Word; 2]>>,
        #[serde(with = "as_text::keys")]
        counts: BTreeMap<Q2, u8>,
    }
    let record = Record {
        number: Text((3 - 2 * ROOT) / 4),
        radical: Text(Radical::from(8).sqrt().ok()),
        path: Text(vec![[[0, 0], [0, 1]].map(Word::from_ints)]),
        counts: BTreeMap::from([(ROOT - 1, 8), (Q2::ONE, 4)]),
    };
    assert_stored("libraries/stored/as_text", record);
}

#[test]
fn as_text_spells_names_out_for_any_type_that_holds_the_value() {
    based_numbers::basis! { struct Golden = [1, phi = (1 + sqrt(5))/2]; }
    let stored = json!("2 + 3*((1 + sqrt(5))/2)");
    assert_eq!(json!(Text(Golden::from_ints([2, 3]))), stored);
    let read: Sqrt5 = as_text::deserialize(stored).unwrap();
    assert_eq!(read, Sqrt5::from_fraction([7, 3], 2));

    let keys = as_text::keys::deserialize::<HashMap<Deg7_5, u8>, Deg7_5, u8, _>;
    let expected = HashMap::from([(Deg7_5::from_ints([0, 2, 0, 0]), 1)]);
    assert_eq!(keys(json!({"√8": 1})).unwrap(), expected);
    assert!(keys(json!({"√8": 1, "2√2": 2})).is_err());
}

#[test]
fn json_may_have_integers_and_unreduced_forms_but_no_floats() {
    assert_eq!(from_value::<Q2>(json!([1, "2/4"])).unwrap(), 1 + ROOT / 2);
    assert_eq!(from_value::<Radical>(json!(-7)).unwrap(), Radical::from(-7));
    let texts: Text<[Option<Q2>; 2]> = from_value(json!([null, 3])).unwrap();
    assert_eq!(texts.0, [None, Some(Q2::from(3))]);
    let unreduced = json!({"numer": [[0], [0], [2]], "denom": [[0], [2]]});
    assert_eq!(
        from_value::<RationalFn<Rat>>(unreduced).unwrap(),
        RationalFn::symbol()
    );
    assert!(from_value::<Q2>(json!([0.5, 0])).is_err());
    assert!(from_value::<Matrix<Rat>>(json!({"ncols": 2, "rows": [[[1]]]})).is_err());
}
