//! One function for each macro, which passes its input through the stages.
//!
//! None of this needs a compiler around it, so tests can call it.

use proc_macro2::TokenStream;

use crate::{emit, formula, lookup, parse, verdict};

/// `basis!`. `label` must tell this invocation from every other.
pub fn basis(input: TokenStream, label: &str) -> TokenStream {
    let invocation = parse::invocation(input);
    let verdicts = verdict::prove_items(&invocation);
    lookup::remember(&verdicts.types);
    emit::items(&invocation, &verdicts, label)
}

/// An embedding that `basis!` put off, now followed by the descriptions of its two types.
pub fn embedding(input: TokenStream) -> Option<TokenStream> {
    let (input, [source, target]) = lookup::receive(input);
    let invocation = parse::invocation(input);
    let embedding = verdict::prove_embedding(invocation.embeddings.first()?, [source?, target?])?;
    Some(emit::embedding_from_elsewhere(&invocation, &embedding))
}

/// The first half of `number!`, which asks for the description of its type.
pub fn ask_for_literal(input: TokenStream) -> syn::Result<TokenStream> {
    let item = parse::literal(input.clone())?;
    Ok(lookup::ask_for_literal(&item, &input))
}

/// The second half of `number!`, whose input is now followed by that description.
pub fn literal(input: TokenStream) -> syn::Result<TokenStream> {
    let (input, [owner]) = lookup::receive(input);
    let item = parse::literal(input)?;
    let verdict = verdict::prove_literal(&item, owner)?;
    Ok(emit::literal(&item, &verdict))
}

/// `sign!` and `fused!`. Their operands have values only at run time, so there is nothing to prove.
pub fn sign_or_fused(input: TokenStream) -> syn::Result<TokenStream> {
    let formula = formula::parse::formula(input)?;
    Ok(formula::emit::call(&formula))
}

/// The derive `Exempt`, through which emitted code passes if it mentions a deprecated type.
pub fn exempt(input: TokenStream) -> TokenStream {
    let attrs = parse::attributes(input);
    emit::exempted(&attrs)
}
