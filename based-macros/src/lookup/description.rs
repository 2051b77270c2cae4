//! What a declared type tells a later invocation about itself.
//!
//! A macro sees only its own tokens. So each type leaves a macro under its own name, which goes
//! wherever the type is imported, and adds the type's card to the tokens that it is given.

use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use based_algebra::expression::syntax::Glossary;
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::ToTokens;

use crate::parse::declaration::Declaration;
use crate::parse::{self, Words};
use crate::prove::{ProofError, ProvedBasis};

thread_local! {
    /// By their source, so that a crate proves a basis once, however many literals it has.
    static PROVED: RefCell<HashMap<String, Rc<ProvedBasis>>> = RefCell::default();
    /// The types that this crate has declared so far, by their names.
    static DECLARED: RefCell<Vec<(String, Card)>> = RefCell::default();
}

/// A type's proved basis, and all else that its literals and embeddings depend on.
#[derive(Clone)]
pub struct Card {
    pub basis: Rc<ProvedBasis>,
    pub glossary: Glossary,
    pub fixed: bool,
    source: String,
}

impl Card {
    pub fn prove(declaration: &Declaration, fixed: bool) -> Result<Self, ProofError> {
        let source = declaration.source.clone();
        let basis = match PROVED.with_borrow(|proved| proved.get(&source).cloned()) {
            Some(basis) => basis,
            None => Rc::new(ProvedBasis::prove(&declaration.basis)?),
        };
        PROVED.with_borrow_mut(|proved| proved.insert(source.clone(), Rc::clone(&basis)));
        Ok(Self {
            basis,
            glossary: declaration.glossary.clone(),
            fixed,
            source,
        })
    }

    /// Notes that this crate declares a type of this name.
    pub fn remember(&self, name: &Ident) {
        DECLARED.with_borrow_mut(|declared| declared.push((name.to_string(), self.clone())));
    }

    /// The cards that were noted under this name. The name may well mean none of them.
    pub fn namesakes(name: &Ident) -> Vec<Self> {
        DECLARED.with_borrow(|declared| {
            let namesakes = declared.iter().filter(|(own, _)| name == own);
            namesakes.map(|(_, card)| card.clone()).collect()
        })
    }

    /// Parts `input` from the cards at its end. A rejected type has none.
    pub fn split_off<const N: usize>(input: TokenStream) -> (TokenStream, [Option<Self>; N]) {
        let mut tokens: Vec<TokenTree> = input.into_iter().collect();
        let mut cards = std::array::from_fn(|_| Self::read(&tokens.pop()?));
        cards.reverse();
        (tokens.into_iter().collect(), cards)
    }

    fn read(token: &TokenTree) -> Option<Self> {
        let text = syn::parse2::<syn::LitStr>(token.clone().into())
            .ok()?
            .value();
        let (width, source) = text.split_once(' ')?;
        let declaration = parse::basis(&Words::from_source(source)).ok()?;
        Self::prove(&declaration, width == "fixed").ok()
    }

    /// By this the compiler checks that a card and a type belong together.
    pub fn hash(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        (self.fixed, &self.source).hash(&mut hasher);
        hasher.finish()
    }
}

impl ToTokens for Card {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let width = if self.fixed { "fixed" } else { "growing" };
        Literal::string(&format!("{width} {}", self.source)).to_tokens(tokens);
    }
}
