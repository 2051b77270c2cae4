//! Linear systems over a number field.
//!
//! Each equation is first multiplied by its denominators, so all the work is on integers.
//!
//! - A small square system is solved by [`cramer`]'s rule, which divides only at the end.
//! - Any other is written out as a [`System`] over ℤ, factored once modulo a prime, and lifted.
//! - A determinant or a rank comes from the [`Minors`] modulo many primes.
//! - Elimination to an [`Echelon`] form serves where none of those does, and for rational functions.
//!
//! The runtime's `linalg` chooses among them, since it has methods in machine words too.

pub mod cramer;
mod echelon;
mod equation;
mod factors;
mod minors;
mod modulus;
mod residues;
mod row;
mod system;

use alloc::vec::Vec;

pub use echelon::Echelon;
pub use minors::Minors;
pub use row::Row;
pub use system::System;

/// Every solution of A·X = B. An unknown is *free* if its column of A depends on those before it.
pub struct Solved<T> {
    /// For each free unknown, the solution of A·x = 0 where it is 1 and the other free ones are 0.
    pub nullspace: Vec<Vec<T>>,
    /// For each column of B, the solution whose free unknowns are 0. `None` if any has none.
    pub solutions: Option<Vec<Vec<T>>>,
}

impl<T> Solved<T> {
    /// The same with each entry converted.
    pub fn map<U>(self, convert: fn(T) -> U) -> Solved<U> {
        let vector = |own: Vec<T>| own.into_iter().map(convert).collect();
        let vectors = |own: Vec<Vec<T>>| own.into_iter().map(vector).collect();
        Solved {
            nullspace: vectors(self.nullspace),
            solutions: self.solutions.map(vectors),
        }
    }
}
