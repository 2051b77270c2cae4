//! Vertices and edges, as drawn.

use crate::vector::{Bounds, BoxTree, Point, box_tree};

/// A position in [`Graph::vertices`], as in a FOLD file.
pub(crate) type VertexId = usize;

/// An edge with a direction: `2·edge` from its first end, and `2·edge + 1` from its second.
pub(crate) type Dart = usize;

/// What an edge is. The variants are in the order in which they prevail over each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Assignment {
    /// Drawn but not folded: a flat, join or auxiliary edge.
    Flat,
    Unassigned,
    Valley,
    Mountain,
    /// Drawn both as a mountain and as a valley.
    Contested,
    /// The edge of the paper.
    Boundary,
    /// Two edges of the paper that lie together.
    Cut,
}

impl Assignment {
    pub fn is_crease(self) -> bool {
        self != Self::Flat && !self.is_boundary()
    }

    pub fn is_boundary(self) -> bool {
        self >= Self::Boundary
    }

    /// What two edges are when one is drawn over the other.
    pub fn over(self, other: Self) -> Self {
        match (self.min(other), self.max(other)) {
            (Self::Valley, Self::Mountain) => Self::Contested,
            (Self::Boundary, Self::Boundary) => Self::Cut,
            (_, stronger) => stronger,
        }
    }

    /// Its letter in FOLD's `edges_assignment`.
    pub fn letter(self) -> char {
        match self {
            Self::Flat => 'F',
            Self::Unassigned | Self::Contested => 'U',
            Self::Valley => 'V',
            Self::Mountain => 'M',
            Self::Boundary => 'B',
            Self::Cut => 'C',
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Edge {
    pub ends: [VertexId; 2],
    pub assignment: Assignment,
    /// The edge of the file that this is, or is part of.
    pub source: Option<usize>,
}

impl Edge {
    /// The end that is not this one.
    pub fn other_end(&self, end: VertexId) -> VertexId {
        self.ends[usize::from(self.ends[0] == end)]
    }
}

/// An edge as seen from one of its ends.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spoke {
    /// A position in [`Graph::edges`].
    pub edge: usize,
    pub dart: Dart,
    pub to: VertexId,
    pub assignment: Assignment,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    pub vertices: Vec<Point>,
    pub edges: Vec<Edge>,
}

impl Graph {
    /// Adds an edge with two vertices of its own.
    pub fn add_segment(&mut self, ends: [Point; 2], assignment: Assignment) {
        self.edges.push(Edge {
            ends: [self.vertices.len(), self.vertices.len() + 1],
            assignment,
            source: Some(self.edges.len()),
        });
        self.vertices.extend(ends);
    }

    pub fn offset(&self, from: VertexId, to: VertexId) -> Point {
        self.vertices[to].minus(&self.vertices[from])
    }

    pub fn start_of(&self, dart: Dart) -> VertexId {
        self.edges[dart / 2].ends[dart % 2]
    }

    /// Where each edge starts and ends.
    pub fn segments(&self) -> impl Iterator<Item = [Point; 2]> {
        self.edges
            .iter()
            .map(|edge| edge.ends.map(|end| self.vertices[end]))
    }

    /// The vertices that have an edge, each once.
    pub fn vertices_in_use(&self) -> Vec<VertexId> {
        let mut ends: Vec<VertexId> = self.edges.iter().flat_map(|edge| edge.ends).collect();
        ends.sort_unstable();
        ends.dedup();
        ends
    }

    /// The same vertices, without the auxiliary edges.
    pub fn without_auxiliary(&self) -> Self {
        let mut graph = self.clone();
        graph
            .edges
            .retain(|edge| edge.assignment != Assignment::Flat);
        graph
    }

    /// The bounds of the creases and the boundary, or of everything if there are none.
    pub fn paper_bounds(&self) -> Bounds {
        let ends: Vec<Point> = self.without_auxiliary().segments().flatten().collect();
        Bounds::around(if ends.is_empty() {
            &self.vertices
        } else {
            &ends
        })
    }

    /// Sorts vertices by x, and then by y.
    pub fn left_to_right(&self, mut vertices: Vec<VertexId>) -> Vec<VertexId> {
        let position = |vertex: &VertexId| [self.vertices[*vertex].x, self.vertices[*vertex].y];
        vertices.sort_by(|a, b| {
            position(a)
                .partial_cmp(&position(b))
                .expect("coordinates are finite")
        });
        vertices
    }

    /// The edges' bounding boxes, which meet wherever the edges are within `reach`.
    pub fn edge_tree(&self, edges: impl Iterator<Item = usize>, reach: f64) -> BoxTree {
        let boxed = |edge: usize| {
            let Bounds { min, max } =
                Bounds::around(&self.edges[edge].ends.map(|end| self.vertices[end]));
            (
                edge,
                Bounds {
                    min: min.map(|value| value - reach),
                    max,
                },
            )
        };
        box_tree(edges.map(boxed).collect())
    }

    /// The edges around each vertex, anticlockwise from the negative x axis.
    pub fn stars(&self) -> Vec<Vec<Spoke>> {
        let mut stars: Vec<Vec<Spoke>> = vec![Vec::new(); self.vertices.len()];
        for (
            edge,
            &Edge {
                ends, assignment, ..
            },
        ) in self.edges.iter().enumerate()
        {
            for side in 0..2 {
                stars[ends[side]].push(Spoke {
                    edge,
                    dart: 2 * edge + side,
                    to: ends[1 - side],
                    assignment,
                });
            }
        }
        for (vertex, star) in stars.iter_mut().enumerate() {
            let angle = |spoke: &Spoke| self.offset(vertex, spoke.to).angle();
            star.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        }
        stars
    }
}

/// The same key for an edge whichever way it runs.
pub(crate) fn unordered([u, v]: [VertexId; 2]) -> [VertexId; 2] {
    [u.min(v), u.max(v)]
}

/// Each item of a ring with the one after it.
pub(crate) fn steps_around(ring: &[usize]) -> impl Iterator<Item = [usize; 2]> {
    (0..ring.len()).map(|i| [ring[i], ring[(i + 1) % ring.len()]])
}
