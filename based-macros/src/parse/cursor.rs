//! Reading the tokens of one item, with errors that say what was expected.

use std::collections::VecDeque;

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::quote;

use super::Attribute;
use super::item::TypePath;

/// The tokens of an item that are not yet read.
pub struct Cursor {
    tokens: VecDeque<TokenTree>,
    /// The item's last token, which is blamed for whatever is missing after it.
    last: Span,
}

impl Cursor {
    pub fn new(tokens: TokenStream, last: Span) -> Self {
        Self {
            tokens: tokens.into_iter().collect(),
            last,
        }
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        self.eat(|token| is_word(token, word)).is_some()
    }

    pub fn eat_punct(&mut self, punct: char) -> bool {
        self.eat(|token| is_punct(token, punct)).is_some()
    }

    pub fn eat_group(&mut self, delimiter: Delimiter) -> Option<Group> {
        let is_wanted = |token: &TokenTree| as_group(token, delimiter).is_some();
        as_group(&self.eat(is_wanted)?, delimiter).cloned()
    }

    pub fn expect_word(&mut self, word: &str, expected: &str) -> syn::Result<()> {
        self.eat_word(word)
            .then_some(())
            .ok_or_else(|| self.expected(expected))
    }

    pub fn expect_punct(&mut self, punct: char, expected: &str) -> syn::Result<()> {
        self.eat_punct(punct)
            .then_some(())
            .ok_or_else(|| self.expected(expected))
    }

    /// An identifier that is not a keyword.
    pub fn name(&mut self, expected: &str) -> syn::Result<Ident> {
        match self.eat(is_name) {
            Some(TokenTree::Ident(name)) => Ok(name),
            _ => Err(self.expected(expected)),
        }
    }

    /// The path of a type, which must be that of its macro too.
    pub fn type_path(&mut self) -> syn::Result<TypePath> {
        let missing = self.expected("the name of a type");
        let mut path = TokenStream::from_iter(self.eat_colons());
        loop {
            let word = self.eat(|token| is_name(token) || is_path_word(token));
            path.extend([word.ok_or_else(|| missing.clone())?]);
            match self.eat_colons() {
                Some(colons) => path.extend(colons),
                None => break,
            }
        }
        if Self::new(path.clone(), self.last).eat_word("Self") {
            let message =
                "a macro cannot see which type `Self` is\nhelp: write the name of the type";
            return Err(syn::Error::new_spanned(path, message));
        }
        Ok(TypePath(path))
    }

    /// `pub`, `pub(…)` or nothing.
    pub fn visibility(&mut self) -> TokenStream {
        let keyword = self.eat(|token| is_word(token, "pub"));
        let scope = (keyword.as_ref()).and_then(|_| self.eat_group(Delimiter::Parenthesis));
        quote!(#keyword #scope)
    }

    /// Any number of `#[…]`, as which doc comments arrive too.
    pub fn attributes(&mut self) -> syn::Result<Vec<Attribute>> {
        let mut attributes = Vec::new();
        while let Some(pound) = self.eat(|token| is_punct(token, '#')) {
            let brackets =
                (self.eat_group(Delimiter::Bracket)).ok_or_else(|| self.expected("`[`"))?;
            attributes.push(Attribute { pound, brackets });
        }
        Ok(attributes)
    }

    /// Everything that is not yet read.
    pub fn into_rest(self) -> Vec<TokenTree> {
        self.tokens.into()
    }

    /// Everything before the `;` that ends the item.
    pub fn until_semicolon(self) -> syn::Result<Vec<TokenTree>> {
        let mut tokens: Vec<TokenTree> = self.tokens.into();
        match tokens.pop() {
            Some(last) if is_punct(&last, ';') => Ok(tokens),
            _ => Err(syn::Error::new(self.last, "expected `;` after this")),
        }
    }

    pub fn next_span(&self) -> Span {
        self.tokens.front().map_or(self.last, TokenTree::span)
    }

    /// An error at the next token.
    pub fn expected(&self, expected: &str) -> syn::Error {
        let place = if self.tokens.is_empty() {
            " after this"
        } else {
            ""
        };
        syn::Error::new(self.next_span(), format!("expected {expected}{place}"))
    }

    fn eat_colons(&mut self) -> Option<TokenStream> {
        self.open_fragments();
        is_doubled([self.tokens.front()?, self.tokens.get(1)?], ':')
            .then(|| self.tokens.drain(..2).collect())
    }

    fn eat(&mut self, is_wanted: impl Fn(&TokenTree) -> bool) -> Option<TokenTree> {
        self.open_fragments();
        self.tokens.front().filter(|token| is_wanted(token))?;
        self.tokens.pop_front()
    }

    /// Looks inside what `macro_rules!` has substituted for a `$fragment`.
    fn open_fragments(&mut self) {
        while let Some(group) = self
            .tokens
            .front()
            .and_then(|first| as_group(first, Delimiter::None))
        {
            let inside = group.stream().into_iter();
            self.tokens = inside.chain(self.tokens.drain(1..)).collect();
        }
    }
}

fn is_name(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(_)) && syn::parse2::<Ident>(token.clone().into()).is_ok()
}

fn is_path_word(token: &TokenTree) -> bool {
    (["crate", "self", "Self", "super"].iter()).any(|word| is_word(token, word))
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

pub fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

/// Whether the two tokens are `character` twice, with no blank between.
pub fn is_doubled([first, second]: [&TokenTree; 2], character: char) -> bool {
    let is_joined = matches!(first, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
    is_joined && is_punct(first, character) && is_punct(second, character)
}

pub fn as_group(token: &TokenTree, delimiter: Delimiter) -> Option<&Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

/// The inside of a `$fragment` from `macro_rules!`, if that is all there is.
pub fn opened(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = tokens.to_vec();
    while let [only] = &tokens[..]
        && let Some(fragment) = as_group(only, Delimiter::None)
    {
        tokens = fragment.stream().into_iter().collect();
    }
    tokens
}
