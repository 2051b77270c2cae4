//! The items of one invocation, as Rust.

use based_algebra::expression::syntax::{self, Expr};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::{Attribute, Visibility};

use crate::declaration::Declaration;

/// Everything inside one `basis!`.
#[derive(Default)]
pub struct Invocation {
    /// The path to the runtime crate, as the user's crate can name it.
    pub runtime: TokenStream,
    pub types: Vec<TypeItem>,
    pub constant_blocks: Vec<ConstantBlock>,
    pub embeddings: Vec<EmbeddingItem>,
    /// Errors that left not even the name of an item.
    pub errors: Vec<syn::Error>,
    pub positions: Positions,
}

/// `struct Name = basis where claims;`
pub struct TypeItem {
    pub header: TypeHeader,
    pub declaration: syn::Result<Declaration>,
}

/// What the user wrote before the `=`.
#[derive(Clone)]
pub struct TypeHeader {
    /// The attributes to pass through, documentation included.
    pub attrs: Vec<Attribute>,
    pub vis: Visibility,
    pub name: Ident,
    pub fixed: bool,
}

/// `impl Owner { constants }`
pub struct ConstantBlock {
    pub attrs: Vec<Attribute>,
    pub owner: Ident,
    pub constants: Vec<ConstantItem>,
}

/// `const NAME = value;`
pub struct ConstantItem {
    pub attrs: Vec<Attribute>,
    pub vis: Visibility,
    pub name: Ident,
    pub value: syn::Result<Expr>,
}

/// `impl From<Source> for Target;`
pub struct EmbeddingItem {
    pub attrs: Vec<Attribute>,
    pub source: Ident,
    pub target: Ident,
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
    pub fn error(&self, span: syntax::Span, message: impl std::fmt::Display) -> syn::Error {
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
