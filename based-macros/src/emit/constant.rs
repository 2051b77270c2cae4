//! Associated constants, and literals.

use dashu_int::IBig;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::docs;
use super::inherited::InheritedAttrs;
use crate::lookup;
use crate::parse::item::{ConstantBlock, ConstantItem, LiteralItem};
use crate::verdict::{BlockVerdict, ConstantVerdict, LiteralVerdict, WordFraction};

/// The `impl` that holds a block's constants.
pub fn block(runtime: &TokenStream, verdict: &BlockVerdict) -> TokenStream {
    let ConstantBlock { attrs, owner, .. } = verdict.block;
    let constants = (verdict.block.constants.iter().zip(&verdict.constants))
        .map(|(item, verdict)| constant(item, verdict));
    let inherited = InheritedAttrs::of([&verdict.owner.attrs]);
    inherited.item(runtime, &quote!(#(#attrs)* impl #owner { #(#constants)* }))
}

/// A rejected constant has the error as its value.
fn constant(item: &ConstantItem, verdict: &syn::Result<ConstantVerdict>) -> TokenStream {
    let (docs, value) = match verdict {
        Ok(ConstantVerdict::Proved(written, value, words)) => {
            let (docs, value) = (docs::of_constant(written, value), from_fraction(words));
            (Some(docs), quote!(Self::#value))
        }
        Ok(ConstantVerdict::Spoilt(rejected)) => (None, quote!(Self::#rejected)),
        Err(error) => (None, error.to_compile_error()),
    };
    let (attrs, vis, name) = (&item.attrs, &item.vis, &item.name);
    quote!(#(#attrs)* #docs #vis const #name: Self = #value;)
}

/// The value of a `number!`.
pub fn literal(item: &LiteralItem, verdict: &LiteralVerdict) -> TokenStream {
    let LiteralItem { runtime, owner, .. } = item;
    match verdict {
        LiteralVerdict::InWords(proved, words) => {
            let (check, value) = (lookup::check(runtime, owner, proved), from_fraction(words));
            quote!(const { #check; <#owner>::#value })
        }
        LiteralVerdict::OnHeap(proved, value) => {
            let bytes = |integer: &IBig| Literal::byte_string(&integer.to_le_bytes());
            let numerators = value.numerators().iter().map(bytes);
            let (denominator, hash) = (bytes(value.denominator()), lookup::hash(proved));
            quote! {
                #runtime::literal::too_large_for_a_const::<#owner, #hash>(&[#(#numerators),*], #denominator)
            }
        }
        LiteralVerdict::Spoilt => quote!(<#owner>::REJECTED),
    }
}

fn from_fraction(words: &WordFraction) -> TokenStream {
    let (numerators, denominator) = (&words.numerators, words.denominator);
    quote!(from_fraction([#(#numerators),*], #denominator))
}
