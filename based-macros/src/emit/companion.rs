//! The attributes that generated code must share with the item that it comes from.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Meta};

/// Attributes for code that exists only with some items, and may mention them.
pub struct Companion(Vec<TokenStream>);

impl Companion {
    /// For code that accompanies all the items with these lists of attributes.
    pub fn of<'a>(lists: impl IntoIterator<Item = &'a Vec<Attribute>>) -> Self {
        let attrs = lists.into_iter().flatten();
        Self(attrs.filter_map(|attr| shared(&attr.meta)).collect())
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
pub fn conditions(attrs: &[Attribute]) -> Vec<&TokenStream> {
    (attrs.iter().filter(|attr| attr.path().is_ident("cfg")))
        .filter_map(|attr| Some(&attr.meta.require_list().ok()?.tokens))
        .collect()
}

fn shared(meta: &Meta) -> Option<TokenStream> {
    match meta.path().get_ident()?.to_string().as_str() {
        "cfg" | "allow" => Some(meta.to_token_stream()),
        "deprecated" => Some(quote!(allow(deprecated))),
        "cfg_attr" => {
            let arguments: Vec<TokenTree> = meta
                .require_list()
                .ok()?
                .tokens
                .clone()
                .into_iter()
                .collect();
            let mut parts = arguments
                .split(|token| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ','))
                .map(|part| part.iter().cloned().collect::<TokenStream>());
            let condition = parts.next()?;
            let inner: Vec<TokenStream> = parts
                .filter_map(|part| shared(&syn::parse2(part).ok()?))
                .collect();
            (!inner.is_empty()).then(|| quote!(cfg_attr(#condition, #(#inner),*)))
        }
        _ => None,
    }
}
