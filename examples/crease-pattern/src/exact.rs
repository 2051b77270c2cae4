//! Exact points, in whichever field they turned out to lie.

use based_numbers::Rat;

use crate::document::{EXACT_BASIS, EXACT_COORDS, Frame, raw};
use crate::field::Arithmetic;
use crate::number::{Exact, Number};
use crate::report::{Fault, Problem};
use crate::sheet::Sheet;
use crate::verify::verify;

/// The longest that a coefficient may be in an exact file, in characters.
pub(crate) const LONGEST_COEFFICIENT: usize = 1_000;

/// A position for each vertex that has one.
#[derive(Clone, Debug)]
pub(crate) struct Placement {
    pub arithmetic: Arithmetic,
    pub points: Vec<Option<Exact>>,
}

impl Placement {
    /// The points, if no vertex lacks one.
    pub fn complete(&self) -> Option<Vec<Exact>> {
        self.points.iter().cloned().collect()
    }

    /// The faults, of which there are none just when the pattern is proved exact.
    pub fn faults(&self, sheet: &Sheet, tolerance: f64) -> Vec<Fault> {
        if let Some(points) = self.complete() {
            return verify(sheet, &points, self.arithmetic, tolerance);
        }
        let problem = |point: &Option<_>| point.is_none().then_some(Problem::NotPlaced);
        Fault::list(sheet, &self.points.iter().map(problem).collect::<Vec<_>>())
    }
}

/// The two keys of an exact FOLD file, for points with any number of axes.
pub(crate) fn exact_keys(
    arithmetic: Arithmetic,
    points: impl Iterator<Item = Vec<Number>>,
) -> Frame {
    let spell = |axis: &Number| axis.coefficients().iter().map(Rat::to_string).collect();
    let rows: Vec<Vec<Vec<String>>> = points
        .map(|axes| axes.iter().map(spell).collect())
        .collect();
    Frame::from([
        (EXACT_BASIS.into(), raw(&arithmetic.stored_basis())),
        (EXACT_COORDS.into(), raw(&rows)),
    ])
}

/// Whether the point would be within the limit when it is read again.
pub(crate) fn is_storable(point: &Exact) -> bool {
    let mut coefficients = [&point.x, &point.y]
        .into_iter()
        .flat_map(|axis| axis.coefficients());
    coefficients.all(|coefficient| coefficient.to_string().len() <= LONGEST_COEFFICIENT)
}
