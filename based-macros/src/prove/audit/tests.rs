//! Faults planted in the prover's testimony, each of which the audit must notice.

use based_algebra::expression::syntax::{Expr, Span, parse};
use based_algebra::field::{Element, Field, Literal};

use super::{Audited, Doubt, Testimony};
use crate::parse::declaration::{DeclaredBasis, List};
use crate::prove::ProvedBasis;
use crate::prove::products::Named;

fn exprs(texts: &[&str]) -> Vec<Expr> {
    texts.iter().map(|text| parse(text).unwrap()).collect()
}

fn spanned(generators: &[&str]) -> ProvedBasis {
    let (exprs, span) = (exprs(generators), Span::default());
    ProvedBasis::prove(&DeclaredBasis::Spanned(List { exprs, span })).unwrap()
}

fn value(basis: &ProvedBasis, expr: &Expr) -> Element {
    basis.tower.branch().evaluate([expr]).unwrap().remove(0)
}

/// The true value of `expr`, unless it is `asked`.
fn answer(basis: &ProvedBasis, expr: &Expr, asked: &Expr, wrong: &Expr) -> Option<Element> {
    Some(value(basis, if expr == asked { wrong } else { expr }))
}

/// Audits a prover that takes `declared` for `mistaken`, and makes no other mistake: its field,
/// table and names are the true ones of `span(mistaken)`.
fn confuse(declared: &str, mistaken: &str) -> Audited {
    let basis = spanned(&[mistaken]);
    let [asked, wrong] = [declared, mistaken].map(|text| parse(text).unwrap());
    Testimony {
        declared: &Named {
            names: exprs(&[declared]),
            values: vec![value(&basis, &wrong)],
        },
        elements: &basis.elements,
        field: &basis.field,
        tower: &basis.tower.field().generator,
        propose: &|expr| answer(&basis, expr, &asked, &wrong),
    }
    .audit()
}

/// Audits the true testimony on `span(generators)`, but for its names and the field to emit.
fn tamper(basis: &ProvedBasis, generators: &[&str], names: &[Expr], field: &Field) -> Audited {
    Testimony {
        declared: &Named::evaluate(&mut basis.tower.branch(), &exprs(generators)).unwrap(),
        elements: &Named {
            names: names.to_vec(),
            values: basis.elements.values.clone(),
        },
        field,
        tower: &basis.tower.field().generator,
        propose: &|expr| Some(value(basis, expr)),
    }
    .audit()
}

fn nudge(literal: &mut Literal, by: i8) {
    *literal = Literal::new(&(literal.value() + by));
}

#[test]
fn a_consistent_but_wrong_field_is_caught() {
    for (declared, mistaken) in [
        ("sqrt(2)", "sqrt(3)"),
        ("sqrt(2)", "sqrt(2 + 10^-400)"),
        ("cbrt(2)", "cbrt(4)"),
        ("root_of(x - sqrt(2), near = -1)", "-sqrt(2)"),
        ("sqrt(2 + sqrt(2))", "sqrt(2 - sqrt(2))"),
        ("cos(2*pi/7)", "cos(2*pi/9)"),
        ("tan(pi/8)", "tan(3*pi/8)"),
        ("1 + sqrt(2)", "1 - sqrt(2)"),
        (
            "root_of(x^3 - x - 1, near = 1)",
            "root_of(x^3 - x - 2, near = 1)",
        ),
    ] {
        assert_eq!(confuse(declared, declared), Ok(()), "{declared}");
        assert_eq!(
            confuse(declared, mistaken),
            Err(Doubt::Equation),
            "{declared}"
        );
    }
}

#[test]
fn a_wrong_reciprocal_is_caught() {
    let declared = "(1 + sqrt(2))^-1";
    let basis = spanned(&[declared]);
    let wrong = parse("1 - sqrt(2)").unwrap();
    let ring = super::Ring::new(&basis.tower.field().generator).unwrap();
    let divisor = parse("1 + sqrt(2)").unwrap().reciprocal();
    let propose = |expr: &Expr| answer(&basis, expr, &divisor, &wrong);
    let verdict = super::Reader::new(&ring, &propose).value(&parse(declared).unwrap());
    assert_eq!(verdict.err(), Some(Doubt::Equation));
}

#[test]
fn the_wrong_conjugate_is_caught() {
    for (declared, mistaken) in [
        ("sqrt(5)", "-sqrt(5)"),
        ("2^(1/4)", "-2^(1/4)"),
        ("sqrt(2/10^900)", "-sqrt(2/10^900)"),
        ("cos(2*pi/5)", "cos(4*pi/5)"),
        ("cos(2*pi/7)", "cos(4*pi/7)"),
        ("cos(2*pi/7)", "cos(6*pi/7)"),
        ("cos(2*pi/7)", "1"),
        ("cos(2*pi/16)", "cos(6*pi/16)"),
        (
            "root_of(x^3 - 3*x + 1, near = 1)",
            "root_of(x^3 - 3*x + 1, near = 0)",
        ),
        ("root_of(x^2 - sqrt(2), near = 1e-300)", "-2^(1/4)"),
        (
            "root_of((x - sqrt(2))*(x - 1)*(x - 1.1), near = 1)",
            "sqrt(2)",
        ),
        ("root_of((x - sqrt(2))*(x - 1)^2, near = 1.1)", "sqrt(2)"),
        ("root_of(x^2 - 2, near = 1e-300)", "-sqrt(2)"),
        ("root_of(x^2 - 2, near = -1e300)", "sqrt(2)"),
        ("root_of((x^2 - 2)^2*(x^2 - 3), near = 1.6)", "sqrt(2)"),
        (
            "root_of((x - 1)^2 - 2/10^200, near = 2)",
            "1 - sqrt(2)/10^100",
        ),
    ] {
        assert_eq!(confuse(declared, declared), Ok(()), "{declared}");
        assert_eq!(
            confuse(declared, mistaken),
            Err(Doubt::Conjugate),
            "{declared}"
        );
    }
}

