//! The attributes that generated code must share with the item that it comes from.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::parse::{Attribute, Meta, is_punct};

/// Attributes for code that exists only with some items, and may mention them.
pub struct Companion(Vec<TokenStream>);

impl Companion {
    /// For code that accompanies all the items with these lists of attributes.
    pub fn of<'a>(lists: impl IntoIterator<Item = &'a Vec<Attribute>>) -> Self {
        let attrs = lists.into_iter().flatten();
        Self(attrs.filter_map(|attr| shared(attr.meta())).collect())
    }

    /// An error that is raised only if the items exist.
    pub fn error(&self, error: &syn::Error) -> TokenStream {
        let error = error.to_compile_error();
        quote!(#self const _: () = { #error };)
    }
}

impl ToTokens for Companion {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self(metas) = self;
        tokens.extend(quote!(#(#[#metas])*));
    }
}

/// The conditions of an item's `#[cfg]`s.
pub fn conditions(attrs: &[Attribute]) -> impl Iterator<Item = TokenStream> {
    attrs.iter().filter_map(|attr| attr.meta().arguments("cfg"))
}

fn shared(meta: Meta) -> Option<TokenStream> {
    if meta.is("cfg") || meta.is("allow") {
        return Some(meta.0);
    }
    if meta.is("deprecated") {
        return Some(quote!(allow(deprecated)));
    }
    let arguments: Vec<TokenTree> = meta.arguments("cfg_attr")?.into_iter().collect();
    let mut parts = (arguments.split(|token| is_punct(token, ','))).map(|part| quote!(#(#part)*));
    let condition = parts.next()?;
    let inner: Vec<TokenStream> = parts.filter_map(|part| shared(Meta(part))).collect();
    (!inner.is_empty()).then(|| quote!(cfg_attr(#condition, #(#inner),*)))
}
