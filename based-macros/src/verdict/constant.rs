//! The constants of each type, in order, so that each can use those before it.

use based_algebra::expression::syntax::Definition;
use proc_macro2::{Ident, TokenStream};

use super::{Declared, placed};
use crate::card::Card;
use crate::emit::{self, Companion};
use crate::message;
use crate::parse::item::{ConstantBlock, ConstantItem, Invocation, Positions, TypeHeader};

pub(super) fn expand(invocation: &Invocation, types: &[Declared]) -> TokenStream {
    let blocks = &invocation.constant_blocks;
    let mut output = TokenStream::new();
    for ConstantBlock { attrs, owner, .. } in blocks {
        if types.iter().all(|own| own.header.name != *owner) {
            let error = syn::Error::new(owner.span(), message::undeclared_owner(owner));
            output.extend(Companion::of([attrs]).error(&error));
        }
    }
    for Declared { header, card, .. } in types {
        let Some(card) = card else { continue };
        let mut owner = Owner {
            header,
            card,
            positions: &invocation.positions,
            earlier: Vec::new(),
        };
        for block in blocks.iter().filter(|block| block.owner == header.name) {
            let constants = (block.constants.iter()).map(|item| owner.constant(block, item));
            output.extend(emit::constant_block(
                &invocation.runtime,
                header,
                block,
                constants.collect(),
            ));
        }
    }
    output
}

struct Owner<'a> {
    header: &'a TypeHeader,
    card: &'a Card,
    positions: &'a Positions,
    earlier: Vec<Earlier<'a>>,
}

struct Earlier<'a> {
    name: &'a Ident,
    /// Those of its `cfg`s, and of its block's.
    conditions: Vec<String>,
    /// By its coefficients, so that a chain of constants does not grow. `None` if it was rejected.
    definition: Option<Definition>,
}

impl<'a> Owner<'a> {
    fn constant(&mut self, block: &ConstantBlock, item: &'a ConstantItem) -> TokenStream {
        let conditions: Vec<String> = [&block.attrs, &item.attrs]
            .into_iter()
            .flat_map(|attrs| emit::conditions(attrs))
            .map(|condition| condition.to_string())
            .collect();
        let (tokens, definition) = (self.prove(item, &conditions))
            .unwrap_or_else(|error| (emit::rejected_constant(item, &error), None));
        self.earlier.push(Earlier {
            name: &item.name,
            conditions,
            definition,
        });
        tokens
    }

    fn prove(
        &self,
        item: &ConstantItem,
        conditions: &[String],
    ) -> syn::Result<(TokenStream, Option<Definition>)> {
        let words = item.value.as_ref().map_err(Clone::clone)?;
        let mut used = Vec::new();
        for Earlier { name, .. } in &self.earlier {
            let Some(span) = words.find_constant(&name.to_string()) else {
                continue;
            };
            let is_present = |own: &&Earlier| {
                own.name == *name && own.conditions.iter().all(|own| conditions.contains(own))
            };
            let present = (self.earlier.iter().find(is_present)).ok_or_else(|| {
                self.positions
                    .error(span, message::conditional_constant(name))
            })?;
            match &present.definition {
                Some(definition) => used.push(definition.clone()),
                None => return Ok((emit::spoilt_constant(item, name), None)),
            }
        }

        let expr = (words.expression(&self.card.glossary, &used))
            .map_err(|error| error.placed(self.positions))?;
        let value =
            (self.card.basis.express(&expr)).map_err(|error| placed(error, self.positions))?;
        let tokens = emit::constant(item, &expr, &value).ok_or_else(|| {
            let message = message::oversized_constant(self.header, &item.name, &value);
            self.positions.error(expr.span, message)
        })?;
        let definition = Definition::verbatim(&item.name.to_string(), value.to_expr());
        Ok((tokens, Some(definition)))
    }
}
