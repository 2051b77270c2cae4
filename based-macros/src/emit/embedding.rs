//! `From` and `TryFrom` between two declared types.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::companion::{Companion, conditions};
use super::data::linear_map;
use super::number::scoped;
use crate::item::{EmbeddingItem, TypeHeader};
use crate::prove::Embedding;

/// The two types of an embedding.
pub struct Ends<'a> {
    pub source: &'a TypeHeader,
    pub target: &'a TypeHeader,
}

impl Ends<'_> {
    /// The conversion, and the way back unless one of `reverses` declares that.
    ///
    /// A rejected embedding gets the same `impl`s, so that their uses raise no more errors.
    pub fn conversions(
        &self,
        runtime: &TokenStream,
        item: &EmbeddingItem,
        reverses: &[&EmbeddingItem],
        embedding: &syn::Result<Embedding>,
    ) -> TokenStream {
        let [image, preimage]: [TokenStream; 2] = match embedding {
            Ok(embedding) => {
                let map: TokenStream = linear_map(&embedding.images);
                let inverse: TokenStream = linear_map(&embedding.left_inverse());
                [
                    quote!(const { &#map }.apply(Basis::view(&value))),
                    quote!(const { &#map }.preimage(const { &#inverse }, Basis::view(&value))),
                ]
            }
            Err(error) => [error.to_compile_error(), quote!(None)],
        };
        let always_fits: bool = !self.target.fixed
            || (self.source.fixed
                && embedding
                    .as_ref()
                    .map_or(true, Embedding::only_moves_coefficients));
        let [source, target]: [Ident; 2] = [format_ident!("__Source"), format_ident!("__Target")];
        let forward: TokenStream = if always_fits {
            quote! {
                impl From<#source> for #target {
                    #[inline]
                    fn from(value: #source) -> Self {
                        Basis::store(#image)
                    }
                }
            }
        } else {
            try_from(&source, &target, &quote!(Some(#image)))
        };
        let backward: TokenStream = try_from(&target, &source, &preimage);
        let reverse_conditions = reverses.iter().map(|reverse| {
            let conditions: Vec<&TokenStream> = conditions(&reverse.attrs);
            quote!(all(#(#conditions),*))
        });
        let attrs = &item.attrs;
        let body: TokenStream = quote! {
            #(#attrs)*
            #forward
            #[cfg(not(any(#(#reverse_conditions),*)))]
            #backward
        };
        let companion: Companion =
            Companion::of([&item.attrs, &self.source.attrs, &self.target.attrs]);
        let impls: TokenStream = scoped(
            runtime,
            &[(&source, &item.source), (&target, &item.target)],
            &body,
        );
        quote!(#companion #impls)
    }
}

/// `converted` is `None` where `value` is not in the field of `to`.
fn try_from(from: &Ident, to: &Ident, converted: &TokenStream) -> TokenStream {
    quote! {
        impl TryFrom<#from> for #to {
            type Error = ConversionError;

            #[inline]
            fn try_from(value: #from) -> Result<Self, ConversionError> {
                Basis::try_store(#converted.ok_or(ConversionError::NotInField)?)
                    .ok_or(ConversionError::DoesNotFit)
            }
        }
    }
}
