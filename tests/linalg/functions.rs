//! Rational functions whose answers are known.

use std::collections::HashSet;

use based_numbers::fields::Deg22_5;
use based_numbers::{Rat, RationalFn};

use crate::{Cubic, Word, rat};

const ROOT_TWO: Deg22_5 = Deg22_5::from_ints([0, 1]);

#[test]
fn factors_that_exist_only_in_the_field_cancel() {
    let x = RationalFn::<Cubic>::symbol();
    let [_, root, square] = Cubic::BASIS;
    let quotient = (x.pow(3) - 2) / (&x - &root);
    assert_eq!(quotient.numer(), [square, root, Cubic::ONE]);
    assert_eq!(quotient.denom(), [Cubic::ONE]);
}

/// Knuth's example of remainders that swell (The Art of Computer Programming, 4.6.1).
#[test]
fn coprime_polynomials_are_left_as_they_are() {
    let x = RationalFn::<Rat>::symbol();
    let polynomial = |terms: &[i64]| {
        terms
            .iter()
            .rfold(RationalFn::default(), |sum, &c| sum * &x + c)
    };
    let (above, below) = ([-5, 2, 8, -3, -3, 0, 1, 0, 1], [21, -9, -4, 0, 5, 0, 3]);
    let shared = polynomial(&[7, -1, 0, 4]);
    let f = (polynomial(&above) * &shared) / (polynomial(&below) * &shared);
    assert_eq!(f.numer(), above.map(|c| rat(c, 1)));
    assert_eq!(f.denom(), below.map(|c| rat(c, 1)));
}

/// The gcd is first tried modulo 2⁶⁰ − 93, where these factors vanish or coincide.
#[test]
fn an_unlucky_prime_changes_nothing() {
    let x = RationalFn::<Rat>::symbol();
    let prime = RationalFn::from((1_u64 << 60) - 93);
    for p in [prime.clone(), prime.pow(2), prime.pow(9)] {
        let factors = [
            &x + 1,
            &x + 1 + &p,
            &p * &x + 1,
            &p * x.pow(2) + &x + 1,
            &p * &x - 3,
        ];
        for (a, b) in factors
            .iter()
            .flat_map(|a| factors.iter().map(move |b| (a, b)))
        {
            for shared in factors.iter().filter(|_| a != b) {
                let f = (a * shared) / (b * shared);
                assert_eq!((f.numer(), f.denom()), (a.numer(), b.numer()));
            }
        }
    }
}

#[test]
fn a_factor_cancels_whichever_power_of_two_it_holds() {
    let (x, y) = (RationalFn::<Rat>::symbol(), RationalFn::<Deg22_5>::symbol());
    for exponent in -130..130 {
        let c = &x * rat(2, 1).pow(exponent) - 1;
        let f = (&c * (&x + 1)) / (&c * (&x + 2));
        assert_eq!(
            [f.numer(), f.denom()],
            [1, 2].map(|k| [rat(k, 1), rat(1, 1)])
        );

        let c = &y - Deg22_5::from(2).pow(exponent);
        let f = (&c * (&y + 1)) / (&c * (&y + 2));
        assert_eq!(
            [f.numer(), f.denom()],
            [1, 2].map(|k| [k, 1].map(Deg22_5::from))
        );
    }
}

#[test]
fn a_factor_with_long_coefficients_cancels() {
    let x = RationalFn::<Cubic>::symbol();
    let unit = Cubic::from_ints([-1, 1, 0]);
    let shared = (&x * unit.pow(300) + rat(1, 3)).pow(3) + &x * Cubic::from(7).pow(200);
    let f = (&shared * (&x + 1)) / (&shared * (&x + &unit));
    assert_eq!(f.numer(), [Cubic::ONE, Cubic::ONE]);
    assert_eq!(f.denom(), [unit, Cubic::ONE]);
}

