//! The call that evaluates a formula's operands, and runs it on them.

mod implementation;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;

use super::operand::emitted_at;
use super::{Formula, Step};
use crate::parse::{is_punct, runtime};

/// A block that defines the formula and calls it.
pub fn call(formula: &Formula) -> TokenStream {
    let (facade, steps) = (&formula.facade, &formula.steps);
    let results: usize = formula.results();
    let runtime = runtime(facade);
    let runs = runs(steps);
    let count: usize = runs.iter().map(|run| run.operands.len()).sum();
    let last_run = runs.len() - 1;
    let mut numbers = Vec::new();
    let mut openings = Vec::new();
    for (index, Run { shadows, operands }) in runs.into_iter().enumerate() {
        let (mut names, mut values) = (Vec::new(), Vec::new());
        for operand in operands {
            let span = emitted_at(operand);
            let mut borrowed = quote_spanned!(span=> &(#operand));
            if index < last_run {
                let hidden = span.resolved_at(Span::mixed_site());
                let name = format_ident!("__operand{}", numbers.len(), span = hidden);
                values.push(std::mem::replace(&mut borrowed, quote!(#name)));
                names.push(name);
            }
            numbers.push(
                quote_spanned!(span=> <_ as #runtime::formula::FormulaOperand<_>>::number(#borrowed, &mut ::core::default::Default::default())),
            );
        }
        openings.push((shadows, names, values));
    }
    let operands = quote!(&[#(#numbers),*]);
    let number = quote!(#runtime::formula::Coordinate);
    let values = quote!(#number::__values_of::<__Formula, #count, #results>(#operands));
    let call = match formula.array_length {
        _ if formula.is_sign => quote!(#number::__sign_of::<__Formula, #count>(#operands)),
        Some(_) => values,
        None => quote!(#runtime::formula::only(#values)),
    };
    // A `match` keeps the temporaries of earlier operands alive.
    let call = (openings.iter().rev()).fold(call, |mut inner, (shadows, names, values)| {
        if !names.is_empty() {
            inner = quote!(match (#(#values,)*) { (#(#names,)*) => #inner });
        }
        match shadows[..] {
            [] => inner,
            _ => quote!({
                #(let ref #shadows = #runtime::formula::StepOfExpression; let _ = #shadows;)*
                #inner
            }),
        }
    });
    let formula = implementation::formula(&runtime, formula, count);
    quote!({ #formula #call })
}

/// Operands that are evaluated in one scope.
#[derive(Default)]
struct Run<'a> {
    /// Names from the body's `let`s, which hide the user's own from here on. So an operand that
    /// mentions one is an error, and never means the other.
    shadows: Vec<&'a Ident>,
    operands: Vec<&'a TokenStream>,
}

/// Opens a scope only where an operand may mention a name, since the compiler recurses into each.
fn runs(steps: &[Step]) -> Vec<Run<'_>> {
    let (mut runs, mut run) = (Vec::new(), Run::default());
    let mut unhidden: Vec<(&Ident, String)> = Vec::new();
    for step in steps {
        match step {
            Step::Binding(name) if name != "_" => unhidden.push((name, name.unraw().to_string())),
            Step::Operand(operand) => {
                let words = words(operand);
                let shadows: Vec<&Ident> = unhidden
                    .extract_if(.., |(_, spelling)| words.contains(spelling))
                    .map(|(name, _)| name)
                    .collect();
                if !shadows.is_empty() {
                    runs.push(std::mem::take(&mut run));
                    run.shadows = shadows;
                }
                run.operands.push(operand);
            }
            _ => {}
        }
    }
    runs.push(run);
    runs
}

/// Every word of `operand` that could be a variable: in a format string too, but not after a dot.
fn words(operand: &TokenStream) -> Vec<String> {
    let (mut words, mut pending) = (Vec::new(), vec![operand.clone()]);
    while let Some(stream) = pending.pop() {
        let mut dots: usize = 0;
        for token in stream {
            match &token {
                TokenTree::Group(group) => pending.push(group.stream()),
                TokenTree::Ident(word) if dots != 1 => words.push(word.unraw().to_string()),
                TokenTree::Literal(literal) => {
                    let is_gap = |letter: char| {
                        letter.is_ascii() && !letter.is_alphanumeric() && letter != '_'
                    };
                    words.extend(literal.to_string().split(is_gap).map(String::from));
                }
                _ => {}
            }
            dots = if is_punct(&token, '.') { dots + 1 } else { 0 };
        }
    }
    words
}
