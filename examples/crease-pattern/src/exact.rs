//! Exact points, in whichever field they turned out to lie.

use std::fmt::Debug;

use based_numbers::{Based, Rat};

use crate::graph::VertexId;
use crate::report::{Fault, Problem};
use crate::sheet::Sheet;
use crate::vector::{Point, Vector};
use crate::verify::verify;

/// The longest that a coefficient may be in an exact file, in characters.
pub(crate) const LONGEST_COEFFICIENT: usize = 1_000;

/// A position for each vertex that has one, with the number type hidden.
pub(crate) trait ExactPoints: Debug + Send + Sync {
    /// The faults, of which there are none just when the pattern is proved exact.
    fn faults(&self, sheet: &Sheet, tolerance: f64) -> Vec<Fault>;
    fn nearest_floats(&self, vertex: VertexId) -> Option<Point>;
    fn coefficients(&self, vertex: VertexId) -> Option<[Vec<String>; 2]>;
    fn text(&self, vertex: VertexId) -> Option<Vector<String>>;
}

impl<T: Based> ExactPoints for Vec<Option<Vector<T>>> {
    fn faults(&self, sheet: &Sheet, tolerance: f64) -> Vec<Fault> {
        match self.iter().cloned().collect::<Option<Vec<Vector<T>>>>() {
            Some(points) => verify(sheet, &points, tolerance),
            None => Fault::list(
                sheet,
                self.iter()
                    .map(|p| p.is_none().then_some(Problem::NotPlaced)),
            ),
        }
    }

    fn nearest_floats(&self, vertex: VertexId) -> Option<Point> {
        Some(self[vertex].as_ref()?.map(T::to_f64))
    }

    fn coefficients(&self, vertex: VertexId) -> Option<[Vec<String>; 2]> {
        let Vector { x, y } = self[vertex].as_ref()?;
        Some([x, y].map(|axis| {
            axis.coeffs()
                .into_iter()
                .map(|c: Rat| c.to_string())
                .collect()
        }))
    }

    fn text(&self, vertex: VertexId) -> Option<Vector<String>> {
        Some(self[vertex].as_ref()?.map(T::to_string))
    }
}
