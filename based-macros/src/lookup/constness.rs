//! Whether a `number!` will be a constant, judged before its type's card has come.
//!
//! The request for the card stands in a block, beside a check that it reaches the type's own macro.
//! That block must be a `const` one to be repeated in `[number!(…); N]`, and must not be if the
//! value needs the heap. A wrong judgement can cause a compile error, and never a wrong value.

use based_algebra::roots::algebraic::MAX_DEGREE;

use crate::card::Card;
use crate::emit;
use crate::parse::Words;
use crate::parse::item::LiteralItem;

/// The rest of a word is left for what the basis adds.
const MOST_BITS: usize = 40;

/// Works the value out in each type of that name that this crate has declared. With none, it goes
/// by the look of the expression.
pub(super) fn fits_words(item: &LiteralItem) -> bool {
    let fits = |card: &Card| {
        let expr = item.value.expression(&card.glossary, &[]).ok()?;
        Some(emit::words(&card.basis.express(&expr).ok()?.coefficients).is_some())
    };
    let in_all = (Card::namesakes(&item.owner.name()).iter().filter_map(fits)).min();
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
