//! `impl From<A> for B;`, at once if this invocation declares both, and else once they are looked up.

use super::number::{ProvedType, TypeVerdict};
use crate::message;
use crate::parse::declaration::Declaration;
use crate::parse::item::{EmbeddingItem, TypeHeader, TypePath};
use crate::prove::Embedding;

/// The headers are those of the source and the target, where this invocation declares them.
pub enum EmbeddingVerdict<'a> {
    Decided([&'a TypeHeader; 2], Box<Conversion<'a>>),
    /// At least one of the types has to be looked up.
    Deferred([Option<&'a TypeHeader>; 2], &'a EmbeddingItem),
    Rejected(&'a EmbeddingItem, syn::Error),
}

/// An embedding between two proved types, or why there is none.
pub struct Conversion<'a> {
    pub item: &'a EmbeddingItem,
    /// The source and the target.
    pub ends: [ProvedType; 2],
    pub embedding: syn::Result<Embedding>,
}

impl<'a> Conversion<'a> {
    fn prove(item: &'a EmbeddingItem, ends: [ProvedType; 2]) -> Self {
        let embedding = Embedding::prove(&ends[0].basis, &ends[1].basis)
            .map_err(|error| syn::Error::new_spanned(&item.source, error.kind));
        Self {
            item,
            ends,
            embedding,
        }
    }
}

/// Proves an embedding whose types were looked up. It is `None` if one of them is rejected.
pub fn prove_embedding(item: &EmbeddingItem, ends: [Declaration; 2]) -> Option<Conversion<'_>> {
    let [source, target] = ends.map(|end| ProvedType::prove(&end).ok());
    Some(Conversion::prove(item, [source?, target?]))
}

/// A verdict for each pair of declarations that `item` names, unless one of the pair is rejected.
pub(super) fn prove_among<'a>(
    types: &[TypeVerdict<'a>],
    item: &'a EmbeddingItem,
) -> Vec<EmbeddingVerdict<'a>> {
    if item.source == item.target {
        let error = syn::Error::new_spanned(&item.target, message::EMBEDDING_IN_ITSELF);
        return vec![EmbeddingVerdict::Rejected(item, error)];
    }
    let mut verdicts: Vec<EmbeddingVerdict> = Vec::new();
    for source in declarations(types, &item.source) {
        for target in declarations(types, &item.target) {
            verdicts.push(match [source, target] {
                [Some((from, source)), Some((to, target))] => {
                    let conversion = Conversion::prove(item, [source.clone(), target.clone()]);
                    EmbeddingVerdict::Decided([from, to], Box::new(conversion))
                }
                ends => EmbeddingVerdict::Deferred(ends.map(|end| Some(end?.0)), item),
            });
        }
    }
    verdicts
}

/// The proved declarations that `path` names, or one `None` for a type from elsewhere.
fn declarations<'a, 'b>(
    types: &'b [TypeVerdict<'a>],
    path: &TypePath,
) -> Vec<Option<(&'a TypeHeader, &'b ProvedType)>> {
    let named = || (types.iter()).filter(|own| own.header.name == path.to_string());
    if named().next().is_none() {
        return vec![None];
    }
    let proved = named().filter_map(|own| Some((own.header, own.proved.as_ref().ok()?)));
    proved.map(Some).collect()
}
