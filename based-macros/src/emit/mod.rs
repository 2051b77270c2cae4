//! Proved items as Rust, and stand-ins for rejected ones.

pub mod carrier;
mod companion;
mod constant;
mod data;
mod docs;
mod embedding;
mod kernel;
mod number;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::card::Card;
use crate::item::TypeHeader;
pub use companion::{Companion, conditions};
pub use constant::{constant, constant_block, literal, rejected_constant, spoilt_constant};
pub use embedding::conversions;
use number::{NumberType, number_type};

/// The number type, with its basis and table added to its documentation.
pub fn proved_type(runtime: &TokenStream, header: &TypeHeader, card: &Card) -> TokenStream {
    let mut documented = header.clone();
    documented.attrs.push(docs::of_type(card));
    let NumberType { definition, impls } = number_type(runtime, &documented, card);
    let companion = Companion::of([&header.attrs]);
    quote!(#definition #companion #impls)
}

/// A type that has the error as its argument. The compiler lets any use of such a type pass
/// without a word, so this needs no methods, and no guess at the degree.
pub fn rejected_type(header: &TypeHeader, error: &syn::Error) -> TokenStream {
    let TypeHeader {
        attrs, vis, name, ..
    } = header;
    let companion = Companion::of([attrs]);
    let error = error.to_compile_error();
    let stand_in = format_ident!("__Rejected{name}");
    quote! {
        #companion #vis struct #stand_in<const ERROR: ::core::primitive::bool>;
        #companion #vis type #name = #stand_in<{ #error }>;
    }
}
