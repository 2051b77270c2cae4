//! The sizes past which input is refused, and the dialects of the grammar.

/// The deepest nesting of brackets, roots and exponents. It bounds every recursion over an
/// expression, since sums and products are flat.
pub const MAX_NESTING: usize = 64;

/// The most digits of a number in a declaration.
pub const MAX_DECLARED_DIGITS: usize = 10_000;

/// The most characters of text read at run time.
pub const MAX_TEXT_CHARS: usize = 100_000;

/// Where an expression was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// In `basis!`. Factors may stand side by side only inside brackets, because outside them
    /// `[1 sqrt(2)]` is a missing comma.
    Declaration,
    /// In a string.
    Text,
    /// In a string with a TeX command or delimiter, where braces and blanks do not show.
    Tex,
}

impl Dialect {
    /// The most digits that a number may have once its exponent is written out.
    pub(super) fn max_digits(self) -> usize {
        match self {
            Self::Declaration => MAX_DECLARED_DIGITS,
            // Any number that fits in the text must read back.
            Self::Text | Self::Tex => MAX_TEXT_CHARS,
        }
    }
}
