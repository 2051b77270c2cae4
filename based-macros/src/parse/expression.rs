//! Rust tokens to expressions, through the shared grammar.

use std::slice::from_ref;

use based_algebra::expression::syntax::{
    self, Definition, Dialect, Expr, Glossary, Notation, Parser, Token,
};
use proc_macro2::{Delimiter, Span, TokenTree};

use super::cursor::{as_group, is_punct, opened};
use super::declaration::List;
use super::item::Positions;

/// Why some tokens are no expression.
pub struct Misreading {
    span: syntax::Span,
    message: String,
}

impl Misreading {
    pub fn placed(self, positions: &Positions) -> syn::Error {
        positions.error(self.span, self.message)
    }
}

impl From<syntax::SyntaxError> for Misreading {
    fn from(error: syntax::SyntaxError) -> Self {
        Self {
            span: error.span,
            message: error.kind.to_string(),
        }
    }
}

/// A run of Rust tokens and delimiters, as text. What they mean depends on the names in scope.
pub struct Words(Vec<Word>);

struct Word {
    text: String,
    position: usize,
}

/// What is left to flatten.
enum Pending {
    Tree(TokenTree),
    Closing(&'static str, Span),
}

impl Words {
    /// The tokens of one expression, which follow the token at `after`.
    pub fn of_expression(
        tokens: &[TokenTree],
        after: Span,
        positions: &mut Positions,
    ) -> syn::Result<Self> {
        if tokens.is_empty() {
            return Err(syn::Error::new(after, "expected an expression after this"));
        }
        Ok(Self::flatten(tokens, positions))
    }

    /// Uses a stack of its own, since the nesting has not been checked yet.
    pub fn flatten(trees: &[TokenTree], positions: &mut Positions) -> Self {
        let mut pending: Vec<Pending> = trees.iter().cloned().rev().map(Pending::Tree).collect();
        let mut words = Vec::new();
        while let Some(next) = pending.pop() {
            let (text, span) = match next {
                Pending::Closing(text, span) => (text.into(), span),
                Pending::Tree(name) if is_called_or_defined(&name, pending.last()) => {
                    (opened(from_ref(&name))[0].to_string(), name.span())
                }
                Pending::Tree(TokenTree::Group(group)) => {
                    let [open, close] = match group.delimiter() {
                        // A `$fragment` from `macro_rules!` holds together as if in parentheses.
                        Delimiter::Parenthesis | Delimiter::None => ["(", ")"],
                        Delimiter::Bracket => ["[", "]"],
                        Delimiter::Brace => ["{", "}"],
                    };
                    let inside: Vec<TokenTree> = group.stream().into_iter().collect();
                    pending.push(Pending::Closing(close, group.span_close()));
                    pending.extend(inside.into_iter().rev().map(Pending::Tree));
                    (open.into(), group.span_open())
                }
                // `rustfmt` turns `2**3` into `2 * *3`.
                Pending::Tree(star)
                    if is_punct(&star, '*')
                        && matches!(pending.last(), Some(Pending::Tree(next)) if is_punct(next, '*')) =>
                {
                    pending.pop();
                    ("**".into(), star.span())
                }
                Pending::Tree(leaf) => (leaf.to_string(), leaf.span()),
            };
            let position = positions.push(span);
            words.push(Word { text, position });
        }
        Self(words)
    }

    /// The words with a space between. No word of an expression has one inside.
    pub fn source(&self) -> String {
        let texts: Vec<&str> = self.0.iter().map(|word| &*word.text).collect();
        texts.join(" ")
    }

    /// Undoes [`Self::source`].
    pub fn from_source(source: &str) -> Self {
        let word = |(position, text): (usize, &str)| Word {
            text: text.into(),
            position,
        };
        Self(source.split(' ').enumerate().map(word).collect())
    }

    /// Where `name` first stands for a constant.
    pub fn find_constant(&self, name: &str) -> Option<syntax::Span> {
        let place = (0..self.0.len()).find(|&place| is_constant(&self.0, place, name))?;
        Some(syntax::Span::of_token(self.0[place].position))
    }

