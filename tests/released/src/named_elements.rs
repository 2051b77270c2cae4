//! `name = expression` in `basis!`. Text with such names is a stored format.

use based_numbers::{RationalFn, basis};

basis! {
    struct Golden = [1, phi = (1 + sqrt(5))/2] where phi^2 == phi + 1;
    struct Plastic = span(rho = root_of(x^3 - x - 1, near = 1.3));
    struct Mixed = span(theta_1 = sqrt(8), long_side = sqrt(3));
    #[basis(fixed)]
    struct Latin = [1, r = cbrt(2), R2 = r^2];

    impl Golden {
        const HALF = phi/2;
        const REST = 1 - HALF;
    }
}

#[test]
fn stored_text_is_written_and_read_by_name() {
    macro_rules! stored {
        ($($Type:ident $numerators:tt / $denominator:literal => $texts:expr,)+) => {$(
            let x = $Type::from_fraction($numerators, $denominator);
            for text in $texts {
                assert_eq!(text.parse().as_ref(), Ok(&x), "{text}");
            }
            assert_eq!([format!("{x}"), format!("{x:#}"), x.to_latex()], $texts);
        )+};
    }
    stored! {
        Golden [2, 3] / 1 => ["2 + 3φ", "2 + 3*phi", r"2 + 3\varphi"],
        Golden [0, -1] / 2 => ["-φ/2", "-phi/2", r"-\frac{\varphi}{2}"],
        Plastic [1, -1, 2] / 3 =>
            ["(1 - ρ + 2ρ²)/3", "(1 - rho + 2*rho^2)/3", r"\frac{1 - \rho + 2\rho^{2}}{3}"],
        Mixed [0, 3, -2, 0] / 1 =>
            ["3θ₁ - 2long_side", "3*theta_1 - 2*long_side", r"3\theta_{1} - 2\mathrm{long\_side}"],
        Mixed [0, 0, 0, 5] / 1 =>
            ["5θ₁·long_side", "5*theta_1*long_side", r"5\theta_{1} \cdot \mathrm{long\_side}"],
        Latin [0, 2, -3] / 1 => ["2r - 3R₂", "2*r - 3*R2", "2r - 3R_{2}"],
    }
}

#[test]
fn a_name_stands_for_its_value_in_constants_and_text() {
    assert_eq!(Golden::REST, Golden::from_fraction([2, -1], 2));
    assert_eq!("√5".parse(), Ok(Golden::from_ints([-1, 2])));
    assert_eq!(
        "θ_1^2 + √2".parse(),
        Ok(Mixed::from_fraction([16, 1, 0, 0], 2))
    );
    assert_eq!("r R2".parse(), Ok(Latin::from(2)));
    shows!(RationalFn::<Golden>::symbol() + Golden::HALF * 2 => "φ + x");
}

#[test]
fn a_types_own_name_comes_before_the_golden_ratio() {
    basis! { struct Five = [1, φ = sqrt(5)]; }
    for text in ["φ", "phi", r"\varphi", "2 GoldenRatio - 1", "2*%phi - 1"] {
        assert_eq!(text.parse(), Ok(Five::from_ints([0, 1])), "{text}");
    }
}
