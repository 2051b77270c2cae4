//! What M(q) says about q: the matrix itself, norm, trace and minimal polynomial.

use alloc::vec::Vec;

use dashu_int::IBig;

use super::{Dependency, Element, Table, first_dependency};
use crate::elimination::eliminate;
use crate::integer::Rational;

impl Table {
    /// M(q), by rows.
    pub fn matrix(&self, element: &Element) -> Vec<Vec<Rational>> {
        let denominator = self.matrix_denominator(element);
        self.scaled_matrix(element.numerators())
            .iter()
            .map(|row| {
                row.iter()
                    .map(|entry| Rational::from_parts_signed(entry.clone(), denominator.clone()))
                    .collect()
            })
            .collect()
    }

    /// The determinant of M(q).
    pub fn norm(&self, element: &Element) -> Rational {
        if element.is_zero() {
            return Rational::ZERO;
        }
        let (pivots, last_pivot) =
            eliminate(&mut self.scaled_matrix(element.numerators()), self.degree);
        let determinant = if pivots.odd_exchanges {
            -last_pivot
        } else {
            last_pivot
        };
        Rational::from_parts_signed(
            determinant,
            self.matrix_denominator(element).pow(self.degree),
        )
    }

    /// The trace of M(q).
    pub fn trace(&self, element: &Element) -> Rational {
        let rows = self.scaled_matrix(element.numerators());
        let sum: IBig = rows
            .iter()
            .enumerate()
            .map(|(index, row)| &row[index])
            .sum();
        Rational::from_parts_signed(sum, self.matrix_denominator(element))
    }

    /// The primitive minimal polynomial, constant term first and leading term positive.
    pub fn min_poly(&self, element: &Element) -> Vec<IBig> {
        relation_among(&self.powers(element, self.degree))
            .expect("N + 1 vectors of length N are dependent")
    }

    fn matrix_denominator(&self, element: &Element) -> IBig {
        element.denominator() * self.denominator.value()
    }
}

/// The minimal polynomial of an element, given its powers from the 0th on, if they reach its degree.
pub(crate) fn relation_among(powers: &[Element]) -> Option<Vec<IBig>> {
    let Dependency { combination, .. } = first_dependency(powers)?;
    let (mut polynomial, leading) = (-&combination).into_parts();
    polynomial.push(leading);
    Some(polynomial)
}
