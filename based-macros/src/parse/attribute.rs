//! Attributes, which are passed on as they were written, for the compiler to judge.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;

use super::cursor::Cursor;

/// One `#[…]`.
pub struct Attribute {
    pub pound: TokenTree,
    pub brackets: Group,
}

impl Attribute {
    /// What stands in the brackets.
    pub fn meta(&self) -> Meta {
        Meta(self.brackets.stream())
    }
}

impl ToTokens for Attribute {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.pound.to_tokens(tokens);
        self.brackets.to_tokens(tokens);
    }
}

/// The conditions of an item's `#[cfg]`s.
pub fn conditions(attrs: &[Attribute]) -> impl Iterator<Item = TokenStream> {
    attrs.iter().filter_map(|attr| attr.meta().arguments("cfg"))
}

/// `name`, `name = value` or `name(arguments)`.
pub struct Meta(pub TokenStream);

impl Meta {
    pub fn is(&self, name: &str) -> bool {
        self.after(name).is_some()
    }

    /// The arguments, if this is `name(arguments)`.
    pub fn arguments(&self, name: &str) -> Option<TokenStream> {
        let mut rest = self.after(name)?;
        let delimiters = [Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::Brace];
        let group = delimiters.into_iter().find_map(|own| rest.eat_group(own))?;
        Some(group.stream())
    }

    fn after(&self, name: &str) -> Option<Cursor> {
        let mut rest = Cursor::new(self.0.clone(), Span::call_site());
        (rest.eat_word(name) && !rest.eat_punct(':')).then_some(rest)
    }
}
