//! The steps as an implementation of the runtime's `Formula`.
//!
//! They are written as a list, which the runtime follows in a loop. Unless the formula is very long
//! they are written as straight-line code too, which is faster, but takes stack for each step in a
//! debug build.

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::formula::Step;
use crate::tuning::{MOST_UNROLLED_STEPS, MOST_UNROLLED_STEPS_IN_DEBUG};

/// Defines `__Formula`, which has `count` operands.
pub(super) fn formula(runtime: &TokenStream, steps: &[Step], count: usize) -> TokenStream {
    let module = quote!(#runtime::formula);
    let (length, listed) = (steps.len(), listed(steps));
    let operands = Ident::new("__operands", Span::mixed_site());
    let shortcut = (length <= MOST_UNROLLED_STEPS).then(|| {
        let unrolled = unrolled(steps, &operands);
        let gate =
            (length > MOST_UNROLLED_STEPS_IN_DEBUG).then(|| quote!(#[cfg(not(debug_assertions))]));
        quote! {
            #gate
            if const { #module::is_unrolled::<__A>(#length, ::core::cfg!(debug_assertions)) } {
                return { #unrolled };
            }
        }
    });
    quote! {
        struct __Formula;
        impl #module::Formula<#count> for __Formula {
            // Inlined in a debug build, the formulas of one function would add up on its stack.
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn run<__K, __A: #module::Arithmetic<__K>>(
                #operands: &[&__K; #count],
            ) -> ::core::option::Option<__A> {
                use #module::Step as __Step;
                const __STEPS: &[__Step] = &{ #listed };
                #shortcut
                #module::follow(__STEPS, #operands)
            }
        }
    }
}

/// The body of a block whose value is an array of the runtime's `Step`s.
fn listed(steps: &[Step]) -> TokenStream {
    let (mut statements, mut items) = (Vec::new(), Vec::new());
    let mut bindings: usize = 0;
    for (place, step) in steps.iter().enumerate() {
        items.push(match step {
            Step::Operand(_) => quote!(__Step::Operand),
            Step::Integer(_, integer) => quote!(__Step::Integer(&#integer)),
            Step::Negation(_) => quote!(__Step::Negation),
            Step::Binary(symbol) => match symbol.as_char() {
                '+' => quote!(__Step::Sum),
                '-' => quote!(__Step::Difference),
                '*' => quote!(__Step::Product),
                _ => quote!(__Step::Quotient),
            },
            Step::Use(name) => {
                let own = value(place);
                statements.push(quote!(let #own = #name;));
                quote!(#own)
            }
            Step::Binding(name) => {
                statements.push(quote!(let #name = __Step::Copy(#bindings);));
                bindings += 1;
                continue;
            }
        });
    }
    quote!(#(#statements)* [#(#items),*])
}

/// The body of a block that has a `let` for each step.
fn unrolled(steps: &[Step], operands: &Ident) -> TokenStream {
    let (mut statements, mut stack) = (Vec::new(), Vec::new());
    // For each spelling of an operand, the first that has it, and its step.
    let mut lifted: HashMap<String, (usize, Ident)> = HashMap::new();
    let mut count: usize = 0;
    for (place, step) in steps.iter().enumerate() {
        let own = value(place);
        let mut pop = || stack.pop().expect("an operator follows its arguments");
        let expression = match step {
            Step::Operand(tokens) => {
                let (index, operand) = (count, quote!(#operands[#count]));
                count += 1;
                match lifted
                    .entry(tokens.to_string())
                    .or_insert((index, own.clone()))
                {
                    (first, _) if *first == index => quote!(__A::lift(#operand)?),
                    // One that is spelt as an earlier one may be the very same number.
                    (first, its_step) => quote! {
                        if ::core::ptr::eq(#operand, #operands[#first]) { #its_step.clone() } else { __A::lift(#operand)? }
                    },
                }
            }
            Step::Integer(_, integer) => match i64::try_from(*integer) {
                Ok(word) => quote!(__A::integer(#word)),
                Err(_) => quote!(__A::natural(#integer)?),
            },
            Step::Use(name) => quote!(#name),
            Step::Negation(_) => {
                let inner = pop();
                quote!(__A::negate(&#inner)?)
            }
            Step::Binary(symbol) => {
                let (right, left) = (pop(), pop());
                match symbol.as_char() {
                    '+' => quote!(__A::combine::<false>(&#left, &#right)?),
                    '-' => quote!(__A::combine::<true>(&#left, &#right)?),
                    '*' => quote!(__A::multiply(&#left, &#right)?),
                    _ => quote!(__A::divide(&#left, &#right)?),
                }
            }
            Step::Binding(name) => {
                let named = pop();
                statements.push(quote!(let #name: &__A = &#named;));
                continue;
            }
        };
        statements.push(quote!(let #own = #expression;));
        stack.push(own);
    }
    let clone = matches!(steps.last(), Some(Step::Use(_))).then(|| quote!(.clone()));
    quote!(#(#statements)* ::core::option::Option::Some(#(#stack)* #clone))
}

fn value(place: usize) -> Ident {
    format_ident!("__step{place}", span = Span::mixed_site())
}
