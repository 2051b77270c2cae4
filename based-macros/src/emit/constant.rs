//! Associated constants, and literals.

use based_algebra::expression::syntax::Expr;
use based_algebra::field::Element;
use dashu_int::IBig;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::{Companion, carrier, docs};
use crate::card::Card;
use crate::parse::item::{ConstantBlock, ConstantItem, LiteralItem, TypeHeader};
use crate::prove::Combination;

/// The `impl` that holds some emitted constants.
pub fn constant_block(
    runtime: &TokenStream,
    owner: &TypeHeader,
    block: &ConstantBlock,
    constants: TokenStream,
) -> TokenStream {
    let companion = Companion::of([&owner.attrs]);
    let ConstantBlock { attrs, owner, .. } = block;
    companion.item(runtime, &quote!(#(#attrs)* impl #owner { #constants }))
}

/// The constant, or `None` if its value does not fit inline words, as that of a `const` must.
pub fn constant(item: &ConstantItem, written: &Expr, value: &Combination) -> Option<TokenStream> {
    let docs = docs::of_constant(written, value);
    let words = words(&value.coefficients)?;
    Some(definition(
        item,
        Some(docs),
        &quote!(Self::from_fraction(#words)),
    ))
}

/// A constant whose value is the error.
pub fn rejected_constant(item: &ConstantItem, error: &syn::Error) -> TokenStream {
    definition(item, None, &error.to_compile_error())
}

/// A constant that uses a rejected one, whose error is enough.
pub fn spoilt_constant(item: &ConstantItem, rejected: &Ident) -> TokenStream {
    definition(item, None, &quote!(Self::#rejected))
}

fn definition(item: &ConstantItem, docs: Option<TokenStream>, value: &TokenStream) -> TokenStream {
    let ConstantItem {
        attrs, vis, name, ..
    } = item;
    quote!(#(#attrs)* #docs #vis const #name: Self = #value;)
}

/// The value of a `number!`, or `None` if a fixed type cannot hold it.
pub fn literal(item: &LiteralItem, card: &Card, value: &Element) -> Option<TokenStream> {
    let LiteralItem { runtime, owner, .. } = item;
    if let Some(words) = words(value) {
        let check = carrier::check(runtime, owner, card);
        return Some(quote!(const { #check; <#owner>::from_fraction(#words) }));
    }
    let bytes = |integer: &IBig| Literal::byte_string(&integer.to_le_bytes());
    let (numerators, denominator) = (
        value.numerators().iter().map(bytes),
        bytes(value.denominator()),
    );
    let hash = card.hash();
    (!card.fixed).then(|| {
        quote! {
            #runtime::literal::too_large_for_a_const::<#owner, #hash>(&[#(#numerators),*], #denominator)
        }
    })
}

/// The arguments of `from_fraction`, if the value fits them.
pub fn words(value: &Element) -> Option<TokenStream> {
    let numerators: Vec<i64> = (value.numerators().iter())
        .map(|numerator| numerator.try_into().ok())
        .collect::<Option<_>>()?;
    let denominator: u64 = value.denominator().try_into().ok()?;
    Some(quote!([#(#numerators),*], #denominator))
}
