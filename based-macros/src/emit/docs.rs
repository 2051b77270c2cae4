//! The documentation that the macro adds to the user's own.

use based_algebra::expression::print::{self, Name};
use based_algebra::expression::syntax::{Expr, Notation};
use based_algebra::field::{Element, Table};
use proc_macro2::TokenStream;
use quote::quote;

use crate::message::list;
use crate::prove::Combination;
use crate::verdict::ProvedType;

/// If any element's name has more characters than this, the table calls them all by index.
const LONGEST_NAME_IN_TABLE: usize = 12;

/// The basis and its multiplication table.
pub fn of_type(proved: &ProvedType) -> TokenStream {
    let (basis, glossary) = (&proved.basis, &proved.glossary);
    let elements = list(basis.names(), Notation::Unicode);
    let mut text = format!("Exact real numbers over the basis `{elements}`.");
    for definition in glossary.definitions() {
        let name = definition.name(Notation::Unicode);
        text += &format!(" `{name}` is `{}`.", definition.value);
    }
    text += "\n\n# Multiplication table\n\n";
    let mut names: Vec<Name> = basis.names().iter().map(Name::of).collect();
    if names
        .iter()
        .any(|name| name.unicode.chars().count() > LONGEST_NAME_IN_TABLE)
    {
        for (index, name) in names.iter_mut().enumerate().skip(1) {
            name.unicode = format!("b{index}").into();
            text += &format!("- `b{index}` is `{}`\n", basis.names()[index]);
        }
        text += "\n";
    }
    paragraphs(&(text + &multiplication_table(&basis.field.table, &names)))
}

/// The value, as it was written and over the basis.
pub fn of_constant(written: &Expr, value: &Combination) -> TokenStream {
    let mut forms = vec![written.to_string(), value.to_string()];
    forms.dedup();
    paragraphs(&format!("Exactly `{}`.", forms.join("`, which is `")))
}

fn multiplication_table(table: &Table, names: &[Name]) -> String {
    let unit = |index: usize| Element::unit(table.degree, index);
    let cell =
        |element: &Element| format!(" `{}` |", print::print(names, element, Notation::Unicode));
    let row = |left: usize| -> String {
        (0..table.degree)
            .map(|right| cell(&table.multiply(&unit(left), &unit(right))))
            .collect()
    };
    let mut markdown = format!("| × |{}\n|{}\n", row(0), " --- |".repeat(table.degree + 1));
    for left in 0..table.degree {
        markdown += &format!("|{}{}\n", cell(&unit(left)), row(left));
    }
    markdown
}

/// The blank line parts the text from whatever the user wrote.
fn paragraphs(text: &str) -> TokenStream {
    let text = format!("\n\n{text}");
    quote!(#[doc = #text])
}
