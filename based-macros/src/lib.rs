//! The procedural macro behind `based_numbers::basis!`. Depend on that crate instead.
//!
//! ```text
//! tokens ─parse→ Invocation ─prove→ ProvedBasis ─emit→ tokens
//! ```
//!
//! `expand` drives the stages. `prove` is plain mathematics and gives a typed
//! `ProofError`, which `message` puts into words.

mod declaration;
mod emit;
mod expand;
mod formula;
mod item;
mod message;
mod parse;
mod prove;
#[cfg(test)]
mod tests;

/// Expands `path::to::based_numbers; declarations`, as `basis!` passes them.
#[proc_macro]
pub fn declare(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand::expand(input.into()).into()
}

/// Expands `path::to::based_numbers; method; body`, as `sign!` and `fused!` pass them.
#[proc_macro]
pub fn formula(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    formula::expand(input.into()).into()
}
