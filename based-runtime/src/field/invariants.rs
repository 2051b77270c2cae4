//! What M(q) says about q: the matrix itself, norm, trace and minimal polynomial.

use alloc::vec::Vec;

use dashu_int::IBig;

use super::{Dependency, Element, Table, first_dependency};
use crate::elimination::{Echelon, eliminate};
use crate::{Rat, integer};

impl Table {
    /// M(q), by rows.
    pub fn matrix(&self, element: &Element) -> Vec<Vec<Rat>> {
        let denominator: IBig = self.matrix_denominator(element);
        self.scaled_matrix(element.numerators())
            .iter()
            .map(|row| {
                row.iter()
                    .map(|entry| integer::to_rat(entry, &denominator))
                    .collect()
            })
            .collect()
    }

    /// The determinant of M(q).
    pub fn norm(&self, element: &Element) -> Rat {
        if element.is_zero() {
            return Rat::default();
        }
        let echelon: Echelon<IBig> =
            eliminate(&mut self.scaled_matrix(element.numerators()), self.degree);
        let determinant: IBig = if echelon.odd_exchanges {
            -echelon.last_pivot
        } else {
            echelon.last_pivot
        };
        integer::to_rat(
            &determinant,
            &self.matrix_denominator(element).pow(self.degree),
        )
    }

    /// The trace of M(q).
    pub fn trace(&self, element: &Element) -> Rat {
        let rows: Vec<Vec<IBig>> = self.scaled_matrix(element.numerators());
        let sum: IBig = rows
            .iter()
            .enumerate()
            .map(|(index, row)| &row[index])
            .sum();
        integer::to_rat(&sum, &self.matrix_denominator(element))
    }

    /// The primitive minimal polynomial, constant term first and leading term positive.
    pub fn min_poly(&self, element: &Element) -> Vec<IBig> {
        relation_among(&self.powers(element, self.degree))
    }

    fn matrix_denominator(&self, element: &Element) -> IBig {
        element.denominator() * self.denominator.value()
    }
}

/// The minimal polynomial of an element, given its powers from the 0th to the Nth.
pub(super) fn relation_among(powers: &[Element]) -> Vec<IBig> {
    let Dependency { combination, .. } =
        first_dependency(powers).expect("N + 1 vectors of length N are dependent");
    let (mut polynomial, leading): (Vec<IBig>, IBig) = (-&combination).into_parts();
    polynomial.push(leading);
    polynomial
}
