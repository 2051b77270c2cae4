//! Text to tokens. Every other system's spelling becomes a plain one here, and a token keeps
//! just enough of how it was written for the parser to tell when that matters.

mod layout;
mod number;
mod spellings;

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::{
    Decimal, Dialect, Glossary, Span, Style, SyntaxError, SyntaxErrorKind, Token, TokenKind,
};
use layout::Joined;

/// The raised digits, in order.
pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Splits text into tokens whose spans are byte offsets, and says whether it is TeX.
pub(super) fn lex(source: &str, glossary: &Glossary) -> Result<(Vec<Token>, Dialect), SyntaxError> {
    let joined = Joined::new(source);
    let text = &joined.text;
    let inside = delimited(text);
    let has_command = text
        .split('\\')
        .skip(1)
        .any(|rest| rest.starts_with(is_letter));
    let dialect = if inside.is_some() || has_command {
        Dialect::Tex
    } else {
        Dialect::Text
    };

    let Span { start, end } = inside.unwrap_or(Span {
        start: 0,
        end: text.len(),
    });
    let mut tokens = Vec::new();
    Lexer {
        rest: &text[start..end],
        end,
        dialect,
        glossary,
        follows_space: false,
        follows_set_space: false,
        tokens: &mut tokens,
    }
    .run()
    .and_then(|()| layout::check(text, &tokens, dialect, inside.is_some()))
    .map_err(|error| error.kind.at(joined.source_span(error.span)))?;
    for token in &mut tokens {
        token.span = joined.source_span(token.span);
    }
    Ok((tokens, dialect))
}

/// Splits the text of one Rust token, or of one delimiter, giving every part the span
/// `index..index + 1`. A literal such as `30deg` has two parts.
///
/// A macro cannot see blanks, so every Rust token counts as following one.
pub fn lex_rust_token(
    text: &str,
    index: usize,
    glossary: &Glossary,
) -> Result<Vec<Token>, SyntaxError> {
    let span = Span::of_token(index);
    let mut tokens = Vec::new();
    let dialect = Dialect::Declaration;
    Lexer {
        rest: text,
        end: text.len(),
        dialect,
        glossary,
        follows_space: true,
        follows_set_space: false,
        tokens: &mut tokens,
    }
    .run()
    .map_err(|error| error.kind.at(span))?;
    Ok(tokens
        .into_iter()
        .map(|token| Token { span, ..token })
        .collect())
}

/// What stands between TeX's delimiters, if a pair of them holds all of `text`.
fn delimited(text: &str) -> Option<Span> {
    let is_blank = |c: char| c.is_whitespace() || spellings::character(c) == Some("");
    let trimmed = text.trim_matches(is_blank);
    spellings::DELIMITERS.iter().find_map(|(open, close)| {
        let inside = trimmed.strip_prefix(open)?.strip_suffix(close)?;
        let start = text.len() - text.trim_start_matches(is_blank).len() + open.len();
        Some(Span {
            start,
            end: start + inside.len(),
        })
    })
}

struct Lexer<'a> {
    /// What is not yet read.
    rest: &'a str,
    /// Where `rest` ends in the whole text.
    end: usize,
    dialect: Dialect,
    glossary: &'a Glossary,
    /// Whether a blank came after the last token.
    follows_space: bool,
    follows_set_space: bool,
    tokens: &'a mut Vec<Token>,
}

impl<'a> Lexer<'a> {
    fn run(mut self) -> Result<(), SyntaxError> {
        while let Some(first) = self.rest.chars().next() {
            let (start, count) = (self.end - self.rest.len(), self.tokens.len());
            let outcome = self.read(first);
            let span = Span {
                start,
                end: self.end - self.rest.len(),
            };
            outcome.map_err(|error| error.at(span))?;
            for token in &mut self.tokens[count..] {
                token.span = span;
            }
        }
        Ok(())
    }

    /// Reads one written item, which starts with `first` and stands for any number of tokens.
    fn read(&mut self, first: char) -> Result<(), SyntaxErrorKind> {
        if let Some((definition, rest)) = self.glossary.split(self.rest) {
            self.rest = rest;
            self.push(TokenKind::Named(Box::new(definition.clone())), Style::Plain)
        } else if self.at_number() {
            let (number, has_point) = self.number();
            self.push_number(
                number,
                if has_point {
                    Style::Pointed
                } else {
                    Style::Plain
                },
            )
        } else if self
            .rest
            .strip_prefix('⁻')
            .unwrap_or(self.rest)
            .starts_with(SUPERSCRIPTS)
        {
            self.raised()
        } else if let Some(meaning) = self.phrase(first) {
            self.substitute(meaning)
        } else if self
            .rest
            .strip_prefix(['\\', '_'])
            .unwrap_or(self.rest)
            .starts_with(is_letter)
        {
            self.word()
        } else if self.eat("//") {
            self.push(TokenKind::Infix("//"), Style::Plain)
        } else {
            self.rest = &self.rest[first.len_utf8()..];
            self.character(first)
        }
    }

    fn character(&mut self, character: char) -> Result<(), SyntaxErrorKind> {
        if character.is_whitespace() || (character == '\\' && self.eat(" ")) {
            self.follows_space = true;
            self.follows_set_space |= character == '\\';
            return Ok(());
        }
        match spellings::character(character) {
            Some(meaning) => self.substitute(meaning),
            None if character == '∜' => {
                self.push(TokenKind::RootSign(Decimal::whole("4")), Style::Plain)
            }
            None => self.push(TokenKind::Symbol(character), Style::Plain),
        }
    }

