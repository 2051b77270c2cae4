//! The names that a declaration gives to numbers, such as the `φ` of `[1, φ = (1 + sqrt(5))/2]`.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::{
    Expr, ExprKind, MAX_TEXT_CHARS, Notation, Parser, RootChoice, Span, SyntaxError,
    SyntaxErrorKind, lexer,
};

/// Each letter, and its name in ASCII and TeX. The rest look Latin, and TeX has no name for them.
const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda \
    μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta \
    ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";

/// The grammar's words that mean something only in their place.
const CONTEXTUAL_WORDS: [&str; 3] = ["e", "near", "x"];

/// A name, and the number that it stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definition {
    /// In Unicode, ASCII and LaTeX.
    forms: [String; 3],
    /// It may use earlier names.
    pub value: Expr,
}

impl Definition {
    /// A name that is the same in every notation.
    pub fn verbatim(name: &str, value: Expr) -> Self {
        Self {
            forms: [name; 3].map(String::from),
            value,
        }
    }

    /// The name in one notation.
    pub fn name(&self, notation: Notation) -> &str {
        &self.forms[notation as usize]
    }
}

/// Why a number cannot be given a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NameError {
    /// It could not be written in every notation.
    Unwritable,
    /// It starts with this word of the grammar.
    Reserved(String),
    /// It has this spelling in common with an earlier name.
    Taken(String),
    /// The value passes a limit once the names in it are spelt out.
    TooLarge(SyntaxErrorKind),
}

/// Names that are read before anything else of the same spelling. Their letter case matters.
#[derive(Clone, Debug, Default)]
pub struct Glossary {
    definitions: Vec<Definition>,
    /// Every way to write a name, with the place of its definition.
    spellings: Vec<(String, usize)>,
}

impl Glossary {
    /// Adds a name, and returns it as an expression.
    pub fn define(&mut self, name: &str, value: Expr) -> Result<Expr, NameError> {
        let spellings = spellings(name)?;
        let is_taken = |new: &&String| self.spellings.iter().any(|(old, _)| old == *new);
        if let Some(taken) = spellings.iter().find(is_taken) {
            return Err(NameError::Taken(taken.clone()));
        }
        // Else each name could double the length of the last.
        super::parse(&value.spelt_out().print(Notation::Ascii))
            .map_err(|error| NameError::TooLarge(error.kind))?;

        let (span, place) = (value.span, self.definitions.len());
        let forms = core::array::from_fn(|notation| spellings[notation].clone());
        let definition = Definition { forms, value };
        self.definitions.push(definition.clone());
        (self.spellings).extend(spellings.into_iter().map(|spelling| (spelling, place)));
        Ok(Expr::from(ExprKind::Named(Box::new(definition))).at(span))
    }

    /// The names, in the order of their definition.
    pub fn definitions(&self) -> &[Definition] {
        &self.definitions
    }

    /// Parses text that holds exactly one expression. Spans are byte offsets into it.
    pub fn parse(&self, text: &str) -> Result<Expr, SyntaxError> {
        self.parse_at_most(MAX_TEXT_CHARS, text)
    }

    /// [`Self::parse`], with another `limit` on the characters.
    pub fn parse_at_most(&self, limit: usize, text: &str) -> Result<Expr, SyntaxError> {
        if let Some((start, _)) = text.char_indices().nth(limit) {
            let end: usize = text.len();
            return Err(SyntaxErrorKind::TextTooLong { limit }.at(Span { start, end }));
        }
        let (tokens, dialect) = lexer::lex(text, self)?;
        Parser::new(&tokens, dialect).whole_expression()
    }

    /// Whether `text` has one of the names anywhere in it, even as part of a word.
    pub fn occurs_in(&self, text: &str) -> bool {
        (self.spellings.iter()).any(|(spelling, _)| text.contains(spelling.as_str()))
    }

    /// The longest name that `text` starts with, and what follows it.
    pub(super) fn split<'a>(&self, text: &'a str) -> Option<(&Definition, &'a str)> {
        let matches = self.spellings.iter().filter_map(|(spelling, place)| {
            let rest = text.strip_prefix(spelling.as_str())?;
            (!lexer::runs_on(spelling, rest.trim_start_matches('_')))
                .then_some((&self.definitions[*place], rest))
        });
        matches.min_by_key(|(_, rest)| rest.len())
    }
}

