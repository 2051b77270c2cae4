//! Polynomials modulo a prime that fits a word.

mod factor;
mod polynomial;
mod square_root;

pub use polynomial::Polynomial;
