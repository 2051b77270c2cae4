//! Declarations whose verdicts are textbook facts. Degrees of composita are from PARI/GP.

use super::{accepted, degree, names, rejected};

#[test]
fn size_of_coefficients_does_not_sway_a_verdict() {
    accepted("[1, sqrt(10^30 + 1)]");
    accepted("[1, sqrt(2)/10^500 + 10^500]");
    rejected("[1, sqrt(10^30)]", "linearly dependent");
    rejected("[1, sqrt(5) + sqrt(7)/10^50]", "not closed");
    rejected(
        "[1, sqrt(2), sqrt((10^400 + sqrt(2))^2)]",
        "linearly dependent",
    );
    rejected("[1, sqrt(2), sqrt((10^400 + sqrt(2))^2 + 1)]", "not closed");
    rejected(
        "[1, cbrt(2), cbrt((10^80 + cbrt(2))^3)]",
        "linearly dependent",
    );
}

#[test]
fn radicals_denest() {
    rejected("[1, sqrt(3), sqrt(7 + 4*sqrt(3))]", "√(7 + 4√3) = 2 + √3");
    rejected("[1, sqrt(2), cbrt(7 + 5*sqrt(2))]", "∛(7 + 5√2) = 1 + √2");
    rejected("[1, sqrt(2), (41 - 29*sqrt(2))^(1/5)]", "= 1 - √2");
    rejected(
        "[1, sqrt(2), sqrt(3), sqrt(2 + sqrt(3))*sqrt(2)]",
        "= 1 + √3",
    );
}

#[test]
fn conjugate_radicals_differ() {
    let difference = "sqrt(2 + sqrt(2)) - sqrt(2 - sqrt(2))";
    rejected(&format!("[1] where {difference} == 0"), "1.082392");
    accepted(&format!("[1] where {difference} == sqrt(4 - 2*sqrt(2))"));
}

/// PARI/GP gives this factor, and 5x⁵ + 6x⁴ + 8x³ − 10x² + x + 16.
#[test]
fn a_root_has_the_degree_of_its_own_factor() {
    let factor = "2*x^4 + 18*x^3 - 6*x^2 + 6*x + 3";
    let product = format!("({factor}) * (5*x^5 + 6*x^4 + 8*x^3 - 10*x^2 + x + 16)");
    assert_eq!(degree(&format!("span(root_of({product}, near = 0))")), 4);
}

#[test]
fn the_first_element_is_judged_by_its_value() {
    accepted("[sqrt(2)^2/2, sqrt(2)]");
    for declaration in ["[]", "[2]", "[-1, sqrt(2)]", "[sqrt(2), 1]"] {
        rejected(declaration, "must start with 1");
    }
}

#[test]
fn a_suggested_completion_is_accepted() {
    for (declaration, completed) in [
        ("[1, sqrt(8), sqrt(3)]", 4),
        ("[1, cbrt(2)]", 3),
        ("[1, sqrt(2 + sqrt(2))]", 4),
        ("[1, 1 + sqrt(2), cos(2*pi/7)]", 6),
        ("[1, -2^(1/4), root_of(x^2 - 3, near = 2)]", 8),
    ] {
        let message = rejected(declaration, "not closed under multiplication");
        assert_eq!(degree(message.split('`').nth(1).unwrap()), completed);
    }
}

#[test]
fn span_names_its_elements_in_normal_form() {
    assert_eq!(names("span()"), "[1]");
    assert_eq!(names("span(7, sqrt(4), 0)"), "[1]");
    assert_eq!(names("span(cbrt(2))"), "[1, ∛2, ∛4]");
    assert_eq!(names("span(sqrt(8), sqrt(2))"), "[1, √2]");
    assert_eq!(names("span(-sqrt(1/2))"), "[1, √2]");
    assert_eq!(names("span(sqrt(6), sqrt(10))"), "[1, √6, √10, √15]");
    assert_eq!(names("span(sqrt(2), 2^(1/4))"), "[1, √2, ∜2, ∜8]");
    assert_eq!(names("span(cos(2*pi/7))"), "[1, cos(2π/7), cos(2π/7)²]");
    assert_eq!(
        names("span(sqrt(2 + sqrt(2)))"),
        "[1, √(2 + √2), 2 + √2, (2 + √2)·√(2 + √2)]"
    );
}

