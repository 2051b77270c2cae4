//! Arithmetic and polynomials modulo a prime that fits a word.

mod factor;
mod polynomial;
mod prime;
mod square_root;

pub use polynomial::Polynomial;
pub use prime::Prime;
