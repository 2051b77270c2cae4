//! `number!`, which first asks for its type's card.

use proc_macro2::TokenStream;
use quote::quote;

use super::{foresight, placed};
use crate::card::Card;
use crate::emit::{self, carrier};
use crate::parse::item::LiteralItem;
use crate::{message, parse};

/// Expands `path::to::based_numbers; Type, expression`.
pub fn ask_for_card(input: TokenStream) -> syn::Result<TokenStream> {
    let item = parse::literal(input.clone())?;
    let LiteralItem { runtime, owner, .. } = &item;
    let constness = foresight::fits_words(&item).then(|| quote!(const));
    let probe = carrier::probe(runtime, owner);
    let value = carrier::relay(&[owner, &quote!(#runtime::literal)], &input);
    Ok(quote!(#constness { #probe; (#value) }))
}

/// Expands the same, followed by the card.
pub fn with_card(input: TokenStream) -> syn::Result<TokenStream> {
    let (input, [card]) = Card::split_off(input);
    let item = parse::literal(input)?;
    let LiteralItem {
        owner,
        value,
        positions,
        ..
    } = &item;
    // The type was rejected, and its error is enough.
    let Some(card) = card else {
        return Ok(quote!(<#owner>::REJECTED));
    };
    let expr = (value.expression(&card.glossary, &[])).map_err(|error| error.placed(positions))?;
    let value = (card.basis.express(&expr)).map_err(|error| placed(error, positions))?;
    emit::literal(&item, &card, &value.coefficients)
        .ok_or_else(|| positions.error(expr.span, message::OVERSIZED_LITERAL))
}