#[test]
fn each_name_in_a_span_has_its_elements_value() {
    for declaration in [
        "span(-cbrt(16), sqrt(12), sqrt(2))",
        "span(2*cos(2*pi/7), sqrt(1/8))",
        "span(sqrt(1 + sqrt(8)), sqrt(18/5))",
    ] {
        let basis = accepted(declaration);
        for (index, name) in basis.names().iter().enumerate() {
            let unit = based_algebra::field::Element::unit(basis.field.degree(), index);
            assert_eq!(basis.express(name).unwrap().coefficients, unit, "{name}");
        }
    }
}

#[test]
fn powers_follow_mathematics() {
    accepted(
        "[1] where -2^2 == -4, 2^3^2 == 512, 2^-2 == 0.25, 1/2^2*4 == 1, (-8)^(1/3) == -2,
                   (-8)^(2/3) == 4, (-8)^(-2/6) == -1/2, 4^1.5 == 8, 0^0 == 1, 0^(1/2) == 0,
                   (-1)^(10^100 + 1) == -1, (-1)^(10^100) == 1, 0^(10^100) == 0, 1_000e-3 == 1",
    );
    rejected("[1, (-4)^(1/2)]", "not a real number");
    rejected("[1, (-4)^(3/6)]", "not a real number");
    rejected("[1, 0^-1]", "division by zero");
    rejected("[1, 2^sqrt(2)]", "not algebraic");
}

#[test]
fn textbook_identities_hold() {
    accepted(
        "[1] where
            cos(2*pi/17) == (-1 + sqrt(17) + sqrt(34 - 2*sqrt(17))
                + 2*sqrt(17 + 3*sqrt(17) - sqrt(170 + 38*sqrt(17))))/16,
            cos(pi/24) == sqrt(2 + sqrt(2 + sqrt(3)))/2,
            sin(pi/5) == sqrt(10 - 2*sqrt(5))/4,
            cos(pi/12) == (sqrt(6) + sqrt(2))/4,
            cbrt(cbrt(2) - 1) == cbrt(1/9) - cbrt(2/9) + cbrt(4/9),
            cos(20 deg)*cos(40 deg)*cos(80 deg) == 1/8,
            tan(pi/7)*tan(2*pi/7)*tan(3*pi/7) == sqrt(7),
            tan(3*pi/11) + 4*sin(2*pi/11) == sqrt(11),
            cbrt(cos(2*pi/9)) + cbrt(cos(4*pi/9)) - cbrt(cos(pi/9)) == cbrt((3*cbrt(9) - 6)/2),
            root_of(x^3 - x - 1, near = 1) == cbrt(1/2 + sqrt(69)/18) + cbrt(1/2 - sqrt(69)/18),
            (1 + sqrt(5))/4 == cos(pi/5),
            sqrt(2) + sqrt(3) == root_of(x^4 - 10*x^2 + 1, near = 3)",
    );
}

#[test]
fn a_false_claim_reports_the_true_value() {
    rejected(
        "[1] where sin(pi/12) == (sqrt(6) + sqrt(2))/4",
        "(√6 - √2)/4 ≈ 0.258819",
    );
    rejected("[1, sqrt(2)] where (1 + sqrt(2))^2 == [3, 1]", "`[3, 2]`");
    rejected("[1, sqrt(2)] where [3, 1] == (1 + sqrt(2))^2", "`[3, 2]`");
    rejected("[1, sqrt(2)] where sqrt(3) == [0, 1]", "not in the span");
    rejected("[1] where sqrt(2) == sqrt(2 + 1e-9000)", "does not hold");
    rejected(
        "[1] where sqrt(2) == 1.414213562373095",
        "1.41421356237309504880",
    );
}

