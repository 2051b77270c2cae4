//! `root_of` with irrational coefficients. The digits are from `polrootsreal` in PARI/GP.

use based_numbers::fields::Deg22_5 as Q2;
use based_numbers::{Based, ParseErrorKind, basis, number};

basis! {
    struct Sextic = span(phi = (1 + sqrt(5))/2, root_of(x^3 - 2*x - phi, near = 1.7));
    impl Sextic {
        const ROOT = root_of(x^3 - 2*x - phi, near = 1.7);
    }
    struct Nested = span(root_of(sqrt(2)*x^2 - x/root_of(x^2 - x*sqrt(2) - 1, near = 2) - 3, near = 2));
    struct Named = span(t = 1 - sqrt(2), root_of(t*x^2 - x/t - x*t^2 + 2, near = 0));
    struct Powers = span(root_of(x^4 - 2*sqrt(3)*x - tan(pi/12), near = 0));
}

#[test]
fn declarations_and_literals_take_irrational_coefficients() {
    assert_eq!(
        [
            Sextic::DEGREE,
            Nested::DEGREE,
            Named::DEGREE,
            Powers::DEGREE
        ],
        [6, 8, 4, 8]
    );
    assert_eq!(
        format!("{:.25}", Sextic::ROOT),
        "1.7155614996973678346812789"
    );
    assert_eq!(
        format!("{:.25}", Nested::BASIS[1]),
        "1.6509411717481360123915251"
    );
    assert_eq!(
        format!("{:.25}", Powers::BASIS[1]),
        "-0.0773399409876472231150533"
    );
    assert_eq!(
        number!(Sextic, root_of(2 * x ^ 3 - 4 * x - 1 - sqrt(5), near = -9)),
        Sextic::ROOT
    );
    assert_eq!(
        number!(Q2, root_of(sqrt(3) * x - sqrt(6), near = -1)),
        Q2::BASIS[1]
    );
}

#[test]
fn what_is_printed_reads_back() {
    fn check<T: Based>() {
        let x: T = T::BASIS.into_iter().sum::<T>().pow(2) / 3_i64;
        for text in [format!("{x}"), format!("{x:#}"), x.to_latex()] {
            assert_eq!(text.parse().as_ref(), Ok(&x), "{text}");
        }
    }
    check::<Sextic>();
    check::<Nested>();
    check::<Named>();
    check::<Powers>();

    // Another basis of the field has no spelling to match, and so must evaluate the text.
    basis! { struct Other = span(root_of(x^6 - 4*x^4 - x^3 + 4*x^2 + 2*x - 1, near = 1.7)); }
    let [x, y] = [
        Other::BASIS[1].clone(),
        "root_of(x^3 - 2x - (1 + √5)/2, near = 0)".parse().unwrap(),
    ];
    assert_eq!(x, y);
    assert_eq!(Sextic::ROOT.try_convert(), Some(x));
}

#[test]
fn ranks_count_only_the_polynomial_s_own_roots_with_their_repeats() {
    let rank = |rank| format!("CRootOf((x - sqrt(2))**2*(x + sqrt(2))*(x - 3 + sqrt(2)), {rank})");
    for (place, root) in [[0, -1], [0, 1], [0, 1], [3, -1]].into_iter().enumerate() {
        assert_eq!(rank(place).parse(), Ok(Q2::from_ints(root)));
    }
    assert_eq!(
        rank(4).parse::<Q2>().unwrap_err().kind(),
        ParseErrorKind::NotReal
    );
}

#[test]
fn text_says_why_a_root_is_refused() {
    for (arguments, kind) in [
        ("x^2 - sqrt(2), near = 1", ParseErrorKind::OutsideType),
        (
            "(x - sqrt(3))*(x - 1), near = 2",
            ParseErrorKind::OutsideType,
        ),
        ("x^2 + sqrt(2), near = 1", ParseErrorKind::NotReal),
        ("x^40 - x - sqrt(2), near = 1", ParseErrorKind::Limit),
    ] {
        let error = format!("root_of({arguments})").parse::<Q2>().unwrap_err();
        assert_eq!(error.kind(), kind, "{arguments}");
    }
    assert_eq!(
        "root_of((x - sqrt(3))*(x - 1), near = 0)".parse(),
        Ok(Q2::ONE)
    );
}
