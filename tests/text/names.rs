//! Basis elements that their declaration has named.

use based_numbers::{Based, ParseErrorKind, RationalFn, basis};
use proptest::prelude::*;

basis! {
    struct Golden = [1, φ = (1 + sqrt(5))/2];
    /// Its φ is not the golden ratio.
    struct Other = [1, φ = sqrt(5)];
    struct Plastic = span(rho = root_of(x^3 - x - 1, near = 1.3));
    struct Cases = [1, b = sqrt(2), B = -sqrt(3), b*B];
    struct Indexed = [1, theta_1 = 2*cos(2*pi/7), theta12 = theta_1^2 - 2];
    struct Words = span(root = sqrt(8), long_name = root/2, sqrt(2 + long_name));
    struct Mixed = span(sqrt(3), root = root_of(x^2 - 2, near = 1), root_of(x^2 - 5, near = 2));
}

fn notations(number: &impl Based) -> [String; 3] {
    [number.to_string(), format!("{number:#}"), number.to_latex()]
}

#[test]
fn a_name_is_written_in_each_notation() {
    assert_eq!(
        notations(&Golden::from_ints([2, 3])),
        ["2 + 3φ", "2 + 3*phi", r"2 + 3\varphi"]
    );
    assert_eq!(
        notations(&Plastic::from_fraction([0, -1, 3], 2)),
        [
            "(-ρ + 3ρ²)/2",
            "(-rho + 3*rho^2)/2",
            r"\frac{-\rho + 3\rho^{2}}{2}"
        ]
    );
    assert_eq!(
        notations(&Cases::from_ints([0, 2, 0, 5])),
        ["2b + 5b·B", "2*b + 5*b*B", r"2b + 5b \cdot B"]
    );
    assert_eq!(
        notations(&Indexed::from_ints([0, 1, 2])),
        [
            "θ₁ + 2θ₁₂",
            "theta_1 + 2*theta12",
            r"\theta_{1} + 2\theta_{12}"
        ]
    );
    assert_eq!(
        Words::BASIS[2].to_latex(),
        r"\sqrt{2 + \mathrm{long\_name}}"
    );
}

#[test]
fn text_may_still_spell_the_radicals_out() {
    assert_eq!("(7 + 3√5)/2".parse(), Ok(Golden::from_ints([2, 3])));
    assert_eq!("√6 + b".parse(), Ok(Cases::from_ints([0, 1, 0, -1])));
    assert_eq!("2cos(4π/7)".parse(), Ok(Indexed::from_ints([0, 0, 1])));
}

#[test]
fn a_types_own_name_comes_before_another_systems() {
    for own in ["φ", "ϕ", "phi", r"\phi", r"$\varphi$"] {
        assert_eq!(own.parse(), Ok(Other::from_ints([0, 1])), "{own}");
    }
    for golden in ["GoldenRatio", "%phi"] {
        assert_eq!(golden.parse(), Ok(Other::from_fraction([1, 1], 2)));
    }
    assert_eq!("2.5b-1".parse(), Ok(Cases::from_fraction([-2, 5, 0, 0], 2)));
}

#[test]
fn a_name_is_refused_where_it_could_be_misread() {
    for text in ["φ2", "φ_2", "1/2φ", "phii", "Phi", "rho"] {
        assert_eq!(
            text.parse::<Other>().unwrap_err().kind(),
            ParseErrorKind::Syntax,
            "{text}"
        );
    }
    assert_eq!(
        "1/(φ - φ)".parse::<Other>().unwrap_err().kind(),
        ParseErrorKind::DivisionByZero
    );
    assert_eq!(
        "1 + √φ".parse::<Other>().unwrap_err().kind(),
        ParseErrorKind::OutsideType
    );
}

#[test]
fn a_rational_function_spells_out_a_name_that_its_symbol_has() {
    let function = RationalFn::<Other>::symbol() * RationalFn::from(Other::from_ints([0, 2]));
    assert_eq!(function.to_string(), "2φ·x");
    assert_eq!(function.named("φ").to_string(), "2√5·φ");
    assert_eq!(format!("{:#}", function.named("phi")), "2*sqrt(5)*phi");
}

fn reads_back<T: Based>(numerators: &[i64], denominator: u64) {
    let numerators = numerators[..T::DEGREE].to_vec().try_into().unwrap();
    let number = T::from_fraction(numerators, denominator);
    for text in notations(&number) {
        assert_eq!(text.parse().as_ref(), Ok(&number), "{text}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn every_notation_reads_back(numerators: [i8; 8], denominator in 1..4_u64) {
        let numerators = numerators.map(|numerator| i64::from(numerator % 3));
        reads_back::<Golden>(&numerators, denominator);
        reads_back::<Other>(&numerators, denominator);
        reads_back::<Plastic>(&numerators, denominator);
        reads_back::<Cases>(&numerators, denominator);
        reads_back::<Indexed>(&numerators, denominator);
        reads_back::<Words>(&numerators, denominator);
        reads_back::<Mixed>(&numerators, denominator);
    }
}
