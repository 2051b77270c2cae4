//! Roots that need no search: those of rationals, and square roots in a tower of quadratic steps.

use alloc::vec::Vec;

use dashu_int::IBig;

use crate::field::{Element, IndexSet, Table};
use crate::integer::{bit_length, times};
use crate::tuning::DESCENT_ADVANTAGE;

/// The rational root of a rational element that is not negative.
pub(super) fn rational_root(radicand: &Element, index: u32) -> Option<Element> {
    // The fraction is in lowest terms, so each part must be a power by itself.
    let numerator = integer_root(&radicand.numerators()[0], index as usize)?;
    let denominator = integer_root(radicand.denominator(), index as usize)?;
    Some(Element::rational(radicand.degree(), numerator, denominator))
}

pub(super) fn integer_root(radicand: &IBig, index: usize) -> Option<IBig> {
    if bit_length(radicand) <= index {
        return (*radicand <= IBig::ONE).then(|| radicand.clone());
    }
    let root = radicand.nth_root(index);
    (root.pow(index) == *radicand).then_some(root)
}

/// Whether the tower reaches down to ℚ, and the norm of a radicand of `height` bits is affordable.
pub(super) fn applies(table: &Table, height: usize, max_bits: usize) -> bool {
    1 << table.tower.len() == table.degree && height * table.degree / DESCENT_ADVANTAGE <= max_bits
}

/// A square root of either sign, where [`applies`] holds.
pub(super) fn square_root(table: &Table, radicand: &Element) -> Option<Element> {
    // Whole coefficients spare the steps below most of their gcds.
    let denominator = radicand.denominator();
    let numerators = times(radicand.numerators(), denominator);
    let root = root_below(table, &table.tower, &Element::integral(numerators))?;
    Some(root.scale(&IBig::ONE, denominator))
}

/// A square root within the subfield where `steps` begin, which holds the radicand.
///
/// Write the radicand as a + b and a root as x + y, where the first step keeps a and x, and negates
/// b and y. Then a = x² + y² and b = 2xy. The cases below are all that this allows, so `None` is
/// proved.
fn root_below(table: &Table, steps: &[IndexSet], radicand: &Element) -> Option<Element> {
    let Some((&step, lower)) = steps.split_first() else {
        let is_negative = radicand.numerators()[0] < IBig::ZERO;
        return if is_negative {
            None
        } else {
            rational_root(radicand, 2)
        };
    };
    let divide = |dividend: &Element, divisor: &Element| {
        let recip = table.recip(divisor).expect("the divisor is not zero");
        table.multiply(dividend, &recip)
    };
    let halve = |value: Element| value.scale(&IBig::ONE, &IBig::from(2));

    let b = part(radicand, step);
    if b.is_zero() {
        // Either y = 0, or x = 0 and then yw is in the subfield, for any w that the step negates.
        return root_below(table, lower, radicand).or_else(|| {
            let w = Element::unit(table.degree, step.0.trailing_zeros() as usize);
            let scaled = table.multiply(radicand, &table.multiply(&w, &w));
            Some(divide(&root_below(table, lower, &scaled)?, &w))
        });
    }
    // Here a² − b² = (x² − y²)², so x² is (a ± √(a² − b²))/2. As b ≠ 0, neither of those is zero,
    // and a root x of either makes (x + b/2x)² = a + b.
    let a = radicand - &b;
    let difference = root_below(table, lower, &table.multiply(radicand, &(&a - &b)))?;
    let x = root_below(table, lower, &halve(&a + &difference))
        .or_else(|| root_below(table, lower, &halve(&a - &difference)))?;
    Some(&x + &halve(divide(&b, &x)))
}

/// The terms of `element` at the given places.
fn part(element: &Element, places: IndexSet) -> Element {
    let keep = |(index, numerator): (usize, &IBig)| match places.contains(index) {
        true => numerator.clone(),
        false => IBig::ZERO,
    };
    let numerators: Vec<IBig> = element.numerators().iter().enumerate().map(keep).collect();
    Element::new(numerators, element.denominator().clone())
}
