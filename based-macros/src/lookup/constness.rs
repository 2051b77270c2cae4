//! Whether a `number!` will be a constant, judged before its type's description has come.
//!
//! The request stands in a block, beside a check that it reaches the type's own macro.
//! That block must be a `const` one to be repeated in `[number!(…); N]`, and must not be if the
//! value needs the heap. A wrong judgement can cause a compile error, and never a wrong value.

use std::cell::RefCell;

use based_algebra::expression::evaluate::Tower;
use based_algebra::expression::syntax::{self, Glossary};
use based_algebra::field::Element;

use crate::parse::Words;
use crate::parse::item::LiteralItem;
use crate::verdict::{ProvedType, TypeVerdict, WordFraction};

/// The rest of a word is left for what another basis may add to an irrational number.
const MOST_BITS: usize = 48;
/// What stands for a name whose value is unknown. Its powers and reciprocals grow at least as fast
/// as those of a typical basis element.
const UNKNOWN_NAME: &str = "2 + 2^(1/8)";

thread_local! {
    /// The types that this crate has declared so far, by their names.
    static DECLARED: RefCell<Vec<(String, ProvedType)>> = RefCell::default();
}

/// Notes that this crate declares these types.
pub fn remember(types: &[TypeVerdict]) {
    let entry = |own: &TypeVerdict| Some((own.header.name.to_string(), own.proved.clone().ok()?));
    DECLARED.with_borrow_mut(|declared| declared.extend(types.iter().filter_map(entry)));
}

/// Works the value out in each type of that name that this crate has declared. With none, it works
/// the value out in a field of its own.
pub(super) fn fits_words(item: &LiteralItem) -> bool {
    let name = item.owner.name();
    let fits = |(_, proved): &(String, ProvedType)| {
        let (_, value) = proved.express(&item.value, &[], &item.positions).ok()?;
        Some(WordFraction::of(&value.coefficients).is_some())
    };
    let in_all = DECLARED.with_borrow(|declared| {
        let namesakes = declared.iter().filter(|(own, _)| name == own);
        namesakes.filter_map(fits).min()
    });
    in_all.unwrap_or_else(|| match value_alone(&item.value) {
        // A rational number has the same coefficients in every basis.
        Some(value) if value.is_rational() => WordFraction::of(&value).is_some(),
        value => value.is_some_and(|value| value.height() <= MOST_BITS),
    })
}

/// The value over the basis that the expression's own roots give.
fn value_alone(value: &Words) -> Option<Element> {
    let (mut glossary, stand_in) = (Glossary::default(), syntax::parse(UNKNOWN_NAME).ok()?);
    for word in value.source().split(' ') {
        // Numbers, symbols and the grammar's own words are refused as names.
        let name: &str = word.trim_start_matches(|letter: char| !letter.is_alphabetic());
        glossary.define(name, stand_in.clone()).ok();
    }
    let expr = value.expression(&glossary, &[]).ok()?;
    Tower::new().evaluate([&expr]).ok()?.pop()
}
