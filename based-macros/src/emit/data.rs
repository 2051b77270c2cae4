//! The runtime's data, written as constant expressions.

use std::borrow::Cow;

use based_algebra::expression::print::Name;
use based_algebra::field::{
    Element, Entry, Field, Generator, IndexSet, Literal, ModularBasis, RealRoot, Table,
};
use based_algebra::integer;
use proc_macro2::TokenStream;
use quote::quote;

/// A value that emitted code can spell out.
pub trait Constant {
    /// The expression, in the names of the runtime's `scope`.
    fn constant(&self) -> TokenStream;
}

impl<Item: Constant> Constant for [Item] {
    fn constant(&self) -> TokenStream {
        let items = self.iter().map(Constant::constant);
        quote!([#(#items),*])
    }
}

/// The inner `const` makes the list live for ever, although its items could have destructors.
impl<Item: Constant + Clone> Constant for Cow<'_, [Item]> {
    fn constant(&self) -> TokenStream {
        let items = self[..].constant();
        quote!(Cow::Borrowed(const { &#items }))
    }
}

impl Constant for Literal {
    fn constant(&self) -> TokenStream {
        match self {
            Self::Word(word) => quote!(Literal::Word(#word)),
            Self::Bytes(bytes) => {
                let bytes = proc_macro2::Literal::byte_string(bytes);
                quote!(Literal::Bytes(Cow::Borrowed(#bytes)))
            }
        }
    }
}

impl Constant for (u8, Literal) {
    fn constant(&self) -> TokenStream {
        let (target, weight) = (self.0, self.1.constant());
        quote!((#target, #weight))
    }
}

impl Constant for Entry {
    fn constant(&self) -> TokenStream {
        let pairs = self
            .pairs
            .iter()
            .map(|[left, right]| quote!([#left, #right]));
        let weights = self.weights.constant();
        quote!(Entry { pairs: Cow::Borrowed(&[#(#pairs),*]), weights: #weights })
    }
}

impl Constant for IndexSet {
    fn constant(&self) -> TokenStream {
        let Self(bits) = self;
        quote!(IndexSet(#bits))
    }
}

impl Constant for Name {
    fn constant(&self) -> TokenStream {
        let (unicode, ascii, latex, is_own) =
            (&self.unicode, &self.ascii, &self.latex, self.is_own);
        quote!(Name {
            unicode: Cow::Borrowed(#unicode),
            ascii: Cow::Borrowed(#ascii),
            latex: Cow::Borrowed(#latex),
            is_own: #is_own,
        })
    }
}

impl Constant for usize {
    fn constant(&self) -> TokenStream {
        quote!(#self)
    }
}

impl Constant for u64 {
    fn constant(&self) -> TokenStream {
        quote!(#self)
    }
}

/// Spells out each struct as a literal of its fields.
macro_rules! by_fields {
    ($($name:ident { $($field:ident),* })*) => {$(
        impl Constant for $name {
            fn constant(&self) -> TokenStream {
                $(let $field = self.$field.constant();)*
                quote!($name { $($field: #$field),* })
            }
        }
    )*};
}

by_fields! {
    Table { degree, denominator, growth, entries, tower }
    RealRoot { polynomial, centre, bits }
    Generator { root, coefficients, numerators, denominator }
    ModularBasis { polynomial, to_powers, from_powers }
    Field { table, generator, approximations }
}

/// The `LinearMap` that sends each basis element to its image.
pub fn linear_map(images: &[Element]) -> TokenStream {
    let common = integer::lcm(images.iter().map(Element::denominator));
    let rows = (0..images[0].degree()).map(|row| {
        let entry = |image: &Element| {
            Literal::new(&(&image.numerators()[row] * (&common / image.denominator())))
        };
        images
            .iter()
            .map(entry)
            .collect::<Vec<Literal>>()
            .constant()
    });
    let denominator = Literal::new(&common).constant();
    quote!(LinearMap { rows: [#(#rows),*], denominator: #denominator })
}
