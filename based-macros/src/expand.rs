//! The way through the stages, for each item of an invocation.
//!
//! A rejected item still defines its name, so that the user sees its one error and no others.

use proc_macro2::{Ident, TokenStream};

use crate::emit::{self, Companion};
use crate::item::{ConstantBlock, ConstantItem, EmbeddingItem, Invocation, TypeHeader, TypeItem};
use crate::message;
use crate::parse::parse;
use crate::prove::{Combination, Embedding, ProofError, ProvedBasis};

/// The whole macro. It needs no compiler around it, so tests can call it.
pub fn expand(input: TokenStream) -> TokenStream {
    let invocation = parse(input);
    let mut expansion: Expansion = Expansion {
        invocation: &invocation,
        proved: Vec::new(),
        output: invocation
            .errors
            .iter()
            .map(syn::Error::to_compile_error)
            .collect(),
    };
    invocation
        .types
        .iter()
        .for_each(|item| expansion.number_type(item));
    invocation
        .constant_blocks
        .iter()
        .for_each(|block| expansion.constants(block));
    invocation
        .embeddings
        .iter()
        .for_each(|item| expansion.embedding(item));
    expansion.output
}

struct Expansion<'a> {
    invocation: &'a Invocation,
    proved: Vec<ProvedType<'a>>,
    output: TokenStream,
}

struct ProvedType<'a> {
    header: &'a TypeHeader,
    basis: ProvedBasis,
}

impl<'a> Expansion<'a> {
    fn number_type(
        &mut self,
        TypeItem {
            header,
            declaration,
        }: &'a TypeItem,
    ) {
        let declaration = match declaration {
            Ok(declaration) => declaration,
            Err(error) => return self.output.extend(emit::rejected_type(header, error)),
        };
        let basis = match ProvedBasis::prove(&declaration.basis) {
            Ok(basis) => basis,
            Err(error) => {
                return self
                    .output
                    .extend(emit::rejected_type(header, &self.error(error)));
            }
        };
        self.output
            .extend(emit::proved_type(&self.invocation.runtime, header, &basis));
        for error in declaration
            .claims
            .iter()
            .filter_map(|claim| basis.check(claim).err())
        {
            self.output
                .extend(Companion::of([&header.attrs]).error(&self.error(error)));
        }
        self.proved.push(ProvedType { header, basis });
    }

    fn constants(&mut self, block: &ConstantBlock) {
        if let Err(error) = self.check_declared(&block.owner) {
            return self
                .output
                .extend(Companion::of([&block.attrs]).error(&error));
        }
        let blocks: TokenStream = self
            .proved(&block.owner)
            .map(|owner| {
                let constants = block
                    .constants
                    .iter()
                    .map(|item| self.constant(owner, item));
                emit::constant_block(owner.header, block, constants.collect())
            })
            .collect();
        self.output.extend(blocks);
    }

    fn constant(&self, owner: &ProvedType, item: &ConstantItem) -> TokenStream {
        let outcome = item.value.as_ref().map_err(Clone::clone).and_then(|expr| {
            let coefficients = owner
                .basis
                .express(expr)
                .map_err(|error| self.error(error))?;
            let value = Combination {
                names: owner.basis.names().to_vec(),
                coefficients,
            };
            emit::constant(item, expr, &value).ok_or_else(|| {
                let message = message::oversized_constant(owner.header, &item.name, &value);
                self.invocation.positions.error(expr.span, message)
            })
        });
        outcome.unwrap_or_else(|error| emit::rejected_constant(item, &error))
    }

    fn embedding(&mut self, item: &EmbeddingItem) {
        if let Err(error) = self.check_ends(item) {
            return self
                .output
                .extend(Companion::of([&item.attrs]).error(&error));
        }
        let reverses: Vec<&EmbeddingItem> = (self.invocation.embeddings.iter())
            .filter(|other| other.source == item.target && other.target == item.source)
            .collect();
        let mut impls: TokenStream = TokenStream::new();
        for source in self.proved(&item.source) {
            for target in self.proved(&item.target) {
                let embedding = Embedding::prove(&source.basis, &target.basis)
                    .map_err(|error| syn::Error::new(item.source.span(), error.kind));
                let ends = emit::Ends {
                    source: source.header,
                    target: target.header,
                };
                impls.extend(ends.conversions(
                    &self.invocation.runtime,
                    item,
                    &reverses,
                    &embedding,
                ));
            }
        }
        self.output.extend(impls);
    }

    /// One name may be declared several times, under different `cfg`s.
    fn proved(&self, name: &Ident) -> impl Iterator<Item = &ProvedType<'a>> {
        self.proved
            .iter()
            .filter(move |proved| proved.header.name == *name)
    }

    fn check_declared(&self, name: &Ident) -> syn::Result<()> {
        if self
            .invocation
            .types
            .iter()
            .any(|item| item.header.name == *name)
        {
            return Ok(());
        }
        Err(syn::Error::new(
            name.span(),
            message::undeclared_type(&name.to_string()),
        ))
    }

    fn check_ends(&self, item: &EmbeddingItem) -> syn::Result<()> {
        self.check_declared(&item.source)?;
        self.check_declared(&item.target)?;
        if item.source == item.target {
            return Err(syn::Error::new(
                item.target.span(),
                message::EMBEDDING_IN_ITSELF,
            ));
        }
        Ok(())
    }

    fn error(&self, error: ProofError) -> syn::Error {
        self.invocation.positions.error(error.span, error.kind)
    }
}
