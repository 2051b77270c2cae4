//! `impl From<A> for B;`, at once if this invocation declares both, and else once it has their cards.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::Declared;
use crate::card::Card;
use crate::emit::{self, Companion, carrier};
use crate::message;
use crate::parse::item::{EmbeddingItem, Invocation, TypePath};
use crate::parse::parse;
use crate::prove::Embedding;

pub(super) fn expand(
    invocation: &Invocation,
    types: &[Declared],
    item: &EmbeddingItem,
) -> TokenStream {
    if item.source == item.target {
        let error = syn::Error::new_spanned(&item.target, message::EMBEDDING_IN_ITSELF);
        return Companion::of([&item.attrs]).error(&error);
    }
    let mut output = TokenStream::new();
    for source in declarations(types, &item.source) {
        for target in declarations(types, &item.target) {
            let impls = match [source, target].map(|end| end.map(|end| end.card.as_ref())) {
                [Some(None), _] | [_, Some(None)] => continue,
                [Some(Some(source)), Some(Some(target))] => {
                    conversions(invocation, item, [source, target])
                }
                _ => ask_for_cards(invocation, item, [source, target]),
            };
            let ends = [source, target].into_iter().flatten();
            let companion = Companion::of(ends.map(|end| &end.header.attrs).chain([&item.attrs]));
            output.extend(companion.item(&invocation.runtime, &quote!(const _: () = { #impls };)));
        }
    }
    output
}

/// Expands what [`ask_for_cards`] sent, which now ends in the two cards.
pub fn with_cards(input: TokenStream) -> TokenStream {
    let (input, cards) = Card::split_off(input);
    let invocation = parse(input);
    let ([Some(source), Some(target)], [item, ..]) = (&cards, &invocation.embeddings[..]) else {
        return TokenStream::new();
    };
    let checks = [(&item.source, source), (&item.target, target)]
        .map(|(path, card)| carrier::check(&invocation.runtime, path, card));
    let impls = conversions(&invocation, item, [source, target]);
    quote!(#(const _: () = #checks;)* #impls)
}

/// The declarations that `path` names, or one `None` for a type from elsewhere.
fn declarations<'a>(types: &'a [Declared], path: &TypePath) -> Vec<Option<&'a Declared<'a>>> {
    let is_named = |own: &&Declared| own.header.name == path.to_string();
    let found: Vec<_> = types.iter().filter(is_named).map(Some).collect();
    if found.is_empty() { vec![None] } else { found }
}

fn ask_for_cards(
    invocation: &Invocation,
    item: &EmbeddingItem,
    [source, target]: [Option<&Declared>; 2],
) -> TokenStream {
    let Invocation {
        facade, runtime, ..
    } = invocation;
    let [source, target] = [(source, &item.source), (target, &item.target)]
        .map(|(end, path)| end.map_or_else(|| path.to_token_stream(), |end| end.carrier.path()));
    let items = [item].into_iter().chain(reverses(invocation, item)).map(
        |EmbeddingItem {
             attrs,
             source,
             target,
         }| quote!(#(#attrs)* impl From<#source> for #target;),
    );
    let probes = [&source, &target].map(|name| carrier::probe(runtime, name));
    let impls = carrier::relay(
        &[&source, &target, &quote!(#runtime::embed)],
        &quote!(#facade; #(#items)*),
    );
    quote!(#(#probes;)* #impls)
}

fn conversions(
    invocation: &Invocation,
    item: &EmbeddingItem,
    [source, target]: [&Card; 2],
) -> TokenStream {
    let embedding = Embedding::prove(&source.basis, &target.basis)
        .map_err(|error| syn::Error::new_spanned(&item.source, error.kind));
    let reverses = reverses(invocation, item);
    emit::conversions(
        &invocation.runtime,
        item,
        &reverses,
        [source, target],
        &embedding,
    )
}

fn reverses<'a>(invocation: &'a Invocation, item: &EmbeddingItem) -> Vec<&'a EmbeddingItem> {
    (invocation.embeddings.iter())
        .filter(|other| other.source == item.target && other.target == item.source)
        .collect()
}
