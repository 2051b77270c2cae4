//! Each form of the declaration language, through the compiler. Decimals are from PARI/GP.

use std::sync::LazyLock;

use based_numbers::basis;

basis! {
    struct Q4 = [1, sqrt(2), sqrt(2 + sqrt(2)), sqrt(2 - sqrt(2))]
        where sqrt(2) * sqrt(2 + sqrt(2)) == [0, 0, 1, 1],
              sqrt(4 - 2*sqrt(2)) == 2*cos(pi/8) - 2*sin(pi/8);
    struct Q23 = span(sqrt(2), sqrt(3));
    struct Heptagon = span(tan(pi/7));
    struct Plastic = span(root_of(x^3 - x - 1, near = 1.3));
    struct Fifth = span(2^(2/5));
    struct Cubic = [1, cbrt(-2), cbrt(-2)^2];
    struct Conjugates = span(root_of(x^3 - 4*x + 1, near = 0), root_of(x^3 - 4*x + 1, near = 2));
    struct Sixteen = span(cos(pi/32));
    struct Wide = [1, sqrt(10^30 + 1)];

    impl Q4 {
        const COS = cos(22.5 deg);
        const EXTREMES: Self = (-2^63 + (2^63 - 1)*sqrt(2))/(2^64 - 1);
    }
    impl Heptagon {
        const COS: Heptagon = cos(2*pi/7);
    }
}

#[test]
fn elements_are_the_real_numbers_that_were_written() {
    for (ours, expected) in [
        (
            format!("{:.25}", Heptagon::BASIS[1]),
            "0.4815746188075286443321624",
        ),
        (
            format!("{:.25}", Heptagon::COS),
            "0.6234898018587335305250049",
        ),
        (
            format!("{:.25}", Plastic::BASIS[1]),
            "1.3247179572447460259609089",
        ),
        (
            format!("{:.25}", Fifth::BASIS[1]),
            "1.3195079107728942593740020",
        ),
        (
            format!("{:.25}", Cubic::BASIS[1]),
            "-1.2599210498948731647672106",
        ),
        (
            format!("{:.25}", Conjugates::BASIS[1]),
            "0.2541016883650524121297779",
        ),
        (
            format!("{:.25}", Conjugates::BASIS[3]),
            "1.8608058531117033863858362",
        ),
        (
            format!("{:.25}", Sixteen::BASIS[1]),
            "0.9951847266721968862448370",
        ),
    ] {
        assert_eq!(ours, expected);
    }
}

#[test]
fn tables_keep_the_defining_relations() {
    let rho = &Plastic::BASIS[1];
    assert_eq!(rho.pow(3), rho + 1);
    assert_eq!(Fifth::BASIS[1].pow(5), Fifth::from(4));
    assert_eq!(Wide::BASIS[1].pow(2), Wide::from(10_u128.pow(30) + 1));
    let doubled = (0..4).fold(Sixteen::BASIS[1].clone(), |cos, _| cos.pow(2) * 2 - 1);
    assert_eq!(doubled, Sixteen::ZERO);
}

#[test]
fn span_lists_products_with_the_first_generator_varying_fastest() {
    assert_eq!(
        Q23::BASIS.map(|element| element.to_string()),
        ["1", "√2", "√3", "√6"]
    );
}

#[test]
fn constants_are_real_consts() {
    const PAIR: [Q4; 2] = [Q4::COS, Q4::EXTREMES];
    assert_eq!(PAIR[0], Q4::from_fraction([0, 0, 1, 0], 2));
    assert_eq!(
        PAIR[1],
        Q4::from_fraction([i64::MIN, i64::MAX, 0, 0], u64::MAX)
    );
}

/// This is what the error for an oversized constant says to write.
#[test]
fn a_large_constant_can_be_parsed_instead() {
    static LARGE: LazyLock<Q23> = LazyLock::new(|| "18446744073709551616*sqrt(2)".parse().unwrap());
    assert_eq!(*LARGE, &Q23::BASIS[1] * (1_u128 << 64));
}

#[test]
fn two_stars_are_a_power_inside_another_macro_too() {
    macro_rules! cube_root_of {
        ($name:ident, $radicand:literal) => {
            based_numbers::basis! { struct $name = span($radicand**(1/3)) where 2**-1 == 1/2; }
        };
    }
    cube_root_of!(Inner, 2);
    based_numbers::basis! { struct Direct = span(2**(1/3)); }
    assert_eq!(Inner::BASIS[2].to_string(), "∛4");
    assert_eq!(Direct::BASIS[2].to_string(), "∛4");
}

#[test]
fn attributes_keep_their_meaning_as_fragments() {
    macro_rules! declare {
        ($(#[$attribute:meta])* $visibility:vis $Name:ident = $radicand:literal) => {
            basis! { $(#[$attribute])* $visibility struct $Name = [1, sqrt($radicand)]; }
        };
    }
    declare!(
        #[cfg_attr(test, doc = "Left out.", cfg(not(test)))]
        Chosen = 2
    );
    declare!(#[basis{fixed}] #[rustfmt::skip] pub(in crate::language) Chosen = 3);

    let root = Chosen::BASIS[1];
    assert_eq!(root * root, Chosen::from(3));
}
