//! Tells a file's rounded decimals from values that were meant.
//!
//! A short decimal is a fraction, so it is always recognised. But 117.16 on a sheet of 400 says
//! only how the file was saved, while 12.5 is a line of a grid of 32.

use super::evidence::simplest_near;
use crate::graph::VertexId;
use crate::sheet::{Run, Sheet};
use crate::vector::Point;

/// A decimal is short if it has at most this many places after the first digit of the width.
pub(super) const SHORT: i32 = 4;
/// No design has a finer grid than this, other than by halving.
const FINEST_GRID: u64 = 256;
/// From this grid on, a decimal is suspect if it also gives a crease an awkward slope...
const FINE_GRID: u64 = 100;
/// ...which is one with at least this denominator.
const AWKWARD_SLOPE: u64 = 50;

/// The coarsest of the first twelve decimal places to which the pattern could have been rounded:
/// how many places that is after the first digit of the width, and its share of the width.
pub(crate) fn rounding(sheet: &Sheet) -> Option<(i32, f64)> {
    let essential = || {
        sheet
            .vertices()
            .filter(|vertex| sheet.is_essential(*vertex))
    };
    let places =
        (SHORT..=11).find(|places| essential().all(|vertex| fits(sheet, vertex, *places)))?;
    Some((places, unit(sheet, places) / sheet.width()))
}

/// Whether a coordinate is a short decimal and nothing simpler.
pub(super) fn is_mere_coordinate(sheet: &Sheet, vertex: VertexId, axis: usize) -> bool {
    if !fits(sheet, vertex, SHORT) {
        return false;
    }
    let grid: u64 = grid(sheet, vertex, axis);
    let is_awkward = || {
        sheet
            .creases(vertex)
            .any(|spoke| has_awkward_slope(sheet, [vertex, spoke.to]))
    };
    is_too_fine(grid) || grid >= FINE_GRID && grid.is_multiple_of(5) && is_awkward()
}

/// Whether a vertex was `placed` at decimals that may be rounded to this `unit`, a share of the width.
pub(super) fn is_literal(sheet: &Sheet, vertex: VertexId, placed: &Point, unit: f64) -> bool {
    placed.distance(&sheet.graph.vertices[vertex]) <= 1e-3 * unit * sheet.width()
        && (0..2).any(|axis| is_too_fine(grid(sheet, vertex, axis)))
}

/// Into how many parts the width must be cut for a coordinate to lie on a cut.
fn grid(sheet: &Sheet, vertex: VertexId, axis: usize) -> u64 {
    let Point { x, y } = sheet.graph.vertices[vertex].minus(&sheet.bounds.min);
    denominator([x, y][axis] / sheet.width())
}

fn is_too_fine(grid: u64) -> bool {
    grid > FINEST_GRID && !grid.is_power_of_two()
}

/// Whether a line's slope is only what such coordinates give it.
pub(super) fn is_mere_slope(sheet: &Sheet, line: &Run) -> bool {
    let is_mere = |vertex: &VertexId| (0..2).any(|axis| is_mere_coordinate(sheet, *vertex, axis));
    has_awkward_slope(sheet, line.ends()) && line.ends().iter().any(is_mere)
}

fn has_awkward_slope(sheet: &Sheet, [start, end]: [VertexId; 2]) -> bool {
    let Point { x, y } = sheet.graph.offset(start, end).map(|part| part.abs());
    fits(sheet, start, SHORT)
        && fits(sheet, end, SHORT)
        && denominator(x.min(y) / x.max(y)) >= AWKWARD_SLOPE
}

fn unit(sheet: &Sheet, places: i32) -> f64 {
    10f64.powi(sheet.width().log10().floor() as i32 - places)
}

fn fits(sheet: &Sheet, vertex: VertexId, places: i32) -> bool {
    let Point { x, y } = sheet.graph.vertices[vertex].map(|value| value / unit(sheet, places));
    [x, y]
        .iter()
        .all(|value| (value - value.round()).abs() <= 1e-3)
}

fn denominator(value: f64) -> u64 {
    simplest_near(value, 1e-12)
        .denom()
        .try_into()
        .unwrap_or(u64::MAX)
}
