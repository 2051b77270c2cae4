//! Each refusal of a well-formed item in words: what is wrong, the evidence, and what to write.
//!
//! Evidence is in Unicode, to be read. Suggestions are in the macro's own syntax, to be pasted.

use std::fmt::{self, Display, Formatter};

use based_algebra::expression::print::{self, Name};
use based_algebra::expression::syntax::{Expr, Notation};
use based_algebra::roots::algebraic::MAX_DEGREE;

use crate::prove::{Combination, ProofErrorKind, Value};

impl Display for ProofErrorKind {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unevaluable(kind) => kind.fmt(f),
            Self::TooManyElements => {
                write!(f, "the basis is over the limit of {MAX_DEGREE} elements")
            }
            Self::DoesNotStartWithOne { suggestion } => write!(
                f,
                "a basis must start with 1, so that it holds the plain rationals\n\
                 help: write `{}`",
                list(&spelt_out(suggestion), Notation::Ascii)
            ),
            Self::Dependent { element, relation } => write!(
                f,
                "the basis is linearly dependent: {element} = {}\n\
                 help: remove `{element:#}`",
                dotted(relation)
            ),
            Self::NotClosed {
                left,
                right,
                completion,
            } => {
                let [left, right] = [left, right].map(Name::of);
                writeln!(
                    f,
                    "the basis is not closed under multiplication: {} × {} is outside its span",
                    left.unicode, right.unicode
                )?;
                let Some(completion) = completion else {
                    return f.write_str("help: add that product, and any others that are missing");
                };
                write!(
                    f,
                    "note: the completed basis is {}\n\
                     help: write `{}`, or let `span(...)` complete it",
                    list(completion, Notation::Unicode),
                    list(&spelt_out(completion), Notation::Ascii)
                )
            }
            Self::NotInSpan { number, basis } => write!(
                f,
                "{number} is not in the span of {}\n\
                 help: the smallest field that holds both is `span({})`",
                list(basis, Notation::Unicode),
                joined(
                    &spelt_out(basis[1..].iter().chain([number])),
                    Notation::Ascii
                )
            ),
            Self::WrongLength { found, degree } => write!(
                f,
                "expected one coefficient for each basis element: {degree}, not {found}"
            ),
            Self::IrrationalCoefficient => f.write_str("expected a rational coefficient"),
            Self::FalseClaim { sides } => false_claim(sides, f),
            Self::AuditFailed => f.write_str(
                "the basis failed its independent check\n\
                 note: this is a bug in based-numbers; please report this declaration",
            ),
        }
    }
}

/// Unicode, or ASCII with `{:#}`.
impl Display for Combination {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let names: Vec<Name> = self.names.iter().map(Name::of).collect();
        f.write_str(&print::print(&names, &self.coefficients, Notation::of(f)))
    }
}

/// A constant uses one that may be absent where it is present.
pub fn conditional_constant(name: impl Display) -> String {
    format!(
        "`{name}` has a `cfg` that this constant lacks, so its value is unknown here\n\
         help: give this constant the same `cfg`"
    )
}

/// A `number!` is in the span, but its coefficients do not fit machine words.
pub const OVERSIZED_LITERAL: &str = "this number's coefficients do not fit the 64-bit words of a `fixed` type\n\
     help: use a type without `#[basis(fixed)]`";

/// `impl From<A> for A`.
pub const EMBEDDING_IN_ITSELF: &str =
    "every type already converts to itself\nhelp: remove this `impl`";

/// A constant is in the span, but its coefficients do not fit machine words.
pub fn oversized_constant(
    owner: impl Display,
    fixed: bool,
    name: impl Display,
    value: &Combination,
) -> String {
    let first_step = if fixed {
        "remove `#[basis(fixed)]`, and "
    } else {
        ""
    };
    format!(
        "this constant's coefficients do not fit the 64-bit words of a `const`\n\
         help: {first_step}outside `basis!`, write \
         `static {name}: LazyLock<{owner}> = LazyLock::new(|| number!({owner}, {value:#}));`"
    )
}

/// `[1, √2]`.
pub fn list(exprs: &[Expr], notation: Notation) -> String {
    format!("[{}]", joined(exprs, notation))
}

/// A suggestion that replaces a basis cannot use the names that the basis gave.
fn spelt_out<'a>(exprs: impl IntoIterator<Item = &'a Expr>) -> Vec<Expr> {
    exprs.into_iter().map(Expr::spelt_out).collect()
}

fn joined(exprs: &[Expr], notation: Notation) -> String {
    let printed: Vec<String> = exprs.iter().map(|expr| expr.print(notation)).collect();
    printed.join(", ")
}

/// A relation with its coefficients set apart from the elements: `2·√2`.
fn dotted(relation: &Combination) -> String {
    if relation.coefficients.is_rational() {
        return format!("{relation}·1");
    }
    // Only ASCII writes every product's sign, so it is lent the Unicode names.
    let lend = |name: Name| Name {
        ascii: name.unicode.clone(),
        ..name
    };
    let names: Vec<Name> = relation.names.iter().map(Name::of).map(lend).collect();
    print::print(&names, &relation.coefficients, Notation::Ascii).replace('*', "·")
}

fn false_claim([left, right]: &[Value; 2], f: &mut Formatter<'_>) -> fmt::Result {
    write!(
        f,
        "the claim does not hold: its left side is {}\nnote: its right side is {}",
        chain(left),
        chain(right)
    )?;
    match [left, right].map(|side| side.written.as_ref()) {
        [Some(_), Some(_)] => write!(f, "\nhelp: write `== {:#}`", left.exact),
        [None, Some(_)] => suggest_coefficients(right, f),
        _ => suggest_coefficients(left, f),
    }
}

fn suggest_coefficients(value: &Value, f: &mut Formatter<'_>) -> fmt::Result {
    if !value.is_in_span {
        return f.write_str("\nnote: no coefficients give this number, which is not in the span");
    }
    let coefficients: Vec<String> = value
        .exact
        .coefficients
        .coeffs()
        .iter()
        .map(ToString::to_string)
        .collect();
    write!(
        f,
        "\nhelp: the true coefficients are `[{}]`",
        coefficients.join(", ")
    )
}

/// `written = exact ≈ decimal`, without the steps that add nothing.
fn chain(value: &Value) -> String {
    let mut steps: Vec<String> = value.written.iter().map(Expr::to_string).collect();
    steps.push(value.exact.to_string());
    steps.dedup();
    match value.exact.coefficients.is_rational() {
        true => steps.join(" = "),
        false => format!("{} ≈ {}", steps.join(" = "), value.decimal),
    }
}
