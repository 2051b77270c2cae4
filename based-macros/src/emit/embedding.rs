//! `From` and `TryFrom` between two declared types.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::data::linear_map;
use super::inherited::InheritedAttrs;
use super::number::scoped;
use crate::lookup;
use crate::parse::conditions;
use crate::parse::item::Invocation;
use crate::verdict::{Conversion, EmbeddingVerdict};

/// An embedding in `basis!`: its conversions, or a request for the types that it lacks.
pub fn embedding(invocation: &Invocation, verdict: &EmbeddingVerdict, label: &str) -> TokenStream {
    let (headers, item, impls) = match verdict {
        EmbeddingVerdict::Decided(headers, conversion) => {
            let impls = conversions(invocation, conversion);
            (headers.map(Some), conversion.item, impls)
        }
        EmbeddingVerdict::Deferred(headers, item) => {
            let request = lookup::ask_for_embedding(invocation, item, *headers, label);
            (*headers, *item, request)
        }
        EmbeddingVerdict::Rejected(item, error) => {
            return InheritedAttrs::of([&item.attrs]).error(error);
        }
    };
    let attrs = headers.into_iter().flatten().map(|header| &header.attrs);
    let inherited = InheritedAttrs::of(attrs.chain([&item.attrs]));
    inherited.item(&invocation.runtime, &quote!(const _: () = { #impls };))
}

/// The conversions between types that were looked up, with a check that the right ones were found.
pub fn embedding_from_elsewhere(invocation: &Invocation, conversion: &Conversion) -> TokenStream {
    let Conversion { item, ends, .. } = conversion;
    let checks = ([&item.source, &item.target].into_iter().zip(ends))
        .map(|(path, end)| lookup::check(&invocation.runtime, path, end));
    let impls = conversions(invocation, conversion);
    quote!(#(const _: () = #checks;)* #impls)
}

/// The conversion, and the way back unless the invocation declares that too.
///
/// A rejected embedding gets the same `impl`s, so that their uses raise no more errors.
fn conversions(invocation: &Invocation, conversion: &Conversion) -> TokenStream {
    let (item, [source, target]) = (conversion.item, &conversion.ends);
    let embedding = conversion.embedding.as_ref();
    let [image, preimage] = match embedding {
        Ok(embedding) => {
            let map = linear_map(&embedding.images);
            let inverse = linear_map(&embedding.preimages);
            [
                quote!(const { &#map }.apply(Basis::view(value))),
                quote!(const { &#map }.preimage(const { &#inverse }, Basis::view(value))),
            ]
        }
        Err(error) => [error.to_compile_error(), quote!(None)],
    };
    let always_fits = !target.fixed
        || (source.fixed && embedding.map_or(true, |own| own.only_moves_coefficients));
    let [source, target] = [format_ident!("__Source"), format_ident!("__Target")];
    let forward = if always_fits {
        from(&source, &target, &quote!(Basis::store(#image)))
    } else {
        try_from(&source, &target, &quote!(conversions::try_store(#image)))
    };
    let checked = quote!(conversions::converted(#preimage, ConversionError::NotInField));
    let backward = try_from(&target, &source, &checked);
    let reverse_conditions = invocation.reverses(item).map(|reverse| {
        let conditions = conditions(&reverse.attrs);
        quote!(all(#(#conditions),*))
    });
    let undeclared = quote!(#[cfg(not(any(#(#reverse_conditions),*)))]);
    let attrs = &item.attrs;
    let [by_reference, by_value] = forward;
    let body = quote! {
        #by_reference
        #(#attrs)*
        #by_value
        #(#undeclared #backward)*
    };
    let aliases: [(&Ident, &dyn ToTokens); 2] = [(&source, &item.source), (&target, &item.target)];
    scoped(&invocation.runtime, &aliases, &body)
}

/// The `impl`s of `From` by reference and by value. In `body`, `value` is a reference.
fn from(source: &Ident, target: &Ident, body: &TokenStream) -> [TokenStream; 2] {
    let by_value = quote!(From::from(&value));
    [(quote!(&#source), body), (quote!(#source), &by_value)].map(|(source, body)| {
        quote! {
            impl From<#source> for #target {
                #[inline]
                fn from(value: #source) -> Self { #body }
            }
        }
    })
}

/// As [`from`], for a conversion that can fail.
fn try_from(source: &Ident, target: &Ident, body: &TokenStream) -> [TokenStream; 2] {
    let by_value = quote!(TryFrom::try_from(&value));
    [(quote!(&#source), body), (quote!(#source), &by_value)].map(|(source, body)| {
        quote! {
            impl TryFrom<#source> for #target {
                type Error = ConversionError;

                #[inline]
                fn try_from(value: #source) -> Result<Self, ConversionError> { #body }
            }
        }
    })
}
