//! An element of a field as text.

mod decimal;
mod name;
mod sum;

use alloc::string::String;

use dashu_int::ops::UnsignedAbs;

use crate::expression::syntax::Notation;
use crate::field::{Element, Field};
pub use decimal::DecimalForm;
pub use name::{Name, stands_bare};
pub use sum::{Term, print_sum, print_terms};

/// An element over a basis with these names. The first is not used, as that element is 1.
pub fn print(names: &[Name], element: &Element, notation: Notation) -> String {
    let terms = element
        .numerators()
        .iter()
        .enumerate()
        .map(|(index, coefficient)| Term {
            coefficient,
            name: (index > 0).then(|| &names[index]),
        });
    print_sum(terms, &element.denominator().unsigned_abs(), notation)
}

/// An element as a correctly rounded decimal.
pub fn rounded(field: &Field, element: &Element, form: DecimalForm) -> String {
    field.round(element, form.bits(0), |numerator, denominator| {
        form.print(numerator, denominator)
    })
}
