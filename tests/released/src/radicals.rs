//! `Radical`.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;

use based_numbers::{BigInt, ParseError, Radical, RadicalError};

use crate::{panics, rat};

implements!(Radical: Clone + Default + Ord + Hash + Debug + Display);
implements!(RadicalError: Error + Copy + Eq + Hash);

#[test]
fn radicals_come_from_rationals_and_text() -> Result<(), ParseError> {
    static CONSTANTS: [Radical; 2] = [Radical::ZERO, Radical::ONE];
    assert_eq!(CONSTANTS, [Radical::default(), BigInt::from(1).into()]);
    for_types!(Integer in [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize] {
        shows!(Radical::from(Integer::MAX) => Integer::MAX.to_string());
    });
    assert_eq!(Radical::from(rat(3, 4)).to_rational(), Some(rat(3, 4)));

    let x: Radical = "72^(1/6)".parse()?;
    assert_eq!(format!("{x} {x:.3}"), "∛3·√2 2.040");
    assert_eq!(format!("{x:#}"), "cbrt(3)*sqrt(2)");
    assert_eq!(x.to_latex().parse::<Radical>()?, x);
    assert_eq!(x.to_rational(), None);
    assert_eq!("√8 + √2".parse::<Radical>()?.to_f64(), 18_f64.sqrt());
    Ok(())
}

#[test]
fn radicals_multiply_and_take_powers() -> Result<(), RadicalError> {
    let (x, y) = (Radical::from(6).sqrt()?, Radical::from(2).sqrt()?);
    in_every_form!(x * y => "2√3");
    in_every_form!(x / y => "√3");
    let mut z = x.clone();
    z *= &y;
    z *= y.clone();
    z /= &x;
    z /= y.clone();
    shows! {
        z => "√2",
        -&x => "-√6",
        (-x.clone()).abs() => "√6",
        x.recip() => "√6/6",
        x.checked_recip().unwrap() => "√6/6",
        x.checked_div(&y).unwrap() => "√3",
        [&x, &y].into_iter().product::<Radical>() => "2√3",
        [x, y].into_iter().product::<Radical>() => "2√3",
        Radical::from(-4).pow(&rat(2, 3))? => "2∛2",
        Radical::from(-16).nth_root(3_u32)? => "-2∛2",
    }
    assert_eq!(z.sign(), Ordering::Greater);
    assert!(z < Radical::from(3).nth_root(3)?);
    assert_eq!(HashSet::from([Radical::from(4).nth_root(4)?, z]).len(), 1);
    Ok(())
}

#[test]
fn a_power_that_fails_says_why() {
    let power = |base: i64, exponent| Radical::from(base).pow(&exponent).unwrap_err();
    assert_eq!(power(-4, rat(1, 2)), RadicalError::NotReal);
    assert_eq!(power(0, rat(-1, 1)), RadicalError::DivisionByZero);
    assert_eq!(power(3, rat(i64::MAX, 1)), RadicalError::TooLarge);
    assert!(RadicalError::TooHardToFactor.to_string().contains("factor"));
    assert_eq!(Radical::ZERO.checked_recip(), None);
    assert_eq!(Radical::ONE.checked_div(&Radical::ZERO), None);
    assert!(panics(|| Radical::ZERO.recip()));
}