/// A name in Unicode, ASCII and LaTeX, and then in any other ways that it may be written.
fn spellings(name: &str) -> Result<Vec<String>, NameError> {
    let before_digits = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let (stem, digits) = (
        before_digits.trim_end_matches('_'),
        &name[before_digits.len()..],
    );
    let mut greek = GREEK.split(' ').map(|entry| entry.split_at('α'.len_utf8()));
    let word = (greek.clone().find(|(letter, _)| *letter == stem)).map_or(stem, |(_, word)| word);
    if !word.starts_with(|c: char| c.is_ascii_alphabetic())
        || !word.chars().all(|c| c.is_ascii_alphabetic() || c == '_')
        || name.ends_with('_')
    {
        return Err(NameError::Unwritable);
    }
    let is_unknown = |error: SyntaxError| matches!(error.kind, SyntaxErrorKind::UnknownName(_));
    if CONTEXTUAL_WORDS.contains(&&*word.to_lowercase())
        || !super::parse(word).is_err_and(is_unknown)
    {
        return Err(NameError::Reserved(stem.into()));
    }

    let (letter, command) = match greek.find(|(_, own)| *own == word) {
        // TeX's plain commands for these two set the other shape of the letter.
        Some((letter @ ("φ" | "ε"), _)) => (letter, format!(r"\var{word}")),
        Some((letter, _)) => (letter, format!(r"\{word}")),
        None if word.len() == 1 => (word, word.into()),
        None => (word, format!(r"\mathrm{{{}}}", word.replace('_', r"\_"))),
    };
    let lower = |digit: char| ('₀'..).nth(digit as usize - '0' as usize);
    let lowered: String = digits.chars().filter_map(lower).collect();
    let braced = match digits {
        "" => String::new(),
        _ => format!("_{{{digits}}}"),
    };
    let ending = &name[stem.len()..];
    let mut spellings = alloc::vec![
        format!("{letter}{lowered}"),
        format!("{word}{ending}"),
        format!("{command}{braced}"),
        format!("{letter}{ending}"),
        format!("{}{braced}", command.replace(r"\var", r"\")),
    ];
    if letter == "φ" {
        spellings.extend([format!("ϕ{lowered}"), format!("ϕ{ending}")]);
    }
    Ok(spellings)
}

impl Expr {
    /// The same number, with each name replaced by what it stands for.
    pub fn spelt_out(&self) -> Self {
        let all = |parts: &[Expr]| parts.iter().map(Self::spelt_out).collect();
        let one = |part: &Expr| Box::new(part.spelt_out());
        let kind = match &self.kind {
            ExprKind::Named(definition) => return definition.value.spelt_out(),
            ExprKind::Sum(terms) => ExprKind::Sum(all(terms)),
            ExprKind::Product(factors) => ExprKind::Product(all(factors)),
            ExprKind::Negation(inner) => ExprKind::Negation(one(inner)),
            ExprKind::Reciprocal(inner) => ExprKind::Reciprocal(one(inner)),
            ExprKind::Power { base, exponent } => {
                return base.spelt_out().power(exponent.spelt_out());
            }
            ExprKind::Root { index, radicand } => return radicand.spelt_out().root(*index),
            ExprKind::Trig { function, angle } => ExprKind::Trig {
                function: *function,
                angle: one(angle),
            },
            ExprKind::RootOf { polynomial, choice } => ExprKind::RootOf {
                polynomial: one(polynomial),
                choice: match choice {
                    RootChoice::Near(hint) => RootChoice::Near(one(hint)),
                    RootChoice::Rank(_) => choice.clone(),
                },
            },
            ExprKind::Number(_) | ExprKind::Pi | ExprKind::Degree | ExprKind::Variable => {
                self.kind.clone()
            }
        };
        kind.into()
    }

    /// Whether a product or power has a name at its very left.
    pub fn starts_with_name(&self) -> bool {
        match &self.kind {
            ExprKind::Named(_) => true,
            ExprKind::Product(factors) => factors[0].starts_with_name(),
            ExprKind::Power { base, .. } => base.starts_with_name(),
            _ => false,
        }
    }
}

impl fmt::Display for NameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unwritable => f.write_str(
                "expected a name that ASCII and LaTeX can write too: Latin letters or one Greek \
                 letter, and then any digits",
            ),
            Self::Reserved(word) => write!(
                f,
                "this name would be ambiguous, since `{word}` has a meaning in expressions\n\
                 help: choose another"
            ),
            Self::Taken(spelling) => write!(
                f,
                "this name would be ambiguous, since an earlier one is also written `{spelling}`\n\
                 help: choose another"
            ),
            Self::TooLarge(cause) => write!(f, "with the names in it spelt out, {cause}"),
        }
    }
}
