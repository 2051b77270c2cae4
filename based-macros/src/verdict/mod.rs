//! Runs `prove` on each item, and gives `emit` what was proved or an error at the user's tokens.
//!
//! An error spoils only its own item. The value of a constant or a `number!` is read here, since
//! its words have a meaning only once the names of its type are known.

mod constant;
mod embedding;
mod literal;
mod number;

use crate::parse::item::{ConstantBlock, Invocation, undeclared_owner};
pub use constant::{BlockVerdict, ConstantVerdict};
pub use embedding::{Conversion, EmbeddingVerdict, prove_embedding};
pub use literal::{LiteralVerdict, prove_literal};
pub use number::{ProvedType, TypeVerdict, WordFraction};

/// The verdicts on everything inside one `basis!`.
pub struct Verdicts<'a> {
    pub types: Vec<TypeVerdict<'a>>,
    /// An error for each block of constants whose type is not among these.
    pub stray_blocks: Vec<(&'a ConstantBlock, syn::Error)>,
    pub blocks: Vec<BlockVerdict<'a>>,
    pub embeddings: Vec<EmbeddingVerdict<'a>>,
}

/// Proves the types, and then the constants and embeddings that rest on them.
pub fn prove_items(invocation: &Invocation) -> Verdicts<'_> {
    let types: Vec<TypeVerdict> = (invocation.types.iter())
        .map(|item| TypeVerdict::prove(item, &invocation.positions))
        .collect();
    Verdicts {
        stray_blocks: (invocation.constant_blocks.iter())
            .filter(|block| types.iter().all(|own| own.header.name != block.owner))
            .map(|block| (block, undeclared_owner(&block.owner)))
            .collect(),
        blocks: (types.iter())
            .flat_map(|owner| constant::prove_blocks(invocation, owner))
            .collect(),
        embeddings: (invocation.embeddings.iter())
            .flat_map(|item| embedding::prove_among(&types, item))
            .collect(),
        types,
    }
}
