//! Code that may mention a deprecated type without an `allow`, which the user may have forbidden.
//!
//! The compiler does not warn of deprecation in what a derive emits, so the code goes through one.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::quote;

use crate::parse::Attribute;

/// An item that expands to `item` by way of the derive.
pub fn request(runtime: &TokenStream, item: &TokenStream) -> TokenStream {
    quote! {
        const _: () = {
            #[derive(#runtime::Exempt)]
            #[exempt(#item)]
            struct __Exempt;
        };
    }
}

/// Expands the derive, given the attributes of the struct that [`request`] wrote.
pub fn exempted(attrs: &[Attribute]) -> TokenStream {
    let items = attrs
        .iter()
        .filter_map(|attr| attr.meta().arguments("exempt"));
    items.map(adopted).collect()
}

/// The same tokens at the same places, as the derive's own.
fn adopted(tokens: TokenStream) -> TokenStream {
    let adopt = |mut token: TokenTree| {
        let span = token.span().resolved_at(Span::call_site());
        match &token {
            // Only its span says which crate this is.
            TokenTree::Ident(word) if word == "$crate" => return token,
            TokenTree::Group(group) => {
                token = Group::new(group.delimiter(), adopted(group.stream())).into();
            }
            _ => {}
        }
        token.set_span(span);
        token
    };
    tokens.into_iter().map(adopt).collect()
}
