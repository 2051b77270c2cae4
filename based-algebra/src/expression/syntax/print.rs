//! An expression as text that the parser reads back.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::lexer::SUPERSCRIPTS;
use super::{Decimal, Expr, ExprKind, RootChoice};

/// A way of writing mathematics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// `2√2`.
    Unicode,
    /// `2*sqrt(2)`, which is also what `basis!` reads.
    Ascii,
    /// `2\sqrt{2}`.
    Latex,
}

/// How tightly a printed expression holds together, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    Negation,
    Product,
    Power,
    Atom,
}

impl Expr {
    /// The expression as text. Unicode and ASCII read back as the same tree, and LaTeX, which
    /// gathers divisors under one bar, as the same value.
    pub fn print(&self, notation: Notation) -> String {
        notation.expr(self)
    }

    /// The expression in ASCII, in parentheses if it could not otherwise be multiplied.
    pub(super) fn print_as_factor(&self) -> String {
        Notation::Ascii.operand(self, Binding::Power)
    }
}

/// Unicode, or ASCII with `{:#}`.
impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.print(Notation::of(f)))
    }
}

impl Notation {
    /// The notation that a format string asks for.
    pub fn of(f: &fmt::Formatter<'_>) -> Self {
        if f.alternate() {
            Self::Ascii
        } else {
            Self::Unicode
        }
    }

    /// Puts `text` in parentheses.
    pub fn parenthesise(self, text: &str) -> String {
        match self {
            Self::Latex => format!(r"\left({text}\right)"),
            _ => format!("({text})"),
        }
    }

    /// Undoes [`Self::parenthesise`], if one pair of parentheses holds all of `text`.
    pub(crate) fn unparenthesise(self, text: &str) -> Option<&str> {
        let inside = text
            .strip_prefix(self.pick("(", "(", r"\left("))?
            .strip_suffix(self.pick(")", ")", r"\right)"))?;
        let depth = inside
            .chars()
            .try_fold(0, |depth: usize, character| match character {
                '(' => Some(depth + 1),
                ')' => depth.checked_sub(1),
                _ => Some(depth),
            });
        depth.map(|_| inside)
    }