#[test]
fn a_long_sum_telescopes() {
    let x = RationalFn::<Rat>::symbol();
    let sum: RationalFn<Rat> = (0..200).map(|k| 1 / ((&x + k) * (&x + k + 1))).sum();
    assert_eq!(sum, 200 / (&x * (&x + 200)));
    let product: RationalFn<Rat> = (0..200).map(|k| (&x + k + 1) / (&x + k)).product();
    assert_eq!(product, (&x + 200) / x);
}

#[test]
fn equal_functions_hash_alike() {
    let x = RationalFn::<Deg22_5>::symbol();
    let forms = [
        1 / (&x * ROOT_TWO + 2),
        RationalFn::from(ROOT_TWO) / (2 * (&x + ROOT_TWO)),
        (&x - ROOT_TWO) / (x.pow(2) - 2) / ROOT_TWO,
        -1 / (-2 - &x * ROOT_TWO),
    ];
    assert_eq!(HashSet::from(forms).len(), 1);
}

#[test]
fn plain_numbers_stand_on_either_side() {
    let x = RationalFn::<Deg22_5>::symbol();
    let half = rat(1, 2);
    assert_eq!(&x * &half, &x / 2_u8);
    assert_eq!(&half - &x, -(&x - &half));
    assert_eq!(half / &x, (2 * &x).recip());
    assert_eq!((&x * 2).pow(2), (&x * ROOT_TWO).pow(2) * 2_i128);

    let mut y = x.clone();
    y += 1;
    y *= &x;
    y -= ROOT_TWO;
    y /= rat(1, 3);
    assert_eq!(y.eval(&ROOT_TWO), Some(6.into()));
}

#[test]
fn only_a_true_pole_has_no_value() {
    let x = RationalFn::<Deg22_5>::symbol();
    let f = (&x - ROOT_TWO) / (x.pow(2) - 2);
    assert_eq!(f.eval(&ROOT_TWO), Some(Deg22_5::from_fraction([0, 1], 4)));
    assert_eq!(f.eval(&-ROOT_TWO), None);
    assert_eq!((&f - &f).eval(&-ROOT_TWO), Some(Deg22_5::ZERO));
}

#[test]
fn powers_of_zero_and_of_one() {
    let zero = RationalFn::<Rat>::default();
    assert_eq!(zero.pow(0), 1.into());
    assert_eq!(zero.pow(i32::MAX), zero);
    assert_eq!(RationalFn::<Rat>::from(-1).pow(i32::MIN), 1.into());
    assert_eq!(zero.numer(), []);
}

#[test]
fn coefficients_of_a_fixed_type_may_grow_inside_a_function() {
    let x = RationalFn::<Word>::symbol();
    assert_eq!(
        (x - 1000).pow(30).eval(&Word::from_ints([1000, 1])),
        Some(Word::from_ints([1 << 15, 0]))
    );
}

#[test]
fn text_has_the_parentheses_it_needs() {
    let x = RationalFn::<Deg22_5>::symbol();
    for (function, unicode, ascii) in [
        (&x - &x, "0", "0"),
        (-&x / 2, "-x/2", "-x/2"),
        ((&x + 1) / 2, "(1 + x)/2", "(1 + x)/2"),
        (x.pow(-12), "1/x¹²", "1/x^12"),
        (-3 / (2 * &x), "-3/(2x)", "-3/(2*x)"),
        (1 / (1 - &x), "1/(1 - x)", "1/(1 - x)"),
        (56 / (485 + 24 * &x), "56/(485 + 24x)", "56/(485 + 24*x)"),
        (
            &x / (&x * ROOT_TWO + 2),
            "√2·x/(2√2 + 2x)",
            "sqrt(2)*x/(2*sqrt(2) + 2*x)",
        ),
        (
            (1 + 2 * &x * ROOT_TWO) / (3 - x.pow(2)),
            "(1 + 2√2·x)/(3 - x²)",
            "(1 + 2*sqrt(2)*x)/(3 - x^2)",
        ),
    ] {
        assert_eq!(format!("{function}"), unicode);
        assert_eq!(format!("{function:#}"), ascii);
    }
    assert_eq!(format!("{:*^8}", x.pow(2).named("π")), "***π²***");
}