#[test]
fn trigonometry_agrees_with_floats_at_every_multiple() {
    for denominator in [1, 2, 3, 4, 5, 6, 7, 9, 10, 12] {
        let basis = accepted(&format!("span(cos(pi/{}))", 2 * denominator));
        for numerator in -denominator..=2 * denominator + 1 {
            let angle = std::f64::consts::PI * f64::from(numerator) / f64::from(denominator);
            for (function, expected) in [
                ("cos", angle.cos()),
                ("sin", angle.sin()),
                ("tan", angle.tan()),
            ] {
                let text = format!("{function}({numerator}*pi/{denominator})");
                match basis.express(&based_algebra::expression::syntax::parse(&text).unwrap()) {
                    Ok(value) => assert!(
                        (basis.field.to_f64(&value.coefficients) - expected).abs() < 1e-12,
                        "{text}"
                    ),
                    Err(error) => {
                        assert!(expected.abs() > 1e12, "{text}");
                        assert!(error.kind.to_string().contains("division by zero"));
                    }
                }
            }
        }
    }
}

#[test]
fn an_angle_is_a_rational_multiple_of_pi() {
    accepted("[1] where cos(0) == 1, sin(pi/2 - 60 deg) == 1/2, cos(-(10^50 + 1)*pi) == -1");
    for angle in ["1", "pi + 1", "sqrt(2)*pi", "pi^2", "1/pi", "sqrt(pi)"] {
        rejected(&format!("[1, cos({angle})]"), "not algebraic");
    }
}

/// The conjugate polynomials have roots that are nearer to these hints, or as near.
#[test]
fn a_polynomial_with_irrational_coefficients_has_only_its_own_roots() {
    for (polynomial, hint, root) in [
        ("x - sqrt(2)", "-1.4", "sqrt(2)"),
        ("x - sqrt(2)", "0", "sqrt(2)"),
        ("x^3 - sqrt(8)", "-1e30", "sqrt(2)"),
        ("(x - sqrt(2))*(x + 2)", "-1", "-2"),
        ("(x - sqrt(2))^3*(x + sqrt(3))^2", "-0.15", "sqrt(2)"),
        ("(x - sqrt(2))^3*(x + sqrt(3))^2", "-0.16", "-sqrt(3)"),
        ("x^2 - 2*sqrt(2)*x + 2", "-5", "sqrt(2)"),
        ("(x - cos(pi/32))^5", "0", "cos(pi/32)"),
        ("x^2 - sqrt(2)", "1e-50", "2^(1/4)"),
        ("x^2/sqrt(2) - sqrt(2)", "-1", "-sqrt(2)"),
        ("(sqrt(8) - 2*sqrt(2))*x^3 + sqrt(3)*x - 3", "0", "sqrt(3)"),
        ("sqrt(2)*x^3 - x^3*sqrt(2) + x - 1", "9", "1"),
        ("(x + sqrt(2))^0*x*(x - cbrt(2))", "0", "0"),
        ("((x - 1)^2 + sqrt(2)/1e20)*(x - 3)", "1", "3"),
        ("x^2 - root_of(x^2 - sqrt(2), near = 1)", "-1", "-2^(1/8)"),
        ("4*x^3 - 3*x - cos(pi/5)", "1", "cos(pi/15)"),
        // The mirror image of each root is a conjugate of the other, but not the other itself.
        (
            "(x - 1 - sqrt(2)/1e40)*(x + 1 - sqrt(2)/1e40)",
            "0",
            "sqrt(2)/1e40 - 1",
        ),
    ] {
        let found = format!("root_of({polynomial}, near = {hint})");
        accepted(&format!("span({found}) where {found} == {root}"));
    }
    for (arguments, reason) in [
        ("x^2 - sqrt(2), near = 0", "equally near"),
        (
            "(x - sqrt(2))^2*(x - 2 + sqrt(2)), near = 1",
            "equally near",
        ),
        ("x^2 + sqrt(2), near = 1", "no real root"),
        ("sqrt(2), near = 1", "no real root"),
        ("sqrt(2)*x - x*sqrt(2), near = 1", "polynomial is 0"),
        ("x - sqrt(2), near = sqrt(2)", "rational hint"),
        ("x - pi, near = 3", "not algebraic"),
        ("x^17 - x - sqrt(2), near = 1", "over the limit of 32"),
        ("x^33 - x - sqrt(2), near = 1", "integer polynomial"),
        ("x^8 - x - 1e100*sqrt(2), near = 1", "integer polynomial"),
        (
            "(x + sqrt(2))^65, near = 1",
            "the polynomial is over the limit",
        ),
    ] {
        rejected(&format!("span(root_of({arguments}))"), reason);
    }
}