#[test]
fn a_wrong_name_is_caught() {
    let generators = ["sqrt(2)", "sqrt(3)"];
    let basis = spanned(&generators);
    let with_last = |name| {
        let names = exprs(&["1", "sqrt(2)", "sqrt(3)", name]);
        tamper(&basis, &generators, &names, &basis.field)
    };
    assert_eq!(with_last("sqrt(6)"), Ok(()));
    assert_eq!(with_last("sqrt(24)"), Err(Doubt::Equation));
    assert_eq!(with_last("sqrt(6)*(-1)"), Err(Doubt::Conjugate));
}

#[test]
fn any_wrong_entry_is_caught() {
    for (generator, stride) in [("sqrt(2 + sqrt(3))/3", 1), ("2^(1/17)", 37)] {
        let field = spanned(&[generator]).field;
        let ring = super::Ring::new(&field.generator).unwrap();
        for index in (0..field.table.entries.len()).step_by(stride) {
            let mut wrong = field.table.clone();
            nudge(&mut wrong.entries.to_mut()[index].weights.to_mut()[0].1, 1);
            assert_eq!(
                super::check_table(&ring, &wrong),
                Err(Doubt::Table),
                "{generator}, {index}"
            );
        }
    }
}

#[test]
fn a_fault_in_the_emitted_field_is_caught() {
    let generators = ["sqrt(2)", "sqrt(3)"];
    let basis = spanned(&generators);
    let with = |plant: &dyn Fn(&mut Field)| {
        let mut field = basis.field.clone();
        plant(&mut field);
        tamper(&basis, &generators, basis.names(), &field)
    };
    assert_eq!(with(&|_| ()), Ok(()));
    let last_entry = |field: &mut Field| {
        nudge(
            &mut field.table.entries.to_mut()[0].weights.to_mut()[0].1,
            1,
        )
    };
    assert_eq!(with(&last_entry), Err(Doubt::Table));
    assert_eq!(
        with(&|field| nudge(&mut field.generator.root.centre, 3)),
        Err(Doubt::Isolation)
    );
    // The polynomial of √2 + √3 is even, so this isolates another of its roots.
    let conjugate = |field: &mut Field| {
        field.generator.root.centre = Literal::new(&-field.generator.root.centre.value())
    };
    assert_eq!(with(&conjugate), Err(Doubt::Embedding));
    for index in 0..16 {
        let verdict = with(&|field| nudge(&mut field.generator.numerators.to_mut()[index], 1));
        assert_eq!(verdict, Err(Doubt::Embedding));
    }
    for (index, by) in [(0, 2), (1, -2), (2, 2), (3, -2)] {
        let verdict = with(&|field| nudge(&mut field.approximations.to_mut()[index], by));
        assert_eq!(verdict, Err(Doubt::Embedding));
    }
}

#[test]
fn true_testimony_passes_however_it_is_written() {
    for generators in [
        &["12^(1/6)"][..],
        &["cbrt(-16)", "-sqrt(8)/3"],
        &[
            "(-8)^(-2/3)",
            "0^0",
            "sqrt(0)",
            "(-1)^(10^100 + 1)",
            "1^(1/4294967295)*sqrt(3)",
        ],
        &["sqrt(2)*cos(pi/7)", "sqrt(3)"],
        &["sqrt(1 + sqrt(2))", "cbrt(5)"],
        &[
            "sin(-100 deg)",
            "cos(0)",
            "cos(pi)",
            "tan(0)",
            "tan(pi/3 + 10^30*pi)",
        ],
        &["root_of((2*x - 1)^3*(x/3 - sqrt(2)*sqrt(2)), near = 0.5)"],
        &["root_of(-3*x^4 + x + 1, near = 10^9999)"],
        &["sqrt(2) - 1855077841/1311738121", "1/(sqrt(3) - sqrt(2))"],
    ] {
        spanned(generators);
    }
}

#[test]
fn a_part_too_costly_for_the_whole_tower_is_still_confirmed() {
    let root_two = "((10^400 - 2)/(10^200 - sqrt(2)) - 10^200)";
    assert_eq!(spanned(&[root_two, "2^(1/32)"]).field.degree(), 32);
    assert_eq!(
        spanned(&[&format!("({root_two} + 0*2^(1/16))^(3/16)")])
            .field
            .degree(),
        32
    );
}

#[test]
fn secants_cosecants_and_cotangents_are_checked() {
    spanned(&[
        "cot(pi/2)",
        "cot(-pi/12)",
        "sec(pi)",
        "sec(pi/7)",
        "csc(5*pi/4)",
    ]);
    for (declared, mistaken) in [
        ("cot(pi/8)", "tan(pi/8)"),
        ("sec(pi/5)", "sec(2*pi/5)"),
        ("csc(pi/3)", "-csc(pi/3)"),
    ] {
        assert_eq!(
            confuse(declared, mistaken),
            Err(Doubt::Equation),
            "{declared}"
        );
    }
}
