//! `From` and `TryFrom` between two declared types.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::companion::conditions;
use super::data::linear_map;
use super::number::scoped;
use crate::card::Card;
use crate::parse::item::EmbeddingItem;
use crate::prove::Embedding;

/// The conversion, and the way back unless one of `reverses` declares that.
///
/// A rejected embedding gets the same `impl`s, so that their uses raise no more errors.
pub fn conversions(
    runtime: &TokenStream,
    item: &EmbeddingItem,
    reverses: &[&EmbeddingItem],
    [source, target]: [&Card; 2],
    embedding: &syn::Result<Embedding>,
) -> TokenStream {
    let [image, preimage] = match embedding {
        Ok(embedding) => {
            let map = linear_map(&embedding.images);
            let inverse = linear_map(&embedding.left_inverse());
            [
                quote!(const { &#map }.apply(Basis::view(value))),
                quote!(const { &#map }.preimage(const { &#inverse }, Basis::view(value))),
            ]
        }
        Err(error) => [error.to_compile_error(), quote!(None)],
    };
    let always_fits = !target.fixed
        || (source.fixed
            && embedding
                .as_ref()
                .map_or(true, Embedding::only_moves_coefficients));
    let [source, target] = [format_ident!("__Source"), format_ident!("__Target")];
    let forward = if always_fits {
        from(&source, &target, &quote!(Basis::store(#image)))
    } else {
        try_from(&source, &target, &quote!(conversions::try_store(#image)))
    };
    let checked = quote!(conversions::converted(#preimage, ConversionError::NotInField));
    let backward = try_from(&target, &source, &checked);
    let reverse_conditions = reverses.iter().map(|reverse| {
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
    scoped(
        runtime,
        &[(&source, &item.source), (&target, &item.target)],
        &body,
    )
}

/// The `impl`s by reference and by value. In `body`, `value` is a reference.
fn from(source: &Ident, target: &Ident, body: &TokenStream) -> [TokenStream; 2] {
    [
        (quote!(&#source), body),
        (quote!(#source), &quote!(From::from(&value))),
    ]
    .map(|(source, body)| {
        quote! {
            impl From<#source> for #target {
                #[inline]
                fn from(value: #source) -> Self {
                    #body
                }
            }
        }
    })
}

/// As [`from`], for a conversion that can fail.
fn try_from(source: &Ident, target: &Ident, body: &TokenStream) -> [TokenStream; 2] {
    [
        (quote!(&#source), body),
        (quote!(#source), &quote!(TryFrom::try_from(&value))),
    ]
    .map(|(source, body)| {
        quote! {
            impl TryFrom<#source> for #target {
                type Error = ConversionError;

                #[inline]
                fn try_from(value: #source) -> Result<Self, ConversionError> {
                    #body
                }
            }
        }
    })
}
