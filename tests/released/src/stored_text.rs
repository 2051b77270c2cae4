//! Displayed text, from the stored files of the library's own tests.

use std::fmt::Debug;
use std::str::FromStr;

use based_numbers::fields::{Deg11_25, Deg22_5};
use based_numbers::{ParseError, Radical, Rat, basis};

/// Each line has the rationals that make a value, and then its texts, between tabs.
fn assert_read<T, const N: usize>(name: &str, value: fn([Rat; N]) -> T)
where
    T: FromStr<Err = ParseError> + PartialEq + Debug,
{
    let path = format!("{}/../text/stored/{name}.tsv", env!("CARGO_MANIFEST_DIR"));
    for line in std::fs::read_to_string(path)
        .unwrap()
        .trim_end()
        .split('\n')
    {
        let (list, texts) = line.split_once('\t').unwrap();
        let parts = Vec::from_iter(list.split(',').map(|part| part.parse().unwrap()));
        let expected = Ok(value(parts.try_into().unwrap()));
        for text in texts.split('\t') {
            assert_eq!(text.parse(), expected, "{text}");
        }
    }
}

#[test]
fn stored_text_keeps_its_value() {
    basis! {
        struct Golden = [1, (1 + sqrt(5))/2];
        struct Negative = [1, -sqrt(2)/3];
        struct Fifth = span(2^(1/5));
        struct Heptagon = [1, cos(2*pi/7), cos(4*pi/7)];
        struct Plastic = span(root_of(x^3 - x - 1, near = 1.3));
        struct Products = [1, sqrt(6), sqrt(10), sqrt(60)];
    }
    assert_read("square_root", Deg22_5::new);
    assert_read("nested_roots", Deg11_25::new);
    assert_read("golden", Golden::new);
    assert_read("negative", Negative::new);
    assert_read("fifth", Fifth::new);
    assert_read("heptagon", Heptagon::new);
    assert_read("plastic", Plastic::new);
    assert_read("products", Products::new);
    assert_read("radicals", |[factor, base, exponent]| {
        Radical::from(base).pow(&exponent).unwrap() * Radical::from(factor)
    });
}
