//! The way through the stages, for each item of an invocation.
//!
//! A rejected item still defines its name, so that the user sees its one error and no others.
//! None of this needs a compiler around it, so tests can call it.

mod constants;
pub mod embedding;
mod foresight;
pub mod literal;

use proc_macro2::TokenStream;

use crate::card::Card;
use crate::emit::carrier::Carrier;
use crate::emit::{self, Companion};
use crate::parse::item::{Invocation, Positions, TypeHeader, TypeItem};
use crate::parse::parse;
use crate::prove::ProofError;

/// The whole of `basis!`. `label` must tell this invocation from every other.
pub fn expand(input: TokenStream, label: &str) -> TokenStream {
    let invocation = parse(input);
    let mut output: TokenStream = (invocation.errors.iter())
        .map(syn::Error::to_compile_error)
        .collect();
    let mut types = Vec::new();
    for item in &invocation.types {
        let (header, carrier) = (&item.header, Carrier::new(&item.header, label));
        let card = number_type(&invocation, item, &mut output)
            .inspect_err(|error| output.extend(emit::rejected_type(header, error)))
            .ok();
        output.extend(carrier.definition(card.as_ref()));
        types.push(Declared {
            header,
            carrier,
            card,
        });
    }
    output.extend(constants::expand(&invocation, &types));
    for item in &invocation.embeddings {
        output.extend(embedding::expand(&invocation, &types, item));
    }
    output
}

/// A type of this invocation. One name may be declared several times, under different `cfg`s.
struct Declared<'a> {
    header: &'a TypeHeader,
    carrier: Carrier<'a>,
    /// `None` if the type was rejected.
    card: Option<Card>,
}

/// Emits the type, with an error for each false claim, unless its basis is rejected.
fn number_type(
    invocation: &Invocation,
    TypeItem {
        header,
        declaration,
    }: &TypeItem,
    output: &mut TokenStream,
) -> syn::Result<Card> {
    let placed = |error| placed(error, &invocation.positions);
    let declaration = declaration.as_ref().map_err(Clone::clone)?;
    let card = Card::prove(declaration, header.fixed).map_err(placed)?;
    card.remember(&header.name);
    output.extend(emit::proved_type(&invocation.runtime, header, &card));
    for claim in &declaration.claims {
        if let Err(error) = card.basis.check(claim) {
            output.extend(Companion::of([&header.attrs]).error(&placed(error)));
        }
    }
    Ok(card)
}

fn placed(error: ProofError, positions: &Positions) -> syn::Error {
    positions.error(error.span, error.kind)
}
