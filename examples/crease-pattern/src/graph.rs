//! Vertices and edges, as drawn.

use crate::vector::Point;

/// A position in [`Graph::vertices`], as in a FOLD file.
pub(crate) type VertexId = usize;

/// What an edge is. Where two edges overlap, the later variant prevails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Assignment {
    /// Drawn but not folded: a flat, join or auxiliary edge.
    Flat,
    Unassigned,
    Valley,
    Mountain,
    /// The edge of the paper, or a cut in it.
    Boundary,
}

impl Assignment {
    pub fn is_crease(self) -> bool {
        matches!(self, Self::Unassigned | Self::Valley | Self::Mountain)
    }

    /// Its letter in FOLD's `edges_assignment`.
    pub fn letter(self) -> char {
        match self {
            Self::Flat => 'F',
            Self::Unassigned => 'U',
            Self::Valley => 'V',
            Self::Mountain => 'M',
            Self::Boundary => 'B',
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Edge {
    pub ends: [VertexId; 2],
    pub assignment: Assignment,
}

/// An edge as seen from one of its ends.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spoke {
    /// A position in [`Graph::edges`].
    pub edge: usize,
    pub to: VertexId,
    pub assignment: Assignment,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    pub vertices: Vec<Point>,
    pub edges: Vec<Edge>,
}

impl Graph {
    pub fn offset(&self, from: VertexId, to: VertexId) -> Point {
        self.vertices[to].minus(&self.vertices[from])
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

    /// The edges around each vertex, anticlockwise from the negative x axis.
    pub fn stars(&self) -> Vec<Vec<Spoke>> {
        let mut stars: Vec<Vec<Spoke>> = vec![Vec::new(); self.vertices.len()];
        for (
            edge,
            &Edge {
                ends: [u, v],
                assignment,
            },
        ) in self.edges.iter().enumerate()
        {
            stars[u].push(Spoke {
                edge,
                to: v,
                assignment,
            });
            stars[v].push(Spoke {
                edge,
                to: u,
                assignment,
            });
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
