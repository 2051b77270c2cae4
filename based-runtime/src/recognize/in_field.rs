//! Recognising a float as an element of a field.

use alloc::vec::Vec;

use based_algebra::field::{Element, Field};

use super::combination::Problem;
use super::float::{Float, exact};
use super::sub_bases::{self, SubBasis};

/// The most small sub-bases to try. Callers recognise floats by the thousand.
const SUB_BASIS_BUDGET: usize = 32;

/// The simplest significant element that is found within `tolerance` of `x`.
///
/// That it is the number meant is a guess, but its distance from `x` is checked exactly.
pub fn in_field(field: &Field, x: f64, tolerance: f64) -> Option<Element> {
    let float = Float::new(x, tolerance)?;
    let reading = float.reading();
    let problem = Problem {
        reading: &reading,
        constants: &field.approximate_basis(reading.bits),
    };
    problem
        .simplest(&sub_bases(field))
        .map(|guess| guess.coefficients)
        .filter(|element| is_within(field, element, float))
        .or_else(|| Some(Element::from_rational(field.degree(), float.if_short()?)))
}

/// The small sub-bases, and those likely to span a subfield, shortest first.
fn sub_bases(field: &Field) -> Vec<SubBasis> {
    let degree = field.degree();
    let mut chosen = sub_bases::smallest_first(degree, SUB_BASIS_BUDGET);
    let below_steps = (1..field.table.tower.len()).map(|count| {
        let steps = &field.table.tower[..count];
        (0..degree)
            .filter(|&index| !steps.iter().any(|step| step.contains(index)))
            .collect()
    });
    let prefixes = (2..degree)
        .filter(|&length| degree.is_multiple_of(length))
        .map(|length| (0..length).collect());
    for subfield in below_steps.chain(prefixes) {
        if !chosen.contains(&subfield) {
            let place = chosen.partition_point(|other| other.len() <= subfield.len());
            chosen.insert(place, subfield);
        }
    }

    chosen
}

fn is_within(field: &Field, element: &Element, float: Float) -> bool {
    let [value, tolerance] = [float.value, float.tolerance]
        .map(|own| Element::from_rational(field.degree(), exact(own)));
    let error = element - &value;
    field.sign(&(&tolerance - &error)).is_ge() && field.sign(&(&tolerance + &error)).is_ge()
}
