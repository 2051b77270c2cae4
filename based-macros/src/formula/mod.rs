//! `sign!` and `fused!`: an expression as a list of steps over any arithmetic.

pub mod emit;
mod operand;
pub mod parse;
mod remainder;
mod shape;

use proc_macro2::{Ident, Literal, Punct, TokenStream};

/// Everything inside one `sign!` or `fused!`.
pub struct Formula {
    /// The path to `based_numbers`, as the user's crate can name it.
    facade: TokenStream,
    /// Whether this is `sign!`, rather than `fused!`.
    is_sign: bool,
    /// They leave the results on top.
    steps: Vec<Step>,
    /// How many results there are, if they were written as an array.
    array_length: Option<usize>,
    /// Whether the last step of every result is a division.
    ends_in_quotients: bool,
}

impl Formula {
    fn results(&self) -> usize {
        self.array_length.unwrap_or(1)
    }
}

/// The body of an invocation is a list of these in postfix order: each takes its arguments from a
/// stack of values, and leaves its result there. A list needs no recursion, however long it is.
enum Step {
    /// A Rust expression.
    Operand(TokenStream),
    /// A literal, and its value.
    Integer(Literal, u128),
    /// A name from a `let`, which the compiler resolves again, as only it knows macro hygiene.
    Use(Ident),
    Negation(Punct),
    /// One of `+ - * /`.
    Binary(Punct),
    /// A `let`, which names the value on top and leaves it there.
    Binding(Ident),
}

impl Step {
    fn is_division(&self) -> bool {
        matches!(self, Self::Binary(symbol) if symbol.as_char() == '/')
    }

    /// How tightly an operator binds.
    fn precedence(&self) -> u8 {
        match self {
            Self::Binary(symbol) if "+-".contains(symbol.as_char()) => 1,
            Self::Binary(_) => 2,
            _ => 3,
        }
    }
}
