//! Proved items as Rust, and stand-ins for rejected ones.

pub mod carrier;
mod companion;
mod constant;
mod data;
mod docs;
mod embedding;
pub mod exempt;
mod kernel;
mod number;

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use crate::parse::item::TypeHeader;
pub use companion::{Companion, conditions};
pub use constant::{constant, constant_block, literal, rejected_constant, spoilt_constant, words};
pub use embedding::conversions;
pub use number::proved_type;

/// A type that has the error as its argument. The compiler lets any use of such a type pass
/// without a word, so this needs no methods, and no guess at the degree.
pub fn rejected_type(header: &TypeHeader, error: &syn::Error) -> TokenStream {
    let TypeHeader {
        attrs, vis, name, ..
    } = header;
    let companion = Companion::of([attrs]);
    let error = error.to_compile_error();
    let stand_in = format_ident!("__Rejected{}", name, span = Span::call_site());
    quote! {
        #companion #vis struct #stand_in<const ERROR: ::core::primitive::bool>;
        #companion #vis type #name = #stand_in<{ #error }>;
    }
}
