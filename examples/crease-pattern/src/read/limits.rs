//! The limits on input, which bound time and memory.

use super::ReadError;
use crate::graph::Graph;
use crate::vector::Bounds;

pub(crate) struct Limit {
    pub most: usize,
    unit: &'static str,
}

pub(crate) const BYTES: Limit = Limit {
    most: 64 << 20,
    unit: "bytes (64 MiB) in a file",
};
pub(crate) const VERTICES: Limit = Limit {
    most: 100_000,
    unit: "vertices, crossings included",
};
pub(crate) const EDGES: Limit = Limit {
    most: 200_000,
    unit: "edges",
};
pub(crate) const FRAMES: Limit = Limit {
    most: 1_000,
    unit: "frames",
};
pub(crate) const NESTING: Limit = Limit {
    most: 128,
    unit: "levels of nesting",
};
pub(crate) const SPOKES: Limit = Limit {
    most: 1_000,
    unit: "edges at one vertex",
};
pub(crate) const BASIS: Limit = Limit {
    most: 32,
    unit: "elements in a basis",
};
/// Long slanted edges can all overlap without crossing, and each such pair costs a test.
pub(crate) const CLOSE_PAIRS: Limit = Limit {
    most: 10_000_000,
    unit: "pairs of edges whose bounding boxes overlap",
};

impl Limit {
    pub fn check(&self, count: usize) -> Result<(), ReadError> {
        if count > self.most {
            return Err(ReadError::Limit {
                limit: self.most,
                unit: self.unit,
            });
        }
        Ok(())
    }
}

/// Within this range, products of coordinates neither overflow nor vanish.
const LARGEST_COORDINATE: f64 = 1e100;
/// A sheet this small beside its distance from the origin keeps only seven digits.
const LEAST_RELATIVE_WIDTH: f64 = 1e-9;
/// Points within this share of the width coincide at any tolerance.
pub(super) const LEAST_REACH: f64 = 1e-12;

/// The share of the sheet's width within which floats cannot tell whether two lines meet.
pub(super) fn resolution(graph: &Graph, width: f64) -> f64 {
    const ROUNDINGS: f64 = 64.0;
    LEAST_REACH.max(ROUNDINGS * f64::EPSILON * Bounds::around(&graph.vertices).reach() / width)
}

/// The value, if it is usable as a coordinate, and otherwise the reason.
pub(crate) fn coordinate(value: f64) -> Result<f64, String> {
    if value.abs() <= LARGEST_COORDINATE {
        return Ok(value);
    }
    Err(format!(
        "{value:e} is not a coordinate within the limit of ±{LARGEST_COORDINATE:e}"
    ))
}

/// The bounds of the paper, if floats can resolve a sheet of that size in that drawing.
pub(crate) fn usable_bounds(graph: &Graph) -> Result<Bounds, ReadError> {
    let (bounds, reach) = (
        graph.paper_bounds(),
        Bounds::around(&graph.vertices).reach(),
    );
    let least = (reach * LEAST_RELATIVE_WIDTH).max(1.0 / LARGEST_COORDINATE);
    if bounds.width() < least {
        let cause: String = format!(
            "the sheet is {:e} wide, under the limit of {least:e}",
            bounds.width()
        );
        return Err(ReadError::NoPattern(cause));
    }
    Ok(bounds)
}
