//! A type as one string literal, such as `"fixed [ 1 , sqrt ( 2 ) ]"`. A rejected type's is empty.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;

use crate::parse::declaration::Declaration;
use crate::parse::item::TypePath;
use crate::parse::{self, Words};
use crate::verdict::ProvedType;

pub fn write(proved: Option<&ProvedType>) -> Literal {
    let text = proved.map(|ProvedType { fixed, source, .. }| {
        format!("{} {source}", if *fixed { "fixed" } else { "growing" })
    });
    Literal::string(&text.unwrap_or_default())
}

fn read(token: TokenTree) -> Option<Declaration> {
    let text = syn::parse2::<syn::LitStr>(token.into()).ok()?.value();
    let (width, source) = text.split_once(' ')?;
    parse::basis(&Words::from_source(source), width == "fixed").ok()
}

/// Parts `input` from the descriptions at its end, and parses those. A rejected type gives `None`.
pub fn receive<const N: usize>(input: TokenStream) -> (TokenStream, [Option<Declaration>; N]) {
    let mut tokens: Vec<TokenTree> = input.into_iter().collect();
    let mut declarations = std::array::from_fn(|_| read(tokens.pop()?));
    declarations.reverse();
    (tokens.into_iter().collect(), declarations)
}

/// By this the compiler checks that a description and a type belong together.
pub fn hash(proved: &ProvedType) -> u64 {
    let mut hasher = DefaultHasher::new();
    (proved.fixed, &proved.source).hash(&mut hasher);
    hasher.finish()
}

/// An expression that compiles only if `path` names the type that was described.
pub fn check(runtime: &TokenStream, path: &TypePath, described: &ProvedType) -> TokenStream {
    let hash = hash(described);
    quote!(#runtime::literal::check::<#path, #hash>())
}
