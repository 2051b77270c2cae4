//! The value of a `number!`.

use based_algebra::field::Element;

use super::number::{ProvedType, WordFraction};
use crate::message;
use crate::parse::declaration::Declaration;
use crate::parse::item::LiteralItem;

pub enum LiteralVerdict {
    InWords(ProvedType, WordFraction),
    OnHeap(ProvedType, Element),
    /// The type was rejected, and its error is enough.
    Spoilt,
}

/// `owner` is `None` for a rejected type.
pub fn prove_literal(
    item: &LiteralItem,
    owner: Option<Declaration>,
) -> syn::Result<LiteralVerdict> {
    let Some(Ok(owner)) = owner.as_ref().map(ProvedType::prove) else {
        return Ok(LiteralVerdict::Spoilt);
    };
    let (written, value) = owner.express(&item.value, &[], &item.positions)?;
    match WordFraction::of(&value.coefficients) {
        Some(words) => Ok(LiteralVerdict::InWords(owner, words)),
        None if owner.fixed => {
            Err((item.positions).error(written.span, message::OVERSIZED_LITERAL))
        }
        None => Ok(LiteralVerdict::OnHeap(owner, value.coefficients)),
    }
}
