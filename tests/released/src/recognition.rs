//! `recognize`.

use std::f64::consts::{PI, SQRT_2};
use std::fmt::{Debug, Display};
use std::hash::Hash;

use based_numbers::fields::Sqrt5;
use based_numbers::recognize::{Fit, Surd, pslq, surd};
use based_numbers::{BigInt, ParseError, Rat};

use crate::{Q2, rat};

implements!(Fit: Clone + Debug + Default);
implements!(Surd: Clone + Eq + Hash + Debug + Display);

#[test]
fn a_decimal_is_recognised_as_a_surd() -> Result<(), ParseError> {
    let golden: Surd = surd("1.6180339887")?.unwrap();
    assert_eq!(format!("{golden} {golden:.3}"), "(1 + √5)/2 1.618");
    assert_eq!(format!("{golden:#}"), "(1 + sqrt(5))/2");
    assert_eq!(golden.to_latex(), r"\frac{1 + \sqrt{5}}{2}");
    assert_eq!(golden.to_field(), Some(Sqrt5::from_fraction([1, 1], 2)));
    assert_eq!(golden.to_field::<Q2>(), None);
    assert_eq!(golden.to_rational(), None);
    assert_eq!(surd("0.333333")?.unwrap().to_rational(), Some(rat(1, 3)));
    assert_eq!(surd("1.41421356")?.unwrap().to_f64(), SQRT_2);
    assert_eq!(surd("3.141592653589793")?, None);
    assert!(surd("1,5").is_err());
    Ok(())
}

#[test]
fn a_float_is_fitted_to_constants() -> Result<(), ParseError> {
    let fit = Fit::new().constants(["pi^2"])?.tolerance(1e-12);
    shows! {
        format!("{:#}", fit.find(PI * PI / 6.0).unwrap()) => "pi^2/6",
        Fit::default().find(SQRT_2 + 3_f64.sqrt()).unwrap() => "√2 + √3",
    }
    assert_eq!(fit.find(SQRT_2), None);
    assert!(fit.constants(vec![String::from("1/0")]).is_err());
    Ok(())
}

#[test]
fn pslq_finds_an_integer_relation() {
    let exact = |x: f64| Rat::from_float(x).unwrap();
    let relation = |values: [f64; 3]| pslq(&values.map(exact), &exact(1e-14));
    let expected = Vec::from([2, -1, -1].map(BigInt::from));
    assert_eq!(relation([2.0, 2.0 - SQRT_2, 2.0 + SQRT_2]), Some(expected));
    assert_eq!(relation([1.0, SQRT_2, PI]), None);
}
