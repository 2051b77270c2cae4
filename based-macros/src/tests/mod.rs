//! The stages, run without a compiler. `tests/ui` shows the errors as a user sees them.

mod agreement;
mod assumptions;
mod generated;
mod limits;
mod robustness;
mod verdicts;

use based_algebra::expression::syntax::Notation;

use crate::message::list;
use crate::parse;
use crate::parse::item::Invocation;
use crate::prove::ProvedBasis;

fn invocation(items: &str) -> Invocation {
    parse::invocation(format!("based_numbers; {items}").parse().unwrap())
}

/// Proves what follows the `=` of a declaration, or gives the first message.
fn prove(declaration: &str) -> Result<ProvedBasis, String> {
    let item = invocation(&format!("struct K = {declaration};"))
        .types
        .remove(0);
    let declaration = item.declaration.map_err(|error| error.to_string())?;
    let basis = ProvedBasis::prove(&declaration.basis).map_err(|error| error.kind.to_string())?;
    for claim in &declaration.claims {
        basis.check(claim).map_err(|error| error.kind.to_string())?;
    }
    Ok(basis)
}

#[track_caller]
fn accepted(declaration: &str) -> ProvedBasis {
    prove(declaration).unwrap_or_else(|message| panic!("{declaration}: {message}"))
}

#[track_caller]
fn degree(declaration: &str) -> usize {
    accepted(declaration).field.degree()
}

#[track_caller]
fn names(declaration: &str) -> String {
    list(accepted(declaration).names(), Notation::Unicode)
}

/// Asserts a rejection whose message holds `phrase`, and returns the message.
#[track_caller]
fn rejected(declaration: &str, phrase: &str) -> String {
    let Err(message) = prove(declaration) else {
        panic!("{declaration} was accepted");
    };
    assert!(message.contains(phrase), "{declaration}: {message}");
    message
}
