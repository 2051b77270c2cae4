//! Text to tokens. Every Unicode and LaTeX spelling becomes its ASCII one here.

use alloc::string::String;
use alloc::vec::Vec;

use super::{Decimal, Dialect, Fault, MAX_TEXT_CHARS, Span, SyntaxError, Token, TokenKind};

/// The raised digits, in order.
pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Spellings of more than one character, and the text that each stands for.
const SPELLINGS: &[(&str, &str)] = &[
    ("**", "^"),
    (r"^\circ", "°"),
    (r"^{\circ}", "°"),
    (r"\cdot", "*"),
    (r"\times", "*"),
    (r"\div", "/"),
    (r"\left", ""),
    (r"\right", ""),
    (r"\,", ""),
    (r"\ ", ""),
    (r"\mathrm{near}", "near"),
    (r"\operatorname{root\_of}", "root_of"),
];

/// Splits text into tokens whose spans are byte offsets.
pub fn lex(text: &str) -> Result<Vec<Token>, SyntaxError> {
    if let Some((start, _)) = text.char_indices().nth(MAX_TEXT_CHARS) {
        let span: Span = Span {
            start,
            end: text.len(),
        };
        return Err(SyntaxError {
            fault: Fault::TextTooLong,
            span,
        });
    }
    Lexer::new(text, Dialect::Text).run()
}

/// Splits the text of one Rust token, or of one delimiter, giving every part the span
/// `index..index + 1`. A literal such as `30deg` has two parts.
pub fn lex_rust_token(text: &str, index: usize) -> Result<Vec<Token>, SyntaxError> {
    let span: Span = Span {
        start: index,
        end: index + 1,
    };
    match Lexer::new(text, Dialect::Declaration).run() {
        Ok(tokens) => Ok(tokens
            .into_iter()
            .map(|token| Token { span, ..token })
            .collect()),
        Err(error) => Err(SyntaxError { span, ..error }),
    }
}

struct Lexer<'a> {
    text: &'a str,
    /// The part of `text` not yet read.
    rest: &'a str,
    dialect: Dialect,
}

impl<'a> Lexer<'a> {
    fn new(text: &'a str, dialect: Dialect) -> Self {
        Self {
            text,
            rest: text,
            dialect,
        }
    }

    fn run(mut self) -> Result<Vec<Token>, SyntaxError> {
        let mut tokens: Vec<Token> = Vec::new();
        let mut kinds: Vec<TokenKind> = Vec::new();
        while let Some(first) = self.rest.chars().next() {
            let start: usize = self.offset();
            self.read(first, &mut kinds);
            let span: Span = Span {
                start,
                end: self.offset(),
            };
            for kind in kinds.drain(..) {
                let limit: usize = self.dialect.max_digits();
                if matches!(&kind, TokenKind::Number(number) if number.digit_count() > limit) {
                    return Err(SyntaxError {
                        fault: Fault::NumberTooLong { limit },
                        span,
                    });
                }
                tokens.push(Token { kind, span });
            }
        }
        Ok(tokens)
    }

    /// Reads one written item, which starts with `first` and stands for any number of tokens.
    fn read(&mut self, first: char, kinds: &mut Vec<TokenKind>) {
        if starts_with_digit(self.rest.strip_prefix('.').unwrap_or(self.rest)) {
            kinds.push(TokenKind::Number(self.number()));
        } else if SUPERSCRIPTS.contains(&first) {
            self.superscript(kinds);
        } else if let Some(meaning) = self.spelling() {
            if let Some(first) = meaning.chars().next() {
                Lexer::new(meaning, self.dialect).read(first, kinds);
            }
        } else if self
            .rest
            .strip_prefix('\\')
            .unwrap_or(self.rest)
            .starts_with(is_letter)
        {
            self.eat("\\");
            let letters: &str = self.take_while(|c| is_letter(c) || c == '_');
            kinds.push(TokenKind::Word(letters.to_lowercase()));
        } else {
            self.rest = &self.rest[first.len_utf8()..];
            self.character(first, kinds);
        }
    }

