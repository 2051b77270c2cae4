//! The procedural macros of `based-numbers`. Depend on that crate instead.
//!
//! ```text
//! tokens ─parse→ Invocation ─prove→ Verdicts ─emit→ tokens
//! ```
//!
//! `expand` has one function for each macro, which calls the stages in turn. `prove` is plain
//! mathematics, and gives a typed `ProofError` that `message` puts into words. `verdict` runs it on
//! each item. `lookup` finds a type that another invocation declared.

mod emit;
mod expand;
mod formula;
mod lookup;
mod message;
mod parse;
mod prove;
#[cfg(test)]
mod tests;
mod tuning;
mod verdict;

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
    expand::basis(input.into(), &label).into()
}

/// Expands an embedding that `declare!` put off, once the descriptions of its two types follow it.
#[proc_macro]
pub fn embed(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand::embedding(input.into()).unwrap_or_default().into()
}

/// Expands `path::to::based_numbers; Type, expression`, as `number!` passes them.
#[proc_macro]
pub fn ask_for_literal(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    or_error(expand::ask_for_literal(input.into()))
}

/// Expands the same, once the type's description follows it.
#[proc_macro]
pub fn literal(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    or_error(expand::literal(input.into()))
}

/// Expands `path::to::based_numbers; method; body`, as `sign!` and `fused!` pass them.
#[proc_macro]
pub fn formula(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    or_error(expand::sign_or_fused(input.into()))
}

/// Expands to the item in the attribute `exempt`, where it may mention deprecated types.
#[proc_macro_derive(Exempt, attributes(exempt))]
pub fn exempt(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand::exempt(input.into()).into()
}

fn or_error(output: syn::Result<proc_macro2::TokenStream>) -> proc_macro::TokenStream {
    output.unwrap_or_else(syn::Error::into_compile_error).into()
}
