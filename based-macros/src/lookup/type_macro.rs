//! The macro under a type's name, which adds the type's description to its input and passes it on.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::description;
use crate::parse::item::TypeHeader;
use crate::verdict::TypeVerdict;

/// A path to the macro that no name of the user's can hide.
pub fn path(header: &TypeHeader, label: &str) -> TokenStream {
    let [hidden, name] = names(header, label);
    quote!(#hidden::#name)
}

/// Defines the macro, with the attributes that it inherits from its type.
///
/// It takes the type's name through a glob, which gives way to any macro that the user has of that
/// name. In a module of its own it does not count as a non-local definition, even in a function body.
pub fn define_macro(verdict: &TypeVerdict, inherited: &dyn ToTokens, label: &str) -> TokenStream {
    let ([hidden, name], vis) = (names(verdict.header, label), &verdict.header.vis);
    let description = description::write(verdict.proved.as_ref().ok());
    // A crate of procedural macros may export nothing else.
    let is_exported = match &*vis.to_string() {
        "pub" => quote!(not(proc_macro)),
        _ => quote!(any()),
    };
    quote! {
        #inherited
        #[doc(hidden)]
        mod #hidden {
            #[doc(hidden)]
            #[cfg_attr(#is_exported, macro_export)]
            macro_rules! #hidden {
                ([$($next:tt)*] $($input:tt)*) => { $($next)*! { $($input)* #description } };
            }
            #[cfg(#is_exported)]
            #[doc(hidden)]
            pub use #hidden as #name;
            #[cfg(not(#is_exported))]
            pub(crate) use #hidden as #name;
        }
        #inherited
        #[doc(hidden)]
        #vis use #hidden::*;
    }
}

/// The name of the macro and of a module around it, and then the type's name.
///
/// An exported macro lands at the root of its crate, so `label` must tell this invocation from every
/// other. Both names are part of the expansion, where the compiler does not mind that they are unused.
fn names(header: &TypeHeader, label: &str) -> [Ident; 2] {
    let mut name = header.name.clone();
    name.set_span(Span::call_site());
    [format_ident!("__basis_{label}_{}", name), name]
}
