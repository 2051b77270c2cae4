//! The attributes that generated code must share with the item that it comes from.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::exempt;
use crate::parse::{Attribute, Meta, is_punct};

/// Attributes for code that exists only with some items, and may mention them.
pub struct InheritedAttrs {
    metas: Vec<TokenStream>,
    may_be_deprecated: bool,
}

impl InheritedAttrs {
    /// For code that accompanies all the items with these lists of attributes.
    pub fn of<'a>(lists: impl IntoIterator<Item = &'a Vec<Attribute>>) -> Self {
        let attrs: Vec<&Attribute> = lists.into_iter().flatten().collect();
        let named =
            |names: &'static [&str]| attrs.iter().filter_map(|attr| among(attr.meta(), names));
        Self {
            metas: named(&["cfg", "allow"]).collect(),
            may_be_deprecated: named(&["deprecated"]).next().is_some(),
        }
    }

    /// An item that mentions the others, and is not warned if they are deprecated.
    pub fn item(&self, runtime: &TokenStream, item: &TokenStream) -> TokenStream {
        let exempted = self
            .may_be_deprecated
            .then(|| exempt::request(runtime, item));
        let item = exempted.as_ref().unwrap_or(item);
        quote!(#self #item)
    }

    /// An error that is raised only if the items exist.
    pub fn error(&self, error: &syn::Error) -> TokenStream {
        let error = error.to_compile_error();
        quote!(#self const _: () = { #error };)
    }
}

impl ToTokens for InheritedAttrs {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let metas = &self.metas;
        tokens.extend(quote!(#(#[#metas])*));
    }
}

/// As much of `meta` as has one of these names, with any `cfg_attr` around it.
fn among(meta: Meta, names: &[&str]) -> Option<TokenStream> {
    if names.iter().any(|name| meta.is(name)) {
        return Some(meta.0);
    }
    let arguments: Vec<TokenTree> = meta.arguments("cfg_attr")?.into_iter().collect();
    let mut parts = (arguments.split(|token| is_punct(token, ','))).map(|part| quote!(#(#part)*));
    let condition = parts.next()?;
    let inner: Vec<TokenStream> = parts.filter_map(|part| among(Meta(part), names)).collect();
    (!inner.is_empty()).then(|| quote!(cfg_attr(#condition, #(#inner),*)))
}
