//! The plane, cut along segments.
//!
//! `sweep` does all the arithmetic. It tells `graph` the order of the edges at each vertex, and that
//! is enough to find the faces.

mod graph;
mod status;
mod sweep;

use alloc::vec::Vec;

use super::{Coordinate, Point, Segment};

/// The vertices, edges and faces into which some segments cut the plane.
///
/// The segments may cross, touch, overlap and repeat in any way. Every end of a segment is a vertex,
/// so a segment of one point splits an edge that it lies on.
///
/// ```
/// use based_numbers::{fields::BoxPleat, geometry::{Arrangement, Point, Segment}};
///
/// // A square with both its diagonals.
/// let corners = [[0, 0], [2, 0], [2, 2], [0, 2]].map(|pair| Point::from(pair.map(BoxPleat::from)));
/// let pairs = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (1, 3)];
/// let square = Arrangement::new(pairs.map(|(i, j)| Segment::new(corners[i].clone(), corners[j].clone())));
///
/// assert_eq!(square.vertices()[2].to_string(), "(1, 1)");
/// assert_eq!((square.edges().len(), square.faces().len()), (8, 4));
/// assert!(square.faces().iter().all(|face| face.outer.contains(&2)));
/// ```
#[derive(Clone, Debug)]
pub struct Arrangement<T> {
    vertices: Vec<Point<T>>,
    edges: Vec<Edge>,
    faces: Vec<Face>,
}

/// A piece of a segment between two neighbouring vertices of an [`Arrangement`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Edge {
    /// The positions of its ends in [`Arrangement::vertices`], the lesser first.
    pub vertices: [usize; 2],
    /// The positions in the input of the segments that cover it, in ascending order.
    pub segments: Vec<usize>,
    /// The position in [`Arrangement::faces`] of the face on its left, as seen from its lesser end.
    /// The unbounded face is `None`.
    pub left: Option<usize>,
    /// The same for the face on its right.
    pub right: Option<usize>,
}

/// A bounded region of an [`Arrangement`].
///
/// Its rings list positions in [`Arrangement::vertices`], and start from their least. A ring walks
/// along every edge of its part of the boundary, so it passes a vertex more than once where an edge
/// dangles into the face, or where the boundary touches itself.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Face {
    /// The outer boundary, anticlockwise.
    pub outer: Vec<usize>,
    /// A clockwise ring around each connected part of the arrangement that floats in the face. An
    /// isolated point is a ring of one vertex.
    pub holes: Vec<Vec<usize>>,
}

impl<T: Coordinate> Arrangement<T> {
    /// Cuts the plane along the segments.
    ///
    /// For n segments and e edges, this takes about (n + e)·log n comparisons and orientation tests.
    /// Each edge also lists the segments that cover it, so n that overlap can fill n² entries.
    #[must_use]
    pub fn new(segments: impl IntoIterator<Item = Segment<T>>) -> Self {
        let segments: Vec<Segment<T>> = segments.into_iter().collect();
        let (vertices, graph) = sweep::sweep(&segments);
        let (edges, faces) = graph.into_edges_and_faces();
        Self {
            vertices,
            edges,
            faces,
        }
    }

    /// Returns the ends and crossings of the segments, in ascending order and without repeats.
    #[must_use]
    pub fn vertices(&self) -> &[Point<T>] {
        &self.vertices
    }

    /// Returns the edges, in ascending order of their lesser ends.
    #[must_use]
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Returns the bounded faces.
    #[must_use]
    pub fn faces(&self) -> &[Face] {
        &self.faces
    }
}
