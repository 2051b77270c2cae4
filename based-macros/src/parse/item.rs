//! The items of one invocation, as Rust.

use std::fmt::{self, Display, Formatter};

use based_algebra::expression::syntax;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;

use super::declaration::Declaration;
use super::{Attribute, Words};

/// Everything inside one `basis!`.
#[derive(Default)]
pub struct Invocation {
    /// The path to `based_numbers`, as the user's crate can name it.
    pub facade: TokenStream,
    /// The path to the runtime crate through that.
    pub runtime: TokenStream,
    pub types: Vec<TypeItem>,
    pub constant_blocks: Vec<ConstantBlock>,
    pub embeddings: Vec<EmbeddingItem>,
    /// Errors that left not even the name of an item.
    pub errors: Vec<syn::Error>,
    pub positions: Positions,
}

impl Invocation {
    /// The embeddings that declare the way back from `item`.
    pub fn reverses(&self, item: &EmbeddingItem) -> impl Iterator<Item = &EmbeddingItem> {
        (self.embeddings.iter())
            .filter(|own| own.source == item.target && own.target == item.source)
    }
}

/// `struct Name = basis where claims;`
pub struct TypeItem {
    pub header: TypeHeader,
    pub declaration: syn::Result<Declaration>,
}

/// What the user wrote before the `=`.
pub struct TypeHeader {
    /// The attributes to pass through, documentation included.
    pub attrs: Vec<Attribute>,
    pub vis: TokenStream,
    pub name: Ident,
}

/// `impl Owner { constants }`
pub struct ConstantBlock {
    pub attrs: Vec<Attribute>,
    pub owner: Ident,
    pub constants: Vec<ConstantItem>,
}

/// The error for constants of a type that has no declaration in the invocation.
pub fn undeclared_owner(name: &(impl Display + ToTokens)) -> syn::Error {
    let message = format!(
        "`{name}` is not declared in this `basis!`, so its constants do not belong here\n\
         help: outside `basis!`, write `const NAME: {name} = number!({name}, value);`"
    );
    syn::Error::new_spanned(name, message)
}

/// `const NAME = value;`
pub struct ConstantItem {
    pub attrs: Vec<Attribute>,
    pub vis: TokenStream,
    pub name: Ident,
    pub value: syn::Result<Words>,
}

/// `impl From<Source> for Target;`
pub struct EmbeddingItem {
    pub attrs: Vec<Attribute>,
    pub source: TypePath,
    pub target: TypePath,
}

/// Everything inside one `number!`.
pub struct LiteralItem {
    /// The path to the runtime crate.
    pub runtime: TokenStream,
    pub owner: TypePath,
    pub value: Words,
    pub positions: Positions,
}

/// A declared type, by its name or path. Two are equal if they are written alike.
pub struct TypePath(pub TokenStream);

impl TypePath {
    /// The last word of the path.
    pub fn name(&self) -> Ident {
        match self.0.clone().into_iter().last() {
            Some(TokenTree::Ident(name)) => name,
            _ => unreachable!("a path ends in a word"),
        }
    }
}

impl PartialEq for TypePath {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string()
    }
}

impl ToTokens for TypePath {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}

impl Display for TypePath {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.to_string().replace(' ', ""))
    }
}

/// Where each token of the expressions stands in the user's source.
#[derive(Default)]
pub struct Positions(Vec<Span>);

impl Positions {
    /// The position that the next token will get.
    pub fn next(&self) -> usize {
        self.0.len()
    }

    /// Gives a token its position.
    pub fn push(&mut self, span: Span) -> usize {
        self.0.push(span);
        self.0.len() - 1
    }

    /// An error that underlines `span`, or the token before it if it is empty.
    pub fn error(&self, span: syntax::Span, message: impl Display) -> syn::Error {
        let last = span.end.saturating_sub(1);
        let ends = [span.start.min(last), last].map(|position| {
            let span = self
                .0
                .get(position)
                .copied()
                .unwrap_or_else(Span::call_site);
            TokenTree::from(Ident::new("_", span))
        });
        syn::Error::new_spanned(TokenStream::from_iter(ends), message)
    }
}