    /// What stands between an integer and the printed `factor` that it multiplies.
    pub(crate) fn times_after_integer(self, factor: &str, starts_with_name: bool) -> &'static str {
        let may_adjoin = match self {
            Self::Unicode | Self::Latex if starts_with_name => true,
            Self::Unicode => factor.starts_with(['√', '∛', '∜', 'π', '(', 'x', 'c', 's', 't']),
            Self::Ascii => false,
            Self::Latex => factor.starts_with(['\\', 'x']),
        };
        if may_adjoin { "" } else { self.times() }
    }

    /// The sign of a product.
    pub fn times(self) -> &'static str {
        self.pick("·", "*", r" \cdot ")
    }

    fn pick(self, unicode: &'static str, ascii: &'static str, latex: &'static str) -> &'static str {
        match self {
            Self::Unicode => unicode,
            Self::Ascii => ascii,
            Self::Latex => latex,
        }
    }

    fn expr(self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Number(number) => self.number(number),
            ExprKind::Pi => self.pick("π", "pi", r"\pi").into(),
            ExprKind::Degree => self.pick("°", "deg", r"1^\circ").into(),
            ExprKind::Variable => "x".into(),
            ExprKind::Named(definition) => definition.name(self).into(),
            ExprKind::Sum(terms) => self.sum(terms),
            ExprKind::Negation(inner) => format!("-{}", self.operand(inner, Binding::Product)),
            ExprKind::Product(_) | ExprKind::Reciprocal(_) if self == Self::Latex => {
                self.fraction(expr.factors())
            }
            ExprKind::Product(_) | ExprKind::Reciprocal(_) => self.product(expr.factors()),
            ExprKind::Power { base, exponent } => self.power(base, exponent),
            ExprKind::Root { index, radicand } => self.root(*index, radicand),
            ExprKind::Trig { function, angle } => {
                let angle = self.parenthesise(&self.expr(angle));
                format!("{}{}{angle}", self.pick("", "", "\\"), function.name())
            }
            ExprKind::RootOf { polynomial, choice } => self.root_of(polynomial, choice),
        }
    }

    fn root_of(self, polynomial: &Expr, choice: &RootChoice) -> String {
        let (name, choice) = match choice {
            RootChoice::Near(hint) => (
                self.pick("root_of", "root_of", r"\operatorname{root\_of}"),
                format!(
                    "{} = {}",
                    self.pick("near", "near", r"\mathrm{near}"),
                    self.expr(hint)
                ),
            ),
            RootChoice::Rank(rank) => (
                self.pick("CRootOf", "CRootOf", r"\operatorname{CRootOf}"),
                rank.to_string(),
            ),
        };
        let arguments = format!("{}, {choice}", self.expr(polynomial));
        format!("{name}{}", self.parenthesise(&arguments))
    }

    /// Prints `expr` where it must hold together at least as tightly as `needed`.
    fn operand(self, expr: &Expr, needed: Binding) -> String {
        let text = self.expr(expr);
        if self.binding(expr) < needed {
            self.parenthesise(&text)
        } else {
            text
        }
    }

    fn binding(self, expr: &Expr) -> Binding {
        match &expr.kind {
            ExprKind::Sum(_) => Binding::Sum,
            ExprKind::Negation(_) => Binding::Negation,
            ExprKind::Product(_) | ExprKind::Reciprocal(_) => Binding::Product,
            ExprKind::Number(number) if self == Self::Latex && number.exponent != 0 => {
                Binding::Product
            }
            ExprKind::Root { index: 2 | 3, .. } if self == Self::Ascii => Binding::Atom,
            ExprKind::Power { .. } | ExprKind::Root { .. } | ExprKind::Degree => Binding::Power,
            _ => Binding::Atom,
        }
    }

    fn number(self, number: &Decimal) -> String {
        match (number.exponent, self) {
            (0, _) => number.mantissa(),
            (exponent, Self::Latex) => format!(r"{} \cdot 10^{{{exponent}}}", number.mantissa()),
            (exponent, _) => format!("{}e{exponent}", number.mantissa()),
        }
    }

    fn sum(self, terms: &[Expr]) -> String {
        let mut text = String::new();
        for term in terms {
            let (sign, magnitude): (&str, &Expr) = match (&term.kind, text.is_empty()) {
                (ExprKind::Negation(magnitude), true) => ("-", magnitude),
                (ExprKind::Negation(magnitude), false) => (" - ", magnitude),
                (_, true) => ("", term),
                (_, false) => (" + ", term),
            };
            text += sign;
            text += &self.operand(magnitude, Binding::Product);
        }
        text
    }

    fn product<'a>(self, factors: impl IntoIterator<Item = &'a Expr>) -> String {
        let mut text = String::new();
        let mut previous: Option<&Expr> = None;
        for factor in factors {
            let follows_number = previous.and_then(Expr::as_number);
            if let ExprKind::Reciprocal(divisor) = &factor.kind {
                text += if previous.is_none() { "1/" } else { "/" };
                text += &self.operand(divisor, Binding::Power);
            } else if factor.kind == ExprKind::Degree && follows_number.is_some() {
                text += self.pick("°", " deg", r"^\circ");
            } else {
                let printed = self.operand(factor, Binding::Power);
                if follows_number.is_some_and(Decimal::is_plain_integer) {
                    text += self.times_after_integer(&printed, factor.starts_with_name());
                } else if previous.is_some() {
                    text += self.times();
                }
                text += &printed;
            }
            previous = Some(factor);
        }
        text
    }

    /// A product in LaTeX, with all its divisors under one bar.
    fn fraction(self, factors: &[Expr]) -> String {
        let mut above: Vec<&Expr> = Vec::new();
        let mut below: Vec<&Expr> = Vec::new();
        for factor in factors {
            match &factor.kind {
                ExprKind::Reciprocal(divisor) => below.push(divisor),
                _ => above.push(factor),
            }
        }
        if below.is_empty() {
            return self.product(above);
        }
        let [above, below]: [String; 2] = [above, below].map(|side| match side[..] {
            [] => "1".into(),
            [only] => self.expr(only),
            _ => self.product(side),
        });
        format!(r"\frac{{{above}}}{{{below}}}")
    }

    fn power(self, base: &Expr, exponent: &Expr) -> String {
        let base = self.operand(base, Binding::Atom);
        match (
            self,
            exponent
                .as_number()
                .filter(|number| number.is_plain_integer()),
        ) {
            (Self::Unicode, Some(integer)) => base + &superscript(&integer.whole),
            (Self::Latex, _) => format!("{base}^{{{}}}", self.expr(exponent)),
            _ => format!("{base}^{}", self.operand(exponent, Binding::Atom)),
        }
    }

    fn root(self, index: u32, radicand: &Expr) -> String {
        match (self, index) {
            (Self::Ascii, 2) => format!("sqrt({})", self.expr(radicand)),
            (Self::Ascii, 3) => format!("cbrt({})", self.expr(radicand)),
            (Self::Ascii, _) => format!("{}^(1/{index})", self.operand(radicand, Binding::Atom)),
            (Self::Latex, 2) => format!(r"\sqrt{{{}}}", self.expr(radicand)),
            (Self::Latex, _) => format!(r"\sqrt[{index}]{{{}}}", self.expr(radicand)),
            (Self::Unicode, _) => {
                let sign: String = match index {
                    2 => "√".into(),
                    3 => "∛".into(),
                    4 => "∜".into(),
                    _ => superscript(&index.to_string()) + "√",
                };
                sign + &self.operand(radicand, Binding::Atom)
            }
        }
    }
}

/// Decimal digits, raised.
pub fn superscript(digits: &str) -> String {
    digits
        .bytes()
        .map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')])
        .collect()
}