#[test]
fn irrational_coefficients_reach_the_highest_degree() {
    for polynomial in [
        "x^16 - x - sqrt(2)",
        "x^4 - x - cos(pi/16)",
        "x^2 - x - cos(pi/32)",
    ] {
        assert_eq!(
            degree(&format!("span(root_of({polynomial}, near = 1))")),
            32
        );
    }
}

#[test]
fn root_of_takes_the_nearest_real_root_of_any_polynomial() {
    accepted(
        "[1] where root_of((x^2 - 2)^3*(x - 5)*(x^2 + 1), near = 3) == sqrt(2),
                   root_of((x^2 - 2)^3*(x - 5), near = 3.3) == 5,
                   root_of(-x^2/3 + 1, near = -1e900) == -sqrt(3),
                   root_of(x^2 - 2, near = 1e-900) == sqrt(2),
                   root_of(x^3 - x, near = 0) == 0,
                   root_of((3*x - 1)*(x^2 - 2), near = 1/3) == 1/3,
                   root_of(x^2 - 2e-800, near = -1) == -sqrt(2)/1e400,
                   root_of(x^24 - 1, near = -7) == -1,
                   root_of((x - 1)*(x - 3 - 1e-300), near = 2) == 1",
    );
    for tie in [
        "x^2 - 2, near = 0",
        "(x - 1)*(x - 2), near = 1.5",
        "x^4 - 10*x^2 + 1, near = 0",
        "(x^3 - 2)*((1 - x)^3 - 2), near = 1/2",
    ] {
        rejected(&format!("[1, root_of({tie})]"), "equally near");
    }
    rejected("[1, root_of(x^4 + 1, near = 0)]", "not a real number");
    rejected("[1, root_of(3, near = 0)]", "not a real number");
    rejected("[1, root_of(x - x, near = 0)]", "polynomial is 0");
    for polynomial in [
        "1/x - 2",
        "x^-1 - 2",
        "sqrt(x) - 2",
        "x^sqrt(2) - 2",
        "2^x - 3",
    ] {
        rejected(
            &format!("[1, root_of({polynomial}, near = 1)]"),
            "expected a polynomial",
        );
    }
}

#[test]
fn mixed_generators_span_the_compositum() {
    for (generators, expected) in [
        (
            "root_of(x^3 - 4*x + 1, near = 2), root_of(x^3 - 4*x + 1, near = 0)",
            6,
        ),
        (
            "root_of(x^3 - 3*x + 1, near = 2), root_of(x^3 - 3*x + 1, near = 0)",
            3,
        ),
        (
            "root_of(x^4 - x - 1, near = 1), root_of(x^4 - x - 1, near = -1)",
            12,
        ),
        ("cos(2*pi/7), root_of(x^3 - 7*x + 7, near = 1.3)", 3),
        ("cos(2*pi/7), cos(2*pi/9)", 9),
        ("cos(2*pi/5), cos(2*pi/15)", 4),
        ("sqrt(13), cos(2*pi/13)", 6),
        ("cos(2*pi/13), sqrt(13)", 6),
        ("sqrt(5), tan(pi/5), cos(pi/12)", 16),
        // This polynomial splits modulo every prime, so only the exact sieve can judge it.
        ("sqrt(5), root_of(x^4 - 10*x^2 + 1, near = 3)", 8),
        ("sqrt(6), root_of(x^4 - 10*x^2 + 1, near = 3)", 4),
        ("cbrt(2), root_of(x^6 - 2, near = -1)", 6),
    ] {
        assert_eq!(
            degree(&format!("span({generators})")),
            expected,
            "{generators}"
        );
    }
}
