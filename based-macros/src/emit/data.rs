//! The runtime's data, written as constant expressions.

use based_algebra::expression::print::Name;
use based_algebra::field::{Element, Entry, Field, Generator, IndexSet, Literal, RealRoot, Table};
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
        let weights = borrowed(&self.weights);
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
        let Self {
            unicode,
            ascii,
            latex,
            is_own,
        } = self;
        quote!(Name {
            unicode: Cow::Borrowed(#unicode),
            ascii: Cow::Borrowed(#ascii),
            latex: Cow::Borrowed(#latex),
            is_own: #is_own,
        })
    }
}

impl Constant for Table {
    fn constant(&self) -> TokenStream {
        let Self { degree, growth, .. } = self;
        let [denominator, entries, tower] = [
            self.denominator.constant(),
            borrowed(&self.entries),
            borrowed(&self.tower),
        ];
        quote!(Table { degree: #degree, denominator: #denominator, growth: #growth, entries: #entries, tower: #tower })
    }
}

impl Constant for RealRoot {
    fn constant(&self) -> TokenStream {
        let bits = self.bits;
        let [polynomial, centre] = [borrowed(&self.polynomial), self.centre.constant()];
        quote!(RealRoot { polynomial: #polynomial, centre: #centre, bits: #bits })
    }
}

impl Constant for Generator {
    fn constant(&self) -> TokenStream {
        let [root, coefficients, numerators, denominator] = [
            self.root.constant(),
            borrowed(&self.coefficients),
            borrowed(&self.numerators),
            self.denominator.constant(),
        ];
        quote!(Generator { root: #root, coefficients: #coefficients, numerators: #numerators, denominator: #denominator })
    }
}

impl Constant for Field {
    fn constant(&self) -> TokenStream {
        let [table, generator, approximations] = [
            self.table.constant(),
            self.generator.constant(),
            borrowed(&self.approximations),
        ];
        quote!(Field { table: #table, generator: #generator, approximations: #approximations })
    }
}

/// The inner `const` makes the list live for ever, although its items could have destructors.
fn borrowed<Item: Constant>(items: &[Item]) -> TokenStream {
    let items = items.constant();
    quote!(Cow::Borrowed(const { &#items }))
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
