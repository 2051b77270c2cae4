//! The numbers that a rational function can have as coefficients.

use alloc::string::String;
use core::hash::Hash;

use based_algebra::expression::print::{DecimalForm, Name};
use based_algebra::field::{Element, Table};

use crate::Based;
use crate::Rat;
use crate::convert;

/// [`Rat`] or any declared type: what a [`RationalFn`](super::RationalFn) can be taken over.
///
/// It is sealed, and serves only as a bound.
pub trait Coefficient: InField + Clone + Eq + Hash {}

impl Coefficient for Rat {}
impl<T: Based> Coefficient for T {}

/// A number that can be handed to the code shared by all fields.
pub trait InField: Sized {
    /// The products of the basis.
    const TABLE: &'static Table;

    /// How the basis is printed beside `symbol`. The name of its first element, 1, is not read.
    fn basis_names(symbol: &str) -> &'static [Name];
    /// The coefficients.
    fn lower(&self) -> Element;
    /// The number, unless it is of a fixed type that cannot hold it.
    fn raise(element: Element) -> Option<Self>;
    /// The number with these coefficients, as a correctly rounded decimal.
    fn print_rounded(element: &Element, form: DecimalForm) -> String;
}

impl InField for Rat {
    const TABLE: &'static Table = &Table::RATIONALS;

    fn basis_names(_symbol: &str) -> &'static [Name] {
        const { &[Name::new("1", "1", "1")] }
    }

    fn lower(&self) -> Element {
        convert::from_coeffs(core::slice::from_ref(self))
    }

    fn raise(element: Element) -> Option<Self> {
        let numerator = convert::to_bigint(&element.numerators()[0]);
        Some(Rat::new_raw(
            numerator,
            convert::to_bigint(element.denominator()),
        ))
    }

    fn print_rounded(element: &Element, form: DecimalForm) -> String {
        form.print(&element.numerators()[0], element.denominator())
    }
}

impl<T: Based> InField for T {
    const TABLE: &'static Table = &T::FIELD.table;

    /// A symbol that has one of the type's own names in it has the basis spelt out.
    fn basis_names(symbol: &str) -> &'static [Name] {
        match T::__OWN_NAMES.glossary().occurs_in(symbol) {
            true => T::NAMES,
            false => T::__OWN_NAMES.elements,
        }
    }

    fn lower(&self) -> Element {
        self.to_element()
    }

    fn raise(element: Element) -> Option<Self> {
        T::from_element(element)
    }

    fn print_rounded(element: &Element, form: DecimalForm) -> String {
        based_algebra::expression::print::rounded(T::FIELD, element, form)
    }
}
