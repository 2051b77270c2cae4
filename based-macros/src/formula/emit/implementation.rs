//! The steps as an implementation of the runtime's `Formula`.
//!
//! They are written as a list, which the runtime follows in a loop. Unless the formula is very long
//! they are written as straight-line code too, which is faster, but takes stack for each step in a
//! debug build.

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::formula::{Formula, Step, shape};
use crate::tuning::{MOST_UNROLLED_STEPS, MOST_UNROLLED_STEPS_IN_DEBUG};

/// Defines `__Formula`, which has `count` operands.
pub(super) fn formula(runtime: &TokenStream, formula: &Formula, count: usize) -> TokenStream {
    let (steps, ends_in_quotients) = (&formula.steps, formula.ends_in_quotients);
    let results: usize = formula.results();
    let module = quote!(#runtime::formula);
    let repeated: Vec<bool> = shape::repeated_divisions(steps);
    let degree = shape::degree(steps).map_or(quote!(None), |degree| quote!(Some(#degree)));
    let (length, listed) = (steps.len(), listed(steps, &repeated));
    let own_steps = quote!(<Self as #module::Formula<#count, #results>>::STEPS);
    let operands = Ident::new("__operands", Span::mixed_site());
    let shortcut = (length <= MOST_UNROLLED_STEPS).then(|| {
        let unrolled = unrolled(steps, &repeated, &operands);
        let gate =
            (length > MOST_UNROLLED_STEPS_IN_DEBUG).then(|| quote!(#[cfg(not(debug_assertions))]));
        quote! {
            #gate
            if const { #own_steps.len() <= __A::MOST_UNROLLED } {
                return { #unrolled };
            }
        }
    });
    quote! {
        struct __Formula;
        impl #module::Formula<#count, #results> for __Formula {
            const STEPS: &'static [#module::Step] = &{
                use #module::{Action as __Action, Source as __Source, Step as __Step};
                #listed
            };
            const DEGREE: ::core::option::Option<::core::primitive::usize> =
                ::core::option::Option::#degree;
            const ENDS_IN_QUOTIENTS: ::core::primitive::bool = #ends_in_quotients;

            // Inlined in a debug build, the formulas of one function would add up on its stack.
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn run<__K, __A: #module::Arithmetic<__K>>(
                #operands: &[&__K; #count],
            ) -> ::core::option::Option<[__A; #results]> {
                #shortcut
                #module::follow(#own_steps, #operands)
            }
        }
    }
}

/// The body of a block whose value is an array of the runtime's `Step`s.
fn listed(steps: &[Step], repeated: &[bool]) -> TokenStream {
    let mut statements: Vec<TokenStream> = Vec::new();
    let mut listed: Vec<(&str, TokenStream)> = Vec::new();
    let mut bindings: usize = 0;
    for (place, step) in steps.iter().enumerate() {
        match step {
            Step::Operand(_) => listed.push(("Push", quote!(__Source::Operand))),
            Step::Integer(_, integer) => {
                listed.push(("Push", quote!(__Source::Integer(&#integer))))
            }
            Step::Use(name) => {
                let own = value(place);
                statements.push(quote!(let #own = #name;));
                listed.push(("Push", quote!(#own)));
            }
            Step::Negation(_) => listed.push(("Negation", quote!(__Source::Top))),
            Step::Binary(symbol) => {
                let action: &str = match symbol.as_char() {
                    '+' => "Sum",
                    '-' => "Difference",
                    '*' => "Product",
                    _ if repeated[place] => "RepeatedQuotient",
                    _ => "Quotient",
                };
                // The operator takes a value that was about to be pushed.
                let pushed = listed.pop_if(|(last, _)| *last == "Push");
                listed.push((action, pushed.map_or(quote!(__Source::Top), |(_, own)| own)));
            }
            Step::Binding(name) => {
                statements.push(quote!(let #name = __Source::Copy(#bindings);));
                bindings += 1;
            }
        }
    }
    let items = listed.iter().map(|(action, source)| {
        let action = format_ident!("{action}");
        quote!(__Step(__Action::#action, #source))
    });
    quote!(#(#statements)* [#(#items),*])
}

/// The body of a block that has a `let` for each step.
fn unrolled(steps: &[Step], repeated: &[bool], operands: &Ident) -> TokenStream {
    let (mut statements, mut stack) = (Vec::new(), Vec::new());
    let last_divisor = Ident::new("__last_divisor", Span::mixed_site());
    if repeated.contains(&true) {
        statements.push(quote!(let mut #last_divisor = ::core::option::Option::None;));
    }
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
                    (first, its_step) => {
                        quote!(__A::repeat(&#its_step, #operand, #operands[#first])?)
                    }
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
                    _ if repeated[place] => {
                        quote!(__A::divide_again(&#left, &#right, &mut #last_divisor)?)
                    }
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
    quote!(#(#statements)* ::core::option::Option::Some([#(__A::clone(&#stack)),*]))
}

fn value(place: usize) -> Ident {
    format_ident!("__step{place}", span = Span::mixed_site())
}
