//! Arithmetic and polynomials modulo a prime that fits a word.

mod factor;
mod polynomial;
mod square_root;

use crate::integer::Prime;
pub use polynomial::Polynomial;