    fn word(&mut self) -> Result<(), SyntaxErrorKind> {
        let is_command = self.eat("\\");
        let mut letters: String = self.take_while(|c| is_letter(c) || c == '_').into();
        if is_command {
            if let Some(meaning) = spellings::command(&letters) {
                return self.substitute(meaning);
            } else if letters == "over" {
                return self.push(TokenKind::Infix(r"\over"), Style::Plain);
            } else if spellings::UPRIGHT.contains(&&*letters) {
                letters = self.attempt(Self::upright_word).unwrap_or(letters);
            }
        }
        let style = match letters.starts_with(char::is_uppercase) {
            true => Style::Capital,
            false if is_command => Style::Command,
            false => Style::Plain,
        };
        let word = letters.to_lowercase();
        match spellings::word(&word) {
            Some(meaning) => self.substitute(meaning),
            None => self.push(TokenKind::Word(word), style),
        }
    }

    fn upright_word(&mut self) -> Option<String> {
        self.eat_phrase(" { ").then_some(())?;
        let letters = self.take_while(|c| is_letter(c) || c == '\\' || c == '_');
        self.eat_phrase(" }").then(|| letters.replace(r"\_", "_"))
    }

    /// Raised digits are an exponent of what they touch, or the index of a root sign. Between the
    /// two, only a 2 is sure: no one writes it as an index.
    fn raised(&mut self) -> Result<(), SyntaxErrorKind> {
        let is_negative = self.eat("⁻");
        let lower = |raised: char| ('0'..).zip(SUPERSCRIPTS).find(|&(_, c)| c == raised);
        let raised = self.take_while(|c| SUPERSCRIPTS.contains(&c));
        let digits: String = raised
            .chars()
            .filter_map(lower)
            .map(|(digit, _)| digit)
            .collect();

        let follows_operand = self.tokens.last().is_some_and(Token::ends_operand);
        let is_exponent = follows_operand && !self.follows_space;
        let may_be_index = !(is_negative || (is_exponent && digits == "2"));
        if may_be_index && self.eat("√") {
            if is_exponent || (follows_operand && digits == "2") {
                return Err(SyntaxErrorKind::ambiguous(
                    format!("…{raised}·√…"),
                    format!("…·{raised}√…"),
                ));
            }
            return self.push(TokenKind::RootSign(Decimal::whole(&digits)), Style::Plain);
        }
        self.push(TokenKind::Symbol('^'), Style::Raised)?;
        if is_negative {
            self.push(TokenKind::Symbol('-'), Style::Raised)?;
        }
        self.push_number(Decimal::whole(&digits), Style::Raised)
    }

    /// What the next few characters stand for together.
    fn phrase(&mut self, first: char) -> Option<&'a str> {
        let mut phrases = spellings::PHRASES
            .iter()
            .filter(|(phrase, _)| phrase.starts_with(first));
        match phrases.find(|(phrase, _)| self.eat_phrase(phrase)) {
            Some((_, meaning)) => Some(meaning),
            None => self.attempt(Self::sized_bracket),
        }
    }

    /// The bracket of `\bigl(`, which Wikipedia writes as `{\bigl (}`.
    fn sized_bracket(&mut self) -> Option<&'a str> {
        let is_braced = self.eat_phrase("{ ");
        spellings::BRACKET_SIZES
            .iter()
            .find(|size| self.eat(size))?;
        self.take_while(|c| "lr ".contains(c));
        let bracket = ["(", ")", "[", "]", r"\{", r"\}"]
            .into_iter()
            .find(|bracket| self.eat(bracket))?;
        (!is_braced || self.eat_phrase(" }")).then_some(bracket)
    }

    /// Reads `meaning` in place of what stood for it.
    fn substitute(&mut self, meaning: &'a str) -> Result<(), SyntaxErrorKind> {
        let rest = core::mem::replace(&mut self.rest, meaning);
        while let Some(first) = self.rest.chars().next() {
            self.read(first)?;
        }
        self.rest = rest;
        Ok(())
    }

    fn push_number(&mut self, number: Decimal, style: Style) -> Result<(), SyntaxErrorKind> {
        let limit = self.dialect.max_digits();
        if number.digit_count() > limit {
            return Err(SyntaxErrorKind::NumberTooLong { limit });
        }
        self.push(TokenKind::Number(number), style)
    }

    fn push(&mut self, kind: TokenKind, style: Style) -> Result<(), SyntaxErrorKind> {
        self.tokens.push(Token {
            kind,
            style,
            follows_space: core::mem::take(&mut self.follows_space),
            follows_set_space: core::mem::take(&mut self.follows_set_space),
            span: Span::default(),
        });
        Ok(())
    }

    /// Reads nothing unless `read` succeeds.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let before = self.rest;
        read(self).or_else(|| {
            self.rest = before;
            None
        })
    }

    /// A blank in `phrase` stands for any blanks, or none. It does not match the start of a
    /// longer word or number.
    fn eat_phrase(&mut self, phrase: &str) -> bool {
        let read = |lexer: &mut Self| {
            for (index, part) in phrase.split(' ').enumerate() {
                lexer.take_while(|c| index > 0 && c == ' ');
                lexer.eat(part).then_some(())?;
            }
            (!runs_on(phrase, lexer.rest)).then_some(())
        };
        self.attempt(read).is_some()
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest
            .strip_prefix(prefix)
            .map(|rest| self.rest = rest)
            .is_some()
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let length = self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }
}

/// Whether `start` ends in the middle of a word or number that `rest` goes on with.
pub(super) fn runs_on(start: &str, rest: &str) -> bool {
    let both = |is_alike: fn(char) -> bool| start.ends_with(is_alike) && rest.starts_with(is_alike);
    both(is_letter) || both(|c| c.is_ascii_digit())
}

fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic()
}
