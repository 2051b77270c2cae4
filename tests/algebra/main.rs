//! Roots of polynomials, trigonometry, automorphisms, continued fractions, the traits of
//! `num-traits` and the fixed twins.

mod fractions;
mod numeric_traits;
mod pari;
mod root_of;
mod roots;
mod symmetry;
mod twins;
