//! The names that a declaration gave to numbers, as emitted code holds them.

use based_algebra::expression::print::Name;
use based_algebra::expression::syntax::{self, Glossary};

/// How a type writes its basis, where `Based::NAMES` has it spelt out.
pub struct OwnNames {
    /// One for each basis element.
    pub elements: &'static [Name],
    /// Each name that was given, and its value spelt out, both in ASCII.
    pub definitions: &'static [[&'static str; 2]],
}

impl OwnNames {
    /// The names, for reading.
    pub(crate) fn glossary(&self) -> Glossary {
        let mut glossary = Glossary::default();
        for [name, value] in self.definitions {
            let defined = syntax::parse(value).map(|value| glossary.define(name, value));
            assert!(matches!(defined, Ok(Ok(_))), "the macro defined it too");
        }
        glossary
    }
}
