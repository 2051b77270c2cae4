//! The formats of editors, read and written.

use std::error::Error;
use std::f64::consts::SQRT_2;
use std::fmt::Debug;
use std::path::Path;

use based_numbers::fields::Deg22_5;
use crease_pattern::{Folded, Format, Options, Pattern, ReadError, WriteError, recover};

use super::{KITE, SKEWED, has_coordinate, on_square};

implements!(Format: Copy + Eq + Debug);
implements!(WriteError: Error + Clone + PartialEq);

/// `Folded` is not unwind safe.
const _: () = {
    const fn shared<T: Debug + Send + Sync + Unpin + 'static>() {}
    shared::<Folded>();
};

#[test]
fn a_repair_in_each_format_reads_back_as_the_exact_pattern() -> Result<(), Box<dyn Error>> {
    let (kite, options) = (on_square(KITE), Options::default());
    let outcome = recover(&kite, &options);
    for (format, name) in [
        (Format::Fold, "fold"),
        (Format::Cp, "cp"),
        (Format::Opx, "opx"),
    ] {
        let extension: &'static str = format.extension();
        assert_eq!(extension, name);
        assert_eq!(
            Format::of(format!("a.{}", name.to_uppercase())),
            Some(format)
        );

        let written: Result<Option<String>, WriteError> = outcome.repaired(format);
        let again = Pattern::from_bytes(written?.unwrap().as_bytes())?;
        let points: Vec<[Deg22_5; 2]> = recover(&again, &options).coordinates().unwrap();
        assert!(points.contains(&[Deg22_5::ONE, Deg22_5::from_ints([-1, 1])]));
    }
    assert!(has_coordinate(
        &outcome.repaired(Format::Cp)?.unwrap(),
        SQRT_2 - 1.0
    ));
    assert_eq!(Format::of(Path::new("a.svg")), None);
    Ok(())
}

#[test]
fn only_an_exact_pattern_is_repaired_or_folded() {
    let (kite, skewed) = (on_square(KITE), on_square(SKEWED));
    let folded: Result<Option<Folded>, WriteError> = recover(&kite, &Options::default()).fold();
    let picture: String = folded.unwrap().unwrap().to_svg();
    assert!(picture.contains("<svg"));

    let mut outcome = recover(&skewed, &Options::default());
    assert_eq!(outcome.repaired(Format::Fold), Ok(None));
    assert!(matches!(outcome.fold(), Ok(None)));
    assert_eq!(outcome.coordinates::<Deg22_5>(), None);
}

#[test]
fn a_format_that_cannot_serve_says_why() {
    let oriedita = br#"{"lineSegments": [
        {"a": "0,0", "b": "2,2", "color": "GREY_10"}, {"a": "0,2", "b": "2,0", "color": "RED_1"}
    ]}"#;
    let pattern = Pattern::from_bytes(oriedita).unwrap();
    let refusal = recover(&pattern, &Options::default()).repaired(Format::Cp);
    let Err(WriteError::Unassigned(line)) = refusal else {
        panic!("a .cp file has no unassigned creases");
    };
    assert!(line.positions.contains(&[1.0, 1.0]));
    assert!(
        WriteError::Tangled(String::from("a knot"))
            .to_string()
            .contains("a knot")
    );

    let Err(ReadError::Unsupported(format)) = Pattern::from_bytes(b"<svg></svg>") else {
        panic!("a picture is not read");
    };
    assert_eq!(format, String::from("SVG"));
}
