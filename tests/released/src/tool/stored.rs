//! Exact FOLD files and the exact folded form. The released tool wrote the files in `stored`.

use based_numbers::fields::Deg11_25;
use based_numbers::{Based, basis};
use crease_pattern::{Field, Format, Options, Outcome, Pattern, recover, recover_in};
use serde_json::{Value, from_str, from_value, json};

use super::{KITE, has_coordinate, on_square};
use crate::Q2;

/// Asserts that the file was verified and not searched again, and that it is written as it was.
#[track_caller]
fn assert_read_back(outcome: &Outcome<'_>, stored: &str, field: Field) {
    let report = outcome.report();
    assert_eq!((report.read_back, report.field), (true, field));
    let [written, stored] = [&outcome.to_fold().unwrap(), stored].map(from_str::<Value>);
    assert_eq!(written.unwrap(), stored.unwrap());
}

#[test]
fn the_first_exact_file_keeps_its_coordinates() {
    let stored = include_str!("../../../../examples/crease-pattern/tests/data/exact.fold");
    let pattern = Pattern::from_fold(stored.as_bytes()).unwrap();
    let outcome = recover(&pattern, &Options::default());
    assert_read_back(&outcome, stored, Field::Deg11_25);
    let points = outcome.coordinates::<Deg11_25>().unwrap();
    assert_eq!(points[7], [Deg11_25::ONE, (Deg11_25::TAN + 1) / 2]);
}

/// Each file is a square with one crease, of the given slope, from a corner.
#[test]
fn each_joined_field_keeps_its_name_and_its_exact_files() {
    macro_rules! stored {
        ($($Name:ident $alias:literal => $slope:expr,)+) => {$(
            let (field, name) = (Field::$Name, stringify!($Name));
            assert_eq!((field.to_string(), json!(field)), (name.into(), json!(name)));
            assert_eq!([name.parse(), $alias.parse()], [Ok(field); 2]);

            let stored = include_str!(concat!("../../stored/", stringify!($Name), ".fold"));
            let pattern = Pattern::from_fold(stored.as_bytes()).unwrap();
            let outcome = recover(&pattern, &Options::default());
            assert_read_back(&outcome, stored, field);
            assert!(has_coordinate(&outcome.repaired(Format::Cp).unwrap().unwrap(), $slope));
        )+};
    }
    stored! {
        Sqrt2Sqrt5 "sqrt2sqrt5" => 5_f64.sqrt() - 2_f64.sqrt(),
        Deg3_75 "3.75" => 3.75_f64.to_radians().tan(),
        Deg6 "6" => 6_f64.to_radians().tan(),
    }
}

#[test]
fn a_declared_type_reads_its_exact_file() {
    basis! { struct Own = span(sqrt(13), phi = (1 + sqrt(5))/2); }
    fn read<T: Based>(stored: &str) -> Option<Vec<[T; 2]>> {
        let pattern = Pattern::from_fold_in::<T>(stored.as_bytes()).unwrap();
        let outcome: Outcome<'_> = recover_in::<T>(&pattern, &Options::default());
        assert_read_back(&outcome, stored, Field::Declared);
        outcome.coordinates::<T>()
    }
    let points = read::<Own>(include_str!("../../stored/declared.fold")).unwrap();
    // Two creases end at heights of (√13 − 3)/2 and 1/φ = φ − 1.
    for numerators in [[-3, 1, 0, 0], [-2, 0, 2, 0]] {
        assert!(points.contains(&[Own::ONE, Own::from_fraction(numerators, 2)]));
    }
    assert_eq!(json!(Field::Declared), "Declared");
}

/// The exact vertices of a folded form over 1 and √2, which its floats must agree with.
fn vertices(form: &Value) -> Vec<[Q2; 2]> {
    assert_eq!(form["frame_classes"], json!(["foldedForm"]));
    assert_eq!(form["frame_exact:basis"], json!(["sqrt 1", "sqrt 2"]));
    let texts: Vec<[[String; 2]; 2]> = from_value(form["vertices_exact:coords"].clone()).unwrap();
    let number = |texts: [String; 2]| Q2::new(texts.map(|text| text.parse().unwrap()));
    let points: Vec<[Q2; 2]> = texts.into_iter().map(|point| point.map(number)).collect();
    let floats = points.iter().map(|[x, y]| [x.to_f64(), y.to_f64()]);
    assert_eq!(form["vertices_coords"], json!(floats.collect::<Vec<_>>()));
    points
}

/// What a folded form has in any position and under any numbering: each edge's letter, angle and
/// squared length, the number of corners of each face, and the squared distances between vertices.
fn shape(form: &Value) -> (Vec<(String, Q2)>, Vec<usize>, Vec<Q2>) {
    let points = vertices(form);
    let distance = |[a, b]: [usize; 2]| -> Q2 {
        (0..2)
            .map(|axis| (&points[a][axis] - &points[b][axis]).pow(2))
            .sum()
    };
    let lists = |key: &str| from_value::<Vec<Vec<usize>>>(form[key].clone()).unwrap();
    let edge = |(i, ends): (usize, &Vec<usize>)| {
        let angle = form["edges_foldAngle"][i].as_f64().unwrap();
        (
            format!("{} {angle}", form["edges_assignment"][i]),
            distance([ends[0], ends[1]]),
        )
    };
    let pairs = (0..points.len()).flat_map(|a| (0..a).map(move |b| [a, b]));
    (
        sorted(lists("edges_vertices").iter().enumerate().map(edge)),
        sorted(lists("faces_vertices").iter().map(Vec::len)),
        sorted(pairs.map(distance)),
    )
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.sort();
    items
}

#[test]
fn the_folded_kite_keeps_its_form() {
    let stored: Value = from_str(include_str!("../../stored/folded-kite.fold")).unwrap();
    // The diagonal lies along the x axis, two corners meet on it, and the creases are at ±22.5°.
    let (root, tan) = (Q2::from_ints([0, 1]), Q2::from_ints([-1, 1]));
    let (zero, one) = (|| Q2::ZERO, || Q2::ONE);
    let expected = [
        [zero(), zero()],
        [one(), -&tan],
        [one(), zero()],
        [one(), zero()],
        [one(), tan],
        [root, zero()],
    ];
    assert_eq!(sorted(vertices(&stored).into_iter()), expected);

    let folded = recover(&on_square(KITE), &Options::default()).fold();
    let written: String = folded.unwrap().unwrap().to_fold();
    assert_eq!(shape(&from_str(&written).unwrap()), shape(&stored));
}
