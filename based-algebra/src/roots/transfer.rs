//! The same real number in another field. Both answers are proofs.
//!
//! A field holds x exactly if it holds all of ℚ(x). So only short numbers that span ℚ(x) are
//! searched for, and x follows by linear algebra, however long it is.

use alloc::vec::Vec;

use dashu_int::IBig;

use super::algebraic::Algebraic;
use super::polynomial_roots;
use crate::field::{Element, Field, coordinates, independent};

/// `number`, of `source`, as an element of `target`, or `None` if that does not hold it.
///
/// `shared` pairs the places of basis elements that are known to be equal, besides 1.
pub fn transfer(
    [source, target]: [&Field; 2],
    shared: impl IntoIterator<Item = [usize; 2]>,
    number: &Element,
) -> Option<Element> {
    let units = |[from, to]: [usize; 2]| {
        (
            Element::unit(source.degree(), from),
            Element::unit(target.degree(), to),
        )
    };
    let (numbers, images) = [[0, 0]].into_iter().chain(shared).map(units).unzip();
    let mut map = PartialMap {
        source,
        target,
        numbers,
        images,
    };
    if let Some(image) = map.apply(number) {
        return Some(image);
    }
    let basis = source.table.subfield_of(number);
    target.degree().is_multiple_of(basis.len()).then_some(())?;
    for element in basis {
        if map.apply(&element).is_none() {
            map.adjoin(&element, &find(&Algebraic::of(source, &element), target)?);
        }
    }
    map.apply(number)
}

/// The quick search may give up, as where the field holds only a conjugate. The full one cannot.
pub(crate) fn find(number: &Algebraic, field: &Field) -> Option<Element> {
    number.locate(field).unwrap_or_else(|_| {
        let constant = |term: &IBig| Element::rational(field.degree(), term.clone(), IBig::ONE);
        let polynomial: Vec<Element> = number.min_poly().iter().map(constant).collect();
        let mut roots = polynomial_roots(field, &polynomial)?.into_iter();
        roots.find(|root| number.is(field, root))
    })
}

/// Independent numbers of one field, and the same numbers in another.
struct PartialMap<'a> {
    source: &'a Field,
    target: &'a Field,
    numbers: Vec<Element>,
    images: Vec<Element>,
}

impl PartialMap<'_> {
    fn apply(&self, number: &Element) -> Option<Element> {
        let weights = coordinates(&self.numbers, core::slice::from_ref(number)).pop()??;
        Some(weights.combine(&self.images))
    }

    /// Adds the products with every power of `number`, which then need no search.
    fn adjoin(&mut self, number: &Element, image: &Element) {
        let mut fresh = 0..self.numbers.len();
        while !fresh.is_empty() {
            let mut candidates = self.numbers.clone();
            let product = |own| self.source.table.multiply(own, number);
            candidates.extend(self.numbers[fresh.clone()].iter().map(product));
            for place in independent(&candidates).split_off(fresh.end) {
                let factor = &self.images[place - fresh.len()];
                self.images.push(self.target.table.multiply(factor, image));
                self.numbers.push(candidates[place].clone());
            }
            fresh = fresh.end..self.numbers.len();
        }
    }
}
