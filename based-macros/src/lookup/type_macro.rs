//! The macro that carries a type's [`Card`], and the calls that ask for it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::Companion;
use crate::card::Card;
use crate::parse::item::{TypeHeader, TypePath};

/// The macro of one declaration.
pub struct Carrier<'a> {
    header: &'a TypeHeader,
    /// The name of the macro, and of a module around it. An exported macro lands at the root of
    /// its crate, so no two may share one.
    hidden: Ident,
}

impl<'a> Carrier<'a> {
    /// `label` must tell this invocation from every other.
    pub fn new(header: &'a TypeHeader, label: &str) -> Self {
        let hidden = format_ident!("__basis_{label}_{}", header.name, span = Span::call_site());
        Self { header, hidden }
    }

    /// A path to the macro that no name of the user's can hide.
    pub fn path(&self) -> TokenStream {
        let (hidden, name) = (&self.hidden, self.name());
        quote!(#hidden::#name)
    }

    /// Defines the macro. It takes the type's name through a glob, which gives way to any macro
    /// that the user has of that name. In a module of its own it does not count as a non-local
    /// definition, even in a function body.
    pub fn definition(&self, card: Option<&Card>) -> TokenStream {
        let TypeHeader { attrs, vis, .. } = self.header;
        let (hidden, name) = (&self.hidden, self.name());
        let card = card.map_or(quote!(""), Card::to_token_stream);
        // A crate of procedural macros may export nothing else.
        let is_exported = match &*vis.to_string() {
            "pub" => quote!(not(proc_macro)),
            _ => quote!(any()),
        };
        let companion = Companion::of([attrs]);
        quote! {
            #companion
            #[doc(hidden)]
            mod #hidden {
                #[doc(hidden)]
                #[cfg_attr(#is_exported, macro_export)]
                macro_rules! #hidden {
                    ([$($next:tt)*] $($input:tt)*) => { $($next)*! { $($input)* #card } };
                }
                #[cfg(#is_exported)]
                #[doc(hidden)]
                pub use #hidden as #name;
                #[cfg(not(#is_exported))]
                pub(crate) use #hidden as #name;
            }
            #companion
            #[doc(hidden)]
            #vis use #hidden::*;
        }
    }

    /// As part of the expansion, where the compiler does not mind that it is unused.
    fn name(&self) -> Ident {
        let mut name = self.header.name.clone();
        name.set_span(Span::call_site());
        name
    }
}

/// Calls each of `macros` in turn. The last is given `input`, and then the cards of the others.
pub fn relay(macros: &[&dyn ToTokens], input: &TokenStream) -> TokenStream {
    let (first, rest) = (macros[0], &macros[1..]);
    quote!(#first! { #([#rest])* #input })
}

/// An expression that compiles only if the macro `name` is a carrier. One of the user's own might
/// accept whatever [`relay`] gives it, and put anything in its place.
pub fn probe(runtime: &TokenStream, name: &dyn ToTokens) -> TokenStream {
    let answer = relay(
        &[name, &quote!(#runtime::card_arrived)],
        &TokenStream::new(),
    );
    quote!(#runtime::literal::expect_carrier(&#answer))
}

/// An expression that compiles only if `card` is that of `owner`.
pub fn check(runtime: &TokenStream, owner: &TypePath, card: &Card) -> TokenStream {
    let hash = card.hash();
    quote!(#runtime::literal::check::<#owner, #hash>())
}
