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
    fn coefficients(&self, vertex: VertexId) -> Option<Vector<Vec<Rat>>>;
    fn text(&self, vertex: VertexId) -> Option<Vector<String>>;
}

impl<T: Based> ExactPoints for Vec<Option<Vector<T>>> {
    fn faults(&self, sheet: &Sheet, tolerance: f64) -> Vec<Fault> {
        let points: Vec<Vector<T>> = self.iter().flatten().cloned().collect();
        if points.len() == self.len() {
            return verify(sheet, &points, tolerance);
        }
        let problem = |point: &Option<_>| point.is_none().then_some(Problem::NotPlaced);
        Fault::list(sheet, &self.iter().map(problem).collect::<Vec<_>>())
    }

    fn nearest_floats(&self, vertex: VertexId) -> Option<Point> {
        Some(self[vertex].as_ref()?.map(T::to_f64))
    }

    fn coefficients(&self, vertex: VertexId) -> Option<Vector<Vec<Rat>>> {
        let point = self[vertex].as_ref()?;
        Some(point.map(|axis| axis.coeffs().as_ref().to_vec()))
    }

    fn text(&self, vertex: VertexId) -> Option<Vector<String>> {
        Some(self[vertex].as_ref()?.map(T::to_string))
    }
}
