//! Text from other systems: it is read rightly or refused, and never misread.

use based_numbers::fields::{BoxPleat, Deg5_625, Deg7_5, Deg15, Deg18, Deg22_5, Sqrt5};
use based_numbers::{Based, ParseError, ParseErrorKind, Radical};

use crate::bases::{Heptagon, Mixed};

/// The value to 30 places, read as the type of that name.
fn read(field: &str, text: &str) -> Result<String, ParseError> {
    fn places<T: Based>(text: &str) -> Result<String, ParseError> {
        text.parse::<T>().map(|value| format!("{value:.30}"))
    }
    (match field {
        "Deg22_5" => places::<Deg22_5>,
        "Deg15" => places::<Deg15>,
        "Sqrt5" => places::<Sqrt5>,
        "Deg7_5" => places::<Deg7_5>,
        "Deg18" => places::<Deg18>,
        "Deg5_625" => places::<Deg5_625>,
        "Heptagon" => places::<Heptagon>,
        "Mixed" => places::<Mixed>,
        _ => panic!("no type {field}"),
    })(text)
}

fn rows(file: &str) -> impl Iterator<Item = [&str; 4]> {
    file.lines()
        .map(|line| line.split('\t').collect::<Vec<_>>().try_into().unwrap())
}

#[track_caller]
fn assert_refused(text: &str, phrases: &[&str]) {
    let error = text.parse::<Deg7_5>().expect_err(text);
    assert_eq!(error.kind(), ParseErrorKind::Syntax, "{text}: {error}");
    assert!(text.get(error.span().unwrap()).is_some());
    for phrase in phrases {
        assert!(error.to_string().contains(phrase), "{text}: {error}");
    }
    assert_eq!(text.parse::<Radical>(), Err(error), "{text}");
}

#[test]
fn an_example_from_each_system() {
    for [field, text, value, _] in rows(include_str!("pasted/examples.tsv")).skip(1) {
        match value {
            "refused" => assert_refused(text, &[]),
            _ => assert_eq!(read(field, text), Ok(read(field, value).unwrap()), "{text}"),
        }
    }
}

