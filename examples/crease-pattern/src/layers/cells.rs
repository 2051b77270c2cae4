//! The folded picture, cut into cells by every edge of the paper.

use based_numbers::Based;
use based_numbers::geometry::{self, Arrangement, Segment};
use layer_order::Stretch;

use crate::graph::VertexId;
use crate::number::Exact;
use crate::vector::Point;

pub(crate) struct Cells {
    /// The nearest floats to the exact corners.
    pub corners: Vec<Point>,
    /// Cell 0 is the outside.
    pub count: usize,
    pub stretches: Vec<Stretch>,
    /// The corners at which each stretch starts and ends.
    pub ends: Vec<[usize; 2]>,
}

/// Cuts the plane along the edges between these points.
///
/// This is compiled for each field, so what needs no arithmetic is in a function that is not generic.
pub(crate) fn cells<T: Based>(points: &[Exact], edges: &[[VertexId; 2]]) -> Cells {
    let segment = |&[u, v]: &[VertexId; 2]| Segment::<T>::new(points[u].typed(), points[v].typed());
    let cut: Arrangement<T> = Arrangement::new(edges.iter().map(segment));
    let corners = cut
        .vertices()
        .iter()
        .map(|own| Point::new(own.x.to_f64(), own.y.to_f64()));
    Cells::new(corners.collect(), cut.faces().len(), cut.edges())
}

impl Cells {
    fn new(corners: Vec<Point>, bounded: usize, edges: &[geometry::Edge]) -> Self {
        let stretch = |edge: &geometry::Edge| Stretch {
            sides: [edge.left, edge.right].map(|face| face.map_or(0, |face| face + 1)),
            edges: edge.segments.clone(),
        };
        Self {
            corners,
            count: bounded + 1,
            stretches: edges.iter().map(stretch).collect(),
            ends: edges.iter().map(|edge| edge.vertices).collect(),
        }
    }
}
