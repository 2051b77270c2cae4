//! A program as an implementation of the runtime's `Formula`, and the call that runs it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

use super::{Operand, Program, Step};

/// `method` is the one of `Based` that takes the formula and its operands.
pub(super) fn emit(facade: &TokenStream, method: &TokenStream, program: &Program) -> TokenStream {
    let runtime = quote!(#facade::__private);
    let count = program.operands.len();
    let statements = program.steps.iter().enumerate().map(statement);
    let result = value(program.steps.len() - 1);
    let clone = matches!(program.steps.last(), Some(Step::Use(_))).then(|| quote!(.clone()));
    let operands = (0..count).map(operand);
    // With the operand's own span, a type error points at it.
    let borrowed = |place: usize| {
        format_ident!(
            "__operand{place}",
            span = program.operands[place].tokens.span()
        )
    };
    let numbers = (0..count).map(borrowed).map(|name| {
        quote_spanned!(name.span()=> <_ as #runtime::surface::FormulaOperand<_>>::number(#name))
    });
    let call = quote! {{
        struct __Formula;
        impl #runtime::number::formula::Formula<#count> for __Formula {
            #[inline(always)]
            #[allow(clippy::all, clippy::pedantic)]
            fn run<__K, __A: #runtime::number::formula::Arithmetic<__K>>(
                [#(#operands),*]: [&__K; #count],
            ) -> ::core::option::Option<__A> {
                #(#statements)*
                ::core::option::Option::Some(#result #clone)
            }
        }
        #facade::Based::#method::<__Formula, #count>([#(#numbers),*])
    }};

    // A `match` keeps its temporaries alive. The body's names shadow the user's own in what
    // follows them, so an operand that mentions one is an error, and never means the other.
    let numbered: Vec<(usize, &Operand)> = program.operands.iter().enumerate().collect();
    let runs = numbered
        .chunk_by(|_, (_, next)| next.after.is_empty())
        .rev();
    runs.fold(call, |inner, run| {
        let shadows = run[0].1.after.iter().map(|name| {
            quote! {
                #[allow(unused_variables, non_snake_case, clippy::all, clippy::pedantic)]
                let #name = #runtime::surface::StepOfExpression;
            }
        });
        let names = run.iter().map(|&(place, _)| borrowed(place));
        let values = run.iter().map(|(_, operand)| &operand.tokens);
        let matched = quote!(match (#(&(#values),)*) { (#(#names,)*) => #inner });
        match run[0].1.after.is_empty() {
            true => matched,
            false => quote!({ #(#shadows)* #matched }),
        }
    })
}

fn statement((place, step): (usize, &Step)) -> TokenStream {
    let own = value(place);
    let pair = |left: usize, right: usize| {
        let [left, right] = [left, right].map(value);
        quote!(&#left, &#right)
    };
    let expression = match *step {
        Step::Operand(place) => {
            let operand = operand(place);
            quote!(__A::lift(#operand)?)
        }
        Step::Repeat {
            operand: own,
            earlier,
            its_step,
        } => {
            let ([own, earlier], lifted) = ([own, earlier].map(operand), value(its_step));
            quote!(if ::core::ptr::eq(#own, #earlier) { #lifted.clone() } else { __A::lift(#own)? })
        }
        Step::Integer(integer) => quote!(__A::integer(#integer)),
        Step::Sum(left, right) | Step::Difference(left, right) => {
            let (pair, minus) = (pair(left, right), matches!(step, Step::Difference(..)));
            quote!(__A::combine::<#minus>(#pair)?)
        }
        Step::Product(left, right) => {
            let pair = pair(left, right);
            quote!(__A::multiply(#pair)?)
        }
        Step::Reciprocal(divisor) => {
            let divisor = value(divisor);
            quote!(__A::recip(&#divisor)?)
        }
        Step::Binding(ref name, step) => {
            let step = value(step);
            return quote!(let #name: &__A = &#step;);
        }
        Step::Use(ref name) => quote!(#name),
    };
    quote!(let #own = #expression;)
}

fn value(place: usize) -> Ident {
    format_ident!("__step{place}", span = Span::mixed_site())
}

fn operand(place: usize) -> Ident {
    format_ident!("__operand{place}", span = Span::mixed_site())
}
