//! Carries numbers to and from e-antic, which writes them in the powers of one generator.
//! `cpp/e_antic.hpp` is the other end.

use based_numbers::linalg::{Matrix, Solution};
use based_numbers::{Based, Rat};

use crate::contest::{Rival, Side, whole};

pub const E_ANTIC: Rival = Rival::Cpp("e-antic");

/// The powers of a number that generates its field.
pub struct PowerBasis {
    /// The degree, the generator's rough value, and its minimal polynomial.
    description: Vec<Rat>,
    /// Each column is the coefficients of one power.
    powers: Matrix<Rat>,
}

impl PowerBasis {
    pub fn new<T: Based>(generator: &T) -> Self {
        let value = Rat::from_float(generator.to_f64()).expect("a finite number");
        let mut description: Vec<Rat> = vec![whole(T::DEGREE as i64), value];
        description.extend(generator.min_poly().into_iter().map(Rat::from));
        let powers = (0..T::DEGREE as i32).map(|exponent| generator.pow(exponent).coeffs());
        Self {
            description,
            powers: Matrix::from_rows(powers).transpose(),
        }
    }

    /// The coefficients of each number in turn, as e-antic has them.
    pub fn coefficients<T: Based>(&self, numbers: &[T]) -> Vec<Rat> {
        let in_powers = |number: &T| match self.powers.solve(number.coeffs().as_ref()) {
            Solution::Unique(coefficients) => coefficients,
            _ => panic!("the generator lies in a subfield"),
        };
        numbers.iter().flat_map(in_powers).collect()
    }

    /// As [`Side::cpp`], for a task in this field.
    pub fn side<T: Based>(&self, task: &str, count: usize, operands: &[T]) -> Side {
        let operands: Vec<Rat> = [self.description.clone(), self.coefficients(operands)].concat();
        Side::cpp(task, count, &operands)
    }
}
