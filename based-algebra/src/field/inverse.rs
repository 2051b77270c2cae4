//! Reciprocals: norms down a tower of quadratic steps, then a characteristic polynomial.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::{Element, Table};
use crate::integer::dot;
use crate::integer::limbs::Accumulator;

/// A set of places in a basis, one bit each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IndexSet(pub u64);

impl IndexSet {
    pub(super) const CAPACITY: usize = u64::BITS as usize;

    /// Whether `index` is in the set.
    pub const fn contains(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }
}

/// A vector whose scaled product with a given one is the integer `norm`.
pub struct Adjugate<Vector, Integer> {
    /// The vector.
    pub cofactors: Vector,
    /// The product, which is not zero.
    pub norm: Integer,
}

impl Table {
    /// The reciprocal of anything but zero.
    pub fn recip(&self, element: &Element) -> Option<Element> {
        if element.is_zero() {
            return None;
        }
        let Adjugate {
            mut cofactors,
            norm,
        } = self.adjugate(element.numerators());
        let scale = element.denominator() * self.denominator.value();
        for cofactor in &mut cofactors {
            *cofactor *= &scale;
        }
        Some(Element::new(cofactors, norm))
    }

    /// The adjugate of a non-zero vector.
    pub fn adjugate(&self, vector: &[IBig]) -> Adjugate<Vec<IBig>, IBig> {
        self.adjugate_below(&self.tower, vector)
    }

    /// The places of the basis elements that span the subfield at the foot of the tower.
    pub fn tower_base(&self) -> Vec<usize> {
        (0..self.degree)
            .filter(|&index| !self.tower.iter().any(|step| step.contains(index)))
            .collect()
    }

    /// The adjugate of a vector that lies in the subfield where `steps` begin.
    fn adjugate_below(&self, steps: &[IndexSet], vector: &[IBig]) -> Adjugate<Vec<IBig>, IBig> {
        let Some((step, lower)) = steps.split_first() else {
            return self.adjugate_in_base(vector);
        };
        if (0..self.degree).all(|index| !step.contains(index) || vector[index].is_zero()) {
            return self.adjugate_below(lower, vector);
        }
        let conjugate: Vec<IBig> = (0..self.degree)
            .map(|index| {
                if step.contains(index) {
                    -&vector[index]
                } else {
                    vector[index].clone()
                }
            })
            .collect();
        let Adjugate { cofactors, norm } =
            self.adjugate_below(lower, &self.scaled_product(vector, &conjugate));
        Adjugate {
            cofactors: self.scaled_product(&conjugate, &cofactors),
            norm,
        }
    }

    /// The method of Faddeev and LeVerrier, within the subfield at the foot of the tower.
    ///
    /// Let M be the m×m matrix of the scaled product with the vector, B₀ = 1, and Bₖ = M·Bₖ₋₁ − cₖ
    /// with cₖ = tr(M·Bₖ₋₁)/k. The cₖ are integers, being coefficients of M's characteristic
    /// polynomial, and Bₘ = 0. Each Bₖ is the matrix of a number, so its first column stands for it.
    fn adjugate_in_base(&self, vector: &[IBig]) -> Adjugate<Vec<IBig>, IBig> {
        let mut cofactors = vec![IBig::ZERO; self.degree];
        if vector[1..].iter().all(IBig::is_zero) {
            cofactors[0] = IBig::ONE;
            return Adjugate {
                cofactors,
                norm: &vector[0] * self.denominator.value(),
            };
        }
        let base = self.tower_base();
        let in_base = IndexSet(base.iter().map(|index| 1 << index).sum());
        // D times the trace of each basis element, and the first row of M.
        let [mut traces, mut first_row] = [(); 2].map(|()| cofactors.clone());
        for ([left, right, target], weight) in self.terms() {
            if !in_base.contains(left) || !in_base.contains(right) {
                continue;
            }
            for &[factor, column] in &[[left, right], [right, left]][usize::from(left == right)..] {
                if target == column {
                    traces[factor] += weight.value();
                }
                if target == 0 {
                    first_row[column].add_product(&vector[factor], &weight.value());
                }
            }
        }
        cofactors[0] = IBig::ONE;
        for step in 1..base.len() {
            cofactors = self.scaled_product(vector, &cofactors);
            let coefficient = dot(&cofactors, &traces) / (self.denominator.value() * step);
            cofactors[0] -= coefficient;
        }
        Adjugate {
            norm: dot(&cofactors, &first_row),
            cofactors,
        }
    }
}

/// Peels off quadratic steps for as long as the table shows one.
pub(super) fn find_tower(table: &Table) -> Vec<IndexSet> {
    let mut tower: Vec<IndexSet> = Vec::new();
    let mut subfield = IndexSet(u64::MAX >> (IndexSet::CAPACITY - table.degree));
    while let Some(step) = find_sign_change(subfield, table) {
        subfield.0 &= !step.0;
        tower.push(step);
    }
    tower
}

/// A non-empty set of the subfield's basis elements whose negation respects every product.
///
/// It does so exactly when each term names an even number of them: a linear system over 𝔽₂.
fn find_sign_change(subfield: IndexSet, table: &Table) -> Option<IndexSet> {
    let mut solutions: Vec<u64> = (0..IndexSet::CAPACITY)
        .filter(|&index| subfield.contains(index))
        .map(|index| 1 << index)
        .collect();
    for ([left, right, target], _) in table.terms() {
        if !subfield.contains(left) || !subfield.contains(right) {
            continue;
        }
        let named: u64 = (1 << left) ^ (1 << right) ^ (1 << target);
        let violates = |solution: u64| (solution & named).count_ones() % 2 == 1;
        if let Some(first) = solutions.iter().position(|&solution| violates(solution)) {
            let removed: u64 = solutions.remove(first);
            for solution in solutions.iter_mut().filter(|solution| violates(**solution)) {
                *solution ^= removed;
            }
        }
    }
    solutions.pop().map(IndexSet)
}
