//! Each stated limit, just under and just over.

use super::{accepted, degree, prove, rejected};

#[test]
fn degree_of_the_field() {
    assert_eq!(degree("span(2^(1/32))"), 32);
    for declaration in [
        "span(2^(1/33))",
        "span(2^(1/64))",
        "span(2^(1/999983))",
        "span((1 + sqrt(2))^(1/999983))",
        "span(cos(2*pi/67))",
        "span(cos(pi/999983))",
        "span(cos(pi/10^100))",
        "span(root_of(x^33 - x - 1, near = 1))",
        "span(sqrt(7), 2^(1/5), root_of(4*x^4 - 12*x^2 + 7, near = 1))",
        "span(cos(pi/32), root_of(x^4 - x - 1, near = 1))",
        "span(root_of(x^7 - 7*x + 3, near = 1), root_of(x^7 - 7*x + 3, near = -1))",
        "span(sqrt(2), sqrt(3), sqrt(5), sqrt(7), sqrt(11), sqrt(13))",
    ] {
        rejected(declaration, "limit of 32");
    }
}

#[test]
fn a_high_index_is_no_fault_where_the_degree_stays_low() {
    accepted(
        "[1] where (2^101)^(1/101) == 2, ((1 + sqrt(2))^37)^(1/37) == 1 + sqrt(2), 1^(1/4294967295) == 1",
    );
    rejected("[1, 2^(1/4294967296)]", "limit");
}

#[test]
fn length_of_a_list() {
    let powers = |count| {
        (0..count)
            .map(|k| format!("2^({k}/32),"))
            .collect::<String>()
    };
    assert_eq!(degree(&format!("[{}]", powers(32))), 32);
    rejected(&format!("[{}]", powers(33)), "limit of 32");
}

#[test]
fn a_full_field_still_judges_numbers_outside_it() {
    let basis = accepted("span(2^(1/32)) where sqrt(3)*sqrt(5) == sqrt(15)");
    let express = |text| basis.express(&based_algebra::expression::syntax::parse(text).unwrap());
    assert!(
        express("sqrt(3)")
            .unwrap_err()
            .kind
            .to_string()
            .contains("not in the span")
    );
    assert_eq!(
        express("sqrt(3)*sqrt(6)").unwrap().coefficients,
        express("3*sqrt(2)").unwrap().coefficients
    );
}

#[test]
fn nesting() {
    let nested = |open: &str, depth| format!("[{}1{}]", open.repeat(depth), ")".repeat(depth));
    for open in ["(", "sqrt(", "1^("] {
        accepted(&nested(open, 64));
        rejected(&nested(open, 65), "limit of 64");
    }
    accepted(&format!("[1{}]", " + 1 - 1".repeat(10_000)));
}

#[test]
fn digits() {
    let nines = "9".repeat(10_000);
    accepted(&format!("[1, sqrt({nines})]"));
    accepted("[1] where 10^9999 == 1e9999, 10^-9999 == 1e-9999");
    for number in [
        &format!("{nines}9"),
        &format!("{nines} + 1"),
        "10^10000",
        "10^-10000",
        "1e10000",
        "7^7^7^7",
    ] {
        rejected(&format!("[1, sqrt({number})]"), "limit of 10000 digits");
    }
    rejected("[1, (1 + sqrt(2))^(10^9000)]", "limit of 10000 digits");
}

#[test]
fn size_of_a_polynomial() {
    let root = |polynomial: &str| format!("span(root_of({polynomial}, near = 1))");
    assert_eq!(degree(&root("x^64 - 1")), 1);
    assert_eq!(degree(&root("x^8 - 10^624*x - 1")), 8);
    for polynomial in [
        "x^65 - 1",
        "x^999983 - 2",
        "(x + 1)^(10^100)",
        "x^8 - 10^625*x - 1",
    ] {
        rejected(&root(polynomial), "limit");
    }
}

/// The polynomial of √2 + √3 + √5 + √7 + √11, from PARI/GP, splits into 16 factors or more modulo
/// every prime. `algebraics` takes over a minute to find it irreducible.
#[test]
fn the_hardest_polynomial_to_factor_under_the_degree_limit() {
    let polynomial = "x^32 - 448*x^30 + 84864*x^28 - 9028096*x^26 + 602397952*x^24
        - 26625650688*x^22 + 801918722048*x^20 - 16665641517056*x^18 + 239210760462336*x^16
        - 2349014746136576*x^14 + 15459151516270592*x^12 - 65892492886671360*x^10
        + 172580952324702208*x^8 - 255690851718529024*x^6 + 183876928237731840*x^4
        - 44660812492570624*x^2 + 2000989041197056";
    assert_eq!(
        degree(&format!("span(root_of({polynomial}, near = 11))")),
        32
    );
}

#[test]
fn work() {
    assert!(prove("span(2^(1/8) + 10^30)").is_ok());
    for declaration in [
        "span(2^(1/8) + 10^9999)",
        "span(2^(1/32) + 10^300)",
        "span(root_of(x^32 - 2*(10^19*x - 1)^2, near = 0))",
    ] {
        rejected(declaration, "limit on work");
    }
}

#[test]
fn names_cannot_pass_a_limit_by_using_each_other() {
    let chain = |step: fn(usize) -> String| {
        let named: Vec<String> = (0..99)
            .map(|k| format!("a{} = {}", k + 1, step(k)))
            .collect();
        format!("span(a0 = 1, {})", named.join(", "))
    };
    rejected(&chain(|k| format!("a{k} * a{k}")), "limit");
    rejected(&chain(|k| format!("sqrt(a{k})")), "limit");
}

/// The degrees that a factor may have are the bits of a set, and here the highest is 32.
#[test]
fn a_cosine_of_the_highest_degree_may_join_a_subfield() {
    assert_eq!(degree("span(sqrt(2), cos(pi/64))"), 32);
}
