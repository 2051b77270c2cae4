//! The number type: a thin struct, its constants and its kernels.

use based_algebra::expression::print::Name;
use based_algebra::expression::syntax::{Expr, Notation};
use based_algebra::field::{Element, Table};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::data::{Constant, linear_map};
use super::docs;
use super::inherited::InheritedAttrs;
use super::kernel::kernels;
use crate::lookup;
use crate::parse::item::TypeHeader;
use crate::tuning::LARGEST_INLINED_DEGREE;
use crate::verdict::{ProvedType, TypeVerdict};

/// The type or its stand-in, an error for each failed claim, and the macro under its name.
pub fn number_type(runtime: &TokenStream, verdict: &TypeVerdict, label: &str) -> TokenStream {
    let TypeVerdict { header, proved, .. } = verdict;
    let inherited = InheritedAttrs::of([&header.attrs]);
    let definition = match proved {
        Ok(proved) => proved_type(runtime, header, proved),
        Err(error) => rejected_type(header, error),
    };
    let errors = (verdict.failed_claims.iter()).map(|error| inherited.error(error));
    let type_macro = lookup::define_macro(verdict, &inherited, label);
    quote!(#definition #(#errors)* #type_macro)
}

/// A type that has the error as its argument. The compiler lets any use of such a type pass
/// without a word, so this needs no methods, and no guess at the degree.
fn rejected_type(header: &TypeHeader, error: &syn::Error) -> TokenStream {
    let TypeHeader { attrs, vis, name } = header;
    let inherited = InheritedAttrs::of([attrs]);
    let error = error.to_compile_error();
    let stand_in = format_ident!("__Rejected{}", name, span = Span::call_site());
    quote! {
        #inherited #vis struct #stand_in<const ERROR: ::core::primitive::bool>;
        #inherited #vis type #name = #stand_in<{ #error }>;
    }
}

/// The struct, with its basis and table added to its documentation, and all its `impl`s.
fn proved_type(runtime: &TokenStream, header: &TypeHeader, proved: &ProvedType) -> TokenStream {
    let TypeHeader { attrs, vis, name } = header;
    let field = &proved.basis.field;
    let degree = Literal::usize_unsuffixed(field.degree());
    let (width, storage) = match proved.fixed {
        true => (quote!(fixed), quote!(Words)),
        false => (quote!(growing), quote!(Growing)),
    };
    let copy = proved.fixed.then(|| quote!(::core::marker::Copy));
    let docs = docs::of_type(proved);
    let definition = quote! {
        #(#attrs)*
        #docs
        #[derive(::core::clone::Clone, #copy)]
        #vis struct #name {
            storage: #runtime::scope::#storage<#degree>,
        }
    };

    let this = format_ident!("__Number");
    let data = field.constant();
    let (names, hash) = (names(proved), lookup::hash(proved));
    let units = (0..field.degree())
        .map(|index| quote!(#runtime::number_type!(@inline #width Words::unit(#index))));
    let conjugate = (field.degree() == 2).then(|| conjugate(&field.table));
    let access = access(&this, &storage, &degree);
    let kernels = kernels(&this, field);
    let inline = if field.degree() <= LARGEST_INLINED_DEGREE {
        quote!(inline(always))
    } else {
        quote!(inline)
    };
    let body = quote! {
        static FIELD: Field = #data;
        #names
        #access

        // Under one name, `clippy::same_name_method` would object that `Based` has these too.
        type __Inherent = #this;
        impl __Inherent {
            /// The basis elements, as numbers.
            pub const BASIS: [Self; #degree] = [#(#units),*];
            #conjugate
        }
        #kernels
        #[doc(hidden)]
        impl #runtime::literal::Declared<#hash> for #this {}
        #runtime::number_type!(#width #this, #degree, #inline);
    };
    let impls =
        InheritedAttrs::of([attrs]).item(runtime, &scoped(runtime, &[(&this, name)], &body));
    quote!(#definition #impls)
}

/// All that touches the struct's field. That is deprecated along with its type, so a macro of the
/// runtime would be warned.
fn access(this: &Ident, storage: &TokenStream, degree: &Literal) -> TokenStream {
    quote! {
        #[inline(always)]
        const fn wrapped(storage: #storage<#degree>) -> #this {
            #this { storage }
        }

        #[doc(hidden)]
        impl Basis<#degree> for #this {
            type Storage = #storage<#degree>;

            #[inline(always)]
            fn storage(&self) -> &Self::Storage {
                &self.storage
            }
            #[inline(always)]
            fn storage_mut(&mut self) -> &mut Self::Storage {
                &mut self.storage
            }
            #[inline(always)]
            fn wrap(storage: Self::Storage) -> Self {
                Self { storage }
            }
        }
    }
}

/// The statics `NAMES` and `OWN_NAMES`.
fn names(proved: &ProvedType) -> TokenStream {
    let list = |exprs: &[Expr]| exprs.iter().map(Name::of).collect::<Vec<_>>().constant();
    let (own, definitions) = (proved.basis.names(), proved.glossary.definitions());
    let spelt_out = list(&own.iter().map(Expr::spelt_out).collect::<Vec<_>>());
    let elements = match definitions {
        [] => quote!(NAMES),
        _ => list(own),
    };
    let definitions = definitions.iter().map(|definition| {
        let name = definition.name(Notation::Ascii);
        let value = definition.value.spelt_out().print(Notation::Ascii);
        quote!([#name, #value])
    });
    let degree = own.len();
    quote! {
        static NAMES: [Name; #degree] = #spelt_out;
        static OWN_NAMES: text::OwnNames =
            text::OwnNames { elements: &#elements, definitions: &[#(#definitions),*] };
    }
}

/// Puts `body` where the runtime's `scope` hides the user's names. Since that could hide the
/// user's types too, each `(alias, type)` is given its alias first.
pub fn scoped(
    runtime: &TokenStream,
    aliases: &[(&Ident, &dyn ToTokens)],
    body: &TokenStream,
) -> TokenStream {
    let aliases = aliases
        .iter()
        .map(|(alias, name)| quote!(type #alias = #name;));
    quote! {
        const _: () = {
            #(#aliases)*
            const _: () = {
                use #runtime::scope::*;
                #body
            };
        };
    }
}

/// The conjugates of b add up to the coefficient of b in b².
fn conjugate(table: &Table) -> TokenStream {
    let generator = Element::unit(2, 1);
    let square = table.multiply(&generator, &generator);
    let trace = Element::rational(
        2,
        square.numerators()[1].clone(),
        square.denominator().clone(),
    );
    let map = linear_map(&[Element::one(2), &trace - &generator]);
    quote! {
        /// Returns the conjugate, in which the field's square root is negated.
        ///
        /// # Panics
        /// Panics if a `#[basis(fixed)]` type cannot hold the result.
        #[inline]
        #[must_use]
        #[track_caller]
        pub fn conjugate(&self) -> Self {
            Basis::store(const { &#map }.apply(Basis::view(self)))
        }
    }
}
