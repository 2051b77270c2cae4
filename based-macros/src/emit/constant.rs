//! Associated constants.

use based_algebra::expression::syntax::Expr;
use proc_macro2::TokenStream;
use quote::quote;

use super::{Companion, docs};
use crate::item::{ConstantBlock, ConstantItem, TypeHeader};
use crate::prove::Combination;

/// The `impl` that holds some emitted constants.
pub fn constant_block(
    owner: &TypeHeader,
    block: &ConstantBlock,
    constants: TokenStream,
) -> TokenStream {
    let companion = Companion::of([&owner.attrs]);
    let ConstantBlock { attrs, owner, .. } = block;
    quote!(#companion #(#attrs)* impl #owner { #constants })
}

/// The constant, or `None` if its value does not fit inline words, as that of a `const` must.
pub fn constant(item: &ConstantItem, written: &Expr, value: &Combination) -> Option<TokenStream> {
    let numerators: Vec<i64> = (value.coefficients.numerators().iter())
        .map(|numerator| numerator.try_into().ok())
        .collect::<Option<_>>()?;
    let denominator: u64 = value.coefficients.denominator().try_into().ok()?;
    let docs = docs::of_constant(written, value);
    let ConstantItem {
        attrs, vis, name, ..
    } = item;
    Some(quote! {
        #(#attrs)*
        #docs
        #vis const #name: Self = Self::from_fraction([#(#numerators),*], #denominator);
    })
}

/// A constant whose value is the error.
pub fn rejected_constant(item: &ConstantItem, error: &syn::Error) -> TokenStream {
    let ConstantItem {
        attrs, vis, name, ..
    } = item;
    let error = error.to_compile_error();
    quote!(#(#attrs)* #vis const #name: Self = #error;)
}
