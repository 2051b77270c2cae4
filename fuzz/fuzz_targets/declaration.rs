//! Source text as the body of each macro: each ends without a panic, and `basis!` emits valid syntax.
#![no_main]

extern crate proc_macro;

// A procedural macro's crate cannot be linked as a library, so its modules are included.
#[path = "../../based-macros/src/emit/mod.rs"]
mod emit;
#[path = "../../based-macros/src/expand.rs"]
mod expand;
#[path = "../../based-macros/src/formula/mod.rs"]
mod formula;
#[path = "../../based-macros/src/lookup/mod.rs"]
mod lookup;
#[path = "../../based-macros/src/message.rs"]
mod message;
#[path = "../../based-macros/src/parse/mod.rs"]
mod parse;
#[path = "../../based-macros/src/prove/mod.rs"]
mod prove;
#[path = "../../based-macros/src/tuning.rs"]
mod tuning;
#[path = "../../based-macros/src/verdict/mod.rs"]
mod verdict;

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::Parser;

/// Attributes and visibilities are passed on unread, for the compiler to judge.
fn passes_on_valid_syntax(body: TokenStream) -> bool {
    let tokens: Vec<TokenTree> = body.into_iter().collect();
    tokens.windows(2).all(|pair| {
        let TokenTree::Group(group) = &pair[1] else {
            return true;
        };
        let both: TokenStream = pair.iter().cloned().collect();
        match &*pair[0].to_string() {
            "#" => syn::Attribute::parse_outer.parse2(both).is_ok(),
            "pub" => syn::parse2::<syn::Visibility>(both).is_ok(),
            _ => passes_on_valid_syntax(group.stream()),
        }
    })
}

libfuzzer_sys::fuzz_target!(|source: &str| {
    if let Ok(body) = source.parse::<TokenStream>() {
        let output: TokenStream = expand::basis(quote::quote!(based_numbers; #body), "fuzz");
        if let Err(error) = syn::parse2::<syn::File>(output.clone())
            && passes_on_valid_syntax(body.clone())
        {
            panic!("{error}: {output}");
        }
        let description = "growing [ 1 , φ = ( 1 + sqrt ( 5 ) ) / 2 ]";
        let literal = quote::quote!(based_numbers; K, #body);
        if expand::ask_for_literal(literal.clone()).is_ok() {
            let _ = expand::literal(quote::quote!(#literal #description));
        }
        expand::embedding(quote::quote!(based_numbers; #body #description #description));
        let _ = expand::sign_or_fused(quote::quote!(based_numbers; fused; #body));
        expand::exempt(body);
    }
});
