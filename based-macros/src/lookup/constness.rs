//! Whether a `number!` will be a constant, judged before its type's description has come.
//!
//! The request stands in a block, beside a check that it reaches the type's own macro.
//! That block must be a `const` one to be repeated in `[number!(…); N]`, and must not be if the
//! value needs the heap. A wrong judgement can cause a compile error, and never a wrong value.

use std::cell::RefCell;

use based_algebra::roots::algebraic::MAX_DEGREE;

use crate::parse::Words;
use crate::parse::item::LiteralItem;
use crate::verdict::{ProvedType, TypeVerdict, WordFraction};

/// The rest of a word is left for what the basis adds.
const MOST_BITS: usize = 40;

thread_local! {
    /// The types that this crate has declared so far, by their names.
    static DECLARED: RefCell<Vec<(String, ProvedType)>> = RefCell::default();
}

/// Notes that this crate declares these types.
pub fn remember(types: &[TypeVerdict]) {
    let entry = |own: &TypeVerdict| Some((own.header.name.to_string(), own.proved.clone().ok()?));
    DECLARED.with_borrow_mut(|declared| declared.extend(types.iter().filter_map(entry)));
}

/// Works the value out in each type of that name that this crate has declared. With none, it goes
/// by the look of the expression.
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
    in_all.unwrap_or_else(|| likely_bits(&item.value).is_some_and(|bits| bits <= MOST_BITS))
}

/// A generous guess at the length of the coefficients, or `None` if they could have any.
fn likely_bits(value: &Words) -> Option<usize> {
    let source = value.source().replace('_', "");
    let words: Vec<&str> = source.split(' ').collect();
    let is_numeral = |word: &str| word.starts_with(|first: char| first.is_ascii_digit());
    let (mut bits, mut power, mut degree, mut inverts): (usize, usize, usize, bool) =
        (0, 1, 1, false);
    for (place, &word) in words.iter().enumerate() {
        match word {
            "^" | "**" => power = power.checked_mul(words.get(place + 1)?.parse().ok()?)?,
            "/" => inverts |= !is_numeral(words.get(place + 1)?),
            _ if is_numeral(word) => {
                let (whole, decimals) = word.split_once('.').unwrap_or((word, ""));
                let digits: u64 = format!("{whole}{decimals}").parse().ok()?;
                let scale: u64 = 10_u64.checked_pow(decimals.len().try_into().ok()?)?;
                bits += digits.max(scale).ilog2() as usize + 1;
            }
            _ if word.starts_with(char::is_alphabetic) => {
                bits += 1;
                let own: usize = if word == "sqrt" { 2 } else { MAX_DEGREE };
                degree = MAX_DEGREE.min(degree * own);
            }
            _ => {}
        }
    }
    // A reciprocal is longer by a factor of up to the degree.
    (bits.checked_mul(power)?).checked_mul(if inverts { degree } else { 1 })
}
