//! The constants of each type, in order, so that each can use those before it.

use based_algebra::expression::syntax::{Definition, Expr};
use proc_macro2::Ident;

use super::number::{ProvedType, TypeVerdict, WordFraction};
use crate::message;
use crate::parse::conditions;
use crate::parse::item::{ConstantBlock, ConstantItem, Invocation, Positions, TypeHeader};
use crate::prove::Combination;

/// One block of constants, for one declaration of its type.
pub struct BlockVerdict<'a> {
    pub owner: &'a TypeHeader,
    pub block: &'a ConstantBlock,
    /// In the order of the block.
    pub constants: Vec<syn::Result<ConstantVerdict<'a>>>,
}

pub enum ConstantVerdict<'a> {
    /// The value as it was written, over the basis, and in words.
    Proved(Expr, Combination, WordFraction),
    /// It uses this rejected constant, whose error is enough.
    Spoilt(&'a Ident),
}

/// The blocks of one type, unless that is rejected.
pub(super) fn prove_blocks<'a>(
    invocation: &'a Invocation,
    TypeVerdict { header, proved, .. }: &TypeVerdict<'a>,
) -> Vec<BlockVerdict<'a>> {
    let Ok(proved) = proved else {
        return Vec::new();
    };
    let mut owner = Owner {
        name: &header.name,
        proved,
        positions: &invocation.positions,
        earlier: Vec::new(),
    };
    (invocation.constant_blocks.iter())
        .filter(|block| block.owner == header.name)
        .map(|block| BlockVerdict {
            owner: header,
            block,
            constants: (block.constants.iter())
                .map(|item| owner.constant(block, item))
                .collect(),
        })
        .collect()
}

struct Owner<'a, 'b> {
    name: &'a Ident,
    proved: &'b ProvedType,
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

impl<'a> Owner<'a, '_> {
    fn constant(
        &mut self,
        block: &ConstantBlock,
        item: &'a ConstantItem,
    ) -> syn::Result<ConstantVerdict<'a>> {
        let conditions: Vec<String> = (conditions(&block.attrs).chain(conditions(&item.attrs)))
            .map(|condition| condition.to_string())
            .collect();
        let verdict = self.prove(item, &conditions);
        let definition = match &verdict {
            Ok(ConstantVerdict::Proved(_, value, _)) => Some(Definition::verbatim(
                &item.name.to_string(),
                value.to_expr(),
            )),
            _ => None,
        };
        self.earlier.push(Earlier {
            name: &item.name,
            conditions,
            definition,
        });
        verdict
    }

    fn prove(
        &self,
        item: &ConstantItem,
        conditions: &[String],
    ) -> syn::Result<ConstantVerdict<'a>> {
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
                None => return Ok(ConstantVerdict::Spoilt(name)),
            }
        }

        let (written, value) = self.proved.express(words, &used, self.positions)?;
        let words = WordFraction::of(&value.coefficients).ok_or_else(|| {
            let fixed = self.proved.fixed;
            let message = message::oversized_constant(self.name, fixed, &item.name, &value);
            self.positions.error(written.span, message)
        })?;
        Ok(ConstantVerdict::Proved(written, value, words))
    }
}
