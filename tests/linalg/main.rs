//! Matrices and rational functions, over every kind of scalar.

mod determinants;
mod functions;
mod matrices;
mod methods;
mod pari;
mod properties;
mod refusals;

use based_numbers::{Rat, basis};

basis! {
    /// Not Galois, and with no quadratic step.
    pub struct Cubic = [1, cbrt(2), cbrt(4)];
    /// Its multiplication table holds fractions.
    pub struct Fractional = [1, (1 + sqrt(5)) / 3];
    /// Cannot grow.
    #[basis(fixed)]
    pub struct Word = [1, sqrt(2)];
}

fn rat(numerator: i64, denominator: i64) -> Rat {
    Rat::new(numerator.into(), denominator.into())
}
