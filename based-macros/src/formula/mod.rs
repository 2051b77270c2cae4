//! `sign!` and `fused!`: an expression as a straight-line program over any arithmetic.
//!
//! ```text
//! tokens ─parse→ Program ─emit→ tokens
//! ```

mod emit;
mod parse;

use proc_macro2::{Ident, TokenStream};

use crate::parse::is_punct;

/// The body of one invocation.
#[derive(Default)]
struct Program {
    steps: Vec<Step>,
    /// The Rust expressions, in the order written.
    operands: Vec<Operand>,
}

/// One value. Each `usize` is the place of an earlier step, unless it says otherwise.
enum Step {
    /// With its place among the operands.
    Operand(usize),
    /// An operand that is spelt as an earlier one, and so may be the very same number.
    Repeat {
        operand: usize,
        earlier: usize,
        its_step: usize,
    },
    Integer(i64),
    Sum(usize, usize),
    Difference(usize, usize),
    Product(usize, usize),
    Reciprocal(usize),
    /// A `let`, which names that step.
    Binding(Ident, usize),
    /// A name from a `let`, which the compiler resolves again, as only it knows macro hygiene.
    Use(Ident),
}

struct Operand {
    tokens: TokenStream,
    /// The names that `let`s bound between the last operand and this one.
    after: Vec<Ident>,
}

/// Expands `path::to::based_numbers; method; body`.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let mut part = || {
        tokens
            .by_ref()
            .take_while(|token| !is_punct(token, ';'))
            .collect()
    };
    let (facade, method) = (part(), part());
    match parse::parse(&Vec::from_iter(tokens)) {
        Ok(program) => emit::emit(&facade, &method, &program),
        Err(error) => error.to_compile_error(),
    }
}
