//! A plane graph without its coordinates, and its faces.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::{Edge, Face};

/// One direction of an edge: twice the edge's number from its lesser end, and one more back.
type Dart = usize;

/// What replaces a dart's successor once the dart is in a ring.
const WALKED: Dart = Dart::MAX;

/// The graph so far. Vertices are added in ascending order, each after the edges that leave it.
#[derive(Default)]
pub(super) struct Graph {
    pub edges: Vec<Edge>,
    /// The dart that follows each one around the face on its left.
    next: Vec<Dart>,
    vertices: Vec<Vertex>,
}

struct Vertex {
    /// The edges whose lesser end this is, from the bottom up.
    leaving: Range<usize>,
    /// Whether no edge leads here from a lesser vertex.
    is_tip: bool,
    /// The edge that passes next below.
    below: Option<usize>,
}

impl Graph {
    /// Starts an edge at the vertex that is added next, above those that were started there before.
    pub fn start_edge(&mut self, segments: Vec<usize>) {
        self.edges.push(Edge {
            vertices: [self.vertices.len(); 2],
            segments,
            left: None,
            right: None,
        });
        self.next.extend([WALKED; 2]);
    }

    /// Adds a vertex that ends these edges, which are listed from the bottom up.
    pub fn add_vertex(&mut self, arriving: &[usize], below: Option<usize>) {
        for &edge in arriving {
            self.edges[edge].vertices[1] = self.vertices.len();
        }
        let first: usize = self.vertices.last().map_or(0, |last| last.leaving.end);
        let leaving: Range<usize> = first..self.edges.len();
        let anticlockwise = (leaving.clone().map(|edge| 2 * edge))
            .chain(arriving.iter().rev().map(|edge| 2 * edge + 1));
        for (dart, later) in anticlockwise.clone().zip(anticlockwise.cycle().skip(1)) {
            self.next[later ^ 1] = dart;
        }
        self.vertices.push(Vertex {
            leaving,
            is_tip: arriving.is_empty(),
            below,
        });
    }

    /// Walks each ring from its least vertex. So the face above an edge is known by the time that
    /// a hole is found over it.
    pub fn into_edges_and_faces(mut self) -> (Vec<Edge>, Vec<Face>) {
        let mut faces: Vec<Face> = Vec::new();
        for (number, vertex) in mem::take(&mut self.vertices).into_iter().enumerate() {
            let mut darts = vertex.leaving.map(|edge| 2 * edge);
            // The ring above a tip's top edge passes to the left of the tip. If that ring has no lesser
            // vertex, it runs around the outside of its connected part, and so is a hole.
            if vertex.is_tip {
                let around: Option<usize> = vertex.below.and_then(|edge| self.edges[edge].left);
                let hole: Option<Vec<usize>> = match darts.next_back() {
                    Some(top) => self.walk(top, around),
                    None => Some(vec![number]),
                };
                if let Some(face) = around {
                    faces[face].holes.extend(hole);
                }
            }
            for dart in darts {
                let outer: Option<Vec<usize>> = self.walk(dart, Some(faces.len()));
                faces.extend(outer.map(|outer| Face {
                    outer,
                    holes: Vec::new(),
                }));
            }
        }
        (self.edges, faces)
    }

    /// Gives a face the ring that starts with this dart, unless that has been walked.
    fn walk(&mut self, mut dart: Dart, face: Option<usize>) -> Option<Vec<usize>> {
        let mut ring: Vec<usize> = Vec::new();
        while self.next[dart] != WALKED {
            let edge: &mut Edge = &mut self.edges[dart / 2];
            ring.push(edge.vertices[dart % 2]);
            *[&mut edge.left, &mut edge.right][dart % 2] = face;
            dart = mem::replace(&mut self.next[dart], WALKED);
        }
        (!ring.is_empty()).then_some(ring)
    }
}
