//! Linear algebra over ℚ on lists of elements.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::Element;
use crate::budget::words;
use crate::elimination::{back_substitute, eliminate};
use crate::integer::greatest_bit_length;

/// A vector that is a combination of those before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dependency {
    /// Its place in the list.
    pub index: usize,
    /// One coefficient for each earlier vector.
    pub combination: Element,
}

/// The first vector that depends on those before it.
pub fn first_dependency(vectors: &[Element]) -> Option<Dependency> {
    let columns = Columns::eliminated(vectors.iter().collect(), vectors.len());
    let index = (0..vectors.len()).find(|&index| {
        columns
            .rows
            .get(index)
            .is_none_or(|row| row[index].is_zero())
    })?;
    Some(Dependency {
        index,
        combination: columns.combination(index, index),
    })
}

/// The places of the vectors that do not depend on those before them.
pub fn independent(vectors: &[Element]) -> Vec<usize> {
    Columns::eliminated(vectors.iter().collect(), vectors.len())
        .rows
        .iter()
        .filter_map(|row| row.iter().position(|entry| !entry.is_zero()))
        .collect()
}

/// Each target's coefficients over the independent `vectors`, or `None` outside their span.
pub fn coordinates(vectors: &[Element], targets: &[Element]) -> Vec<Option<Element>> {
    let count = vectors.len();
    let columns = Columns::eliminated(vectors.iter().chain(targets).collect(), count);
    (count..count + targets.len())
        .map(|target| {
            let is_spanned = columns.rows[count..]
                .iter()
                .all(|row| row[target].is_zero());
            is_spanned.then(|| columns.combination(target, count))
        })
        .collect()
}

/// Each basis element's coefficients over `vectors`, which must be a basis too.
pub fn inverse(vectors: &[Element]) -> Vec<Element> {
    let inverse = coordinates(vectors, &Element::units(vectors.len()));
    let spanned = |own: Option<Element>| own.expect("a basis spans every element");
    inverse.into_iter().map(spanned).collect()
}

/// About what any of the functions above costs, in the units of a [`Budget`](crate::budget::Budget).
///
/// The entries are minors, so by Hadamard's inequality each pivot's column adds its length to theirs.
pub(crate) fn elimination_price(vectors: &[Element], targets: &[Element]) -> u64 {
    let longest = |element: &Element| greatest_bit_length(element.numerators());
    let height = vectors.first().map_or(0, Element::degree);
    let pivots = &vectors[..vectors.len().min(height)];
    let others: usize = vectors[pivots.len()..]
        .iter()
        .chain(targets)
        .map(longest)
        .sum();
    let mut minor_bits = 0;
    let mut price: u64 = 0;
    for (step, pivot) in pivots.iter().enumerate() {
        minor_bits += longest(pivot);
        let columns = vectors.len() + targets.len() - step;
        let row = words(minor_bits).saturating_mul(words(columns * minor_bits + others));
        price = price.saturating_add(row.saturating_mul(2 * (height - step) as u64));
    }
    price
}

/// The echelon form of the matrix whose columns are the numerators of `elements`.
struct Columns<'a> {
    elements: Vec<&'a Element>,
    rows: Vec<Vec<IBig>>,
}

impl<'a> Columns<'a> {
    fn eliminated(elements: Vec<&'a Element>, pivot_columns: usize) -> Self {
        let height = elements.first().map_or(0, |element| element.degree());
        let mut rows: Vec<Vec<IBig>> = (0..height)
            .map(|row| {
                elements
                    .iter()
                    .map(|element| element.numerators()[row].clone())
                    .collect()
            })
            .collect();
        eliminate(&mut rows, pivot_columns);
        Self { elements, rows }
    }

    /// Element `target` over the first `count` elements, which are independent and span it.
    fn combination(&self, target: usize, count: usize) -> Element {
        let mut weights = vec![IBig::ZERO; count];
        back_substitute(&self.rows[..count], target, &mut weights);
        for (weight, element) in weights.iter_mut().zip(&self.elements) {
            *weight *= element.denominator();
        }
        let last_pivot = count
            .checked_sub(1)
            .map_or(IBig::ONE, |last| self.rows[last][last].clone());
        Element::new(weights, last_pivot * self.elements[target].denominator())
    }
}