    fn character(&mut self, character: char, kinds: &mut Vec<TokenKind>) {
        use TokenKind::{Symbol, Word};
        match character {
            // Zero-width spaces and byte-order marks come along with pasted text.
            '\u{200B}' | '\u{2060}' | '\u{FEFF}' => {}
            space if space.is_whitespace() => {}
            '−' | '–' | '‐' | '‑' => kinds.push(Symbol('-')),
            '×' | '·' | '⋅' | '∙' | '∗' => kinds.push(Symbol('*')),
            '÷' | '⁄' | '∕' => kinds.push(Symbol('/')),
            'π' | 'Π' => kinds.push(Word("pi".into())),
            '°' => kinds.push(Word("deg".into())),
            '√' => kinds.push(Word("sqrt".into())),
            '∛' => kinds.push(Word("cbrt".into())),
            '∜' => kinds.extend(root_sign("4".into())),
            '⁻' if self.rest.starts_with(SUPERSCRIPTS) => {
                kinds.extend([Symbol('^'), Symbol('-'), integer(self.raised_digits())]);
            }
            other => kinds.push(Symbol(other)),
        }
    }

    /// Raised digits are the index of a root sign that touches them, and otherwise an exponent.
    fn superscript(&mut self, kinds: &mut Vec<TokenKind>) {
        let digits: String = self.raised_digits();
        if self.eat("√") {
            kinds.extend(root_sign(digits));
        } else {
            kinds.extend([TokenKind::Symbol('^'), integer(digits)]);
        }
    }

    fn raised_digits(&mut self) -> String {
        let lower = |raised: char| SUPERSCRIPTS.iter().zip('0'..).find(|(c, _)| **c == raised);
        let raised: &str = self.take_while(|c| SUPERSCRIPTS.contains(&c));
        raised
            .chars()
            .filter_map(lower)
            .map(|(_, digit)| digit)
            .collect()
    }

    fn spelling(&mut self) -> Option<&'static str> {
        let (_, meaning) = SPELLINGS.iter().find(|(spelling, _)| self.eat(spelling))?;
        Some(meaning)
    }

    fn number(&mut self) -> Decimal {
        let mut number: Decimal = Decimal {
            whole: self.digits().trim_start_matches('0').into(),
            ..Decimal::default()
        };
        if number.whole.is_empty() {
            number.whole.push('0');
        }
        if self.eat(".") {
            number.fraction = self.digits();
            number.period = self.attempt(Self::period).unwrap_or_default();
        }
        number.exponent = self.attempt(Self::exponent).unwrap_or(0);
        number
    }

    fn period(&mut self) -> Option<String> {
        self.eat("(")
            .then(|| self.digits())
            .filter(|digits| !digits.is_empty() && self.eat(")"))
    }

    fn exponent(&mut self) -> Option<i32> {
        if !(self.eat("e") || self.eat("E")) {
            return None;
        }
        let is_negative: bool = !self.eat("+") && (self.eat("-") || self.eat("−"));
        let digits: String = Some(self.digits()).filter(|digits| !digits.is_empty())?;
        // An exponent too large for the type is far over the limit on digits as well.
        let size: i32 = digits.parse().unwrap_or(i32::MAX);
        Some(if is_negative { -size } else { size })
    }

    /// Reads digits, with underscores after the first as in Rust.
    fn digits(&mut self) -> String {
        if !starts_with_digit(self.rest) {
            return String::new();
        }
        self.take_while(|c| c.is_ascii_digit() || c == '_')
            .replace('_', "")
    }

    /// Reads nothing unless `read` succeeds.
    fn attempt<T>(&mut self, read: fn(&mut Self) -> Option<T>) -> Option<T> {
        let before: &str = self.rest;
        read(self).or_else(|| {
            self.rest = before;
            None
        })
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest
            .strip_prefix(prefix)
            .map(|rest| self.rest = rest)
            .is_some()
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let length: usize = self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len());
        let (taken, rest): (&str, &str) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic()
}

fn integer(whole: String) -> TokenKind {
    TokenKind::Number(Decimal {
        whole,
        ..Decimal::default()
    })
}

/// `sqrt[index]`, as LaTeX has it.
fn root_sign(index: String) -> [TokenKind; 4] {
    use TokenKind::{Symbol, Word};
    [
        Word("sqrt".into()),
        Symbol('['),
        integer(index),
        Symbol(']'),
    ]
}