/// From `scripts/record-printers`.
#[test]
fn what_real_printers_write_is_read_unless_it_is_drawn() {
    let mut faults = Vec::new();
    for [field, printer, text, value] in rows(include_str!("pasted/printers.tsv")) {
        let text = text.replace('␤', "\n");
        match read(field, &text) {
            Ok(read) if read == value => {}
            Err(error) if printer.ends_with("drawn") && error.kind() == ParseErrorKind::Syntax => {}
            outcome => faults.push(format!("{printer}: {text}\n{outcome:?}")),
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn other_systems_spellings_mean_what_they_do_there() {
    for (text, meant) in [
        ("Sqrt[2] Sqrt[3]", "sqrt(6)"),
        ("Sqrt[3](1 + Sqrt[2])", "sqrt(3) + sqrt(6)"),
        ("Sqrt[3] - 8", "sqrt(3) - 8"),
        ("1/2 (1 + Sqrt[2])", "(1 + sqrt(2))/2"),
        ("3 2^(1/2)", "sqrt(18)"),
        (r"Cos[\[Pi]/4]^10 Sin[30 \[Degree]]", "1/64"),
        ("Root[-2 + #^2 & , 2, 0]", "sqrt(2)"),
        ("Root[(#1 - 1)^2 (#1^2 - 3) &, 3]", "1"),
        (r"\text{Root}\left[\text{$\#$1}^2-3\&,1\right]", "-sqrt(3)"),
        (r"\sin (30 {}^{\circ})", "1/2"),
        (
            "Surd[-8, 3] + CubeRoot[-1] + Power[8, (3)^-1] + Rational[1, 2]",
            "-1/2",
        ),
        ("2*^3", "2000"),
        ("CRootOf(y**3 - 2*y, 2)", "sqrt(2)"),
        (
            r"\frac{1}{2} \, {\left(\sqrt{2} + 1\right)}^{2}",
            "3/2 + sqrt(2)",
        ),
        ("1/2*sqrt2 + cos(1/4*pi)", "sqrt(2)"),
        ("sqrtn(8, 6) + cotan(Pi/4)", "sqrt(2) + 1"),
        ("3/1//2 + cospi(1//3) + sind(30)", "7"),
        ("2^(1 // 2)", "sqrt(2)"),
        (
            r"{\displaystyle {\sqrt[{3}]{8}}\,{\bigl (}1+{\sqrt {2}}{\bigr )}}",
            "2 + sqrt(8)",
        ),
        (
            r"{\displaystyle \cos {\frac {\pi }{4}}\sin {\tfrac {1}{3}}\pi }",
            "sqrt(6)/4",
        ),
        (r"\cos ^{2}{\frac {\pi }{8}}", "(2 + sqrt(2))/4"),
        (r"\cos{\pi \over 3} + \cos\frac\pi3 + \cos \pi", "0"),
        (r"0.1{\overline {6}} + 0.\overline{3}", "1/2"),
        (r"\(\frac12\sqrt2\)", "sqrt(1/2)"),
        (r"\[ 2\frac{\sqrt3}{3} \]", "2/sqrt(3)"),
        (r"2\Bigl\{1 + \sqrt2\Bigr\}", "2 + sqrt(8)"),
        (r"2\times{-3}", "-6"),
        ("sin 30° · cos 30°", "sqrt(3)/4"),
        ("cos²(π/4)", "1/2"),
        ("½(1 + √2) + ¾", "5/4 + sqrt(1/2)"),
        ("2^1⁄2", "sqrt(2)"),
        ("(1 + √2)⁄2", "(1 + sqrt(2))/2"),
        ("\u{2060}√3/2\u{2060}", "sqrt(3/4)"),
        ("2 ³√8", "4"),
        ("2³ √2", "sqrt(128)"),
        ("2∜4", "sqrt(8)"),
        ("sqrt[3](8)", "2"),
        ("∛-1 + (-8)^(1/3) + (-1)^3", "-4"),
        ("2--3", "5"),
    ] {
        assert_eq!(text.parse::<Deg7_5>(), Ok(meant.parse().unwrap()), "{text}");
    }
}

#[test]
fn two_readings_are_refused_and_both_are_shown() {
    for (text, one, other) in [
        (r"\sqrt32", r"\sqrt{3} 2", r"\sqrt{32}"),
        (r"\sqrt[3]27", r"\sqrt{2} 7", r"\sqrt{27}"),
        ("$2^10$", "^{1} 0", "^{10}"),
        (r"\frac123", "{1} 23", "{123}"),
        (r"\frac12{5}", "{1} 2", "{12}"),
        (r"\frac{1}23", "{2} 3", "{23}"),
        (r"5\frac{1}{3}", "(5 + 1/3)", "5*(1/3)"),
        (r"-5\,{\tfrac {1}{3}}", "(5 + 1/3)", "5*(1/3)"),
        (r"5{1\over3}", "(5 + 1/3)", "5*(1/3)"),
        (r"$2{3}$", "23", "2*3"),
        (r"2{1+\sqrt2}", "(1 + sqrt(2))", "`1 + sqrt(2)`"),
        (r"{1+\sqrt2}^2", "(1 + sqrt(2))", "`1 + sqrt(2)`"),
        (r"${-2}^2$", "(-2)", "`-2`"),
        ("sqrt[3] + 1", "sqrt(3)", "^(1/3)"),
        ("sqrt[2] sqrt[3]", "sqrt(3)", "^(1/3)"),
        ("2³√2", "³·√", "·³√"),
        ("2 ²√2", "²·√", "·²√"),
        ("2²^3", "(…^2)^…", "…^(2^…)"),
        ("1/2√2", "/(2*sqrt(2))", "/2*sqrt(2)"),
        ("6/2(1 + 2)", "/(2*(1 + 2))", "/2*(1 + 2)"),
        ("2^2(3)", "^(2*3)", "^2*3"),
        ("√3⁄2", "√(3/2)", "√3/2"),
        ("3⁄2²", "(3/2)^", "`3/2^"),
        ("2^3//2", "^(3/2)", "^3/2"),
        ("3 ÷ (√2)⁄2", "/(sqrt(2)/2)", "/sqrt(2)/2"),
        ("\u{2060}1 + √2/2\u{2060}", "(1 + √2)/(2)", "1 + √2/2"),
        ("cos 360°/5", "cos(360 deg/5)", "cos(360 deg)/5"),
        ("cos pi/8", "cos(pi/8)", "cos(pi)/8"),
        ("sin 15° × 2", "sin(15 deg*2)", "sin(15 deg)*2"),
        (r"\cos{\pi}/4", "cos(pi/4)", "cos(pi)/4"),
        (
            r"\cos\frac{\pi}{2}\frac{1}{2}",
            "cos(pi/2*(1/2))",
            "cos(pi/2)*(1/2)",
        ),
        (r"\cos^{-1}(0)", "cos(…)^(-1)", "arccos"),
        ("(-1)^(1/3)", "real root", "complex"),
        ("(1 - 2)**0.4", "real root", "complex"),
        (r"\sqrt[5]{-1}", "real root", "complex"),
    ] {
        assert_refused(text, &["ambiguous", one, other]);
    }
}

#[test]
fn a_factor_after_a_divisor_in_tex_is_refused() {
    let phrases = ["ignores blanks", "`…/(2*sqrt(3))`", "`(…/2)*sqrt(3)`"];
    for text in [
        r"$1 / 2 \sqrt{3}$",
        r"\(1/2 \sqrt3\)",
        r"1 / 2 \sqrt{3}",
        r"$1/2\sqrt{3}$",
        r"$1 / 2\,\sqrt{3}$",
        r"$1 / 2*\sqrt{3}$",
        r"$1 / 2\cdot \sqrt{3}$",
        r"$1 / 2\,\times\,\sqrt{3}$",
        r"$1 \div 2 \sqrt{3}$",
        r"$\sqrt{5 - 1 / 2 \sqrt{3}} + 1$",
    ] {
        assert_refused(text, &phrases);
    }
    for text in [
        r"$1 / 2 \phi$",
        r"$1 / \sqrt{2} \phi$",
        r"$\cos{\left(1 / 2 \pi \right)}$",
        r"$4^{1 / 2 \left(1 + 1\right)}$",
    ] {
        assert_refused(text, &phrases[..1]);
    }
}

#[test]
fn a_divisor_that_is_seen_to_end_is_read() {
    for text in [
        "1/2 sqrt 3",
        "1 / 2 sqrt(3)",
        r"$(1 / 2)*\sqrt{3}$",
        r"$3 / (2*\sqrt{3})$",
        r"$1 / 2 \cdot \sqrt{3}$",
        r"$1/2\cdot\sqrt3$",
        r"$1 \div 2\times\sqrt3$",
        r"1/2\,\sqrt {3}",
        r"$\sin(120/2^\circ)$",
    ] {
        assert_eq!(text.parse(), Ok(Deg15::from_fraction([0, 1], 2)), "{text}");
    }
}

/// From `scripts/record-printers --inline`.
#[test]
fn sympys_inline_latex_is_read_or_its_divisor_is_refused() {
    for [field, _, text, value] in rows(include_str!("pasted/inline.tsv")) {
        match value {
            "refused" => assert_refused(text, &["a factor after a divisor"]),
            _ => assert_eq!(read(field, text).as_deref(), Ok(value), "{text}"),
        }
    }
}

#[test]
fn other_misreadings_are_refused_by_name() {
    for (text, cause) in [
        ("1.414?", "recognize"),
        ("0.333...", "recognize"),
        (r"0.333\ldots", "recognize"),
        ("1.414`4", "recognize"),
        ("[1 -2]", "list"),
        (r"1\,000", "expected an operator"),
        (r"2\,197^{1/3}", "expected an operator"),
        ("1 1⁄2", "expected an operator"),
        ("7.5//2", "`//`"),
        ("cos(22°30)", "found a number"),
        ("root_of(x - 0x2, near = 1)", "found a number"),
        ("1. (3)", "repeating"),
        (r"$3 \,.\, \sqrt{2} / 2$", r"`\cdot` for a product"),
        ("$10_2$", "`_`"),
        (r"\sqrt2 \quad \sqrt3", "`quad`"),
        (r"2 \leftarrow 3", "`leftarrow`"),
        (r"\Phi", "`phi`"),
        ("$1$ - $2$", "`$`"),
        ("CRootOf(x**2 - y, 0)", "`y`"),
        ("CRootOf(x**2 - I, 0)", "`i`"),
        ("Root[#^2 - 2 &, 0]", "counting from 1"),
    ] {
        assert_refused(text, &[cause]);
    }
}

#[test]
fn drawings_rows_and_cells_are_refused() {
    let long = "1.4142135623730950488016887242096980786";
    for (text, cause) in [
        ("sqrt(3)\n-------\n2", "line break"),
        ("1\n-\n2", "line break"),
        ("   1/3\n- 2", "line break"),
        ("0.5\r\n-0.25\r\n", "line break"),
        ("√2\u{2028}√3", "line break"),
        ("\\frac12\n-\\frac13", "line break"),
        (&format!(" {long}\n -{long}"), "line break"),
        ("0.5\t-0.25", "tab"),
        ("√2\t√3", "tab"),
        ("0.5   -0.25", "wide gap"),
        ("1 -- 12", "dashes"),
        ("sqrt(3) ------- 2", "dashes"),
    ] {
        assert_refused(text, &[cause]);
    }
}

#[test]
fn a_wrapped_line_is_one_number() {
    let line = "1000000000 + 2000000000 + 3000000000";
    for (text, value) in [
        (String::from("\n\t1 + 2\r\n\n"), 3),
        ("1 +\n  2".into(), 3),
        ("$$1\n -2$$".into(), -1),
        ("12\\\n34".into(), 1234),
        ("(6)\n  /2".into(), 3),
        (format!("{line}\n      - 4000000000 - 2000000007"), -7),
    ] {
        assert_eq!(str::parse(&text), Ok(BoxPleat::from(value)), "{text}");
    }
    let error = "1\\\n2 + sq\\\nr".parse::<BoxPleat>().unwrap_err();
    assert_eq!(error.span(), Some(7..12));
}
