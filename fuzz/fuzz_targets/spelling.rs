//! An expression made from the input, written as one system writes it, and evaluated in floats
//! beside that: the text is never a syntax error, and what is read agrees with the float.
#![no_main]

use std::f64::consts::PI;

use based_numbers::ParseErrorKind;
use based_numbers::fields::Deg7_5;

/// Templates in which `A` and `B` are operands: a bracketed one, then each operation of `write`.
#[rustfmt::skip]
const SYSTEMS: [[&str; 9]; 7] = [
    ["(A)", "A + B", "A - B", "A*B", "A/B", "sqrt(A)", "A**2", "cos(A*pi/12)", "CRootOf(x**2 - A, 1)"],
    ["(A)", "A + B", "A - B", "A B", "A/B", "Sqrt[A]", "A^2", "Cos[(A Pi)/12]", "Root[-A + #1^2 & , 2, 0]"],
    ["(A)", "A+B", "A-B", "A*B", "A/B", "A^(1/2)", "A^2", "cos((A*%pi)/12)", "sqrtn(A, 2)"],
    ["(A)", "A + B", "A - B", "A * B", "A / B", "A ^ (1 // 2)", "A ^ 2", "cospi(A//12)", "√A"],
    ["[A]", "A + B", "A − B", "A × B", "A ÷ B", "√(A)", "A²", "(cos(A·15°))", "A^1⁄2"],
    [r"\left(A\right)", "A+B", "A-B", r"A\,B", r"{{A}\over{B}}", r"\sqrt{A}", "A^2", r"\cos\frac{A\pi}{12}", r"A^\frac12"],
    [r"{\bigl (}A{\bigr )}", "A+B", "A-B", r"A\cdot B", r"{\tfrac {A}{B}}", r"{\sqrt[{2}]{A}}", "A^{2}", r"\cos {\frac {A\pi }{12}}", r"{\sqrt {A}}"],
];

/// The text and its value, or `None` where rounding errors could grow large.
fn write(
    system: &[&str; 9],
    bytes: &mut impl Iterator<Item = u8>,
    depth: usize,
) -> Option<(String, f64)> {
    let byte = bytes.next().unwrap_or(0);
    let (operation, whole) = (usize::from(byte % 9), byte / 9 + 1);
    let fill = |template: &str, a: &str, b: &str| -> String {
        let part = |c: char| match c {
            'A' => a.into(),
            'B' => b.into(),
            _ => c.to_string(),
        };
        template.chars().map(part).collect()
    };
    if operation == 0 || depth == 0 {
        return Some((whole.to_string(), whole.into()));
    }
    let mut operand = || {
        let (text, value) = write(system, bytes, depth - 1)?;
        Some((fill(system[0], &text, ""), value))
    };
    let (a, x) = if operation < 7 {
        operand()?
    } else {
        (whole.to_string(), whole.into())
    };
    let (b, y) = if operation < 5 {
        operand()?
    } else {
        (String::new(), 0.0)
    };
    let values: [f64; 9] = [
        x,
        x + y,
        x - y,
        x * y,
        x / y,
        x.sqrt(),
        x * x,
        (x * PI / 12.0).cos(),
        x.sqrt(),
    ];
    let is_tame = (1e-2..1e3).contains(&values[operation].abs());
    is_tame.then(|| (fill(system[operation], &a, &b), values[operation]))
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut bytes = input.iter().copied();
    let system = &SYSTEMS[usize::from(bytes.next().unwrap_or(0)) % SYSTEMS.len()];
    let Some((text, float)) = write(system, &mut bytes, 4) else {
        return;
    };
    match text.parse::<Deg7_5>() {
        Ok(value) => assert!(
            (value.to_f64() / float - 1.0).abs() < 1e-5,
            "{text}: {value}"
        ),
        Err(error) => assert!(
            matches!(
                error.kind(),
                ParseErrorKind::OutsideType | ParseErrorKind::Limit
            ),
            "{text}: {error}"
        ),
    }
});
