//! A number type with its claims, and the values that can be written in it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use based_algebra::expression::syntax::{Definition, Expr, Glossary};
use based_algebra::field::Element;

use crate::parse::Words;
use crate::parse::declaration::Declaration;
use crate::parse::item::{Positions, TypeHeader, TypeItem};
use crate::prove::{Combination, ProofError, ProvedBasis};

thread_local! {
    /// By their source, so that a crate proves a basis once, however many literals it has.
    static PROVED: RefCell<HashMap<String, Rc<ProvedBasis>>> = RefCell::default();
}

/// One `struct`. A name may be declared several times, under different `cfg`s.
pub struct TypeVerdict<'a> {
    pub header: &'a TypeHeader,
    pub proved: syn::Result<ProvedType>,
    /// These leave the type usable.
    pub failed_claims: Vec<syn::Error>,
}

impl<'a> TypeVerdict<'a> {
    pub(super) fn prove(item: &'a TypeItem, positions: &Positions) -> Self {
        let placed = |error: ProofError| placed(error, positions);
        let mut failed_claims: Vec<syn::Error> = Vec::new();
        let declaration = item.declaration.as_ref().map_err(Clone::clone);
        let proved = declaration.and_then(|declaration| {
            let proved = ProvedType::prove(declaration).map_err(placed)?;
            let checks = (declaration.claims.iter()).map(|claim| proved.basis.check(claim));
            failed_claims.extend(checks.filter_map(Result::err).map(placed));
            Ok(proved)
        });
        Self {
            header: &item.header,
            proved,
            failed_claims,
        }
    }
}

/// A type's proved basis, and all else that its literals and embeddings depend on.
#[derive(Clone)]
pub struct ProvedType {
    pub basis: Rc<ProvedBasis>,
    pub glossary: Glossary,
    pub fixed: bool,
    /// The basis as it was written.
    pub source: String,
}

impl ProvedType {
    pub(super) fn prove(declaration: &Declaration) -> Result<Self, ProofError> {
        let source = declaration.source.clone();
        let basis = match PROVED.with_borrow(|proved| proved.get(&source).cloned()) {
            Some(basis) => basis,
            None => Rc::new(ProvedBasis::prove(&declaration.basis)?),
        };
        PROVED.with_borrow_mut(|proved| proved.insert(source.clone(), Rc::clone(&basis)));
        Ok(Self {
            basis,
            glossary: declaration.glossary.clone(),
            fixed: declaration.fixed,
            source,
        })
    }

    /// Reads an expression that may use the type's names and `constants`, and finds its coefficients.
    pub fn express(
        &self,
        words: &Words,
        constants: &[Definition],
        positions: &Positions,
    ) -> syn::Result<(Expr, Combination)> {
        let written = (words.expression(&self.glossary, constants))
            .map_err(|error| error.placed(positions))?;
        let value = (self.basis.express(&written)).map_err(|error| placed(error, positions))?;
        Ok((written, value))
    }
}

/// A value that fits machine words, as that of a `const` must.
pub struct WordFraction {
    pub numerators: Vec<i64>,
    pub denominator: u64,
}

impl WordFraction {
    pub fn of(value: &Element) -> Option<Self> {
        let numerators = value.numerators().iter().map(|own| own.try_into().ok());
        Some(Self {
            numerators: numerators.collect::<Option<_>>()?,
            denominator: value.denominator().try_into().ok()?,
        })
    }
}

fn placed(error: ProofError, positions: &Positions) -> syn::Error {
    positions.error(error.span, error.kind)
}
