//! Systems solved by PARI/GP: see `systems.gp`.

use based_numbers::fields::{BoxPleat, Deg11_25, Deg22_5};
use based_numbers::linalg::{Coefficient, Matrix, Scalar, Solution};
use based_numbers::{Based, Rat, RationalFn};
use serde_json::Value;

use crate::{Cubic, Fractional, Word};

fn list<T>(value: &Value, item: impl Fn(&Value) -> T) -> Vec<T> {
    value.as_array().unwrap().iter().map(item).collect()
}

fn rats(value: &Value) -> Vec<Rat> {
    list(value, |text| text.as_str().unwrap().parse().unwrap())
}

fn rational(value: &Value) -> Rat {
    rats(value).remove(0)
}

fn based<T: Based>(value: &Value) -> T {
    T::new(rats(value).try_into().unwrap())
}

fn function<T: Coefficient>(number: fn(&Value) -> T) -> impl Fn(&Value) -> RationalFn<T> {
    move |value| {
        let polynomial = |coefficients| {
            let terms = list(coefficients, number).into_iter().zip(0..);
            terms
                .map(|(c, power)| RationalFn::<T>::symbol().pow(power) * c)
                .sum::<RationalFn<T>>()
        };
        polynomial(&value[0]) / polynomial(&value[1])
    }
}

fn check<T: Scalar>(name: &str, scalar: impl Fn(&Value) -> T) {
    let vector = |value: &Value| list(value, &scalar);
    let matrix = |value: &Value| Matrix::from_rows(list(value, vector));
    let cases: Vec<[Value; 8]> = include_str!("systems.jsonl")
        .lines()
        .filter(|line| line.starts_with(&format!("[\"{name}\"")))
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(cases.len(), 6);

    for [_, m, rhs, rank, det, inverse, particular, nullspace] in &cases {
        let m = matrix(m);
        let nullspace = list(nullspace, vector);
        assert_eq!(m.rank(), *rank, "{m}");
        assert_eq!(m.nullspace(), nullspace, "{m}");
        if det != "none" {
            assert_eq!(m.det(), scalar(det), "{m}");
            assert_eq!(
                m.inverse(),
                (inverse != "none").then(|| matrix(inverse)),
                "{m}"
            );
        }
        let solution = match (particular != "none").then(|| vector(particular)) {
            None => Solution::None,
            Some(x) if nullspace.is_empty() => Solution::Unique(x),
            Some(particular) => Solution::Many {
                particular,
                nullspace,
            },
        };
        assert_eq!(m.solve(&vector(rhs)), solution, "{m}");
    }
}

#[test]
fn rational_systems() {
    check("Rat", rational);
    check("Rat", based::<BoxPleat>);
}

#[test]
fn systems_over_fields() {
    check("Deg22_5", based::<Deg22_5>);
    check("Deg22_5", based::<Word>);
    check("Deg11_25", based::<Deg11_25>);
    check("Cubic", based::<Cubic>);
    check("Fractional", based::<Fractional>);
}

#[test]
fn systems_with_a_symbol() {
    check("RationalFn<Rat>", function(rational));
    check("RationalFn<Deg22_5>", function(based::<Deg22_5>));
    check("RationalFn<Cubic>", function(based::<Cubic>));
    check("RationalFn<Fractional>", function(based::<Fractional>));
}
