//! The calls that ask for the descriptions of types.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{constness, type_macro};
use crate::parse::item::{EmbeddingItem, Invocation, LiteralItem, TypeHeader};

/// Calls `literal!` with `input`, and then the description of the item's type.
pub fn ask_for_literal(item: &LiteralItem, input: &TokenStream) -> TokenStream {
    let LiteralItem { runtime, owner, .. } = item;
    let constness = constness::fits_words(item).then(|| quote!(const));
    let probe = probe(runtime, owner);
    let value = relay(&[owner, &quote!(#runtime::literal)], input);
    quote!(#constness { #probe; (#value) })
}

/// Calls `embed!` with `item`, those that declare its way back, and the descriptions of its types.
/// A type has a header if this invocation declares it.
pub fn ask_for_embedding(
    invocation: &Invocation,
    item: &EmbeddingItem,
    [source, target]: [Option<&TypeHeader>; 2],
    label: &str,
) -> TokenStream {
    let (facade, runtime) = (&invocation.facade, &invocation.runtime);
    let [source, target] = [(source, &item.source), (target, &item.target)].map(|end| match end {
        (Some(header), _) => type_macro::path(header, label),
        (None, path) => path.to_token_stream(),
    });
    let items = [item].into_iter().chain(invocation.reverses(item));
    let items = items.map(|item| {
        let (attrs, source, target) = (&item.attrs, &item.source, &item.target);
        quote!(#(#attrs)* impl From<#source> for #target;)
    });
    let probes = [&source, &target].map(|name| probe(runtime, name));
    let impls = relay(
        &[&source, &target, &quote!(#runtime::embed)],
        &quote!(#facade; #(#items)*),
    );
    quote!(#(#probes;)* #impls)
}

/// Calls each of `macros` in turn. The last is given `input`, and then the others' descriptions.
fn relay(macros: &[&dyn ToTokens], input: &TokenStream) -> TokenStream {
    let (first, rest) = (macros[0], &macros[1..]);
    quote!(#first! { #([#rest])* #input })
}

/// An expression that compiles only if `name` is a type's macro. One of the user's own might accept
/// whatever [`relay`] gives it, and put anything in its place.
fn probe(runtime: &TokenStream, name: &dyn ToTokens) -> TokenStream {
    let answer = relay(
        &[name, &quote!(#runtime::description_arrived)],
        &TokenStream::new(),
    );
    quote!(#runtime::literal::expect_type_macro(&#answer))
}
