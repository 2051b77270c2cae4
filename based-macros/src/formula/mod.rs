//! `sign!` and `fused!`: an expression as a list of steps over any arithmetic.
//!
//! ```text
//! tokens ─parse→ steps ─emit→ tokens
//! ```

mod call;
mod emit;
mod operand;
mod parse;
mod remainder;

use proc_macro2::{Ident, Literal, Punct, TokenStream};
use quote::quote;

use crate::parse::is_punct;

/// The body of an invocation is a list of these in postfix order: each takes its arguments from a
/// stack of values, and leaves its result there. A list needs no recursion, however long it is.
enum Step {
    /// A Rust expression.
    Operand(TokenStream),
    /// A literal, and its value.
    Integer(Literal, u128),
    /// A name from a `let`, which the compiler resolves again, as only it knows macro hygiene.
    Use(Ident),
    Negation(Punct),
    /// One of `+ - * /`.
    Binary(Punct),
    /// A `let`, which names the value on top and leaves it there.
    Binding(Ident),
}

/// Expands `path::to::based_numbers; method; body`.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let mut part = || -> TokenStream {
        tokens
            .by_ref()
            .take_while(|token| !is_punct(token, ';'))
            .collect()
    };
    let (facade, method) = (part(), part());
    match parse::parse(&quote!(#facade::__private), &Vec::from_iter(tokens)) {
        Ok(steps) => call::call(&facade, &method, &steps),
        Err(error) => error.to_compile_error(),
    }
}
