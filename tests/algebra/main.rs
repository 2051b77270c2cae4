//! Roots of polynomials, continued fractions, the traits of `num-traits` and the fixed twins.

mod fractions;
mod numeric_traits;
mod pari;
mod roots;
mod twins;
