//! Proved items as Rust, and stand-ins for rejected ones.
//!
//! A rejected item still defines its name, so that the user sees its one error and no others.

mod constant;
mod data;
mod docs;
mod embedding;
mod exempt;
mod inherited;
mod kernel;
mod number;

use proc_macro2::TokenStream;

use crate::parse::item::Invocation;
use crate::verdict::Verdicts;
pub use constant::literal;
pub use embedding::embedding_from_elsewhere;
pub use exempt::exempted;
use inherited::InheritedAttrs;

/// Everything that one `basis!` expands to. `label` must tell it from every other invocation.
pub fn items(invocation: &Invocation, verdicts: &Verdicts, label: &str) -> TokenStream {
    let runtime = &invocation.runtime;
    let errors = invocation.errors.iter().map(syn::Error::to_compile_error);
    let types = (verdicts.types.iter()).map(|own| number::number_type(runtime, own, label));
    let strays = (verdicts.stray_blocks.iter())
        .map(|(block, error)| InheritedAttrs::of([&block.attrs]).error(error));
    let blocks = (verdicts.blocks.iter()).map(|own| constant::block(runtime, own));
    let embeddings =
        (verdicts.embeddings.iter()).map(|own| embedding::embedding(invocation, own, label));
    (errors.chain(types).chain(strays).chain(blocks))
        .chain(embeddings)
        .collect()
}
