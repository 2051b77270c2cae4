//! Displayed text is a stored format: every release must read the files in `stored/`.
//!
//! A line holds the expected value, then what `{}` and `{:#}` wrote, between tabs. Add lines when
//! the output changes, but never alter one.

use based_numbers::Radical;
use based_numbers::fields::{Deg11_25, Deg22_5};
use num_rational::BigRational as Rat;

use crate::bases::{Fifth, Golden, Heptagon, Negative, Plastic, Products};

fn check<T>(file: &str, expected: impl Fn(&str) -> T)
where
    T: std::str::FromStr<Err = based_numbers::ParseError> + PartialEq + std::fmt::Debug,
{
    assert!(!file.is_empty());
    for line in file.lines() {
        let [value, unicode, ascii] = line.split('\t').collect::<Vec<_>>().try_into().unwrap();
        assert_eq!(unicode.parse(), Ok(expected(value)), "{line}");
        assert_eq!(ascii.parse(), Ok(expected(value)), "{line}");
    }
}

fn rationals<const N: usize>(list: &str) -> [Rat; N] {
    list.split(',')
        .map(|part| part.parse().unwrap())
        .collect::<Vec<_>>()
        .try_into()
        .unwrap()
}

#[test]
fn numbers_are_read_as_their_coefficients() {
    check(include_str!("stored/square_root.tsv"), |list| {
        Deg22_5::new(rationals(list))
    });
    check(include_str!("stored/nested_roots.tsv"), |list| {
        Deg11_25::new(rationals(list))
    });
    check(include_str!("stored/golden.tsv"), |list| {
        Golden::new(rationals(list))
    });
    check(include_str!("stored/negative.tsv"), |list| {
        Negative::new(rationals(list))
    });
    check(include_str!("stored/fifth.tsv"), |list| {
        Fifth::new(rationals(list))
    });
    check(include_str!("stored/heptagon.tsv"), |list| {
        Heptagon::new(rationals(list))
    });
    check(include_str!("stored/plastic.tsv"), |list| {
        Plastic::new(rationals(list))
    });
    check(include_str!("stored/products.tsv"), |list| {
        Products::new(rationals(list))
    });
}

#[test]
fn radicals_are_read_as_a_factor_times_a_base_to_an_exponent() {
    check(include_str!("stored/radicals.tsv"), |list| {
        let [factor, base, exponent] = rationals(list);
        Radical::from(factor) * Radical::from(base).pow(&exponent).unwrap()
    });
}
