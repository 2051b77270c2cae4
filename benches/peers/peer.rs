//! The C++ program in `cpp/`.

use crate::comparison::cpp::{Peer, Program};
use crate::number::cosine_multiples;
use crate::operands::Operand;
use crate::tasks::Task;

pub const PROGRAM: Program = Program {
    name: "peers",
    flags: &["-leantic", "-lantic", "-lflint-arb", "-lflint", "-lgmp"],
    packages: "libeantic-dev libantic-dev libflint-arb-dev",
};

/// The peer program takes these names as they are spelt here.
#[derive(Clone, Copy, Debug)]
pub enum Library {
    Antic,
    EAntic,
}

impl Library {
    /// The peer's results are in the form of `Job::results`.
    pub fn start(self, task: Task, operands: &[Operand]) -> Peer {
        let names = [format!("{self:?}"), format!("{task:?}")];
        let numbers = std::iter::once(operands.len()).chain(cosine_multiples(operands[0].len()));
        let arguments = names.into_iter().chain(numbers.map(|k| k.to_string()));
        PROGRAM.start(arguments, &operands.concat())
    }
}