    /// Reads exactly one expression.
    pub fn expression(
        &self,
        glossary: &Glossary,
        constants: &[Definition],
    ) -> Result<Expr, Misreading> {
        let tokens = lex(&self.0, glossary, constants)?;
        Ok(Parser::new(&tokens, Dialect::Declaration).whole_expression()?)
    }

    /// Reads the expressions between a pair of brackets.
    pub fn list(&self, glossary: &Glossary) -> Result<List, Misreading> {
        let (inside, span) = self.bracketed();
        let exprs = expressions(inside, glossary)?;
        Ok(List { exprs, span })
    }

    /// Reads a list in which `name = expression` gives a name to the rest.
    pub fn list_with_names(&self) -> Result<(List, Glossary), Misreading> {
        let (inside, span) = self.bracketed();
        let (mut exprs, mut glossary) = (Vec::new(), Glossary::default());
        let mut depth = 0;
        let ends_element = |word: &Word| {
            depth += i32::from(word.opens()) - i32::from([")", "]", "}"].contains(&&*word.text));
            depth == 0 && word.text == ","
        };
        for element in inside.split_inclusive(ends_element) {
            match element {
                [name, equals, value @ ..] if equals.text == "=" => {
                    let missing = || equals.misread("expected an expression after this");
                    let value = expressions(value, &glossary)?.pop().ok_or_else(missing)?;
                    let named = glossary.define(&name.text, value);
                    exprs.push(named.map_err(|error| name.misread(error))?);
                }
                _ => exprs.extend(expressions(element, &glossary)?),
            }
        }
        Ok((List { exprs, span }, glossary))
    }

    fn bracketed(&self) -> (&[Word], syntax::Span) {
        let [open, inside @ .., close] = &self.0[..] else {
            unreachable!("a list is made from a group");
        };
        let [open, close] = [open, close].map(|word| syntax::Span::of_token(word.position));
        (inside, open.to(close))
    }
}

impl Word {
    fn opens(&self) -> bool {
        ["(", "[", "{"].contains(&&*self.text)
    }

    fn misread(&self, message: impl ToString) -> Misreading {
        Misreading {
            span: syntax::Span::of_token(self.position),
            message: message.to_string(),
        }
    }
}

/// Whether `tree` is one word, perhaps in a `$fragment`, where parentheses around it would be
/// wrong: before an `=`, or as a function before its argument. A constant is in capitals.
fn is_called_or_defined(tree: &TokenTree, next: Option<&Pending>) -> bool {
    let (Some(Pending::Tree(next)), [TokenTree::Ident(word)]) = (next, &opened(from_ref(tree))[..])
    else {
        return false;
    };
    let is_called = as_group(next, Delimiter::Parenthesis).is_some()
        && !word.to_string().contains(char::is_uppercase);
    is_called || is_punct(next, '=')
}

fn expressions(words: &[Word], glossary: &Glossary) -> Result<Vec<Expr>, Misreading> {
    Ok(Parser::new(&lex(words, glossary, &[])?, Dialect::Declaration).whole_list()?)
}

fn lex(
    words: &[Word],
    glossary: &Glossary,
    constants: &[Definition],
) -> Result<Vec<Token>, Misreading> {
    let mut tokens = Vec::new();
    for (place, Word { text, position }) in words.iter().enumerate() {
        let is_meant = |own: &&Definition| is_constant(words, place, own.name(Notation::Ascii));
        match constants.iter().find(is_meant) {
            Some(constant) => tokens.push(Token::named(constant.clone(), *position)),
            None => tokens.extend(syntax::lex_rust_token(text, *position, glossary)?),
        }
    }
    Ok(tokens)
}

/// Whether the word at `place` is the constant `name`. The grammar ignores letter case, so `COS`
/// and `X` are its words too, and it keeps them where it has a use for them.
fn is_constant(words: &[Word], place: usize, name: &str) -> bool {
    let is_grammar = || match &*name.to_lowercase() {
        "pi" | "deg" => true,
        "x" | "near" => (words.iter()).any(|word| word.text.eq_ignore_ascii_case("root_of")),
        _ => words.get(place + 1).is_some_and(Word::opens),
    };
    words[place].text == name && !is_grammar()
}
