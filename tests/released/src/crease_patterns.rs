//! The library `crease-pattern`.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io::ErrorKind;

use crease_pattern::{
    Fault, Field, Options, Outcome, Pattern, Problem, ReadError, Report, UnknownField, recover,
};
use serde_json::{Value, json};

implements!(Field: Copy + Eq + Hash + Debug + Display);
implements!(UnknownField: Error + Copy + Eq);
implements!(Options: Clone + Debug + Default);
implements!(Report, Fault: Clone + PartialEq + Debug + Display);
implements!(Problem: Copy + Eq + Debug + Display);

/// The types that are not unwind safe.
const _: () = {
    const fn shared<T: Clone + Debug + Send + Sync + Unpin>() {}
    const fn error<T: Error + Send + Sync + Unpin + From<std::io::Error> + 'static>() {}
    shared::<Pattern>();
    shared::<Outcome<'_>>();
    error::<ReadError>();
};

/// The unit square, with these segments of a `.cp` file on it.
fn square(creases: &str) -> Pattern {
    let text = format!("1 0 0 1 0\n1 1 0 1 1\n1 1 1 0 1\n1 0 1 0 0\n{creases}");
    Pattern::from_cp(text.as_bytes()).unwrap()
}

#[test]
fn the_bird_base_is_recovered_and_reported() {
    let pattern = Pattern::bird_base();
    // The outcome borrows the pattern, and not the options.
    let outcome: Outcome<'_> = recover(&pattern, &Options::default());
    let report: &Report = outcome.report();
    let stored = serde_json::to_value(report).unwrap();
    macro_rules! fields {
        ($($name:ident: $Type:ty = $value:expr,)+) => {$(
            let value: $Type = $value;
            assert_eq!(report.$name, value);
            assert_eq!(stored[stringify!($name)], json!(value));
        )+};
    }
    fields! {
        exact: bool = true,
        field: Field = Field::Deg22_5,
        read_back: bool = false,
        vertices: usize = 13,
        edges: usize = 28,
        interior_vertices: usize = 5,
        placed_vertices: usize = 13,
        free_choices: usize = 0,
        faults: Vec<Fault> = vec![],
        maekawa_checked: usize = 5,
        maekawa_failures: Vec<usize> = vec![],
        boundary_inferred: bool = false,
        renumbered: bool = false,
    }
    assert!(report.largest_move < f64::EPSILON);
    assert_eq!(stored["largest_move"], report.largest_move);
    assert!(report.to_string().starts_with("exact in Deg22_5"));
    assert!(outcome.to_svg().contains("<svg"));
}

#[test]
fn each_field_keeps_its_names_and_its_basis_in_exact_fold() {
    let halved = [
        "sqrt 1",
        "sqrt 2",
        "sqrt(2 + sqrt 2)",
        "sqrt(2 - sqrt 2)",
        "sqrt(2 + sqrt(2 + sqrt 2))",
        "sqrt(2 + sqrt(2 - sqrt 2))",
        "sqrt(2 - sqrt(2 + sqrt 2))",
        "sqrt(2 - sqrt(2 - sqrt 2))",
    ];
    let mixed = ["sqrt 1", "sqrt 2", "sqrt 3", "sqrt 6"];
    let pentagon = [
        "sqrt 1",
        "sqrt 5",
        "sqrt(10 + 2 sqrt 5)",
        "sqrt(10 - 2 sqrt 5)",
    ];
    let pattern = square("2 0 0 1 1");
    for (field, name, alias, basis) in [
        (Field::BoxPleat, "BoxPleat", "rational", &halved[..1]),
        (Field::Deg22_5, "Deg22_5", "22.5", &halved[..2]),
        (Field::Deg15, "Deg15", "15", &["sqrt 1", "sqrt 3"]),
        (Field::Sqrt5, "Sqrt5", "sqrt5", &pentagon[..2]),
        (Field::Deg7_5, "Deg7_5", "7.5", &mixed),
        (Field::Deg11_25, "Deg11_25", "11.25", &halved[..4]),
        (Field::Deg18, "Deg18", "18", &pentagon),
        (Field::Deg5_625, "Deg5_625", "5.625", &halved),
    ] {
        shows!(field => name);
        assert_eq!(json!(field), name);
        assert_eq!([name.parse(), alias.parse()], [Ok(field); 2]);

        let options = Options::default().with_field(field);
        let written: String = recover(&pattern, &options).to_fold().unwrap();
        let fold: Value = serde_json::from_str(&written).unwrap();
        assert_eq!(fold["frame_exact:basis"], json!(basis));
        let again = Pattern::from_fold(written.as_bytes()).unwrap();
        let outcome = recover(&again, &Options::default());
        assert!(outcome.report().read_back && outcome.report().field == field);
    }
    assert!(matches!("cubic".parse::<Field>(), Err(UnknownField { .. })));
}

#[test]
fn the_tolerance_bounds_each_move() {
    let pattern = square("2 0 0 1 0.577350");
    let options = Options::default().with_tolerance(1e-6).unwrap();
    let outcome = recover(&pattern, &options);
    assert_eq!(outcome.report().field, Field::Deg15);
    assert!((2e-7..1e-6).contains(&outcome.report().largest_move));
    assert!(options.with_tolerance(2.0).is_none());
}

#[test]
fn a_fault_names_its_vertex_and_problem() {
    let pattern = square("2 0 0 0.5 0.5\n2 1 0 0.5 0.5\n2 1 1 0.5 0.5");
    let outcome = recover(&pattern, &Options::default());
    assert_eq!(outcome.to_fold(), None);
    let fault = &outcome.report().faults[0];
    assert_eq!((fault.vertex, fault.position), (4_usize, [0.5_f64; 2]));
    assert_eq!(fault.problem, Problem::OddCreases);
    let stored = json!(fault);
    assert_eq!(stored["vertex"], 4);
    assert_eq!(stored["position"], json!([0.5, 0.5]));
    assert_eq!(stored["problem"], "odd_creases");
    for (problem, name) in [
        (Problem::Kawasaki, "kawasaki"),
        (Problem::NotPlaced, "not_placed"),
        (Problem::Moved, "moved"),
        (Problem::Collapsed, "collapsed"),
        (Problem::Reordered, "reordered"),
        (Problem::Outline, "outline"),
    ] {
        assert_eq!(json!(problem), name);
    }
}

#[test]
fn a_file_that_cannot_be_read_says_why() {
    let Err(ReadError::Io(error)) = Pattern::read("no such file.fold") else {
        panic!("the file is missing");
    };
    assert_eq!(error.kind(), ErrorKind::NotFound);

    let Err(ReadError::Malformed { place, cause, .. }) = Pattern::from_cp(b"1 0 0 1 0\n2 0") else {
        panic!("the second line is short");
    };
    assert_eq!(place, String::from("line 2"));
    assert_ne!(cause, String::new());

    let Err(ReadError::NoPattern(cause)) = Pattern::from_cp(b"1 0 0 1 0") else {
        panic!("one segment is no sheet");
    };
    assert_ne!(cause, String::new());

    let frames = json!({ "file_frames": vec![json!({}); 100_000] }).to_string();
    let Err(ReadError::Limit { limit, unit, .. }) = Pattern::from_fold(frames.as_bytes()) else {
        panic!("there are too many frames");
    };
    let unit: &'static str = unit;
    assert!(limit < 100_000_usize && unit.contains("frames"));
}
