//! Source text as the body of `basis!`: the macro ends without a panic and emits valid syntax.
#![no_main]

extern crate proc_macro;

// A procedural macro's crate cannot be linked as a library, so its modules are included.
#[path = "../../based-macros/src/declaration.rs"]
mod declaration;
#[path = "../../based-macros/src/emit/mod.rs"]
mod emit;
#[path = "../../based-macros/src/expand.rs"]
mod expand;
#[path = "../../based-macros/src/item.rs"]
mod item;
#[path = "../../based-macros/src/message.rs"]
mod message;
#[path = "../../based-macros/src/parse/mod.rs"]
mod parse;
#[path = "../../based-macros/src/prove/mod.rs"]
mod prove;

use proc_macro2::TokenStream;

libfuzzer_sys::fuzz_target!(|source: &str| {
    if let Ok(body) = source.parse::<TokenStream>() {
        let output: TokenStream = expand::expand(quote::quote!(based_numbers; #body));
        if let Err(error) = syn::parse2::<syn::File>(output.clone()) {
            panic!("{error}: {output}");
        }
    }
});
