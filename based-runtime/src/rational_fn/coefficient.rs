//! The numbers that a rational function can have as coefficients.

use alloc::string::String;
use core::hash::Hash;

use based_algebra::expression::print::{DecimalForm, Name};
use based_algebra::field::{Element, Table};

use crate::based::Based;
use crate::number::{Rat, convert};

/// A type that can be the coefficients of a [`RationalFn`](super::RationalFn): [`Rat`], or any type
/// declared with `basis!`.
///
/// Use this trait only as a bound. It is not meant to be implemented outside this library.
pub trait Coefficient: Clone + Eq + Hash {
    /// The products of the basis.
    #[doc(hidden)]
    const __TABLE: &'static Table;

    /// How the basis is printed beside `symbol`. The name of its first element, 1, is not read.
    #[doc(hidden)]
    fn __basis_names(symbol: &str) -> &'static [Name];
    /// The coefficients.
    #[doc(hidden)]
    fn __lower(&self) -> Element;
    /// The number, unless it is of a fixed type that cannot hold it.
    #[doc(hidden)]
    fn __raise(element: Element) -> Option<Self>;
    /// The number with these coefficients, as a correctly rounded decimal.
    #[doc(hidden)]
    fn __print_rounded(element: &Element, form: DecimalForm) -> String;
}

impl Coefficient for Rat {
    const __TABLE: &'static Table = &Table::RATIONALS;

    fn __basis_names(_symbol: &str) -> &'static [Name] {
        const { &[Name::new("1", "1", "1")] }
    }

    fn __lower(&self) -> Element {
        let [numerator, denominator] = [self.numer(), self.denom()].map(convert::from_bigint);
        Element::rational(1, numerator, denominator)
    }

    fn __raise(element: Element) -> Option<Self> {
        let numerator = convert::to_bigint(&element.numerators()[0]);
        Some(Rat::new_raw(
            numerator,
            convert::to_bigint(element.denominator()),
        ))
    }

    fn __print_rounded(element: &Element, form: DecimalForm) -> String {
        form.print(&element.numerators()[0], element.denominator())
    }
}

impl<T: Based> Coefficient for T {
    const __TABLE: &'static Table = &T::FIELD.table;

    /// A symbol that has one of the type's own names in it has the basis spelt out.
    fn __basis_names(symbol: &str) -> &'static [Name] {
        match T::__OWN_NAMES.glossary().occurs_in(symbol) {
            true => T::NAMES,
            false => T::__OWN_NAMES.elements,
        }
    }

    fn __lower(&self) -> Element {
        self.to_element()
    }

    fn __raise(element: Element) -> Option<Self> {
        T::from_element(element)
    }

    fn __print_rounded(element: &Element, form: DecimalForm) -> String {
        based_algebra::expression::print::rounded(T::FIELD, element, form)
    }
}
