//! The procedural macro behind `based_numbers::basis!`. Depend on that crate instead.
//!
//! ```text
//! tokens ─parse→ Invocation ─prove→ ProvedBasis ─emit→ tokens
//! ```
//!
//! `expand` drives the stages. `prove` is plain mathematics and gives a typed
//! `ProofError`, which `message` puts into words.

mod card;
mod emit;
mod expand;
mod formula;
mod message;
mod parse;
mod prove;
#[cfg(test)]
mod tests;

use std::sync::atomic::{AtomicUsize, Ordering};

/// Expands `path::to::based_numbers; declarations`, as `basis!` passes them.
#[proc_macro]
pub fn declare(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    // Nothing in the tokens tells two expansions of one `macro_rules!` apart.
    static INVOCATIONS: AtomicUsize = AtomicUsize::new(0);
    let mut crate_name = std::env::var("CARGO_CRATE_NAME").unwrap_or_default();
    crate_name.retain(|c| c.is_ascii_alphanumeric() || c == '_');
    let label = format!(
        "{crate_name}_{}",
        INVOCATIONS.fetch_add(1, Ordering::Relaxed)
    );
    expand::expand(input.into(), &label).into()
}

/// Expands an embedding that `declare!` put off, once the cards of its two types follow it.
#[proc_macro]
pub fn embed(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand::embedding::with_cards(input.into()).into()
}

/// Expands `path::to::based_numbers; Type, expression`, as `number!` passes them.
#[proc_macro]
pub fn ask_for_literal(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let output = expand::literal::ask_for_card(input.into());
    output.unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Expands the same, once the type's card follows it.
#[proc_macro]
pub fn literal(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let output = expand::literal::with_card(input.into());
    output.unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Expands `path::to::based_numbers; method; body`, as `sign!` and `fused!` pass them.
#[proc_macro]
pub fn formula(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    formula::expand(input.into()).into()
}

/// Expands to the item in the attribute `exempt`, where it may mention deprecated types.
#[proc_macro_derive(Exempt, attributes(exempt))]
pub fn exempt(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    emit::exempt::grant(input.into()).into()
}
